#include "app/optimizer/compare.h"

#include "app/document/outdating.h"
#include "model/cost/summary.h"

int
inlay_compare_plans (const InlayJob *job, const InlayPlan *a, const InlayPlan *b)
{
  InlaySummary first = inlay_plan_summarise (job, a), second = inlay_plan_summarise (job, b);
  double excess = (first.objective - second.objective) * (inlay_job_maximises (job) ? -1 : 1);
  double tolerance = 1e-6 * ABS (second.objective);

  if (job->goal != INLAY_GOAL_FILL && first.n_unplaced != second.n_unplaced)
    return first.n_unplaced < second.n_unplaced ? -1 : 1;
  return (excess > tolerance) - (excess < -tolerance);
}

gboolean
inlay_job_differs_for_search (const InlayJob *old, InlayJob *job)
{
  return old->unit != job->unit || inlay_edit_outdates_plan (&(InlayEdit){ .job = job }, old);
}

gboolean
inlay_job_differs_beyond_cutting (const InlayJob *old, const InlayJob *job)
{
  InlayJob with_old_cutting = *job;

  with_old_cutting.cutting = old->cutting;
  return inlay_job_differs_for_search (old, &with_old_cutting);
}
