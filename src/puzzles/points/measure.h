/* The two objectives, in the units of a polygon. */

#pragma once

#include "puzzles/points/polygon.h"

/* INFINITY if a point is outside, or touches an edge or another point. `gradient` may be NULL. */
double inlay_polygon_potential (const InlayPolygon *polygon, const InlayPoint *points,
                                InlayPoint *gradient);
/* The part of the potential that a point at `probe` would owe to the edges and to the first
 * `n_points` points but for number `absent`. */
double inlay_polygon_potential_at (const InlayPolygon *polygon, const InlayPoint *points,
                                   guint n_points, guint absent, InlayPoint probe);
/* Likewise, the radius of the largest circle at `probe` that leaves the others as large a one. */
double inlay_polygon_room_at (const InlayPolygon *polygon, const InlayPoint *points, guint n_points,
                              guint absent, InlayPoint probe);

/* The individual whose genome is `points`, which it takes over. */
InlayIndividual inlay_polygon_individual (const InlayPolygon *polygon, InlayPoint *points);
