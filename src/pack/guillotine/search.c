#include "pack/guillotine/search.h"

#include <math.h>

#include "pack/common/bounds.h"
#include "pack/guillotine/crossover.h"
#include "pack/guillotine/island.h"
#include "pack/guillotine/shelves.h"
#include "pack/guillotine/solution.h"

/* A dive's steps take time in the square of the number of types. */
#define MAX_TYPES_SEEN_WHOLE 320
#define GENERATIONS_BETWEEN_MIGRATIONS 16
/* For each type, this many of the patterns that dives found are remembered. */
#define KNOWN_PER_TYPE 10
/* The effort falls in rare steps, so polishing waits this many generations longer for one. */
#define EXTRA_POLISHING 24

typedef enum
{
  SOLVE,
  POLISH,
  POLISH_WITH_SPARE,
} Purpose;

static gpointer
copy (gconstpointer problem, gconstpointer genome)
{
  return g_ptr_array_ref ((InlayPatternList *) genome);
}

static void
populate (InlayIsland *island)
{
  const InlayGuillotineShared *shared = island->problem;

  island->scratch = inlay_guillotine_island_new (island);
  inlay_island_offer (island, &shared->best);
  inlay_guillotine_island_admit (island, &shared->best);
  island->evaluations = island->index == 0;
}

static void
breed (InlayIsland *island)
{
  inlay_guillotine_island_run (island->scratch);
}

static void
keep_if_better (InlayIndividual *kept, const InlayIndividual *other)
{
  if (kept->genome != NULL && inlay_individual_compare (other, kept) >= 0)
    return;
  g_clear_pointer (&kept->genome, g_ptr_array_unref);
  *kept = *other;
  g_ptr_array_ref (kept->genome);
}

static void
consider (InlayGuillotineShared *shared, const InlayIndividual *rated)
{
  InlayIndividual fitness = inlay_guillotine_solution_fitness (rated, shared->rules);

  keep_if_better (&shared->best, rated);
  keep_if_better (&shared->fittest, &fitness);
}

static void
try_replacement (InlayGuillotineShared *shared, const InlayPatternList *solution,
                 const InlaySheetReplacement *replacement)
{
  g_autoptr (InlayPatternList) result = inlay_guillotine_solution_replace_sheets (
      solution, replacement->before, replacement->after, shared->rules);
  InlayIndividual rated;

  if (result == NULL)
    return;
  rated = inlay_guillotine_solution_rate (result, shared->rules);
  consider (shared, &rated);
}

/* What an island did to some sheets also helps a plan in which others have changed meanwhile. */
static void
share_replacements (InlayGuillotineShared *shared, GArray *replacements)
{
  for (guint i = 0; i < replacements->len; i++)
    {
      if (shared->fittest.genome != shared->best.genome)
        try_replacement (shared, shared->fittest.genome,
                         &g_array_index (replacements, InlaySheetReplacement, i));
      try_replacement (shared, shared->best.genome,
                       &g_array_index (replacements, InlaySheetReplacement, i));
    }
  g_array_set_size (replacements, 0);
}

/* Takes over `known`. The newest patterns go first, so that the oldest are forgotten. */
static void
share_known (InlayGuillotineShared *shared, InlayPatternList *known)
{
  g_autoptr (GHashTable) hashes = NULL;

  if (known == NULL)
    return;
  hashes = g_hash_table_new (g_int64_hash, g_int64_equal);
  for (guint i = 0; i < known->len; i++)
    g_hash_table_add (hashes, (gpointer) &inlay_pattern_list_get (known, i)->hash);
  for (guint i = 0;
       i < shared->known->len && known->len < KNOWN_PER_TYPE * shared->problem->n_types; i++)
    if (!g_hash_table_contains (hashes, &inlay_pattern_list_get (shared->known, i)->hash))
      inlay_pattern_list_add (known, inlay_pattern_list_get (shared->known, i));
  g_ptr_array_unref (shared->known);
  shared->known = known;
}

static void
synchronise (gpointer problem, InlayIsland *const *islands, guint n_islands)
{
  InlayGuillotineShared *shared = problem;
  InlayIndividual before = shared->best;
  guint64 generation = islands[0]->generation;

  shared->generation = generation;
  g_ptr_array_set_size (shared->new_patterns, 0);
  for (guint i = 0; i < n_islands; i++)
    share_replacements (shared, inlay_guillotine_island_get_replacements (islands[i]->scratch));
  for (guint i = 0; i < n_islands; i++)
    {
      keep_if_better (&shared->best, &islands[i]->champion);
      keep_if_better (&shared->fittest,
                      inlay_island_member (islands[i], inlay_island_best (islands[i])));
      inlay_guillotine_island_take_new_patterns (islands[i]->scratch, shared->new_patterns);
      share_known (shared, inlay_guillotine_island_take_known (islands[i]->scratch));
    }
  inlay_island_offer (islands[0], &shared->best);
  if (inlay_ranking_is_gain (&before, &shared->best))
    {
      shared->stop_rule.gained_at = generation;
      for (guint i = 0; i < n_islands; i++)
        inlay_guillotine_island_admit (islands[i], &shared->best);
    }
  else if (generation % GENERATIONS_BETWEEN_MIGRATIONS == 0)
    {
      const InlayIsland *from = islands[generation / GENERATIONS_BETWEEN_MIGRATIONS % n_islands];
      InlayIndividual migrant = *inlay_island_member (from, inlay_island_best (from));

      inlay_guillotine_island_admit (islands[(from->index + 1) % n_islands], &migrant);
    }
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_guillotine_solution_distance (a, b);
}

static const InlaySpecies species = {
  .copy = copy,
  .free = (GDestroyNotify) g_ptr_array_unref,
  .populate = populate,
  .breed = breed,
  .synchronise = synchronise,
  .distance = distance,
  .free_scratch = (GDestroyNotify) inlay_guillotine_island_free,
};

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  const InlayGuillotineShared *shared = problem;

  return inlay_guillotine_solution_to_plan (genome, shared->rules);
}

static InlaySearchStatus
get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayGuillotineShared *shared = problem;

  return inlay_stop_rule_get_status (&shared->stop_rule, state,
                                     inlay_guillotine_meets_bounds (shared));
}

static void
shared_free (gpointer data)
{
  InlayGuillotineShared *shared = data;

  g_ptr_array_unref (shared->best.genome);
  g_ptr_array_unref (shared->fittest.genome);
  g_ptr_array_unref (shared->known);
  g_ptr_array_unref (shared->new_patterns);
  inlay_cut_rules_free (shared->rules);
  inlay_pack_problem_free (shared->problem);
  g_free (shared);
}

static gboolean
is_tie_settled (gconstpointer problem, const InlayIndividual *champion)
{
  const InlayGuillotineShared *shared = problem;

  return inlay_ranking_meets_bounds (shared->problem->job, &shared->bounds, champion);
}

/* Lets the solution take one more sheet at no cost: the cheapest for its area that is to hand. */
static void
allow_spare (InlayGuillotineShared *shared, InlayPatternList *solution,
             const InlayRemaining *remaining)
{
  InlayCutRules *rules = shared->rules;

  for (guint i = shared->problem->n_stocks; i-- > 0;)
    if (remaining->sheets[rules->stocks_by_cost[i]] > 0)
      shared->spare_stock = rules->stocks_by_cost[i];
  if (shared->spare_stock != INLAY_NO_STOCK)
    rules->min_search_cost = (inlay_guillotine_solution_rate (solution, rules).rank[INLAY_RANK_COST]
                              + shared->problem->stocks[shared->spare_stock].search_cost)
                             * (1 + INLAY_COST_TOLERANCE);
}

static void
make_first_plan (InlayGuillotineShared *shared, const InlayPlan *plan, Purpose purpose)
{
  g_autoptr (InlayPatternList) solution =
      plan != NULL ? inlay_guillotine_solution_from_plan (plan, shared->rules)
                   : inlay_pattern_list_new ();
  g_autoptr (InlayRemaining) remaining = inlay_remaining_new (shared->rules, solution);
  InlayIndividual rated;

  if (purpose == SOLVE)
    inlay_shelves_add (solution, remaining, shared->rules);
  if (purpose == POLISH_WITH_SPARE)
    allow_spare (shared, solution, remaining);
  rated = inlay_guillotine_solution_rate (solution, shared->rules);
  consider (shared, &rated);
}

static InlaySearch
start (const InlaySearchInput *input, Purpose purpose)
{
  static const char *const switches[INLAY_N_MUTATION_KINDS] = {
    [INLAY_MUTATION_DIVE] = "dive",
    [INLAY_MUTATION_SQUEEZE] = "squeeze",
    [INLAY_MUTATION_TIDY] = "tidy",
    [INLAY_MUTATION_GATHER] = "gather",
  };
  InlayGuillotineShared *shared = g_new0 (InlayGuillotineShared, 1);

  shared->problem = inlay_pack_problem_new (input->job);
  shared->rules =
      inlay_cut_rules_new (shared->problem, inlay_settings_get (input->settings, "vectorise") != 0);
  shared->n_islands = (guint) inlay_settings_get (input->settings, "islands");
  shared->crosses = inlay_settings_get (input->settings, "crossover") != 0;
  for (InlayMutationKind kind = 0; kind < INLAY_N_MUTATION_KINDS; kind++)
    shared->allows[kind] =
        switches[kind] == NULL || inlay_settings_get (input->settings, switches[kind]) != 0;
  shared->bounds = inlay_pack_bounds (shared->problem);
  shared->stop_rule = inlay_stop_rule_new (shared->problem->n_pieces, 1, TRUE);
  shared->stop_rule.polishing += EXTRA_POLISHING;
  shared->is_partitioned = shared->problem->n_types > MAX_TYPES_SEEN_WHOLE;
  shared->known = inlay_pattern_list_new ();
  shared->new_patterns = inlay_pattern_list_new ();
  shared->only_polishes = purpose != SOLVE;
  shared->spare_stock = INLAY_NO_STOCK;
  make_first_plan (shared, input->start, purpose);
  return (InlaySearch){
    .species = &species,
    .problem = shared,
    .free_problem = shared_free,
    .n_islands = shared->n_islands,
    .bound = shared->bounds.score,
    .to_plan = to_plan,
    .get_status = get_status,
    .is_tie_settled = is_tie_settled,
  };
}

InlaySearch
inlay_guillotine_search_start (const InlaySearchInput *input)
{
  return start (input, SOLVE);
}

InlaySearch
inlay_guillotine_polish_start (const InlaySearchInput *input)
{
  return start (input, POLISH);
}

InlaySearch
inlay_guillotine_polish_spare_start (const InlaySearchInput *input)
{
  return start (input, POLISH_WITH_SPARE);
}
