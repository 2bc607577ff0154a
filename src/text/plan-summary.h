/* The summary of a plan, which is the same on the command line, in the window and on paper. The
 * plan must be valid, but need not have its cuts. */

#pragma once

#include "model/plan.h"
#include "text/names.h"
#include "text/objective.h"
#include "text/quantities.h"
#include "text/stock.h"

/* Returns a line such as "7 sheets · 88.4 % used · 96 cuts · fewest possible". `proven` says that
 * no plan is better. */
char *inlay_describe_plan (const InlayJob *job, const InlayPlan *plan, gboolean proven);

typedef struct
{
  char *name;  /* such as "Share used" */
  char *value; /* such as "88.4 %" */
} InlayFact;

/* Returns an InlayFact for each figure that the job's goal has. The chief ones come first. */
GArray *inlay_plan_facts (const InlayJob *job, const InlayPlan *plan);

/* Returns a line for each row that is left out, such as "2 × Side (720 × 560): stock ran out". */
GStrv inlay_describe_unplaced (const InlayJob *job, const InlayPlan *plan);
