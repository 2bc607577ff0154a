/* Which sheets to buy, judged by area alone. */

#pragma once

#include "pack/common/problem.h"

/* The least cost of sheets that have `area` between them, where `capacities` gives what a sheet of
 * each bin holds. INFINITY if there are too few. On very many bins it may be less than that. */
double inlay_stock_mix_least_cost (const InlayPackProblem *problem, const double *capacities,
                                   double area);
