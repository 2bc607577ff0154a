/* The default search for rectangles with free cuts; docs/internals/search-free-cuts.md describes
 * it. */

#pragma once

#include "engine/method.h"

/* For sheets, fill and roll jobs. */
InlaySearch inlay_free_search_start (const InlaySearchInput *input);
