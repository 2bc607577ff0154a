#include "published/lipnitskii.h"

#include <math.h>
#include <string.h>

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
  InlayRectanglesProblem rectangles;

  guint selected_end; /* The places of a new generation before this hold copies. */
  guint crossed_end;  /* The other places before this hold children of two parents. */
  double mutation_rate;
  InlayRule rules[INLAY_N_RULES];
  guint n_rules;
  guint cmin, cwin, cmax;
} Problem;

static void
decode (const InlayRectanglesProblem *problem, const InlayGenes *genes, InlayDecodedLayout *layout)
{
  inlay_supported_decode (problem->pack, genes, layout);
}

static void
add_random (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayRandom *random = &island->random;
  InlayGenes *genes = inlay_genes_copy (NULL, problem->rectangles.types);
  InlayIndividual individual;

  inlay_genes_shuffle (genes, random);
  for (guint i = 0; i < genes->length; i++)
    {
      InlayListedPiece piece = { .type = (guint) genes->at[i] };

      piece.turned =
          inlay_random_below (random, 1 + problem->rectangles.pack->types[piece.type].turns) > 0;
      genes->at[i] = inlay_supported_gene (
          problem->rules[inlay_random_below (random, problem->n_rules)], piece);
    }
  individual = inlay_rectangles_evaluate_fill (island, genes);
  if (island->generation > 0)
    inlay_island_set_lineage (island, &individual,
                              inlay_lineage_new (INLAY_OPERATOR_RESTART, NULL, NULL));
  inlay_island_add_evaluated (island, individual);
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
    piece.turned ^= problem->rectangles.pack->types[piece.type].turns;
  *gene = inlay_supported_gene (rule, piece);
}

static void
add_child (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayRandom *random = &island->random;
  guint place = island->members->len - problem->rectangles.base.population;
  guint mother, father, operators = 0;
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
      operators = INLAY_OPERATOR_POINT_CROSSOVER;
    }
  if (inlay_random_chance (random, problem->mutation_rate))
    {
      mutate (problem, child, random);
      operators |= INLAY_OPERATOR_GENE_MUTATION;
    }
  inlay_published_add_child (island, child, mother, father, operators,
                             inlay_rectangles_evaluate_fill);
}

static void
populate (InlayIsland *island)
{
  inlay_published_populate (island, add_random);
}

static void
breed (InlayIsland *island)
{
  InlayWheel *wheel = island->scratch;

  for (guint i = 0; i < wheel->size; i++)
    wheel->fitness[i] = inlay_island_member (island, i)->score;
  inlay_wheel_normalise (wheel);
  inlay_generation_replace (island, add_child);
}

/* The paper's stop rule also ends a run that has another limit. */
static InlaySearchStatus
get_status (gconstpointer data, const InlaySearchState *state)
{
  const Problem *problem = data;
  InlayPublishedProblem base = problem->rectangles.base;

  base.generations =
      (guint) MIN (MAX (problem->cmin, state->scored_at) + problem->cwin, problem->cmax);
  return inlay_published_get_status (&base, state) == INLAY_SEARCH_GOING ? INLAY_SEARCH_GOING
                                                                         : INLAY_SEARCH_DONE;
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

  problem->rectangles.base.population = inlay_settings_get_whole (settings, "population");
  if (all > 0)
    {
      problem->selected_end = (guint) round (selected / all * problem->rectangles.base.population);
      problem->crossed_end = (guint) round (bred / all * problem->rectangles.base.population);
    }
  problem->mutation_rate = inlay_settings_get (settings, "mutation-rate");
  for (InlayRule rule = 0; rule < INLAY_N_RULES; rule++)
    if (switches[rule] == NULL || inlay_settings_get_whole (settings, switches[rule]))
      problem->rules[problem->n_rules++] = rule;
  problem->cmin = inlay_settings_get_whole (settings, "cmin");
  problem->cwin = inlay_settings_get_whole (settings, "cwin");
  problem->cmax = inlay_settings_get_whole (settings, "cmax");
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
  InlaySearch search;

  read_settings (problem, input->settings);
  search = inlay_rectangles_search_new (&problem->rectangles, input->job, &species, decode);
  search.get_status = get_status;
  return search;
}

const InlayMethod inlay_lipnitskii_method = {
  .name = "lipnitskii",
  .title = N_ ("Lipnitskii"),
  .description = N_ ("Fills one sheet. Each gene holds a piece, its orientation and the rule that "
                     "places it."),
  .goals = INLAY_GOAL_BIT (INLAY_GOAL_FILL),
  .parameters = parameters,
  .refusal = inlay_rectangles_refusal,
  .start = start,
};
