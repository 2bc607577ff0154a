/* Brings a plan into the form in which it is shown and saved. */

#pragma once

#include "model/plan.h"

/* Drops empty sheets, lists identical ones once with a count, and lists as unplaced whatever is
 * wanted but not placed. It is cheap enough for each snapshot of a search. */
void inlay_plan_tidy (const InlayJob *job, InlayPlan *plan);

/* Counts the copies placed of each row of pieces. Free the result with g_free(). */
guint64 *inlay_plan_count_placed (const InlayJob *job, const InlayPlan *plan);
