/* Limits that no layout can beat, from the true areas of the pieces. */

#pragma once

#include "pack/common/ranking.h"
#include "pack/nest/problem.h"

/* Returns a bound on the objective that holds for every valid plan. */
double inlay_nest_bound (const InlayNestProblem *problem);
/* Returns the bounds at which this search has nothing left to gain. They leave out the pieces that
 * have no pose, and ignore gains that only the validator's tolerance would allow. */
InlayPlanBounds inlay_nest_reachable_bounds (const InlayNestProblem *problem);
