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
  return inlay_layout_copy (genome);
}

static void
populate (InlayIsland *island)
{
  const InlayCommons *commons = island->problem;
  InlayIndividual founder = inlay_island_clone (island, &commons->leader);

  /* Among members, this rank tells how near each came to beating the champion. */
  founder.rank[INLAY_LAYOUT_OFFCUT] = 0;
  inlay_island_add (island, founder);
  inlay_island_offer (island, &commons->leader);
}

static void
breed (InlayIsland *island)
{
  if (island->scratch == NULL)
    island->scratch = inlay_breeder_new (island);
  inlay_breeder_run (island->scratch);
}

static void
meet (gpointer problem, InlayIsland *const *islands, guint n_islands)
{
  InlayCommons *commons = problem;
  double score = commons->leader.score, price = commons->leader.rank[INLAY_LAYOUT_PRICE];

  for (guint i = 0; i < n_islands; i++)
    if (inlay_individual_compare (&islands[i]->champion, &commons->leader) < 0)
      {
        g_free (commons->leader.genome);
        commons->leader = inlay_island_clone (islands[i], &islands[i]->champion);
      }
  if (commons->problem->job->goal == INLAY_GOAL_CHEAPEST_STOCK && commons->leader.score == score
      && commons->leader.rank[INLAY_LAYOUT_PRICE] < price)
    commons->tie_won_at = islands[0]->generation;
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_layout_distance (a, b);
}

static const InlaySpecies species = {
  .copy = copy,
  .free = g_free,
  .populate = populate,
  .breed = breed,
  .synchronise = meet,
  .distance = distance,
  .free_scratch = (GDestroyNotify) inlay_breeder_free,
};

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  const InlayCommons *commons = problem;
  const InlayLayout *layout = genome;

  return inlay_pack_to_plan (commons->problem, layout->items, layout->n_items);
}

static InlaySearchStatus
get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayCommons *commons = problem;
  guint n_pieces = MIN (commons->problem->n_pieces, MAX_PIECES_AWAITED);
  guint64 scored_at = MAX (state->scored_at, commons->tie_won_at);
  guint64 since_scored = state->generation - scored_at;
  guint64 patience = MIN_PATIENCE + n_pieces / PIECES_PER_PATIENCE;
  gboolean gathered = commons->problem->job->goal != INLAY_GOAL_CHEAPEST_STOCK
                      || since_scored > 2 * patience
                      || state->generation - state->improved_at > patience / OFFCUT_IMPATIENCE;

  if (!gathered)
    return INLAY_SEARCH_GOING;
  if (inlay_commons_bound_met (commons, state->champion))
    return INLAY_SEARCH_DONE;
  return since_scored > MAX (patience, scored_at / 2) ? INLAY_SEARCH_STALLED : INLAY_SEARCH_GOING;
}

static gboolean
is_tie_settled (gconstpointer problem, const InlayIndividual *champion)
{
  return inlay_commons_bound_met (problem, champion);
}

static void
commons_free (gpointer data)
{
  InlayCommons *commons = data;

  g_free (commons->leader.genome);
  inlay_pack_problem_free (commons->problem);
  g_free (commons);
}

/* The start plan with the missing pieces added, unless a fresh layout beats it. */
static InlayIndividual
first_leader (const InlayPackProblem *problem, const InlayPlan *start)
{
  InlayIndividual fresh = inlay_layout_rate (problem, inlay_first_layout (problem, NULL)), resumed;
  g_autoptr (GArray) items = NULL;
  g_autofree InlayLayout *kept = NULL;
  gboolean resumes;

  if (start == NULL)
    return fresh;
  items = inlay_pack_from_plan (problem, start);
  kept = inlay_layout_from_items ((const InlayPackItem *) items->data, items->len);
  resumed = inlay_layout_rate (problem, inlay_first_layout (problem, kept));
  resumes = inlay_individual_compare (&resumed, &fresh) <= 0;
  g_free (resumes ? fresh.genome : resumed.genome);
  return resumes ? resumed : fresh;
}

InlaySearch
inlay_free_search_start (const InlaySearchInput *input)
{
  InlayCommons *commons = g_new0 (InlayCommons, 1);
  InlayPackProblem *problem = inlay_pack_problem_new (input->job);

  commons->problem = problem;
  commons->bound = inlay_pack_bound (problem);
  commons->least_price = inlay_pack_price_bound (problem, commons->bound);
  commons->crosses = inlay_settings_get (input->settings, "crossover") != 0;
  commons->leader = first_leader (problem, input->start);
  return (InlaySearch){
    .species = &species,
    .problem = commons,
    .free_problem = commons_free,
    .n_islands = (guint) inlay_settings_get (input->settings, "islands"),
    .bound = commons->bound,
    .to_plan = to_plan,
    .get_status = get_status,
    .is_tie_settled = is_tie_settled,
  };
}
