/* The boundary of a Minkowski sum, by the convolution of Guibas, Ramshaw and Stolfi. */

#pragma once

#include "pack/nest/polygons/figure.h"
#include "pack/nest/polygons/loops.h"

/* Returns the InlayNestEdge boundary of the sum of a figure and a piece. The edges form closed
 * loops, in which each ends exactly where another starts. Adds the work done to `work`. */
GArray *inlay_nest_minkowski_sum (const InlayNestFigure *figure, const InlayNestFigure *piece,
                                  gboolean avx2, guint64 *work);
