/* This is the default search for rectangles with free cuts: see
 * docs/internals/search-free-cuts.md. */

#pragma once

#include "engine/method.h"

/* Sets up the search for a sheets, fill or roll job. */
InlaySearch inlay_free_search_start (const InlaySearchInput *input);
