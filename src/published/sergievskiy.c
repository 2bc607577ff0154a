#include "published/sergievskiy.h"

#include <math.h>

#include "published/decoders/first-fit.h"

/* Increasing crossover makes two children for each point, and all are held at once. */
#define MAX_POINTS 10
#define MAX_POPULATION 2000

typedef enum
{
  MODE_CLASSIC,
  MODE_INCREASING,
  MODE_MIXED,
} Mode;

static const char *const variants[] = { "modified", "simple", NULL };
static const char *const modes[] = { "classic", "increasing", "mixed", NULL };

static const InlayParameter parameters[] = {
  { "variant", N_ ("Variant"),
    N_ ("The simple one crosses and mutates at one point, and keeps no bad individuals"),
    INLAY_PARAMETER_CHOICE, 0, 0, 1, variants },
  INLAY_POPULATION_ROW_UP_TO (20, MAX_POPULATION),
  INLAY_GENERATIONS_ROW (1000),
  INLAY_CROSSOVER_RATE_ROW (0.3),
  { "crossover-points", N_ ("Crossover points"), N_ ("At how many places two lists are cut"),
    INLAY_PARAMETER_WHOLE, 4, 1, MAX_POINTS },
  { "crossover-mode", N_ ("Crossover mode"),
    N_ ("Children from all the points, from one point more at a time, or a mix of both"),
    INLAY_PARAMETER_CHOICE, MODE_MIXED, 0, MODE_MIXED, modes },
  { "mixed-ratio", N_ ("Mixed ratio"), N_ ("How often the mixed mode acts as the increasing one"),
    INLAY_PARAMETER_REAL, 0.3, 0, 1 },
  { "head-bias", N_ ("Points near the head"),
    N_ ("Takes a random number of points, mostly near the start of the list"),
    INLAY_PARAMETER_SWITCH, 0, 0, 1 },
  { "swap-rate", N_ ("Swap rate"), N_ ("The probability that pieces of a list change places"),
    INLAY_PARAMETER_REAL, 0.1, 0, 1 },
  { "turn-rate", N_ ("Turn rate"), N_ ("The probability that pieces of a list are turned"),
    INLAY_PARAMETER_REAL, 0.5, 0, 1 },
  { "mutation-points", N_ ("Mutation points"), N_ ("The most swaps or turns in one mutation"),
    INLAY_PARAMETER_WHOLE, 4, 1, MAX_POINTS },
  { "selection-rate", N_ ("Selection rate"),
    N_ ("The probability that an individual takes its place when its turn comes"),
    INLAY_PARAMETER_REAL, 0.9, 0, 1 },
  { "worst-share", N_ ("Share of the worst"),
    N_ ("The part of a generation that is kept for the worst individuals"), INLAY_PARAMETER_REAL,
    0.1, 0, 0.5 },
  { NULL },
};

typedef struct
{
  InlayRectanglesProblem rectangles;

  guint crossover_points, mutation_points, n_worst;
  double crossover_rate, swap_rate, turn_rate, selection_rate;
  double increasing_rate; /* A crossover is of the increasing kind with this probability. */
  gboolean head_bias;
} Problem;

static void
decode (const InlayRectanglesProblem *problem, const InlayGenes *genes, InlayDecodedLayout *layout)
{
  inlay_first_fit_decode (problem->pack, genes, layout);
}

static void
turn (const Problem *problem, int *identifier)
{
  if (problem->rectangles.pack->types[ABS (*identifier) - 1].turns)
    *identifier = -*identifier;
}

static void
add_random (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayGenes *genes = inlay_genes_copy (NULL, problem->rectangles.types);

  inlay_genes_shuffle (genes, &island->random);
  for (guint i = 0; i < genes->length; i++)
    {
      genes->at[i]++;
      if (inlay_random_below (&island->random, 2) == 0)
        turn (problem, &genes->at[i]);
    }
  inlay_island_add_evaluated (island, inlay_rectangles_evaluate_fill (island, genes));
}

/* Draws one point from each of equal ranges, and returns their number. Squaring moves the ranges
 * towards the head. */
static guint
choose_points (const Problem *problem, InlayRandom *random, guint *points)
{
  guint n_points = problem->crossover_points;

  if (problem->head_bias)
    n_points = 1 + inlay_random_below (random, n_points);
  for (guint i = 0; i < n_points; i++)
    {
      double share = (i + inlay_random_unit (random)) / n_points;

      share *= problem->head_bias ? share : 1;
      points[i] = 1 + (guint) (share * (problem->rectangles.pack->n_pieces - 1));
    }
  return n_points;
}

static void
cross (InlayIsland *island, guint mother)
{
  const Problem *problem = island->problem;
  InlayRandom *random = &island->random;
  guint father = (mother + 1 + inlay_random_below (random, problem->rectangles.base.population - 1))
                 % problem->rectangles.base.population;
  guint points[MAX_POINTS];
  guint n_points = choose_points (problem, random, points);

  for (guint n_used = inlay_random_chance (random, problem->increasing_rate) ? 1 : n_points;
       n_used <= n_points; n_used++)
    {
      InlayGenes *children[2] = { inlay_genes_copy (NULL, inlay_island_genes (island, mother)),
                                  inlay_genes_copy (NULL, inlay_island_genes (island, father)) };

      inlay_arrays_cross (children[0]->at, children[1]->at, sizeof (int), children[0]->length,
                          points, n_used);
      for (guint i = 0; i < 2; i++)
        {
          inlay_first_fit_repair (problem->rectangles.pack, children[i], random);
          inlay_published_add_child (island, children[i], mother, father,
                                     INLAY_OPERATOR_POINT_CROSSOVER,
                                     inlay_rectangles_evaluate_fill);
        }
    }
}

static guint
count_changes (const Problem *problem, double rate, InlayRandom *random)
{
  if (!inlay_random_chance (random, rate))
    return 0;
  return 1 + inlay_random_below (random, problem->mutation_points);
}

static void
mutate (InlayIsland *island, guint parent)
{
  const Problem *problem = island->problem;
  InlayRandom *random = &island->random;
  guint n_swaps = count_changes (problem, problem->swap_rate, random);
  guint n_turns = count_changes (problem, problem->turn_rate, random);
  InlayGenes *mutant;

  if (n_swaps + n_turns == 0)
    return;
  mutant = inlay_genes_copy (NULL, inlay_island_genes (island, parent));
  for (guint i = 0; i < n_swaps; i++)
    inlay_genes_swap (mutant, random);
  for (guint i = 0; i < n_turns; i++)
    turn (problem, &mutant->at[inlay_random_below (random, mutant->length)]);
  inlay_published_add_child (island, mutant, parent, parent,
                             (n_swaps > 0 ? INLAY_OPERATOR_SWAP : 0)
                                 | (n_turns > 0 ? INLAY_OPERATOR_GENE_MUTATION : 0),
                             inlay_rectangles_evaluate_fill);
}

static void
populate (InlayIsland *island)
{
  const Problem *problem = island->problem;

  inlay_generation_fill (island, problem->rectangles.base.population, add_random);
}

static void
breed (InlayIsland *island)
{
  const Problem *problem = island->problem;

  for (guint i = 0; i < problem->rectangles.base.population && !inlay_stop_reached (island->stop);
       i++)
    if (inlay_random_chance (&island->random, problem->crossover_rate))
      cross (island, i);
  for (guint i = island->members->len; i-- > 0 && !inlay_stop_reached (island->stop);)
    mutate (island, i);
  inlay_generation_select_survivors (island, problem->rectangles.base.population,
                                     problem->selection_rate, problem->n_worst);
}

static void
read_settings (Problem *problem, const InlaySettings *settings)
{
  Mode mode = inlay_settings_get_whole (settings, "crossover-mode");
  gboolean simple = inlay_settings_get_whole (settings, "variant");

  problem->rectangles.base.population = inlay_settings_get_whole (settings, "population");
  problem->rectangles.base.generations = inlay_settings_get_whole (settings, "generations");
  problem->crossover_rate = inlay_settings_get (settings, "crossover-rate");
  problem->swap_rate = inlay_settings_get (settings, "swap-rate");
  problem->turn_rate = inlay_settings_get (settings, "turn-rate");
  problem->selection_rate = inlay_settings_get (settings, "selection-rate");
  problem->crossover_points = problem->mutation_points = 1;
  if (simple)
    return;
  problem->crossover_points = inlay_settings_get_whole (settings, "crossover-points");
  problem->mutation_points = inlay_settings_get_whole (settings, "mutation-points");
  problem->increasing_rate =
      mode == MODE_MIXED ? inlay_settings_get (settings, "mixed-ratio") : mode == MODE_INCREASING;
  problem->head_bias = inlay_settings_get_whole (settings, "head-bias");
  problem->n_worst = (guint) round (inlay_settings_get (settings, "worst-share")
                                    * problem->rectangles.base.population);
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
  };
  Problem *problem = g_new0 (Problem, 1);

  read_settings (problem, input->settings);
  return inlay_rectangles_search_new (&problem->rectangles, input->job, &species, decode);
}

const InlayMethod inlay_sergievskiy_method = {
  .name = "sergievskiy",
  .title = N_ ("Sergievskiy and Syroezhkin"),
  .description = N_ ("Fills one sheet block by block from a priority list, which it crosses and "
                     "mutates at several points."),
  .goals = INLAY_GOAL_BIT (INLAY_GOAL_FILL),
  .parameters = parameters,
  .refusal = inlay_rectangles_refusal,
  .start = start,
};
