/* What no plan can beat, whichever way it is cut. */

#pragma once

#include "pack/problem.h"

/* The least cost of a plan that places every piece; INFINITY if the stock cannot hold them. */
double inlay_pack_cost_bound (const InlayPackProblem *problem);
/* The least reach of the grown pieces on a roll. */
gint64 inlay_pack_reach_bound (const InlayPackProblem *problem);
/* As a score: one of those, or the most worth that a fill job can reach. */
double inlay_pack_bound (const InlayPackProblem *problem);
