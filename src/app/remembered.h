/* The user's own unit, saw settings and stock, kept from one job to the next. */

#pragma once

#include "model/job.h"

/* A job without pieces, set up as the user last set one up, or else with common values. */
InlayJob *inlay_job_new_remembered (InlayGoal goal);

/* Keeps whatever an edit has changed of these. */
void inlay_remember_edit (const InlayJob *before, const InlayJob *after);
/* Files the stock last entered with that of earlier jobs. Call it as another job begins. */
void inlay_remember_stock (void);
/* A job whose stock is that of earlier jobs, the newest first: rolls for a roll, else sheets. */
InlayJob *inlay_remembered_stock (InlayGoal goal);
