/* A contour is a chain of lines and arcs, held as a GArray of InlayVertex. It is closed: its last
 * vertex leads back to its first. The functions that take `closed` also serve open chains. */

#pragma once

#include "geometry/segment.h"
#include "geometry/transform.h"

/* `bulge` belongs to the segment that leads to the next vertex. */
typedef struct
{
  double x, y, bulge;
} InlayVertex;

/* Returns a contour without vertices. */
GArray *inlay_contour_new (void);
/* Returns an anticlockwise rectangle. */
GArray *inlay_contour_new_rectangle (InlayBounds bounds);
/* Returns an anticlockwise circle of two arcs. */
GArray *inlay_contour_new_circle (InlayPoint centre, double radius);
/* Appends a vertex. */
void inlay_contour_add (GArray *contour, double x, double y, double bulge);

/* Returns a vertex. The pointer holds until the contour grows. */
static inline InlayVertex *
inlay_contour_vertex (const GArray *contour, guint index)
{
  return &g_array_index (contour, InlayVertex, index);
}

/* Counts the segments. An open chain has none from its last vertex. */
guint inlay_contour_n_segments (const GArray *contour, gboolean closed);
/* Returns the segment that starts at the vertex `index`. */
InlaySegment inlay_contour_segment (const GArray *contour, guint index);

/* Returns the enclosed area, which is negative if the contour runs clockwise. */
double inlay_contour_signed_area (const GArray *contour);
/* Returns the length along all the segments. */
double inlay_contour_length (const GArray *contour, gboolean closed);
/* Returns the box that just holds all the segments. */
InlayBounds inlay_contour_bounds (const GArray *contour, gboolean closed);
/* Tells whether the point is inside. A point on the contour may count as either. */
gboolean inlay_contour_contains (const GArray *contour, InlayPoint point);

/* Returns a copy that runs the other way. */
GArray *inlay_contour_reverse (const GArray *contour, gboolean closed);
/* Returns a transformed copy. The transform must keep circles round. */
GArray *inlay_contour_transform (const GArray *contour, const InlayTransform *transform);
/* Returns the InlayPoint corners of a polyline that strays at most `tolerance` from the contour.
 * Every corner lies on the contour. */
GArray *inlay_contour_flatten (const GArray *contour, gboolean closed, double tolerance);
