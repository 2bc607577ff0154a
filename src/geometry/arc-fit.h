/* Replaces any curve by a few lines and circular arcs. */

#pragma once

#include "geometry/contour.h"

/* Returns the point of a curve at the parameter `t`. */
typedef InlayPoint (*InlayCurveFunc) (double t, gconstpointer data);

/* Continues an open contour, whose last vertex is the start of the curve, to the curve's end. The
 * parameter runs from 0 to `n_spans`, and the curve is smooth between whole numbers. The result
 * strays at most `tolerance` from the curve.
 *
 * Each point that is computed is taken from `budget`. If that runs out, or a point is not finite,
 * the contour stays as it was and FALSE is returned. */
gboolean inlay_arc_fit (GArray *contour, InlayCurveFunc curve, gconstpointer data, guint n_spans,
                        double tolerance, gint64 *budget);
