/* The few plans that show what effort and offcut can be traded for each other. */

#pragma once

#include "model/cost/summary.h"
#include "solve/run.h"

typedef enum
{
  INLAY_ALTERNATIVE_BALANCED,
  INLAY_ALTERNATIVE_LEAST_SAWING,
  INLAY_ALTERNATIVE_LARGEST_OFFCUT,
  INLAY_ALTERNATIVE_ONE_MORE_SHEET, /* Plainer strips on one more sheet save much work. */
} InlayAlternativeKind;

typedef struct
{
  /* A plan that is the best in several ways has the first of these kinds. */
  InlayAlternativeKind kind;
  /* This is set if it is the plan that was given, with the same cuts. */
  gboolean is_current;
  /* The plan is valid for the job, and has its cuts and offcuts. Keep these when adopting it. */
  InlayPlan *plan;
  InlaySummary summary;
} InlayAlternative;

/* Returns one to four InlayAlternative for a valid plan, in the order of their kinds. No two have
 * the same figures, each places as much, and pinned sheets stay as they are. The given plan is
 * missing only if another beats it. A job without through-cuts has only the one.
 *
 * It blocks for up to a few seconds, so call it on a thread. Of the options it takes `seed`,
 * `threads` and `stop`, and the result does not depend on the threads. It returns NULL with
 * G_IO_ERROR_CANCELLED if it is cancelled; at a deadline it returns what it has. */
GPtrArray *inlay_alternatives_find (const InlayJob *job, const InlayPlan *plan,
                                    const InlayRunOptions *options, GError **error);

/* Returns the translated title of a kind, such as "Least Sawing". */
const char *inlay_alternative_kind_title (InlayAlternativeKind kind);
