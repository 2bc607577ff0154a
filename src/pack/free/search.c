#include "pack/free/search.h"

#include "pack/common/bounds.h"
#include "pack/free/first-solution.h"
#include "pack/free/island.h"

/* A child takes fewer generations than a dive of the guillotine search, so half the wait serves. */
#define PATIENCE_FACTOR 0.5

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

  inlay_island_add (island, inlay_ranking_with_fitness (&first, 0));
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
  InlayIndividual before = shared->best;

  for (guint i = 0; i < n_islands; i++)
    if (inlay_individual_compare (&islands[i]->champion, &shared->best) < 0)
      {
        g_free (shared->best.genome);
        shared->best = inlay_island_clone (islands[i], &islands[i]->champion);
      }
  if (inlay_ranking_is_gain (&before, &shared->best))
    shared->stop_rule.gained_at = islands[0]->generation;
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

static gboolean
meets_bounds (gconstpointer problem, const InlayIndividual *champion)
{
  const InlayFreeShared *shared = problem;

  return inlay_ranking_meets_bounds (shared->problem->job, &shared->bounds, champion);
}

static InlaySearchStatus
get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayFreeShared *shared = problem;

  return inlay_stop_rule_get_status (&shared->stop_rule, state,
                                     meets_bounds (shared, state->champion));
}

static void
shared_free (gpointer data)
{
  InlayFreeShared *shared = data;

  g_free (shared->best.genome);
  inlay_pack_problem_free (shared->problem);
  g_free (shared);
}

/* Returns the start plan with the missing pieces added, unless a fresh solution beats it. */
static InlayIndividual
first_best (const InlayPackProblem *problem, const InlayPlan *start)
{
  InlayIndividual fresh =
      inlay_free_solution_rate (problem, inlay_free_first_solution (problem, NULL));
  InlayIndividual resumed;
  g_autoptr (GArray) placements = NULL;
  g_autofree InlayFreeSolution *kept = NULL;
  gboolean resumes;

  if (start == NULL)
    return fresh;
  placements = inlay_pack_from_plan (problem, start);
  kept = inlay_free_solution_from_placements ((const InlayPackPlacement *) placements->data,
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
  shared->bounds = inlay_pack_bounds (problem);
  /* This search works on the offcut only where the goal is the cheapest stock. */
  shared->stop_rule = inlay_stop_rule_new (problem->n_pieces, PATIENCE_FACTOR,
                                           input->job->goal == INLAY_GOAL_CHEAPEST_STOCK);
  shared->vectorised = inlay_settings_get (input->settings, "vectorise") != 0;
  shared->crosses = inlay_settings_get (input->settings, "crossover") != 0;
  shared->best = first_best (problem, input->start);
  return (InlaySearch){
    .species = &species,
    .problem = shared,
    .free_problem = shared_free,
    .n_islands = (guint) inlay_settings_get (input->settings, "islands"),
    .bound = shared->bounds.score,
    .to_plan = to_plan,
    .get_status = get_status,
    .is_tie_settled = meets_bounds,
  };
}
