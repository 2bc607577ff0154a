#include "puzzles/points/search.h"

#include <math.h>
#include <string.h>

#include "puzzles/points/descent.h"
#include "puzzles/points/measure.h"
#include "puzzles/points/moves.h"

/* Few, as each member is a line of descent that needs many children. */
#define ISLAND_SIZE 3
/* In distances computed: some 10 ms. */
#define GENERATION_WORK 3000000
/* The shares of children by crossover and by shaking; the rest move a point. */
#define SPLICE_SHARE 0.15
#define SHAKE_SHARE 0.35
/* The share of newcomers that start as a lattice, where the goal is spacing. */
#define LATTICE_SHARE 0.5
/* A member gives way to a newcomer after this many children in a row that were no better. */
#define MAX_FAILURES(n_points) (10 + (n_points))
/* Each softness favours other packings, so children are pressed with any in this range. */
#define MIN_SOFTNESS 0.0002
#define MAX_SOFTNESS 0.06
/* Costs nearer than this share are those of one layout. */
#define SAME_COST 1e-9
/* A run has stalled once it has gone without a gain of this share for as much work as it took to
 * get there, plus some for each point. The most work is about a minute of one core. */
#define NOTABLE_GAIN 1e-6
#define PATIENCE_WORK(n_points) (4e7 + 2e7 * MIN (n_points, 100))
#define MAX_WORK 2e10

typedef struct
{
  InlayPolygon *polygon;
  InlayPoint *start; /* may be NULL */
  gboolean crossover;
  double notable_cost;
  double work, work_at_gain;
} Problem;

typedef struct
{
  InlayDescent *descent;
  gboolean has_child;
  guint slot;        /* the member that the child competes with */
  gboolean newcomer; /* it takes the slot, however it turns out */
  guint failures[ISLAND_SIZE];
} Nursery;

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
nursery_free (gpointer data)
{
  Nursery *nursery = data;

  inlay_descent_free (nursery->descent);
  g_free (nursery);
}

static gboolean
is_gain (double cost, double before, double share)
{
  return cost < before - share * fabs (before);
}

static InlayIndividual
assess_child (InlayIsland *island)
{
  Nursery *nursery = island->scratch;
  const InlayPolygon *polygon = nursery->descent->polygon;
  InlayPoint *points = inlay_polygon_copy_points (polygon, nursery->descent->points);
  InlayIndividual child = inlay_polygon_individual (polygon, points);

  nursery->descent->work += polygon->n_points * polygon->n_points / 4;
  if (island->champion.genome == NULL
      || is_gain (child.rank[0], island->champion.rank[0], SAME_COST))
    inlay_island_offer (island, &child);
  return child;
}

static void
begin_child (InlayIsland *island)
{
  Nursery *nursery = island->scratch;
  double share = inlay_random_unit (&island->random);

  /* Cubing favours the low end much as a logarithmic scale would, without libm's rounding. */
  inlay_descent_begin (nursery->descent,
                       MIN_SOFTNESS + (MAX_SOFTNESS - MIN_SOFTNESS) * share * share * share);
  nursery->has_child = TRUE;
  island->evaluations++;
}

static void
make_newcomer (InlayIsland *island, InlayPoint *points)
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
  Nursery *nursery = g_new0 (Nursery, 1);

  island->scratch = nursery;
  nursery->descent = inlay_descent_new (polygon, island->stop);
  if (island->index > 0 && inlay_stop_reached (island->stop))
    return;

  if (island->index == 0 && problem->start != NULL)
    memcpy (nursery->descent->points, problem->start, polygon->n_points * sizeof (InlayPoint));
  else
    make_newcomer (island, nursery->descent->points);
  inlay_island_add (island, assess_child (island));
  nursery->newcomer = TRUE;
  begin_child (island);
}

static void
vary (InlayIsland *island, guint slot, InlayPoint *points)
{
  const Problem *problem = island->problem;
  const InlayPolygon *polygon = problem->polygon;
  InlayRandom *random = &island->random;
  double choice = inlay_random_unit (random);

  memcpy (points, inlay_island_member (island, slot)->genome,
          polygon->n_points * sizeof (InlayPoint));
  if (choice < SPLICE_SHARE && problem->crossover)
    {
      guint father = (slot + 1 + inlay_random_below (random, ISLAND_SIZE - 1)) % ISLAND_SIZE;

      inlay_points_splice (polygon, random, inlay_island_member (island, father)->genome, points);
    }
  else if (choice < SPLICE_SHARE + SHAKE_SHARE)
    inlay_points_shake (polygon, random, points);
  else
    inlay_points_relocate (polygon, random, points);
}

static void
conceive (InlayIsland *island)
{
  Nursery *nursery = island->scratch;
  guint n_points = nursery->descent->polygon->n_points;
  guint n_members = island->members->len;
  gboolean full = n_members == ISLAND_SIZE;

  nursery->slot = full ? inlay_random_below (&island->random, n_members) : n_members;
  nursery->newcomer = !full || nursery->failures[nursery->slot] >= MAX_FAILURES (n_points);
  if (nursery->newcomer)
    make_newcomer (island, nursery->descent->points);
  else
    vary (island, nursery->slot, nursery->descent->points);
  nursery->descent->work += n_points * n_points;
  begin_child (island);
}

static gboolean
beats_parent (const InlayIsland *island, double cost)
{
  const Nursery *nursery = island->scratch;

  return nursery->newcomer
         || is_gain (cost, inlay_island_member (island, nursery->slot)->rank[0], SAME_COST);
}

static void
lose_child (Nursery *nursery)
{
  nursery->failures[nursery->slot]++;
  nursery->has_child = FALSE;
}

static void
settle_child (InlayIsland *island)
{
  Nursery *nursery = island->scratch;
  InlayIndividual child = assess_child (island);

  if (!isfinite (child.rank[0]) || !beats_parent (island, child.rank[0]))
    {
      g_free (child.genome);
      lose_child (nursery);
      return;
    }
  if (nursery->slot < island->members->len)
    inlay_island_replace (island, nursery->slot, child);
  else
    inlay_island_add (island, child);
  nursery->failures[nursery->slot] = 0;
  nursery->has_child = FALSE;
}

static void
breed (InlayIsland *island)
{
  Nursery *nursery = island->scratch;
  InlayDescent *descent = nursery->descent;
  guint64 end = descent->work + GENERATION_WORK;

  while (descent->work < end && !inlay_stop_reached (island->stop))
    {
      InlayDescentStatus status;

      if (!nursery->has_child)
        conceive (island);
      status = inlay_descent_step (descent);
      if (status == INLAY_DESCENT_SETTLED)
        settle_child (island);
      else if (status == INLAY_DESCENT_STAGED && !beats_parent (island, descent->outlook))
        lose_child (nursery);
    }
  /* A large layout takes many generations to settle, and is worth showing on the way. */
  if (nursery->has_child)
    g_free (assess_child (island).genome);
}

static void
meet (gpointer data, InlayIsland *const *islands, guint n_islands)
{
  Problem *problem = data;
  double best = INFINITY;

  problem->work = 0;
  for (guint i = 0; i < n_islands; i++)
    if (islands[i]->champion.genome != NULL)
      {
        const Nursery *nursery = islands[i]->scratch;

        problem->work += (double) nursery->descent->work;
        best = MIN (best, islands[i]->champion.rank[0]);
      }
  if (is_gain (best, problem->notable_cost, NOTABLE_GAIN))
    {
      problem->notable_cost = best;
      problem->work_at_gain = problem->work;
    }
}

static InlaySearchStatus
get_status (gconstpointer data, const InlaySearchState *state)
{
  const Problem *problem = data;
  double enough = 2 * problem->work_at_gain + PATIENCE_WORK (problem->polygon->n_points);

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
    .synchronise = meet,
    .distance = distance,
    .free_scratch = nursery_free,
  };
  Problem *problem = g_new0 (Problem, 1);

  problem->polygon = inlay_polygon_new (input->job);
  problem->crossover = inlay_settings_get (input->settings, "crossover") != 0;
  problem->notable_cost = G_MAXDOUBLE;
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
