/* Distances and crossings of lines and arcs. No arc is replaced by chords. */

#pragma once

#include "geometry/box-tree.h"

/* Two arcs of one circle can overlap at both ends. */
#define INLAY_MAX_CROSSINGS 4

/* A contour meets itself at `point`, on the segments `first` and `second`, which is the later. */
typedef struct
{
  InlayPoint point;
  guint first, second;
} InlayCrossing;

/* Returns the point of the segment that is nearest to `point`. */
InlayPoint inlay_segment_nearest (const InlaySegment *segment, InlayPoint point);
/* Returns the distance from the point to the segment. */
double inlay_segment_point_distance (const InlaySegment *segment, InlayPoint point);
/* Tells whether a polyline's corners, and the middles of its sides, are all near the segment. */
gboolean inlay_segment_follows (const InlaySegment *segment, const InlayPoint *points,
                                guint n_points, double tolerance);
/* Returns the stretch of the segment between two points that lie on it, in its own direction. */
InlaySegment inlay_segment_between (const InlaySegment *segment, InlayPoint from, InlayPoint to);
/* Finds and counts the points where two segments cross or touch, to within a nanometre. Where they
 * run along each other, the ends of that stretch are given. */
guint inlay_segment_crossings (const InlaySegment *a, const InlaySegment *b,
                               InlayPoint points[INLAY_MAX_CROSSINGS]);
/* Returns the shortest distance between two segments. Unless it is NULL, `where` gets the point of
 * `a` that is nearest to `b`. */
double inlay_segment_distance (const InlaySegment *a, const InlaySegment *b, InlayPoint *where);

/* Tells whether a closed contour crosses or touches itself, and where, unless `crossing` is NULL.
 * A repeated vertex is no crossing. */
gboolean inlay_contour_crosses_itself (const GArray *contour, InlayCrossing *crossing);
/* Tells whether the lines of two closed contours come nearer than `distance`, which is positive.
 * One may lie inside the other without that. `where` gets such a point of `a`, unless it is NULL.
 */
gboolean inlay_contours_are_near (const GArray *a, const GArray *b, double distance,
                                  InlayPoint *where);
/* Tells the same of one segment and a contour, for which `tree` was made. */
gboolean inlay_segment_is_near_contour (const InlaySegment *segment, const GArray *contour,
                                        InlayBoxTree *tree, double distance, InlayPoint *where);
