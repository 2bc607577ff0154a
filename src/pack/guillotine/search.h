/* This is the default search for rectangles with guillotine cuts: see
 * docs/internals/search-guillotine.md. */

#pragma once

#include "engine/method.h"

/* Sets up the search for a sheets, fill or roll job. */
InlaySearch inlay_guillotine_search_start (const InlaySearchInput *input);
