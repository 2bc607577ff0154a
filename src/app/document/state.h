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
  char *description;        /* of the step that led here, as is the effect */
  InlayEffect effect;
} InlayState;

/* Of a plan that breaks a rule, the state keeps what it can, and `flaw` says which rule. */
InlayState inlay_state_first (InlayJob *job, InlayPlan *plan, GError **flaw);
/* The selection is left to the caller. */
InlayState inlay_state_after (const InlayState *from, const InlayEdit *edit);
void inlay_state_clear (InlayState *state);

gboolean inlay_state_is_outdated (const InlayState *state);
