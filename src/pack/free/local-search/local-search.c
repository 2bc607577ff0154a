#include "pack/free/local-search/local-search.h"

#include "pack/free/local-search/build.h"
#include "pack/free/local-search/slide.h"
#include "pack/free/local-search/walk.h"

/* Work, in nanoseconds as measured. */
#define WORK_PER_SAVED_ITEM 10

struct InlayClimber
{
  InlayDraft *draft;
  InlayIsland *island;
  InlayBuild *build;
  InlayWalk *walk;
  InlayRepack *repack;
  InlayRepackOrder order;

  InlayClimb climb;
  gboolean building, repacking;
  guint64 walked;
  InlayLayout *best;
  double best_worth;
};

InlayClimber *
inlay_climber_new (InlayDraft *draft, InlayIsland *island)
{
  InlayClimber *climber = g_new0 (InlayClimber, 1);

  climber->draft = draft;
  climber->island = island;
  climber->build = inlay_build_new (draft);
  climber->walk = inlay_walk_new (draft, &island->random);
  climber->repack = inlay_repack_new (draft->problem);
  return climber;
}

void
inlay_climber_free (InlayClimber *climber)
{
  inlay_build_free (climber->build);
  inlay_walk_free (climber->walk);
  inlay_repack_free (climber->repack);
  g_free (climber->best);
  g_free (climber);
}

void
inlay_climber_start (InlayClimber *climber, const InlayClimb *climb)
{
  climber->climb = *climb;
  climber->building = climb->build_work > 0;
  climber->repacking = FALSE;
  climber->walked = 0;
  g_clear_pointer (&climber->best, g_free);
  if (climber->building)
    inlay_build_start (climber->build, &climb->taste, climb->build_work);
}

static gboolean
is_record (const InlayClimber *climber)
{
  /* The draft's worth is a running sum, whose rounding must not pass for a gain. */
  return climber->best == NULL || climber->draft->worth > climber->best_worth * (1 + 1e-12);
}

static void
save (InlayClimber *climber, guint64 *work)
{
  g_free (climber->best);
  climber->best = inlay_draft_to_layout (climber->draft);
  climber->best->taste = climber->climb.taste;
  climber->best_worth = climber->draft->worth;
  *work += (guint64) WORK_PER_SAVED_ITEM * climber->best->n_items;
}

static void
start_repack (InlayClimber *climber, guint64 *work)
{
  climber->building = climber->building && inlay_build_order (climber->build, &climber->order);
  if (!climber->building)
    *work += inlay_walk_order (climber->walk, climber->climb.insists, &climber->order);
  climber->repacking = inlay_repack_start (climber->repack, &climber->order, climber->draft,
                                           &climber->island->random, work);
  climber->island->evaluations++;
}

static void
finish_repack (InlayClimber *climber, guint64 *work)
{
  climber->repacking = FALSE;
  if (!inlay_repack_succeeded (climber->repack))
    return;
  /* A record is copied only when it is about to be lost. */
  if (!climber->building && inlay_repack_gain (climber->repack) < 0 && is_record (climber))
    save (climber, work);
  inlay_repack_apply (climber->repack, climber->draft);
  if (climber->building)
    *work += inlay_build_follow_up (climber->build, climber->repack);
}

gboolean
inlay_climber_advance (InlayClimber *climber, guint64 *work, guint64 until)
{
  while (*work < until)
    {
      guint64 before = *work;

      if (!climber->repacking)
        {
          if (climber->draft->n_pool == 0 || climber->walked > climber->climb.walk_work)
            return TRUE;
          start_repack (climber, work);
        }
      if (climber->repacking
          && inlay_repack_advance (climber->repack, &climber->island->random, work, until))
        finish_repack (climber, work);
      if (!climber->building)
        climber->walked += *work - before;
    }
  return FALSE;
}

InlayLayout *
inlay_climber_finish (InlayClimber *climber, double *worth, guint64 *work)
{
  if (!is_record (climber) && climber->draft->n_pool > 0)
    inlay_draft_load (climber->draft, climber->best);
  *work += inlay_draft_settle (climber->draft);
  save (climber, work);
  *worth = climber->best_worth;
  return g_steal_pointer (&climber->best);
}
