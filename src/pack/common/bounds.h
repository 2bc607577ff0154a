/* Limits that no plan of rectangles can beat, whichever way it is cut. */

#pragma once

#include "pack/common/problem.h"
#include "pack/common/ranking.h"

/* Returns the least cost of sheets that hold `area` between them, or INFINITY if there are too few.
 * `capacities` gives what one sheet of each stock holds. With very many stock sizes the result may
 * be lower than the true least cost. */
double inlay_pack_cheapest_mix (const InlayPackProblem *problem, const double *capacities,
                                double area);
/* Returns the most value that the pieces of a fill job can have within `room` of area and within
 * the mass limit. */
double inlay_pack_most_value (const InlayPackProblem *problem, double room);
/* Returns a lower bound on the cost of a plan that places every piece. It is INFINITY if the stock
 * is sure to be too little. */
double inlay_pack_cost_bound (const InlayPackProblem *problem);
/* Returns a lower bound on how far the grown pieces reach along a roll. */
gint64 inlay_pack_reach_bound (const InlayPackProblem *problem);
/* Returns the bound on the job's objective: a cost, a length, or the most value of a fill job. */
double inlay_pack_bound (const InlayPackProblem *problem);
/* Returns that bound together with the bound on the search cost. */
InlayPlanBounds inlay_pack_bounds (const InlayPackProblem *problem);
