/* The user's own unit, saw settings and stock, kept from one job to the next. */

#pragma once

#include "model/job.h"

/* Returns a job without pieces, set up as the user last set one up, or else with common values. */
InlayJob *inlay_job_new_remembered (InlayGoal goal);
/* Returns such a job with the bars that were entered last, or else with one of the usual length. */
InlayJob *inlay_job_new_remembered_bars (void);
/* Exchanges the metric sheet and blade of a first job for those in inches. It does nothing once the
 * user has set up a job of their own. */
void inlay_job_restart_in_inches (InlayJob *job);
/* Returns the commonest length of a bar where this unit is used. */
InlayLength inlay_usual_bar_length (InlayUnit unit);

/* Remembers the unit, saw, stock, banding or grain, if the edit has changed them. */
void inlay_remember_edit (const InlayJob *before, const InlayJob *after);
/* Adds the stock that was entered last to that of earlier jobs. Call it when another job begins. */
void inlay_remember_stock (void);
/* Returns a job with the stock of earlier jobs that suits this goal, the newest first. */
InlayJob *inlay_remembered_stock (InlayGoal goal);
