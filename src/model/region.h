/* The polygon of a points job, as an array of InlayCorner, and the measures of points in it.
 * Distances are in nanometres. */

#pragma once

#include "model/plan.h"

/* Whether the corners make a simple polygon with some area. */
gboolean inlay_region_validate (const GArray *region, GError **error);
gboolean inlay_region_contains (const GArray *region, InlayPoint point);
InlayRect inlay_region_bounds (const GArray *region);
double inlay_region_area (const GArray *region);
/* To the edge that runs from corner `edge` to the next. */
double inlay_region_edge_distance (const GArray *region, guint edge, InlayPoint point);

/* The objectives, for an array of InlayPoint. The potential is per unit of the job. */
double inlay_points_potential (const InlayJob *job, const GArray *points);
double inlay_points_radius (const InlayJob *job, const GArray *points);
/* What one more point at `probe` would add to the potential, under the weights that hold now. */
double inlay_points_potential_at (const InlayJob *job, const GArray *points, InlayPoint probe);
