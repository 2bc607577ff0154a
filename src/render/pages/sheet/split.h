/* Draws a sheet in several parts: a roll in strips, and crowded areas enlarged. */

#pragma once

#include "render/pages/sheet/figure.h"

/* Returns the scale at which most of a roll's pieces can be read. */
double inlay_roll_legible_scale (const InlayPrintedSheet *printed);
/* Adds strips that each fit in `room`, at about `scale`, and returns the scale that it used. Points
 * without a number are appended to `crowded`. */
double inlay_add_strips (InlayPages *pages, const InlayPrintedSheet *printed, InlayBox room,
                         double scale, GArray *crowded);

/* Enlarges the parts that hold the `crowded` points, just enough to number everything. */
void inlay_add_details (InlayPages *pages, const InlayPrintedSheet *printed, const GArray *crowded,
                        double overview_scale);
