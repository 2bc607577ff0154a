/* What no plan can beat, whichever way it is cut. */

#pragma once

#include "pack/common/problem.h"

/* The least cost of a plan that places every piece; INFINITY if the stock cannot hold them. */
double inlay_pack_cost_bound (const InlayPackProblem *problem);
/* The least reach of the grown pieces on a roll. */
gint64 inlay_pack_reach_bound (const InlayPackProblem *problem);
/* As a score: one of those, or the most worth that a fill job can reach. */
double inlay_pack_bound (const InlayPackProblem *problem);
/* Returns the least total price of the bins of a plan that places every piece, or the least reach
 * on a roll. `bound` is the result of inlay_pack_bound(), which often saves the work. */
double inlay_pack_search_cost_bound (const InlayPackProblem *problem, double bound);

/* Whether a total price is down to that bound, but for the rounding of the two sums. */
static inline gboolean
inlay_pack_search_cost_meets (double search_cost, double min_search_cost)
{
  return search_cost <= min_search_cost * (1 + 1e-11);
}
