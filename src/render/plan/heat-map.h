/* A picture of the potential among points. */

#pragma once

#include <cairo.h>

#include "model/plan.h"
#include "render/style.h"

/* Returns an image of the region's bounds, in cool colours where the potential is low and warm ones
 * where it is high. Returns NULL if the points are too many to tell apart. */
cairo_surface_t *inlay_heat_map_new (const InlayJob *job, const GArray *points, InlayTheme theme);
