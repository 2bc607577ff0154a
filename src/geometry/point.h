/* Points in the plane, and the box around a set of them. */

#pragma once

#include <glib.h>
#include <math.h>

/* The coordinates are in nanometres like every length, but are not rounded to whole ones. */
typedef struct
{
  double x, y;
} InlayPoint;

/* A bounding box, given by its lower left and upper right corners. */
typedef struct
{
  InlayPoint low, high;
} InlayBounds;

/* These bounds hold nothing, and so become the first point that is added to them. */
#define INLAY_BOUNDS_EMPTY ((InlayBounds){ { INFINITY, INFINITY }, { -INFINITY, -INFINITY } })

/* Returns the distance between two points. */
static inline double
inlay_point_distance (InlayPoint a, InlayPoint b)
{
  return hypot (a.x - b.x, a.y - b.y);
}

/* Grows the bounds until they hold the point. */
static inline void
inlay_bounds_add (InlayBounds *bounds, InlayPoint point)
{
  bounds->low = (InlayPoint){ fmin (bounds->low.x, point.x), fmin (bounds->low.y, point.y) };
  bounds->high = (InlayPoint){ fmax (bounds->high.x, point.x), fmax (bounds->high.y, point.y) };
}
