/* Reports the progress of a run, as a line on the terminal and as the table of --history. */

#pragma once

#include "solve/run.h"

typedef struct
{
  const InlayJob *job;
  gboolean on_terminal;
  gint64 shown_at;  /* 0 while the line is blank */
  GString *history; /* NULL if it is not wanted */
} InlayProgressReporter;

InlayProgressReporter inlay_progress_reporter (const InlayJob *job, gboolean with_history);
/* Records the run's progress. Call it once for each generation. */
void inlay_progress_reporter_update (InlayProgressReporter *reporter, const InlayRun *run);
/* Clears the line. Returns the history as CSV, or NULL if it is not wanted. */
GBytes *inlay_progress_reporter_finish (InlayProgressReporter *reporter);
