#include "puzzles/squares/search.h"

#include "puzzles/squares/enlarge.h"
#include "puzzles/squares/skyline.h"

#define ISLAND_SIZE 8
/* In steps of the skyline search: some 10 ms for a generation. */
#define GENERATION_STEPS 200000
#define CHILD_STEPS 20000
/* What setting up a child, and enlarging one, cost in steps. */
#define SETUP_STEPS 30
#define ENLARGING_STEPS 20000
/* The share of children that are built from nothing, which is how new corners come in. */
#define NEWCOMER_SHARE 0.3
/* A mutant keeps the tiles that start below a height of at most this share: from more, the search
 * only rebuilds its parent. */
#define MAX_KEPT 0.6
/* A child may waste this share of the side more than the island's best, to keep the search moving.
 */
#define WASTE_SLACK 0.15
/* A larger board is searched at a smaller scale, in this range, and the tilings are enlarged. */
#define MAX_DIRECT_SIDE 100
#define MIN_MODEL_SIDE 36
#define MAX_MODEL_SIDE 80
/* A run has stalled once it has gone without a gain for as long as it took to get there, plus
 * generations that grow with the board's area. */
#define PATIENCE(side) (3 + MIN ((side) * (side), 4096) / 24)

typedef struct
{
  guint side;
  guint bound;
  InlayTiling start;
} Problem;

/* The members as they are bred: on the board itself, or on a smaller model of it. */
typedef struct
{
  InlayTiling models[ISLAND_SIZE];
  guint best;   /* the member whose model wastes the least */
  guint oldest; /* the next to give way */
} Nursery;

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
offer (InlayIsland *island, const InlayTiling *tiling)
{
  double waste = inlay_tiling_waste (tiling);
  InlayIndividual individual = { copy_genome (NULL, tiling), { waste }, waste };

  inlay_island_offer (island, &individual);
  return individual;
}

/* Each pair of islands takes another of the sides that go into the board with the least left over.
 */
static guint
model_side (guint side, guint island)
{
  guint to_skip = island / 2 % (MAX_MODEL_SIDE - MIN_MODEL_SIDE + 1);

  if (side <= MAX_DIRECT_SIDE)
    return side;
  for (guint rest = 0;; rest++)
    for (guint model = MAX_MODEL_SIDE; model >= MIN_MODEL_SIDE; model--)
      if (side % model == rest && to_skip-- == 0)
        return model;
}

static void
admit (InlayIsland *island, const InlayTiling *model, guint64 *steps)
{
  const Problem *problem = island->problem;
  Nursery *nursery = island->scratch;
  InlayTiling tiling = *model;
  guint slot = island->members->len;

  for (guint i = 0; i < island->members->len; i++)
    if (inlay_tiling_sides (&nursery->models[i]) == inlay_tiling_sides (model))
      return;
  if (model->side < problem->side)
    {
      tiling = inlay_tiling_enlarge (model, problem->side, &island->random);
      *steps += ENLARGING_STEPS;
    }

  if (slot < ISLAND_SIZE)
    inlay_island_add (island, offer (island, &tiling));
  else
    {
      do
        slot = nursery->oldest++ % ISLAND_SIZE;
      while (slot == nursery->best);
      inlay_island_replace (island, slot, offer (island, &tiling));
    }
  nursery->models[slot] = *model;
  if (inlay_tiling_waste (model) <= inlay_tiling_waste (&nursery->models[nursery->best]))
    nursery->best = slot;
}

/* Turns the tiling any way, and takes off the tiles above a random height. */
static void
ruin (InlayTiling *tiling, InlayRandom *random)
{
  guint cut = 1 + inlay_random_below (random, (guint) (MAX_KEPT * tiling->side));
  guint n_kept = 0;

  inlay_tiling_turn (tiling, inlay_random_below (random, 8));
  for (guint i = 0; i < tiling->n_tiles; i++)
    if (tiling->tiles[i].at[INLAY_AXIS_Y] < cut)
      tiling->tiles[n_kept++] = tiling->tiles[i];
  tiling->n_tiles = n_kept;
}

static void
make_child (InlayIsland *island, guint64 *steps)
{
  Nursery *nursery = island->scratch;
  InlayRandom *random = &island->random;
  InlayTiling child = nursery->models[inlay_random_below (random, island->members->len)];
  InlayCompletion completion = {
    .allowed = ~(InlaySideSet) 0,
    .shunned = inlay_tiling_sides (&child),
    .most_waste =
        inlay_tiling_waste (&nursery->models[nursery->best]) + (guint) (WASTE_SLACK * child.side),
    .most_steps = CHILD_STEPS,
  };

  if (inlay_random_chance (random, NEWCOMER_SHARE))
    child.n_tiles = 0;
  else
    ruin (&child, random);
  island->evaluations++;
  *steps += SETUP_STEPS;
  if (inlay_tiling_complete (&child, &completion, random, steps))
    admit (island, &child, steps);
}

static void
populate (InlayIsland *island)
{
  const Problem *problem = island->problem;
  guint side = model_side (problem->side, island->index);
  InlayTiling first = side == problem->side ? problem->start : inlay_tiling_plain (side);
  guint64 steps = 0;

  island->scratch = g_new0 (Nursery, 1);
  g_free (offer (island, &problem->start).genome);
  admit (island, &first, &steps);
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
  return state->generation > 2 * state->scored_at + PATIENCE (problem->side) ? INLAY_SEARCH_STALLED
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
  problem->start = inlay_tiling_plain (problem->side);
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
