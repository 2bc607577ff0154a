/* The one line that says what a search is doing and has gained. */

#pragma once

#include "app/optimizer/optimizer.h"

/* Returns the line, which is "" before the first search. During a replay it tells of the plan that
 * is on show. */
char *inlay_make_live_line (InlayOptimizer *optimizer, gboolean is_replaying);
