#include "pack/bars/search.h"

#include "pack/bars/fill/fill.h"
#include "pack/bars/island.h"
#include "pack/bars/lp/lp.h"
#include "pack/bars/lp/tighten.h"
#include "pack/bars/plan.h"
#include "pack/common/bounds.h"

/* The first solutions take some 5 ms, unless the job is so large that two take longer. */
#define FIRST_SOLUTIONS_WORK 5000000
#define MAX_FIRST_SOLUTIONS 16
/* A first solution spends about this many steps on all its bars, and at most so many on one. */
#define MAX_TOTAL_NODES 4000000
#define MAX_FIRST_NODES 400
#define GENERATIONS_BETWEEN_MIGRATIONS 16
/* A dive on bars takes fewer generations than one on sheets, and polishing far fewer. */
#define PATIENCE_FACTOR 0.6
#define POLISHING_FACTOR 0.2

static gpointer
copy (gconstpointer problem, gconstpointer genome)
{
  return inlay_bar_solution_ref (genome);
}

static void
keep_if_better (InlayBarShared *shared, const InlayIndividual *rated)
{
  InlayBarSolution *old = shared->best.genome;

  if (old != NULL && inlay_individual_compare (rated, &shared->best) >= 0)
    return;
  shared->best = *rated;
  inlay_bar_solution_ref (rated->genome);
  g_clear_pointer (&old, inlay_bar_solution_unref);
}

static void
synchronise (gpointer problem, InlayIsland *const *islands, guint n_islands)
{
  InlayBarShared *shared = problem;
  InlayIndividual before = shared->best;
  guint64 generation = islands[0]->generation;

  for (guint i = 0; i < n_islands; i++)
    keep_if_better (shared, &islands[i]->champion);
  if (inlay_ranking_is_gain (&before, &shared->best))
    {
      shared->stop_rule.gained_at = generation;
      for (guint i = 0; i < n_islands; i++)
        inlay_bar_admit (islands[i], &shared->best);
    }
  else if (generation % GENERATIONS_BETWEEN_MIGRATIONS == 0)
    inlay_islands_migrate (islands, n_islands, 1);
  for (guint i = 0; i < n_islands; i++)
    inlay_island_offer (islands[i], &shared->best);
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_bar_solution_distance (a, b);
}

static const InlaySpecies species = {
  .copy = copy,
  .free = (GDestroyNotify) inlay_bar_solution_unref,
  .populate = inlay_bar_populate,
  .breed = inlay_bar_breed,
  .synchronise = synchronise,
  .distance = distance,
  .free_scratch = inlay_bar_island_state_free,
};

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  return inlay_bar_solution_to_plan (genome);
}

static InlaySearchStatus
get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayBarShared *shared = problem;

  return inlay_stop_rule_get_status (&shared->stop_rule, state,
                                     inlay_bar_bounds_are_met (&shared->bounds, &shared->best));
}

static gboolean
is_tie_settled (gconstpointer problem, const InlayIndividual *champion)
{
  const InlayBarShared *shared = problem;

  return inlay_cost_is_within (champion->rank[INLAY_RANK_COST], shared->bounds.search_cost);
}

static void
shared_free (gpointer data)
{
  InlayBarShared *shared = data;

  inlay_bar_solution_unref (shared->best.genome);
  g_ptr_array_unref (shared->patterns);
  inlay_bar_problem_free (shared->problem);
  g_free (shared);
}

/* The solution's patterns also give the linear program a start. */
static void
consider (InlayBarShared *shared, InlayBarSolution *solution)
{
  InlayIndividual rated = inlay_bar_solution_rate (solution);

  keep_if_better (shared, &rated);
  for (guint i = 0; shared->problem->n_types <= INLAY_MAX_BAR_LP_ROWS && i < solution->groups->len;
       i++)
    g_ptr_array_add (shared->patterns,
                     inlay_bar_pattern_ref (inlay_bar_solution_group (solution, i)->pattern));
}

/* The first is first fit decreasing. The others search for fuller bars, from the third on with
 * noise. No seed is known yet, so the noise is the same in every run. */
static void
make_first_solutions (InlayBarShared *shared, const InlayPlan *start)
{
  const InlayBarProblem *problem = shared->problem;
  InlayRandom random = inlay_random_new (0, 0);
  guint64 work = 0;

  if (start != NULL)
    {
      g_autoptr (InlayBarSolution) solution = inlay_bar_solution_from_plan (problem, start);

      inlay_bar_fill_by_length (solution, &(InlayBarFillOptions){ 0 }, &random, &work);
      consider (shared, solution);
    }
  for (guint i = 0; i < 2 || (i < MAX_FIRST_SOLUTIONS && work < FIRST_SOLUTIONS_WORK); i++)
    {
      g_autoptr (InlayBarSolution) solution = inlay_bar_solution_new (problem);
      guint max_nodes = MAX_TOTAL_NODES / problem->n_types / problem->n_stocks;
      InlayBarFillOptions options = {
        .max_nodes = i == 0 ? 0 : MIN (max_nodes, MAX_FIRST_NODES),
        .noise = i < 2 ? 0 : 0.02,
        .skip_rate = i < 2 ? 0 : 0.1,
        .mass_price = shared->mass_price,
      };

      if (problem->is_fill && i % 2 == 1)
        inlay_bar_fill_by_value (solution, &options, &random, &work);
      else
        inlay_bar_fill_by_length (solution, &options, &random, &work);
      inlay_bar_fill_by_length (solution, &(InlayBarFillOptions){ 0 }, &random, &work);
      consider (shared, solution);
      if (inlay_bar_bounds_are_met (&shared->bounds, &shared->best))
        return;
    }
}

InlaySearch
inlay_bars_search_start (const InlaySearchInput *input)
{
  InlayBarShared *shared = g_new0 (InlayBarShared, 1);

  shared->problem =
      inlay_bar_problem_new (input->job, inlay_settings_get (input->settings, "vectorise") != 0);
  shared->stop_rule = inlay_stop_rule_new (shared->problem->n_pieces, PATIENCE_FACTOR, TRUE);
  shared->stop_rule.polishing *= POLISHING_FACTOR;
  shared->crosses = inlay_settings_get (input->settings, "crossover") != 0;
  shared->dives = inlay_settings_get (input->settings, "dive") != 0;
  shared->patterns = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_bar_pattern_unref);
  shared->bounds = inlay_bar_bounds_new (shared->problem);
  shared->mass_price = inlay_bar_estimate_mass_price (shared->problem);
  make_first_solutions (shared, input->start);
  inlay_bar_bounds_tighten (&shared->bounds, &shared->best, &shared->patterns);
  return (InlaySearch){
    .species = &species,
    .problem = shared,
    .free_problem = shared_free,
    .n_islands = (guint) inlay_settings_get (input->settings, "islands"),
    .bound = shared->problem->is_fill ? shared->bounds.profit : shared->bounds.cost,
    .to_plan = to_plan,
    .get_status = get_status,
    .is_tie_settled = is_tie_settled,
  };
}
