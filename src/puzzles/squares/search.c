#include "puzzles/squares/search.h"

#include "puzzles/squares/enlarge.h"
#include "puzzles/squares/skyline.h"

/* A few tilings with different sets of sides give the mutation enough variety. */
#define ISLAND_SIZE 8
/* A generation takes this many steps of the skyline search, which last some 10 ms. */
#define GENERATION_STEPS 200000
/* One child may take a tenth of a generation. */
#define CHILD_STEPS 20000
/* Setting up a child takes as long as this many steps. */
#define SETUP_STEPS 30
/* Enlarging a tiling takes as long as this many steps. */
#define ENLARGING_STEPS 20000
/* This share of the children starts from the empty board, which brings in new corner squares. */
#define RESTART_SHARE 0.3
/* A mutant keeps the tiles that start below at most this share of the board's height. If it kept
 * more, the search would only rebuild its parent. */
#define MAX_KEPT 0.6
/* A child may waste this share of the side more than the island's best, to keep the search moving.
 */
#define WASTE_SLACK 0.15
/* A larger board is searched at a reduced side, and the tilings are enlarged. */
#define MAX_DIRECT_SIDE 100
/* Tilings of a smaller side are too coarse to enlarge well. */
#define MIN_REDUCED_SIDE 36
/* Good tilings of a larger side take too long to find. */
#define MAX_REDUCED_SIDE 80
/* A run has stalled once it has gone without a gain for as long as it took to get there, plus
 * generations that grow with the board's area. */
#define STALL_GENERATIONS(side) (3 + MIN ((side) * (side), 4096) / 24)

typedef struct
{
  guint side;
  guint bound;
  InlayTiling start;
} Problem;

/* An island breeds its own copies of the members, whose side is reduced if the board is large. */
typedef struct
{
  InlayTiling tilings[ISLAND_SIZE];
  guint best;   /* This tiling wastes the least. */
  guint oldest; /* This tiling is the next to be replaced. */
} IslandState;

static gpointer
copy_genome (gconstpointer problem, gconstpointer genome)
{
  return g_memdup2 (genome, sizeof (InlayTiling));
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_tiling_distance (a, b);
}

static InlayIndividual
offer (InlayIsland *island, const InlayTiling *tiling, InlayLineage lineage)
{
  double waste = inlay_tiling_waste (tiling);
  InlayIndividual individual = { copy_genome (NULL, tiling), { waste }, waste };

  inlay_island_set_lineage (island, &individual, lineage);
  inlay_island_offer (island, &individual);
  return individual;
}

/* Returns the side on which an island searches. Each pair of islands takes a different one,
 * starting with those that divide the board's side with the least remainder. */
static guint
reduced_side (guint side, guint island)
{
  guint to_skip = island / 2 % (MAX_REDUCED_SIDE - MIN_REDUCED_SIDE + 1);

  if (side <= MAX_DIRECT_SIDE)
    return side;
  for (guint rest = 0;; rest++)
    for (guint reduced = MAX_REDUCED_SIDE; reduced >= MIN_REDUCED_SIDE; reduced--)
      if (side % reduced == rest && to_skip-- == 0)
        return reduced;
}

/* Makes a tiling a member, in place of the oldest, unless a member has the same set of sides. */
static void
add_member (InlayIsland *island, const InlayTiling *reduced, InlayLineage lineage, guint64 *steps)
{
  const Problem *problem = island->problem;
  IslandState *state = island->scratch;
  InlayTiling tiling = *reduced;
  guint slot = island->members->len;

  for (guint i = 0; i < island->members->len; i++)
    if (inlay_tiling_sides (&state->tilings[i]) == inlay_tiling_sides (reduced))
      return;
  if (reduced->side < problem->side)
    {
      tiling = inlay_tiling_enlarge (reduced, problem->side, &island->random);
      *steps += ENLARGING_STEPS;
    }

  if (slot < ISLAND_SIZE)
    inlay_island_add (island, offer (island, &tiling, lineage));
  else
    {
      do
        slot = state->oldest++ % ISLAND_SIZE;
      while (slot == state->best);
      inlay_island_replace (island, slot, offer (island, &tiling, lineage));
    }
  state->tilings[slot] = *reduced;
  if (inlay_tiling_waste (reduced) <= inlay_tiling_waste (&state->tilings[state->best]))
    state->best = slot;
}

/* Applies a random symmetry, and removes the tiles above a random height. */
static void
ruin (InlayTiling *tiling, InlayRandom *random)
{
  guint cut = 1 + inlay_random_below (random, (guint) (MAX_KEPT * tiling->side));
  guint n_kept = 0;

  inlay_tiling_transform (tiling, inlay_random_below (random, 8));
  for (guint i = 0; i < tiling->n_tiles; i++)
    if (tiling->tiles[i].at[INLAY_AXIS_Y] < cut)
      tiling->tiles[n_kept++] = tiling->tiles[i];
  tiling->n_tiles = n_kept;
}

static void
make_child (InlayIsland *island, guint64 *steps)
{
  IslandState *state = island->scratch;
  InlayRandom *random = &island->random;
  guint parent = inlay_random_below (random, island->members->len);
  InlayTiling child = state->tilings[parent];
  InlayCompletion completion = {
    .allowed = ~(InlaySideSet) 0,
    .excluded = inlay_tiling_sides (&child),
    .max_waste =
        inlay_tiling_waste (&state->tilings[state->best]) + (guint) (WASTE_SLACK * child.side),
    .max_steps = CHILD_STEPS,
  };
  gboolean restarts = inlay_random_chance (random, RESTART_SHARE);

  if (restarts)
    child.n_tiles = 0;
  else
    ruin (&child, random);
  island->evaluations++;
  *steps += SETUP_STEPS;
  if (inlay_tiling_complete (&child, &completion, random, steps))
    add_member (island, &child,
                restarts ? inlay_lineage_new (INLAY_OPERATOR_RESTART, NULL, NULL)
                         : inlay_lineage_new (INLAY_OPERATOR_RUIN_AND_RECREATE,
                                              inlay_island_member (island, parent), NULL),
                steps);
}

static void
populate (InlayIsland *island)
{
  const Problem *problem = island->problem;
  guint side = reduced_side (problem->side, island->index);
  InlayTiling first = side == problem->side ? problem->start : inlay_tiling_trivial (side);
  guint64 steps = 0;

  island->scratch = g_new0 (IslandState, 1);
  g_free (offer (island, &problem->start, (InlayLineage){ 0 }).genome);
  add_member (island, &first, (InlayLineage){ 0 }, &steps);
  island->evaluations++;
}

static void
breed (InlayIsland *island)
{
  guint64 steps = 0;

  while (steps < GENERATION_STEPS && !inlay_stop_reached (island->stop))
    make_child (island, &steps);
}

static InlaySearchStatus
get_status (gconstpointer data, const InlaySearchState *state)
{
  const Problem *problem = data;

  if (state->champion->score <= problem->bound)
    return INLAY_SEARCH_DONE;
  return state->generation > 2 * state->scored_at + STALL_GENERATIONS (problem->side)
             ? INLAY_SEARCH_STALLED
             : INLAY_SEARCH_GOING;
}

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  return inlay_tiling_to_plan (genome);
}

InlaySearch
inlay_squares_search_start (const InlaySearchInput *input)
{
  static const InlaySpecies species = {
    .copy = copy_genome,
    .free = g_free,
    .populate = populate,
    .breed = breed,
    .distance = distance,
    .free_scratch = g_free,
  };
  Problem *problem = g_new0 (Problem, 1);

  problem->side = input->job->side;
  problem->bound = inlay_squares_waste_bound (problem->side);
  problem->start = inlay_tiling_trivial (problem->side);
  if (input->start != NULL)
    {
      InlayTiling given = inlay_tiling_from_plan (problem->side, input->start);

      if (inlay_tiling_waste (&given) <= inlay_tiling_waste (&problem->start))
        problem->start = given;
    }
  return (InlaySearch){
    .species = &species,
    .problem = problem,
    .free_problem = g_free,
    .n_islands = (guint) inlay_settings_get (input->settings, "islands"),
    .bound = problem->bound,
    .to_plan = to_plan,
    .get_status = get_status,
  };
}
