/* A ring is a simple polygon, held as a GArray of InlayPoint. The material lies to the left of its
 * edges, so an outline runs anticlockwise and a hole clockwise. */

#pragma once

#include "geometry/contour.h"

/* Returns a corner. */
static inline InlayPoint
inlay_ring_point (const GArray *ring, guint index)
{
  return g_array_index (ring, InlayPoint, index);
}

/* Returns the enclosed area, which is negative for a hole. */
double inlay_ring_signed_area (const GArray *ring);
/* Returns the box that just holds the ring. */
InlayBounds inlay_ring_bounds (const GArray *ring);
/* Tells whether the box lies wholly to the right of the ring's edges, away from the material. */
gboolean inlay_ring_misses_box (const GArray *ring, gboolean hole, InlayBounds box);
/* Makes the ring run the other way. */
void inlay_ring_reverse (GArray *ring);

/* Returns a ring that has all of the contour's material, and strays about `tolerance` from it. */
GArray *inlay_ring_new_covering (const GArray *contour, gboolean hole, double tolerance);
/* Returns a ring whose edges have moved into the material by `distance`. A sharp corner moves only
 * as far as a right angle would. */
GArray *inlay_ring_new_shrunk (const GArray *ring, double distance);
/* Removes corners, only ever adding material. It stops before it has added `max_area`, unless more
 * than `max_corners` remain. */
void inlay_ring_simplify (GArray *ring, double max_area, guint max_corners);
