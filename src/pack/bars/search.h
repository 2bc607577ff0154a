/* This is the default search for bars. docs/internals/search-bars.md describes it. */

#pragma once

#include "engine/method.h"

/* Takes a `sheets` or `fill` job, and treats every stock row as a bar. It reads the settings
 * "islands", "crossover", "dive" and "vectorise". */
InlaySearch inlay_bars_search_start (const InlaySearchInput *input);
