/* Finds the cut trees of a plan, to go on from it. */

#pragma once

#include "pack/guillotine/solution.h"

/* Of a valid plan. The pieces move towards the origin. Any that a defect then stops are left out,
 * as is a sheet of more stages than the search ever uses. */
InlayScheme *inlay_scheme_from_plan (const InlayPlan *plan, const InlayCutRules *rules);
