/* The summary of a plan on standard output, for people or as JSON. */

#pragma once

#include "cli/verbs/verbs.h"
#include "solve/run.h"
#include "solve/shortage.h"

typedef struct
{
  const char *method;
  guint64 seed;
  InlayProgress progress;
  double seconds;
  gboolean interrupted;
  const char *remark;            /* may be NULL */
  const InlayShortage *shortage; /* counted within the time limit; NULL if no sheets are lacking */
} InlayRunReport;

/* Adds --json. */
void inlay_report_add_option (GOptionContext *context, gboolean *as_json);
/* Prints the summary. `run` is NULL for a plan that was read from a file. */
void inlay_report_print (const InlayJob *job, const InlayPlan *plan, const InlayRunReport *run,
                         gboolean as_json);
/* Returns the exit status for a plan that has been written. */
InlayExit inlay_report_status (const InlayJob *job, const InlayPlan *plan);
