/* The default search for points: a memetic GA whose children are improved by L-BFGS. */

#pragma once

#include "engine/method.h"

/* Sets up the search for a job whose goal is points. */
InlaySearch inlay_points_search_start (const InlaySearchInput *input);
