/* The search for outlines: a memetic algorithm whose local search removes overlaps. */

#pragma once

#include "engine/method.h"

/* Sets up the search for a job whose pieces are nested. */
InlaySearch inlay_nest_search_start (const InlaySearchInput *input);
