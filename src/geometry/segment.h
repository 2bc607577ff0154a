/* One straight line or circular arc between two points. */

#pragma once

#include "geometry/point.h"

/* As in DXF, `bulge` is the tangent of a quarter of the arc's sweep. It is positive if the arc
 * runs anticlockwise, and 0 for a straight line. */
typedef struct
{
  InlayPoint from, to;
  double bulge;
} InlaySegment;

/* The angles are in radians, and `sweep` is positive anticlockwise. */
typedef struct
{
  InlayPoint centre;
  double radius, start, sweep;
} InlayArc;

/* Tells whether the segment is an arc. One that strays less than a nanometre from its chord counts
 * as a line, because its centre is too far away to be computed. */
gboolean inlay_segment_is_arc (const InlaySegment *segment);
/* Returns the circle and the angles of a segment that is an arc. */
InlayArc inlay_segment_arc (const InlaySegment *segment);
/* Tells whether the arc passes the direction `angle`, seen from its centre. */
gboolean inlay_arc_passes (const InlayArc *arc, double angle);

/* Returns the point that lies `fraction` of the way along the segment. */
InlayPoint inlay_segment_point (const InlaySegment *segment, double fraction);
/* Returns the length along the segment. */
double inlay_segment_length (const InlaySegment *segment);
/* Returns the area between the arc and its chord, with the sign of the bulge. */
double inlay_segment_bulge_area (const InlaySegment *segment);
/* Returns the box that just holds the segment. */
InlayBounds inlay_segment_bounds (const InlaySegment *segment);
