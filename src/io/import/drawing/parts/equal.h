/* Counts equal parts. */

#pragma once

#include "io/import/drawing/parts/figure.h"
#include "io/import/drawing/parts/found.h"

/* Adds the quantity of each InlayFoundPart to the first one that is equal to it, and leaves it 0.
 * Equal parts may be moved and turned, but not mirrored, and have the same holes and marks. */
void inlay_parts_count_equal (GArray *parts, InlayPartsTally *tally);
