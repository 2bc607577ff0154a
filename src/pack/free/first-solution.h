/* Makes the first solution by best fit on a skyline (Burke, Kendall and Whitwell 2004), in n log n
 * time. */

#pragma once

#include "pack/free/solution.h"

/* Keeps `start`, which may be NULL, and puts the other pieces on new sheets or further down the
 * roll. */
InlayFreeSolution *inlay_free_first_solution (const InlayPackProblem *problem,
                                              const InlayFreeSolution *start);
