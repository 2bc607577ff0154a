#include "pack/free/local-search/local-search.h"

#include "pack/free/local-search/build.h"
#include "pack/free/local-search/slide.h"
#include "pack/free/local-search/walk.h"

/* Saving counts as the nanoseconds that it was measured to take. */
#define WORK_PER_SAVED_PLACEMENT 10

struct InlayLocalSearch
{
  InlayDraft *draft;
  InlayIsland *island;
  InlayBuild *build;
  InlayWalk *walk;
  InlayRepack *repack;
  InlayRepackRequest request;

  InlayLocalSearchOptions options;
  gboolean building, repacking;
  guint64 walked;
  InlayFreeSolution *best;
  double best_value;
};

InlayLocalSearch *
inlay_local_search_new (InlayDraft *draft, InlayIsland *island, gboolean vectorised)
{
  InlayLocalSearch *search = g_new0 (InlayLocalSearch, 1);

  search->draft = draft;
  search->island = island;
  search->build = inlay_build_new (draft);
  search->walk = inlay_walk_new (draft, &island->random);
  search->repack = inlay_repack_new (draft->problem, vectorised);
  return search;
}

void
inlay_local_search_free (InlayLocalSearch *search)
{
  inlay_build_free (search->build);
  inlay_walk_free (search->walk);
  inlay_repack_free (search->repack);
  g_free (search->best);
  g_free (search);
}

void
inlay_local_search_start (InlayLocalSearch *search, const InlayLocalSearchOptions *options)
{
  search->options = *options;
  search->building = options->build_work > 0;
  search->repacking = FALSE;
  search->walked = 0;
  g_clear_pointer (&search->best, g_free);
  if (search->building)
    inlay_build_start (search->build, &options->weights, options->build_work);
}

static gboolean
is_best_so_far (const InlayLocalSearch *search)
{
  /* The draft's value is a running sum, whose rounding must not pass for a gain. */
  return search->best == NULL || search->draft->value > search->best_value * (1 + 1e-12);
}

static void
save (InlayLocalSearch *search, guint64 *work)
{
  g_free (search->best);
  search->best = inlay_draft_to_solution (search->draft);
  search->best->weights = search->options.weights;
  search->best_value = search->draft->value;
  *work += (guint64) WORK_PER_SAVED_PLACEMENT * search->best->n_placements;
}

static void
start_repack (InlayLocalSearch *search, guint64 *work)
{
  search->building = search->building && inlay_build_next_request (search->build, &search->request);
  if (!search->building)
    *work +=
        inlay_walk_next_request (search->walk, search->options.adjusts_values, &search->request);
  search->repacking = inlay_repack_start (search->repack, &search->request, search->draft,
                                          &search->island->random, work);
  search->island->evaluations++;
}

static void
finish_repack (InlayLocalSearch *search, guint64 *work)
{
  search->repacking = FALSE;
  if (!inlay_repack_succeeded (search->repack))
    return;
  /* The best draft so far is copied only when it is about to be lost. */
  if (!search->building && inlay_repack_gain (search->repack) < 0 && is_best_so_far (search))
    save (search, work);
  inlay_repack_apply (search->repack, search->draft);
  if (search->building)
    *work += inlay_build_follow_up (search->build, search->repack);
}

gboolean
inlay_local_search_advance (InlayLocalSearch *search, guint64 *work, guint64 until)
{
  while (*work < until)
    {
      guint64 before = *work;

      if (!search->repacking)
        {
          if (search->draft->n_pool == 0 || search->walked > search->options.walk_work)
            return TRUE;
          start_repack (search, work);
        }
      if (search->repacking
          && inlay_repack_advance (search->repack, &search->island->random, work, until))
        finish_repack (search, work);
      if (!search->building)
        search->walked += *work - before;
    }
  return FALSE;
}

InlayFreeSolution *
inlay_local_search_finish (InlayLocalSearch *search, double *value, guint64 *work)
{
  if (!is_best_so_far (search) && search->draft->n_pool > 0)
    inlay_draft_load (search->draft, search->best);
  *work += inlay_draft_compact (search->draft);
  save (search, work);
  *value = search->best_value;
  return g_steal_pointer (&search->best);
}
