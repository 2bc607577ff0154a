/* Joins loose lines and arcs into contours. */

#pragma once

#include "io/import/drawing/parts/figure.h"

/* Adds the contours that open figures form to `closed`. Returns the rest, joined end to end as far
 * as they share a layer and a colour. Where lines branch, the contour takes the outermost way. */
GArray *inlay_figures_join (const GArray *open, GArray *closed, InlayPartsTally *tally);
