/* The polygon of a points job, as an array of InlayCorner. Distances are in nanometres. */

#pragma once

#include "geometry/point.h"
#include "geometry/rect.h"

typedef struct
{
  InlayLength x, y;
} InlayCorner;

/* Fails unless the corners make a simple polygon with some area. */
gboolean inlay_region_validate (const GArray *region, GError **error);
gboolean inlay_region_contains (const GArray *region, InlayPoint point);
InlayRect inlay_region_bounds (const GArray *region);
double inlay_region_area (const GArray *region);
/* Returns the length of the edge that runs from corner `edge` to the next. */
double inlay_region_edge_length (const GArray *region, guint edge);
/* Returns the distance to the edge that runs from corner `edge` to the next. */
double inlay_region_edge_distance (const GArray *region, guint edge, InlayPoint point);
