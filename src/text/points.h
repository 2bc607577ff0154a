/* The coordinates of points, and the distances among them. `points` is an array of InlayPoint. */

#pragma once

#include "model/job.h"

/* Returns a coordinate without its unit. All those of one job have the same number of decimals. */
char *inlay_coordinate_format (const InlayJob *job, double coordinate);
/* Returns the distance between the two nearest points with its unit, rounded down. Returns NULL if
 * there are not two points. */
char *inlay_describe_least_distance (const InlayJob *job, const GArray *points);
/* Returns the least distance of a point from an edge in the same way, or NULL without points. */
char *inlay_describe_least_edge_distance (const InlayJob *job, const GArray *points);
