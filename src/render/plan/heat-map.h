/* A picture of the potential among points. */

#pragma once

#include <cairo.h>

#include "model/plan.h"
#include "render/style.h"

/* An image of the region's bounds: cool where one more point would have room, warm where it would
 * be crowded. NULL if the points are too many for the picture to tell them apart. */
cairo_surface_t *inlay_heat_map_new (const InlayJob *job, const GArray *points, InlayTheme theme);
