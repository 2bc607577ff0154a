#include "pack/free/search.h"

#include "pack/common/bounds.h"
#include "pack/free/first-solution.h"
#include "pack/free/island.h"

/* A run has stalled after this many generations without a better score, and one more for every
 * few pieces: under a second for a small job, and some seconds for any. */
#define MIN_PATIENCE 35
#define PIECES_PER_PATIENCE 2
#define MAX_PIECES_AWAITED 1000
/* A larger offcut is awaited this many times less long. */
#define OFFCUT_IMPATIENCE 6

static gpointer
copy (gconstpointer problem, gconstpointer genome)
{
  return inlay_free_solution_copy (genome);
}

static void
populate (InlayIsland *island)
{
  const InlayFreeShared *shared = island->problem;
  InlayIndividual first = inlay_island_clone (island, &shared->best);

  /* Among members, this rank tells how near each came to beating the champion. */
  first.rank[INLAY_LAYOUT_OFFCUT] = 0;
  inlay_island_add (island, first);
  inlay_island_offer (island, &shared->best);
}

static void
breed (InlayIsland *island)
{
  if (island->scratch == NULL)
    island->scratch = inlay_free_island_new (island);
  inlay_free_island_run (island->scratch);
}

static void
synchronise (gpointer problem, InlayIsland *const *islands, guint n_islands)
{
  InlayFreeShared *shared = problem;
  double score = shared->best.score, search_cost = shared->best.rank[INLAY_LAYOUT_PRICE];

  for (guint i = 0; i < n_islands; i++)
    if (inlay_individual_compare (&islands[i]->champion, &shared->best) < 0)
      {
        g_free (shared->best.genome);
        shared->best = inlay_island_clone (islands[i], &islands[i]->champion);
      }
  if (shared->problem->job->goal == INLAY_GOAL_CHEAPEST_STOCK && shared->best.score == score
      && shared->best.rank[INLAY_LAYOUT_PRICE] < search_cost)
    shared->tie_won_at = islands[0]->generation;
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_free_solution_distance (a, b);
}

static const InlaySpecies species = {
  .copy = copy,
  .free = g_free,
  .populate = populate,
  .breed = breed,
  .synchronise = synchronise,
  .distance = distance,
  .free_scratch = (GDestroyNotify) inlay_free_island_free,
};

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  const InlayFreeShared *shared = problem;
  const InlayFreeSolution *solution = genome;

  return inlay_pack_to_plan (shared->problem, solution->placements, solution->n_placements);
}

static InlaySearchStatus
get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayFreeShared *shared = problem;
  guint n_pieces = MIN (shared->problem->n_pieces, MAX_PIECES_AWAITED);
  guint64 scored_at = MAX (state->scored_at, shared->tie_won_at);
  guint64 since_scored = state->generation - scored_at;
  guint64 patience = MIN_PATIENCE + n_pieces / PIECES_PER_PATIENCE;
  gboolean gathered = shared->problem->job->goal != INLAY_GOAL_CHEAPEST_STOCK
                      || since_scored > 2 * patience
                      || state->generation - state->improved_at > patience / OFFCUT_IMPATIENCE;

  if (!gathered)
    return INLAY_SEARCH_GOING;
  if (inlay_shared_bound_met (shared, state->champion))
    return INLAY_SEARCH_DONE;
  return since_scored > MAX (patience, scored_at / 2) ? INLAY_SEARCH_STALLED : INLAY_SEARCH_GOING;
}

static gboolean
is_tie_settled (gconstpointer problem, const InlayIndividual *champion)
{
  return inlay_shared_bound_met (problem, champion);
}

static void
shared_free (gpointer data)
{
  InlayFreeShared *shared = data;

  g_free (shared->best.genome);
  inlay_pack_problem_free (shared->problem);
  g_free (shared);
}

/* The start plan with the missing pieces added, unless a fresh layout beats it. */
static InlayIndividual
first_best (const InlayPackProblem *problem, const InlayPlan *start)
{
  InlayIndividual fresh =
                      inlay_free_solution_rate (problem, inlay_free_first_solution (problem, NULL)),
                  resumed;
  g_autoptr (GArray) placements = NULL;
  g_autofree InlayFreeSolution *kept = NULL;
  gboolean resumes;

  if (start == NULL)
    return fresh;
  placements = inlay_pack_from_plan (problem, start);
  kept = inlay_free_solution_from_placements ((const InlayPackItem *) placements->data,
                                              placements->len);
  resumed = inlay_free_solution_rate (problem, inlay_free_first_solution (problem, kept));
  resumes = inlay_individual_compare (&resumed, &fresh) <= 0;
  g_free (resumes ? fresh.genome : resumed.genome);
  return resumes ? resumed : fresh;
}

InlaySearch
inlay_free_search_start (const InlaySearchInput *input)
{
  InlayFreeShared *shared = g_new0 (InlayFreeShared, 1);
  InlayPackProblem *problem = inlay_pack_problem_new (input->job);

  shared->problem = problem;
  shared->bound = inlay_pack_bound (problem);
  shared->min_search_cost = inlay_pack_search_cost_bound (problem, shared->bound);
  shared->crosses = inlay_settings_get (input->settings, "crossover") != 0;
  shared->best = first_best (problem, input->start);
  return (InlaySearch){
    .species = &species,
    .problem = shared,
    .free_problem = shared_free,
    .n_islands = (guint) inlay_settings_get (input->settings, "islands"),
    .bound = shared->bound,
    .to_plan = to_plan,
    .get_status = get_status,
    .is_tie_settled = is_tie_settled,
  };
}
