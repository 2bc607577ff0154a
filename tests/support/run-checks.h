/* What every method must do on every job that it takes. */

#pragma once

#include "solve/run.h"

/* Solves the job, and asserts that the plan and the population are valid, that the score is the
 * plan's and within the bound, and that 1 and 3 threads give the same plan. Returns the score. */
double run_check (const InlayJob *job, InlayRunOptions options);
/* Asserts that a run which is cancelled from the start still gives a valid plan, and takes no step.
 * Returns its evaluations. */
guint64 run_check_cancelled (const InlayJob *job, InlayRunOptions options);

/* Options for a short run of the default method that still has migration. */
InlayRunOptions run_on_two_islands (gint64 generations);

/* Returns a whole InlayPlan for each of up to `most` members of each part. */
GPtrArray *run_sample_plans (const InlayRun *run, const InlayJob *job, guint most);
