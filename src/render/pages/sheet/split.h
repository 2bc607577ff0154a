/* A sheet drawn in several parts: a roll in strips, and enlargements of what is crowded. */

#pragma once

#include "render/pages/sheet/figure.h"

/* The scale at which most of a roll's pieces can be read. */
double inlay_roll_legible_scale (const InlayPrintedSheet *printed);
/* At about this scale, each within `room`. Returns the scale that it draws at. */
double inlay_add_strips (InlayPages *pages, const InlayPrintedSheet *printed, InlayBox room,
                         double scale, GArray *crowded);

/* Enlarges the parts with the `crowded` spots, no further than it takes to number everything. */
void inlay_add_details (InlayPages *pages, const InlayPrintedSheet *printed, const GArray *crowded,
                        double overview_scale);
