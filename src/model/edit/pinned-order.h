/* A sheet's number follows from its place in the plan, so a pinned sheet must keep that place. */

#pragma once

#include "model/plan.h"

/* Returns a reference to `plan`, or a copy of it in which the pinned sheets have the indices that
 * they have in `before`, as far as the plan is long enough. `before` may be NULL. Nothing moves
 * unless both plans have the same number of pinned sheets. */
InlayPlan *inlay_plan_keep_pinned_order (InlayPlan *plan, const InlayPlan *before);
