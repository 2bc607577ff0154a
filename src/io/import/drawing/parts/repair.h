/* Mends the small faults of a closed contour. */

#pragma once

#include "io/import/drawing/parts/figure.h"

/* Returns the contour without repeated vertices, spikes, and vertices within a line or an arc. */
GArray *inlay_contour_simplify (const GArray *contour);
/* Replaces the contour by a simplified one without tiny loops. Returns FALSE if it still crosses
 * itself, and then sets `where`. */
gboolean inlay_contour_repair (GArray **contour, InlayPoint *where, InlayPartsTally *tally);
