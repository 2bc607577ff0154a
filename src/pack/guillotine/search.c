#include "pack/guillotine/search.h"

#include <math.h>

#include "pack/common/bounds.h"
#include "pack/guillotine/crossover.h"
#include "pack/guillotine/island.h"
#include "pack/guillotine/shelves.h"
#include "pack/guillotine/tree/resume.h"

/* A dive's steps take time in the square of the number of types. */
#define MAX_TYPES_SEEN_WHOLE 320
#define GENERATIONS_BETWEEN_MIGRATIONS 16
/* For each type, how many of the sheets that dives found are remembered. */
#define KNOWN_PER_TYPE 10
/* In generations without a gain, and one more for each piece: time for a few whole dives. */
#define MIN_PATIENCE 100
#define MAX_PIECES_WAITED_FOR 1000
/* Likewise for the offcut and the cuts, once the bound is met. They matter less, and gain sooner.
 */
#define MIN_POLISHING 8
#define PIECES_PER_POLISHING 20

static gpointer
copy (gconstpointer problem, gconstpointer genome)
{
  return g_ptr_array_ref ((InlayScheme *) genome);
}

static void
populate (InlayIsland *island)
{
  const InlayCommons *commons = island->problem;

  island->scratch = inlay_foreman_new (island);
  inlay_island_offer (island, &commons->best);
  inlay_scheme_admit (island, &commons->best);
  island->evaluations = island->index == 0;
}

static void
breed (InlayIsland *island)
{
  inlay_foreman_run (island->scratch);
}

static void
keep_if_better (InlayIndividual *kept, const InlayIndividual *rival)
{
  if (kept->genome != NULL && inlay_individual_compare (rival, kept) >= 0)
    return;
  g_clear_pointer (&kept->genome, g_ptr_array_unref);
  *kept = *rival;
  g_ptr_array_ref (kept->genome);
}

static void
consider (InlayCommons *commons, const InlayIndividual *rated)
{
  InlayIndividual fitness = inlay_scheme_fitness (rated, commons->rules);

  keep_if_better (&commons->best, rated);
  keep_if_better (&commons->fittest, &fitness);
}

static void
try_graft (InlayCommons *commons, const InlayScheme *scheme, const InlayGraft *graft)
{
  g_autoptr (InlayScheme) grafted =
      inlay_scheme_graft (scheme, graft->before, graft->after, commons->rules);
  InlayIndividual rated;

  if (grafted == NULL)
    return;
  rated = inlay_scheme_rate (grafted, commons->rules);
  consider (commons, &rated);
}

/* What an island did to some sheets also helps a plan in which others have changed meanwhile. */
static void
share_grafts (InlayCommons *commons, GArray *grafts)
{
  for (guint i = 0; i < grafts->len; i++)
    {
      if (commons->fittest.genome != commons->best.genome)
        try_graft (commons, commons->fittest.genome, &g_array_index (grafts, InlayGraft, i));
      try_graft (commons, commons->best.genome, &g_array_index (grafts, InlayGraft, i));
    }
  g_array_set_size (grafts, 0);
}

/* The newest first, so that the oldest are forgotten. */
static void
share_known (InlayCommons *commons, InlayScheme *known)
{
  g_autoptr (GHashTable) hashes = NULL;

  if (known == NULL)
    return;
  hashes = g_hash_table_new (g_int64_hash, g_int64_equal);
  for (guint i = 0; i < known->len; i++)
    g_hash_table_add (hashes, (gpointer) &inlay_scheme_sheet (known, i)->hash);
  for (guint i = 0;
       i < commons->known->len && known->len < KNOWN_PER_TYPE * commons->problem->n_types; i++)
    if (!g_hash_table_contains (hashes, &inlay_scheme_sheet (commons->known, i)->hash))
      inlay_scheme_add (known, inlay_scheme_sheet (commons->known, i));
  g_ptr_array_unref (commons->known);
  commons->known = known;
}

static void
meet (gpointer problem, InlayIsland *const *islands, guint n_islands)
{
  InlayCommons *commons = problem;
  InlayIndividual before = commons->best;
  guint64 generation = islands[0]->generation;

  g_ptr_array_set_size (commons->news, 0);
  for (guint i = 0; i < n_islands; i++)
    share_grafts (commons, inlay_foreman_get_grafts (islands[i]->scratch));
  for (guint i = 0; i < n_islands; i++)
    {
      keep_if_better (&commons->best, &islands[i]->champion);
      keep_if_better (&commons->fittest,
                      inlay_island_member (islands[i], inlay_island_best (islands[i])));
      inlay_foreman_hand_in_news (islands[i]->scratch, commons->news);
      share_known (commons, inlay_foreman_take_known (islands[i]->scratch));
    }
  inlay_island_offer (islands[0], &commons->best);
  if (commons->best.rank[INLAY_RANK_LOSS] != before.rank[INLAY_RANK_LOSS]
      || commons->best.rank[INLAY_RANK_PRICE] != before.rank[INLAY_RANK_PRICE])
    {
      commons->gained_at = generation;
      for (guint i = 0; i < n_islands; i++)
        inlay_scheme_admit (islands[i], &commons->best);
    }
  else if (generation % GENERATIONS_BETWEEN_MIGRATIONS == 0)
    {
      const InlayIsland *from = islands[generation / GENERATIONS_BETWEEN_MIGRATIONS % n_islands];
      InlayIndividual migrant = *inlay_island_member (from, inlay_island_best (from));

      inlay_scheme_admit (islands[(from->index + 1) % n_islands], &migrant);
    }
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_scheme_distance (a, b);
}

static const InlaySpecies species = {
  .copy = copy,
  .free = (GDestroyNotify) g_ptr_array_unref,
  .populate = populate,
  .breed = breed,
  .synchronise = meet,
  .distance = distance,
  .free_scratch = (GDestroyNotify) inlay_foreman_free,
};

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  const InlayCommons *commons = problem;

  return inlay_scheme_to_plan (genome, commons->rules);
}

static InlaySearchStatus
get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayCommons *commons = problem;
  double size = MIN (commons->problem->n_pieces, MAX_PIECES_WAITED_FOR);
  double idle = (double) (state->generation - state->improved_at);
  double since_gain = (double) (state->generation - commons->gained_at);
  double polishing = MIN_POLISHING + size / PIECES_PER_POLISHING;
  gboolean is_polished = idle >= polishing || since_gain >= 4 * polishing;

  if (inlay_commons_meet_bound (commons))
    return is_polished ? INLAY_SEARCH_DONE : INLAY_SEARCH_GOING;
  return since_gain >= MAX (MIN_PATIENCE + size, (double) commons->gained_at / 2)
             ? INLAY_SEARCH_STALLED
             : INLAY_SEARCH_GOING;
}

static void
commons_free (gpointer data)
{
  InlayCommons *commons = data;

  g_ptr_array_unref (commons->best.genome);
  g_ptr_array_unref (commons->fittest.genome);
  g_ptr_array_unref (commons->known);
  g_ptr_array_unref (commons->news);
  inlay_cut_rules_free (commons->rules);
  inlay_pack_problem_free (commons->problem);
  g_free (commons);
}

static gboolean
is_tie_settled (gconstpointer problem, const InlayIndividual *champion)
{
  const InlayCommons *commons = problem;

  return inlay_pack_price_meets (champion->rank[INLAY_RANK_PRICE], commons->least_price);
}

gboolean
inlay_commons_meet_bound (const InlayCommons *commons)
{
  const InlayIndividual *best = &commons->best;

  if (commons->problem->job->goal == INLAY_GOAL_FILL)
    return best->rank[INLAY_RANK_LOSS] == 0 || best->score >= commons->bound * (1 - 1e-12);
  return best->rank[INLAY_RANK_LOSS] == 0 && is_tie_settled (commons, best);
}

static void
make_first_plan (InlayCommons *commons, const InlayPlan *start)
{
  g_autoptr (InlayScheme) scheme =
      start != NULL ? inlay_scheme_from_plan (start, commons->rules) : inlay_scheme_new ();
  g_autoptr (InlayRest) rest = inlay_rest_new (commons->rules, scheme);
  InlayIndividual rated;

  inlay_shelve (scheme, rest, commons->rules);
  rated = inlay_scheme_rate (scheme, commons->rules);
  consider (commons, &rated);
}

InlaySearch
inlay_guillotine_search_start (const InlaySearchInput *input)
{
  static const char *const switches[INLAY_N_MUTATIONS] = {
    [INLAY_MUTATION_DIVE] = "dive",
    [INLAY_MUTATION_SQUEEZE] = "squeeze",
    [INLAY_MUTATION_TIDY] = "tidy",
    [INLAY_MUTATION_GATHER] = "gather",
  };
  InlayCommons *commons = g_new0 (InlayCommons, 1);

  commons->problem = inlay_pack_problem_new (input->job);
  commons->rules = inlay_cut_rules_new (commons->problem,
                                        inlay_settings_get (input->settings, "vectorise") != 0);
  commons->n_islands = (guint) inlay_settings_get (input->settings, "islands");
  commons->crosses = inlay_settings_get (input->settings, "crossover") != 0;
  for (InlayMutation mutation = 0; mutation < INLAY_N_MUTATIONS; mutation++)
    commons->allows[mutation] =
        switches[mutation] == NULL || inlay_settings_get (input->settings, switches[mutation]) != 0;
  commons->bound = inlay_pack_bound (commons->problem);
  commons->least_price = inlay_pack_price_bound (commons->problem, commons->bound);
  commons->is_shared_out = commons->problem->n_types > MAX_TYPES_SEEN_WHOLE;
  commons->known = inlay_scheme_new ();
  commons->news = inlay_scheme_new ();
  make_first_plan (commons, input->start);
  return (InlaySearch){
    .species = &species,
    .problem = commons,
    .free_problem = commons_free,
    .n_islands = commons->n_islands,
    .bound = commons->bound,
    .to_plan = to_plan,
    .get_status = get_status,
    .is_tie_settled = is_tie_settled,
  };
}
