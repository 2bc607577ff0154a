#include "published/illyes.h"

#include "published/area-problem.h"
#include "published/common.h"

static const char *const starts[] = { "two-biggest", "one-biggest", NULL };
static const char *const spans[] = { "whole", "lower-half", NULL };
static const char *const placements[] = { "set", "divide", NULL };

static const InlayParameter parameters[] = {
  INLAY_POPULATION_ROW (100),
  INLAY_GENERATIONS_ROW (1000),
  { "start", N_ ("First generation"),
    N_ ("Whether the second biggest square must fit beside the biggest"), INLAY_PARAMETER_CHOICE, 0,
    0, 1, starts },
  INLAY_CROSSOVER_RATE_ROW (1),
  { "crossover-span", N_ ("Span of the crossover"),
    N_ ("All the squares, or only those below half the board"), INLAY_PARAMETER_CHOICE, 0, 0, 1,
    spans },
  { "mutation-rate", N_ ("Mutation rate"),
    N_ ("The probability, for each square, that it joins or leaves the set"), INLAY_PARAMETER_REAL,
    0.01, 0, 1 },
  { "placement", N_ ("Placement"),
    N_ ("Whether a set is placed as it is, or the board is divided by two fixed squares and "
        "completed with any others"),
    INLAY_PARAMETER_CHOICE, INLAY_PLACEMENT_SET, 0, INLAY_PLACEMENT_DIVIDE, placements },
  { "placement-steps", N_ ("Placement steps"),
    N_ ("How long to search for the layout of a set whose area is the board’s"),
    INLAY_PARAMETER_WHOLE, 20000, 0, 1000000 },
  { NULL },
};

/* These are the results of the area problem so far. */
typedef struct
{
  guint64 max_area;     /* This is the greatest area that does not exceed the board's. */
  GPtrArray *solutions; /* It holds each exact solution once, as text, in the order of finding. */
  GHashTable *known;    /* It holds the same strings, to find repeats. */
} AreaResults;

typedef struct
{
  InlayPublishedProblem base;
  guint side, largest;
  guint span, placement_steps;
  gboolean two_biggest;
  double crossover_rate, mutation_rate;
  InlayAreaPlacement placement;
  /* The one island owns these, and synchronise() makes them known here. */
  const AreaResults *results;
} Problem;

typedef struct
{
  InlayWheel *wheel;
  AreaResults results;
} IslandState;

static void
island_state_free (gpointer data)
{
  IslandState *scratch = data;

  g_free (scratch->wheel);
  g_hash_table_unref (scratch->results.known);
  g_ptr_array_unref (scratch->results.solutions);
  g_free (scratch);
}

static void
add_solution (AreaResults *results, const InlayGenes *set)
{
  g_autofree char *text = inlay_area_format_set (set);

  if (g_hash_table_contains (results->known, text))
    return;
  g_hash_table_add (results->known, text);
  g_ptr_array_add (results->solutions, g_steal_pointer (&text));
}

/* The first rank is the waste, which decides the result. The second is the fitness of the area,
 * negated, which decides selection. */
static InlayIndividual
evaluate (InlayIsland *island, InlayGenes *set)
{
  const Problem *problem = island->problem;
  AreaResults *results = &((IslandState *) island->scratch)->results;
  InlayTiling tiling =
      inlay_area_place (problem->side, set, problem->placement, problem->placement_steps);
  guint64 area = inlay_area_of_set (set), board = (guint64) problem->side * problem->side;
  double waste = inlay_tiling_waste (&tiling);

  if (area <= board)
    results->max_area = MAX (results->max_area, area);
  if (area == board)
    add_solution (results, set);
  return (InlayIndividual){
    .genome = set,
    .rank = { waste, -inlay_area_fitness (problem->side, area) },
    .score = waste,
  };
}

static void
add_random (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayGenes *set = inlay_area_random_set (problem->side, problem->largest, problem->two_biggest,
                                           &island->random);

  if (problem->placement == INLAY_PLACEMENT_DIVIDE)
    inlay_area_fix_halves (problem->side, set);
  inlay_island_add_evaluated (island, evaluate (island, set));
}

static void
add_children (InlayIsland *island)
{
  const Problem *problem = island->problem;
  const IslandState *scratch = island->scratch;
  InlayRandom *random = &island->random;
  InlayGenes *children[2];
  guint parents[2], crossover = 0;

  for (guint i = 0; i < 2; i++)
    {
      parents[i] = inlay_wheel_spin_de_jong (scratch->wheel, random);
      children[i] = inlay_genes_copy (NULL, inlay_island_genes (island, parents[i]));
    }
  if (inlay_random_chance (random, problem->crossover_rate))
    {
      guint first = inlay_random_below (random, problem->span + 1);
      guint second = inlay_random_below (random, problem->span + 1);
      guint points[] = { MIN (first, second), MAX (first, second) };

      inlay_arrays_cross (children[0]->at, children[1]->at, sizeof (int), problem->largest, points,
                          G_N_ELEMENTS (points));
      crossover = INLAY_OPERATOR_POINT_CROSSOVER;
    }
  for (guint i = 0; i < 2; i++)
    {
      guint mutation = inlay_genes_flip (children[i], problem->mutation_rate, random)
                           ? INLAY_OPERATOR_GENE_MUTATION
                           : 0;

      if (problem->placement == INLAY_PLACEMENT_DIVIDE)
        inlay_area_fix_halves (problem->side, children[i]);
      inlay_published_add_child (island, children[i], parents[i], parents[1 - i],
                                 crossover | mutation, evaluate);
    }
}

static void
populate (InlayIsland *island)
{
  const Problem *problem = island->problem;
  IslandState *scratch = g_new0 (IslandState, 1);

  scratch->wheel = inlay_wheel_new (problem->base.population);
  scratch->results.solutions = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  scratch->results.known = g_hash_table_new (g_str_hash, g_str_equal);
  island->scratch = scratch;
  inlay_generation_fill (island, problem->base.population, add_random);
}

static void
breed (InlayIsland *island)
{
  InlayWheel *wheel = ((IslandState *) island->scratch)->wheel;

  for (guint i = 0; i < wheel->size; i++)
    wheel->fitness[i] = -inlay_island_member (island, i)->rank[1];
  inlay_wheel_normalise (wheel);
  inlay_generation_replace (island, add_children);
}

static void
synchronise (gpointer data, InlayIsland *const *islands, guint n_islands)
{
  Problem *problem = data;

  problem->results = &((const IslandState *) islands[0]->scratch)->results;
}

static InlayPlan *
to_plan (gconstpointer data, gconstpointer genome)
{
  const Problem *problem = data;
  InlayTiling tiling =
      inlay_area_place (problem->side, genome, problem->placement, problem->placement_steps);

  return inlay_tiling_to_plan (&tiling);
}

static char *
remark (gconstpointer data, const InlaySearchState *state)
{
  const Problem *problem = data;

  return g_strdup_printf (
      /* Translators: the area problem is to choose squares whose areas add up to the board's. */
      _ ("Area problem (largest side: %u, most squares: %u): best sum %u of %u, exact solutions "
         "met: %lu. Waste once placed: %u."),
      problem->largest, inlay_area_max_squares (problem->side), (guint) problem->results->max_area,
      problem->side * problem->side, (gulong) problem->results->solutions->len,
      (guint) state->champion->score);
}

static GStrv
list_solutions (gconstpointer data)
{
  const Problem *problem = data;

  return g_strdupv ((GStrv) problem->results->solutions->pdata);
}

static InlaySearch
start (const InlaySearchInput *input)
{
  static const InlaySpecies species = {
    .copy = inlay_genes_copy,
    .free = g_free,
    .populate = populate,
    .breed = breed,
    .synchronise = synchronise,
    .distance = inlay_genes_distance,
    .free_scratch = island_state_free,
  };
  const InlaySettings *settings = input->settings;
  Problem *problem = g_new0 (Problem, 1);
  guint side = input->job->side;
  InlaySearch search;

  problem->side = side;
  problem->largest = inlay_area_largest_square (side);
  /* Where no square passes Lemma 2, it excludes none. */
  if (problem->largest == 0)
    problem->largest = side - 1;
  problem->base.population = inlay_settings_get_whole (settings, "population");
  problem->base.generations = inlay_settings_get_whole (settings, "generations");
  problem->two_biggest = !inlay_settings_get_whole (settings, "start");
  problem->crossover_rate = inlay_settings_get (settings, "crossover-rate");
  problem->span =
      inlay_settings_get_whole (settings, "crossover-span") ? (side - 1) / 2 : problem->largest;
  problem->mutation_rate = inlay_settings_get (settings, "mutation-rate");
  problem->placement = inlay_settings_get_whole (settings, "placement");
  problem->placement_steps = inlay_settings_get_whole (settings, "placement-steps");
  problem->base.bound = inlay_squares_waste_bound (side);
  search = inlay_published_search_new (&problem->base, &species);
  search.to_plan = to_plan;
  search.remark = remark;
  search.list_solutions = list_solutions;
  return search;
}

const InlayMethod inlay_illyes_method = {
  .name = "illyes",
  .title = N_ ("Illyés and Pál"),
  .description = N_ ("Evolves sets of squares whose areas add up to the board’s, and then places "
                     "as much of each as it can."),
  .goals = INLAY_GOAL_BIT (INLAY_GOAL_SQUARES),
  .parameters = parameters,
  .start = start,
};
