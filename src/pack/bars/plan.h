/* These functions convert between solutions of bars and plans. */

#pragma once

#include "pack/bars/solution.h"

/* Lists the bars stock by stock, the fullest first. Each span is cut from its left end, and from
 * its longest piece to its shortest, so that the saw's stop moves one way. */
InlayPlan *inlay_bar_solution_to_plan (const InlayBarSolution *solution);
/* The plan must be valid for the problem's job, but may leave pieces out. */
InlayBarSolution *inlay_bar_solution_from_plan (const InlayBarProblem *problem,
                                                const InlayPlan *plan);
