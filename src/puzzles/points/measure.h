/* The two objectives, in the units of a polygon. */

#pragma once

#include "puzzles/points/polygon.h"

/* Returns the potential, or INFINITY if a point is outside or touches an edge or another point.
 * `gradient` may be NULL. */
double inlay_polygon_potential (const InlayPolygon *polygon, const InlayPoint *points,
                                InlayPoint *gradient);
/* Returns the potential that a point at `probe` would get from the edges and from the first
 * `n_points` points, except number `excluded`. */
double inlay_polygon_potential_at (const InlayPolygon *polygon, const InlayPoint *points,
                                   guint n_points, guint excluded, InlayPoint probe);
/* Returns the radius of the largest circle at `probe` that stays inside and leaves as large a
 * circle to each of the first `n_points` points, except number `excluded`. */
double inlay_polygon_free_radius_at (const InlayPolygon *polygon, const InlayPoint *points,
                                     guint n_points, guint excluded, InlayPoint probe);

/* Evaluates a layout. The individual takes over `points` as its genome. */
InlayIndividual inlay_polygon_individual (const InlayPolygon *polygon, InlayPoint *points);
