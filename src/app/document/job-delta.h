/* A job kept as its difference from another, so that unlimited undo costs a row for each edit
 * rather than a whole list. */

#pragma once

#include "model/job.h"

typedef struct
{
  InlayJob *rest;       /* all but the shared pieces; NULL if the two are one object */
  guint n_head, n_tail; /* the first and last rows of pieces, which the other job has too */
} InlayJobDelta;

/* Returns the difference from which `job` can be restored, given `other`. */
InlayJobDelta inlay_job_delta_take (const InlayJob *job, const InlayJob *other);
/* Returns the job again, and clears the delta. */
InlayJob *inlay_job_delta_restore (InlayJobDelta *delta, InlayJob *other);
void inlay_job_delta_clear (InlayJobDelta *delta);
