/* This is the default search for rectangles with guillotine cuts: see
 * docs/internals/search-guillotine.md. */

#pragma once

#include "engine/method.h"

/* Sets up the search for a sheets, fill or roll job. */
InlaySearch inlay_guillotine_search_start (const InlaySearchInput *input);
/* Starts a search that only rearranges the pieces of `input->start` on its stock, for less effort
 * or a larger offcut. */
InlaySearch inlay_guillotine_polish_start (const InlaySearchInput *input);
/* Does the same with one more sheet to spread the pieces over, if the stock has one. */
InlaySearch inlay_guillotine_polish_spare_start (const InlaySearchInput *input);
