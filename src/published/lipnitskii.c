#include "published/lipnitskii.h"

#include <math.h>
#include <string.h>

#include "pack/common/bounds.h"
#include "published/decoders/supported.h"

static const InlayParameter parameters[] = {
  INLAY_POPULATION_ROW (1000),
  { "selected", N_ ("Share selected"),
    N_ ("The part of a generation that is copied from the last, in proportion to the other two"),
    INLAY_PARAMETER_REAL, 0.2, 0, 1 },
  { "crossed", N_ ("Share crossed"), N_ ("The part of a generation that is bred by crossover"),
    INLAY_PARAMETER_REAL, 0.7, 0, 1 },
  { "random", N_ ("Share random"), N_ ("The part of a generation that is made at random"),
    INLAY_PARAMETER_REAL, 0.1, 0, 1 },
  { "mutation-rate", N_ ("Mutation rate"),
    N_ ("The probability that one gene of an individual changes its rule or orientation"),
    INLAY_PARAMETER_REAL, 0.001, 0, 1 },
  { "rule-bottom-right", N_ ("Bottom-right rule"),
    N_ ("Lets a piece go to the other side of the sheet"), INLAY_PARAMETER_SWITCH, 0, 0, 1 },
  { "rule-leftmost", N_ ("Leftmost rule"),
    N_ ("Lets a piece go to the first ledge across the sheet that holds it"),
    INLAY_PARAMETER_SWITCH, 0, 0, 1 },
  { "rule-tightest", N_ ("Tightest rule"),
    N_ ("Lets a piece go to the narrowest ledge that holds it"), INLAY_PARAMETER_SWITCH, 0, 0, 1 },
  { "cmin", N_ ("Least generations"), N_ ("How long a run lasts before gains are counted"),
    INLAY_PARAMETER_WHOLE, 5000, 0, INLAY_MAX_GENERATIONS },
  { "cwin", N_ ("Generations without gain"), N_ ("How long it then goes on after each gain"),
    INLAY_PARAMETER_WHOLE, 5000, 0, INLAY_MAX_GENERATIONS },
  { "cmax", N_ ("Most generations"), N_ ("When it ends whatever happens"), INLAY_PARAMETER_WHOLE,
    20000, 0, INLAY_MAX_GENERATIONS },
  { NULL },
};

typedef struct
{
  InlayPackProblem *pack;
  double bound;
  guint size;
  guint selected_end, crossed_end; /* places in a new generation; the rest are random */
  double mutation_rate;
  InlayRule rules[INLAY_N_RULES];
  guint n_rules;
  guint cmin, cwin, cmax;
} Problem;

static InlayIndividual
assess (InlayIsland *island, InlayGenes *genes)
{
  const Problem *problem = island->problem;
  InlayLoad load;

  inlay_supported_decode (problem->pack, genes, &load);
  return inlay_load_individual (&load, genes);
}

static void
add_random (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayRandom *random = &island->random;
  InlayGenes *genes = inlay_published_list_types (problem->pack);

  inlay_genes_shuffle (genes, random);
  for (guint i = 0; i < genes->length; i++)
    {
      InlayListedPiece piece = { .type = (guint) genes->at[i] };

      piece.turned = inlay_random_below (random, 1 + problem->pack->types[piece.type].turns) > 0;
      genes->at[i] = inlay_supported_gene (
          problem->rules[inlay_random_below (random, problem->n_rules)], piece);
    }
  inlay_island_admit (island, assess (island, genes));
}

static void
mutate (const Problem *problem, InlayGenes *genes, InlayRandom *random)
{
  int *gene = &genes->at[inlay_random_below (random, genes->length)];
  InlayListedPiece piece = inlay_supported_gene_piece (*gene);
  InlayRule rule = inlay_supported_gene_rule (*gene);

  if (problem->n_rules > 1 && inlay_random_below (random, 2) == 0)
    while (rule == inlay_supported_gene_rule (*gene))
      rule = problem->rules[inlay_random_below (random, problem->n_rules)];
  else
    piece.turned ^= problem->pack->types[piece.type].turns;
  *gene = inlay_supported_gene (rule, piece);
}

static void
add_child (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayRandom *random = &island->random;
  guint place = island->members->len - problem->size;
  guint mother, father;
  InlayGenes *child;

  if (place >= problem->crossed_end)
    {
      add_random (island);
      return;
    }
  mother = father = inlay_wheel_spin (island->scratch, random);
  child = inlay_genes_copy (NULL, inlay_island_genes (island, mother));
  if (place >= problem->selected_end)
    {
      guint points[INLAY_PUBLISHED_MAX_PIECES];
      const InlayGenes *other;
      guint point;

      father = inlay_wheel_spin (island->scratch, random);
      other = inlay_island_genes (island, father);
      point =
          points[inlay_random_below (random, inlay_supported_break_points (child, other, points))];
      memcpy (child->at + point, other->at + point, (child->length - point) * sizeof (int));
    }
  if (inlay_random_chance (random, problem->mutation_rate))
    mutate (problem, child, random);
  inlay_published_admit_child (island, child, mother, father, assess);
}

static void
populate (InlayIsland *island)
{
  const Problem *problem = island->problem;

  island->scratch = inlay_wheel_new (problem->size);
  inlay_generation_fill (island, problem->size, add_random);
}

static void
breed (InlayIsland *island)
{
  InlayWheel *wheel = island->scratch;

  for (guint i = 0; i < wheel->size; i++)
    wheel->fitness[i] = inlay_island_member (island, i)->score;
  inlay_wheel_close (wheel);
  inlay_generation_replace (island, add_child);
}

static InlaySearchStatus
get_status (gconstpointer data, const InlaySearchState *state)
{
  const Problem *problem = data;
  guint64 end = MIN (MAX (problem->cmin, state->scored_at) + problem->cwin, problem->cmax);

  return inlay_published_verdict (state, problem->bound, (guint) end) == INLAY_SEARCH_GOING
             ? INLAY_SEARCH_GOING
             : INLAY_SEARCH_DONE;
}

static InlayPlan *
to_plan (gconstpointer data, gconstpointer genome)
{
  const Problem *problem = data;
  InlayLoad load;

  inlay_supported_decode (problem->pack, genome, &load);
  return inlay_load_to_plan (&load);
}

static void
read_settings (Problem *problem, const InlaySettings *settings)
{
  static const char *const switches[INLAY_N_RULES] = {
    [INLAY_RULE_BOTTOM_RIGHT] = "rule-bottom-right",
    [INLAY_RULE_LEFTMOST] = "rule-leftmost",
    [INLAY_RULE_TIGHTEST] = "rule-tightest",
  };
  double selected = inlay_settings_get (settings, "selected");
  double bred = selected + inlay_settings_get (settings, "crossed");
  double all = bred + inlay_settings_get (settings, "random");

  problem->size = inlay_settings_get_whole (settings, "population");
  if (all > 0)
    {
      problem->selected_end = (guint) round (selected / all * problem->size);
      problem->crossed_end = (guint) round (bred / all * problem->size);
    }
  problem->mutation_rate = inlay_settings_get (settings, "mutation-rate");
  for (InlayRule rule = 0; rule < INLAY_N_RULES; rule++)
    if (switches[rule] == NULL || inlay_settings_get_whole (settings, switches[rule]))
      problem->rules[problem->n_rules++] = rule;
  problem->cmin = inlay_settings_get_whole (settings, "cmin");
  problem->cwin = inlay_settings_get_whole (settings, "cwin");
  problem->cmax = inlay_settings_get_whole (settings, "cmax");
}

static void
problem_free (gpointer data)
{
  Problem *problem = data;

  inlay_pack_problem_free (problem->pack);
  g_free (problem);
}

static InlaySearch
start (const InlaySearchInput *input)
{
  static const InlaySpecies species = {
    .copy = inlay_genes_copy,
    .free = g_free,
    .populate = populate,
    .breed = breed,
    .distance = inlay_genes_distance,
    .free_scratch = g_free,
  };
  Problem *problem = g_new0 (Problem, 1);

  read_settings (problem, input->settings);
  problem->pack = inlay_pack_problem_new (input->job);
  problem->bound = inlay_pack_bound (problem->pack);
  return (InlaySearch){ &species, problem, problem_free, 1, problem->bound, to_plan, get_status };
}

const InlayMethod inlay_lipnitskii_method = {
  .name = "lipnitskii",
  .title = N_ ("Lipnitskii"),
  .description = N_ ("Fills one sheet. Each gene holds a piece, its orientation and the rule that "
                     "places it."),
  .goals = INLAY_GOAL_BIT (INLAY_GOAL_FILL),
  .parameters = parameters,
  .refusal = inlay_published_rectangles_objection,
  .start = start,
};
