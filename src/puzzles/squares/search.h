/* The default search for squares: a memetic GA whose children are completed by a skyline search. */

#pragma once

#include "engine/method.h"

/* Sets up the search for a job whose goal is squares. */
InlaySearch inlay_squares_search_start (const InlaySearchInput *input);
