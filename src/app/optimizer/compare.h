/* Tells whether one plan beats another, and whether a run still holds for a changed job. */

#pragma once

#include "model/plan.h"

/* Returns a negative number if `a` is the better plan, by the figures that the user sees. */
int inlay_compare_plans (const InlayJob *job, const InlayPlan *a, const InlayPlan *b);
/* Tells whether a search would see a difference between the jobs. */
gboolean inlay_job_differs_for_search (const InlayJob *old, InlayJob *job);
/* Tells whether it would see one outside the cutting settings. */
gboolean inlay_job_differs_beyond_cutting (const InlayJob *old, const InlayJob *job);
