/* The one number for each bin that every search minimises the sum of. */

#pragma once

#include "pack/common/problem.h"

/* Sets `cost`, `price` and `is_free` of each bin. Plans in the order of their total price are in
 * the order of their cost, and at equal cost in the order of their stock area. In a job without
 * prices, the area of whole sheets takes the place of the cost, so that offcuts are used first. */
void inlay_pack_set_stock_costs (InlayPackProblem *problem);
