/* One state of a document, and how an edit leads to the next. */

#pragma once

#include "app/document/document.h"
#include "app/document/job-delta.h"
#include "app/document/selection.h"

typedef struct
{
  InlayJob *job; /* NULL while the history keeps it as `delta` */
  InlayJobDelta delta;
  InlayPlan *plan;          /* may be NULL */
  InlaySelection selection; /* as it was when the state was last the present one */
  char *description;        /* This, `effect` and `drawn` belong to the step that led here. */
  InlayEffect effect;
  gboolean drawn;
  gboolean searched; /* A search or a file has given this state, or an earlier one, its plan. */
} InlayState;

/* Returns the state of a job that has just been loaded. If the plan breaks a rule, the state keeps
 * the valid part, and `flaw` names the rule. */
InlayState inlay_state_first (InlayJob *job, InlayPlan *plan, GError **flaw);
/* Returns the state that the edit leads to. The caller must set its selection. */
InlayState inlay_state_after (const InlayState *from, const InlayEdit *edit);
void inlay_state_clear (InlayState *state);

gboolean inlay_state_is_outdated (const InlayState *state);
