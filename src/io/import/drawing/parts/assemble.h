/* Decides which contours are outlines and holes, and which part each other figure is drawn on. */

#pragma once

#include "io/import/drawing/parts/figure.h"
#include "io/import/drawing/parts/found.h"

/* Adds an InlayFoundPart to `parts` for each outline, in the drawing's order. Its shape is still
 * where it was drawn, and its name may be NULL. Adds InlayBrokenOutline items to `broken`. */
void inlay_figures_assemble (GArray *figures, GArray *parts, GArray *broken,
                             InlayPartsTally *tally);
