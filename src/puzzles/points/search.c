#include "puzzles/points/search.h"

#include <math.h>
#include <string.h>

#include "puzzles/points/descent.h"
#include "puzzles/points/measure.h"
#include "puzzles/points/moves.h"

/* An island has few members, as each needs many children to improve. */
#define ISLAND_SIZE 3
/* A generation computes this many distances, which takes some 10 ms. */
#define GENERATION_WORK 3000000
/* This share of the children comes from crossover. */
#define SPLICE_SHARE 0.15
/* This share of the children comes from shaking. The others move one point. */
#define SHAKE_SHARE 0.35
/* This share of the restarts begins with a lattice, if the objective is the spacing. */
#define LATTICE_SHARE 0.5
/* A member restarts from a random layout after this many children in a row that were no better. */
#define MAX_FAILURES(n_points) (10 + (n_points))
/* Each softness favours different packings, so children draw theirs from a range. Only discs this
 * hard can tell nearly equal packings apart. */
#define MIN_SOFTNESS 0.0002
/* Discs this soft slide past each other into new arrangements. */
#define MAX_SOFTNESS 0.06
/* Two costs that differ by less than this share belong to the same layout. */
#define SAME_COST 1e-9
/* A smaller relative gain does not keep a run going. */
#define MIN_GAIN 1e-6
/* A run has stalled once it has gone without a gain for as much work as it took to reach its last
 * one, plus this much. */
#define STALL_WORK(n_points) (4e7 + 2e7 * MIN (n_points, 100))
/* A run without a limit ends after this work, which takes one core about a minute. */
#define MAX_WORK 2e10

typedef struct
{
  InlayPolygon *polygon;
  InlayPoint *start; /* It may be NULL. */
  gboolean crossover;
  double cost_at_gain;
  double work, work_at_gain;
} Problem;

typedef struct
{
  InlayDescent *descent;
  gboolean has_child;
  guint slot;          /* The child competes with this member. */
  gboolean is_restart; /* The child replaces the member even if it is worse. */
  InlayLineage lineage;
  guint failures[ISLAND_SIZE];
} IslandState;

static gpointer
copy_genome (gconstpointer data, gconstpointer genome)
{
  const Problem *problem = data;

  return inlay_polygon_copy_points (problem->polygon, genome);
}

static double
distance (gconstpointer data, gconstpointer a, gconstpointer b)
{
  const Problem *problem = data;

  return inlay_polygon_distance (problem->polygon, a, b);
}

static void
island_state_free (gpointer data)
{
  IslandState *state = data;

  inlay_descent_free (state->descent);
  g_free (state);
}

static gboolean
is_gain (double cost, double before, double share)
{
  return cost < before - share * fabs (before);
}

static InlayIndividual
evaluate_child (InlayIsland *island)
{
  IslandState *state = island->scratch;
  const InlayPolygon *polygon = state->descent->polygon;
  InlayPoint *points = inlay_polygon_copy_points (polygon, state->descent->points);
  InlayIndividual child = inlay_polygon_individual (polygon, points);

  inlay_island_set_lineage (island, &child, state->lineage);
  state->descent->work += polygon->n_points * polygon->n_points / 4;
  if (island->champion.genome == NULL
      || is_gain (child.rank[0], island->champion.rank[0], SAME_COST))
    inlay_island_offer (island, &child);
  return child;
}

static void
begin_child (InlayIsland *island)
{
  IslandState *state = island->scratch;
  double share = inlay_random_unit (&island->random);

  /* Cubing favours the low end much as a logarithmic scale would, without libm's rounding. */
  inlay_descent_begin (state->descent,
                       MIN_SOFTNESS + (MAX_SOFTNESS - MIN_SOFTNESS) * share * share * share);
  state->lineage.operators |= INLAY_OPERATOR_LOCAL_SEARCH;
  state->has_child = TRUE;
  island->evaluations++;
}

static void
make_random_layout (InlayIsland *island, InlayPoint *points)
{
  const InlayPolygon *polygon = ((const Problem *) island->problem)->polygon;
  gboolean lattice = polygon->measure == INLAY_POINTS_SPACING
                     && inlay_random_chance (&island->random, LATTICE_SHARE);

  if (!lattice || !inlay_points_lay_lattice (polygon, &island->random, points))
    inlay_points_scatter (polygon, &island->random, points);
}

static void
populate (InlayIsland *island)
{
  const Problem *problem = island->problem;
  const InlayPolygon *polygon = problem->polygon;
  IslandState *state = g_new0 (IslandState, 1);

  island->scratch = state;
  state->descent = inlay_descent_new (polygon, island->stop);
  if (island->index > 0 && inlay_stop_reached (island->stop))
    return;

  if (island->index == 0 && problem->start != NULL)
    memcpy (state->descent->points, problem->start, polygon->n_points * sizeof (InlayPoint));
  else
    make_random_layout (island, state->descent->points);
  inlay_island_add (island, evaluate_child (island));
  state->is_restart = TRUE;
  state->lineage = inlay_lineage_new (0, inlay_island_member (island, 0), NULL);
  begin_child (island);
}

static InlayLineage
vary (InlayIsland *island, guint slot, InlayPoint *points)
{
  const Problem *problem = island->problem;
  const InlayPolygon *polygon = problem->polygon;
  InlayRandom *random = &island->random;
  const InlayIndividual *mother = inlay_island_member (island, slot);
  double choice = inlay_random_unit (random);

  memcpy (points, mother->genome, polygon->n_points * sizeof (InlayPoint));
  if (choice < SPLICE_SHARE && problem->crossover)
    {
      guint father = (slot + 1 + inlay_random_below (random, ISLAND_SIZE - 1)) % ISLAND_SIZE;

      inlay_points_splice (polygon, random, inlay_island_member (island, father)->genome, points);
      return inlay_lineage_new (INLAY_OPERATOR_SPLICE, mother,
                                inlay_island_member (island, father));
    }
  if (choice < SPLICE_SHARE + SHAKE_SHARE)
    {
      inlay_points_shake (polygon, random, points);
      return inlay_lineage_new (INLAY_OPERATOR_SHAKE, mother, NULL);
    }
  inlay_points_relocate (polygon, random, points);
  return inlay_lineage_new (INLAY_OPERATOR_RELOCATE, mother, NULL);
}

static void
make_child (InlayIsland *island)
{
  IslandState *state = island->scratch;
  guint n_points = state->descent->polygon->n_points;
  guint n_members = island->members->len;
  gboolean full = n_members == ISLAND_SIZE;

  state->slot = full ? inlay_random_below (&island->random, n_members) : n_members;
  state->is_restart = !full || state->failures[state->slot] >= MAX_FAILURES (n_points);
  state->lineage = inlay_lineage_new (INLAY_OPERATOR_RESTART, NULL, NULL);
  if (state->is_restart)
    make_random_layout (island, state->descent->points);
  else
    state->lineage = vary (island, state->slot, state->descent->points);
  state->descent->work += n_points * n_points;
  begin_child (island);
}

static gboolean
beats_parent (const InlayIsland *island, double cost)
{
  const IslandState *state = island->scratch;

  return state->is_restart
         || is_gain (cost, inlay_island_member (island, state->slot)->rank[0], SAME_COST);
}

static void
drop_child (IslandState *state)
{
  state->failures[state->slot]++;
  state->has_child = FALSE;
}

static void
finish_child (InlayIsland *island)
{
  IslandState *state = island->scratch;
  InlayIndividual child = evaluate_child (island);

  if (!isfinite (child.rank[0]) || !beats_parent (island, child.rank[0]))
    {
      g_free (child.genome);
      drop_child (state);
      return;
    }
  if (state->slot < island->members->len)
    inlay_island_replace (island, state->slot, child);
  else
    inlay_island_add (island, child);
  state->failures[state->slot] = 0;
  state->has_child = FALSE;
}

static void
breed (InlayIsland *island)
{
  IslandState *state = island->scratch;
  InlayDescent *descent = state->descent;
  guint64 end = descent->work + GENERATION_WORK;

  while (descent->work < end && !inlay_stop_reached (island->stop))
    {
      InlayDescentStatus status;

      if (!state->has_child)
        make_child (island);
      status = inlay_descent_step (descent);
      if (status == INLAY_DESCENT_CONVERGED)
        finish_child (island);
      else if (status == INLAY_DESCENT_STAGE_DONE && !beats_parent (island, descent->estimate))
        drop_child (state);
    }
  /* A large layout takes many generations to converge, and is worth showing on the way. */
  if (state->has_child)
    g_free (evaluate_child (island).genome);
}

static void
synchronise (gpointer data, InlayIsland *const *islands, guint n_islands)
{
  Problem *problem = data;
  double best = INFINITY;

  problem->work = 0;
  for (guint i = 0; i < n_islands; i++)
    if (islands[i]->champion.genome != NULL)
      {
        const IslandState *state = islands[i]->scratch;

        problem->work += (double) state->descent->work;
        best = MIN (best, islands[i]->champion.rank[0]);
      }
  if (is_gain (best, problem->cost_at_gain, MIN_GAIN))
    {
      problem->cost_at_gain = best;
      problem->work_at_gain = problem->work;
    }
}

static InlaySearchStatus
get_status (gconstpointer data, const InlaySearchState *state)
{
  const Problem *problem = data;
  double enough = 2 * problem->work_at_gain + STALL_WORK (problem->polygon->n_points);

  return problem->work > MIN (enough, MAX_WORK) ? INLAY_SEARCH_STALLED : INLAY_SEARCH_GOING;
}

static InlayPlan *
to_plan (gconstpointer data, gconstpointer genome)
{
  const Problem *problem = data;

  return inlay_polygon_to_plan (problem->polygon, genome);
}

static void
problem_free (gpointer data)
{
  Problem *problem = data;

  inlay_polygon_free (problem->polygon);
  g_free (problem->start);
  g_free (problem);
}

InlaySearch
inlay_points_search_start (const InlaySearchInput *input)
{
  static const InlaySpecies species = {
    .copy = copy_genome,
    .free = g_free,
    .populate = populate,
    .breed = breed,
    .synchronise = synchronise,
    .distance = distance,
    .free_scratch = island_state_free,
  };
  Problem *problem = g_new0 (Problem, 1);

  problem->polygon = inlay_polygon_new (input->job);
  problem->crossover = inlay_settings_get (input->settings, "crossover") != 0;
  problem->cost_at_gain = G_MAXDOUBLE;
  if (input->start != NULL && input->start->points->len == input->job->count)
    problem->start = inlay_polygon_from_plan (problem->polygon, input->start);
  return (InlaySearch){
    .species = &species,
    .problem = problem,
    .free_problem = problem_free,
    .n_islands = (guint) inlay_settings_get (input->settings, "islands"),
    .bound = NAN,
    .to_plan = to_plan,
    .get_status = get_status,
  };
}
