#include "published/franck.h"

#include <math.h>

#include "published/common.h"
#include "puzzles/points/measure.h"

static const InlayParameter parameters[] = {
  INLAY_POPULATION_ROW (50),
  INLAY_GENERATIONS_ROW (1000),
  INLAY_CROSSOVER_RATE_ROW (0.9),
  { "mutation-rate", N_ ("Mutation rate"),
    N_ ("The probability, for each coordinate, that it changes"), INLAY_PARAMETER_REAL, 0.05, 0,
    1 },
  { "mutation-size", N_ ("Mutation size"),
    N_ ("How far a long step goes, as a share of the region’s size"), INLAY_PARAMETER_REAL, 0.2, 0,
    1 },
  { NULL },
};

typedef struct
{
  InlayPublishedProblem base;
  InlayPolygon *polygon;
  double crossover_rate, mutation_rate, mutation_size;
} Problem;

static gpointer
copy_points (gconstpointer problem, gconstpointer genome)
{
  return inlay_polygon_copy_points (((const Problem *) problem)->polygon, genome);
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_polygon_distance (((const Problem *) problem)->polygon, a, b);
}

static void
add_random (InlayIsland *island)
{
  const InlayPolygon *polygon = ((const Problem *) island->problem)->polygon;
  InlayPoint *points = g_new (InlayPoint, polygon->n_points);

  for (guint i = 0; i < polygon->n_points; i++)
    points[i] = inlay_polygon_sample (polygon, &island->random);
  inlay_island_add_evaluated (island, inlay_polygon_individual (polygon, points));
}

static void
populate (InlayIsland *island)
{
  inlay_published_populate (island, add_random);
}

/* A step that would leave the region is not taken. Returns whether any step is taken. */
static gboolean
mutate (const Problem *problem, InlayPoint *points, InlayRandom *random)
{
  gboolean has_moved = FALSE;

  for (guint gene = 0; gene < 2 * problem->polygon->n_points; gene++)
    if (inlay_random_chance (random, problem->mutation_rate))
      {
        InlayPoint moved = points[gene / 2];
        double *coordinate = gene % 2 == 0 ? &moved.x : &moved.y;

        *coordinate = inlay_real_mutate (*coordinate, problem->mutation_size, random);
        if (inlay_polygon_contains (problem->polygon, moved))
          {
            points[gene / 2] = moved;
            has_moved = TRUE;
          }
      }
  return has_moved;
}

static void
replace_worst_pair (InlayIsland *island)
{
  const Problem *problem = island->problem;
  guint n_points = problem->polygon->n_points;
  InlayRandom *random = &island->random;
  const InlayIndividual *parents[2];
  InlayPoint *children[2];
  InlayLineage lineages[2], inherited[2];

  for (guint i = 0; i < 2; i++)
    {
      parents[i] = inlay_island_member (island, inlay_wheel_spin (island->scratch, random));
      children[i] = copy_points (problem, parents[i]->genome);
      lineages[i] = inlay_lineage_new (0, parents[i], NULL);
      inherited[i] = parents[i]->lineage;
    }
  if (inlay_random_chance (random, problem->crossover_rate))
    {
      /* The cut falls between two points, since the x of one with the y of another may lie outside.
       */
      guint point = 1 + inlay_random_below (random, n_points - 1);

      inlay_arrays_cross (children[0], children[1], sizeof (InlayPoint), n_points, &point, 1);
      lineages[0] = lineages[1] =
          inlay_lineage_new (INLAY_OPERATOR_POINT_CROSSOVER, parents[0], parents[1]);
    }
  for (guint i = 0; i < 2; i++)
    g_array_remove_index_fast (island->members, inlay_island_worst (island));
  for (guint i = 0; i < 2; i++)
    {
      InlayIndividual child;

      if (mutate (problem, children[i], random))
        lineages[i].operators |= INLAY_OPERATOR_GENE_MUTATION;
      child = inlay_polygon_individual (problem->polygon, children[i]);
      /* A plain copy is no new individual, so it keeps its parent's lineage. */
      child.lineage = inherited[i];
      if (lineages[i].operators != 0)
        inlay_island_set_lineage (island, &child, lineages[i]);
      inlay_island_add_evaluated (island, child);
    }
}

/* A generation is as many children as there are members. */
static void
breed (InlayIsland *island)
{
  InlayWheel *wheel = island->scratch;

  for (guint n_children = 0; n_children < wheel->size && !inlay_stop_reached (island->stop);
       n_children += 2)
    {
      for (guint i = 0; i < wheel->size; i++)
        wheel->fitness[i] = 1 / inlay_island_member (island, i)->rank[0];
      inlay_wheel_normalise (wheel);
      replace_worst_pair (island);
    }
}

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  return inlay_polygon_to_plan (((const Problem *) problem)->polygon, genome);
}

static void
problem_free (gpointer data)
{
  Problem *problem = data;

  inlay_polygon_free (problem->polygon);
  g_free (problem);
}

static InlaySearch
start (const InlaySearchInput *input)
{
  static const InlaySpecies species = {
    .copy = copy_points,
    .free = g_free,
    .populate = populate,
    .breed = breed,
    .distance = distance,
    .free_scratch = g_free,
  };
  Problem *problem = g_new0 (Problem, 1);
  InlaySearch search;

  problem->polygon = inlay_polygon_new (input->job);
  problem->base.population = inlay_settings_get_whole (input->settings, "population");
  problem->base.generations = inlay_settings_get_whole (input->settings, "generations");
  problem->crossover_rate = inlay_settings_get (input->settings, "crossover-rate");
  problem->mutation_rate = inlay_settings_get (input->settings, "mutation-rate");
  problem->mutation_size = inlay_settings_get (input->settings, "mutation-size");
  problem->base.bound = NAN;
  search = inlay_published_search_new (&problem->base, &species);
  search.free_problem = problem_free;
  search.to_plan = to_plan;
  return search;
}

static char *
refusal (const InlayJob *job)
{
  if (job->points_measure != INLAY_POINTS_POTENTIAL)
    return g_strdup (_ ("it minimises the potential, and cannot maximise the spacing"));
  return NULL;
}

const InlayMethod inlay_franck_method = {
  .name = "franck",
  .title = N_ ("Franck-Oberaspach, Schweiger and Svozil"),
  .description = N_ ("Evolves the coordinates of points that repel each other and the edges."),
  .goals = INLAY_GOAL_BIT (INLAY_GOAL_POINTS),
  .parameters = parameters,
  .refusal = refusal,
  .start = start,
};
