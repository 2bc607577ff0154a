/* The default search for points: a memetic GA whose children are polished by L-BFGS. */

#pragma once

#include "engine/method.h"

InlaySearch inlay_points_search_start (const InlaySearchInput *input);
