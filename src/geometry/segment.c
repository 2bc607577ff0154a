#include "geometry/segment.h"

/* Below this sweep, sweep − sin (sweep) loses too many digits, and its series is used. */
#define SMALL_SWEEP 1e-2

static double
chord (const InlaySegment *segment)
{
  return inlay_point_distance (segment->from, segment->to);
}

gboolean
inlay_segment_is_arc (const InlaySegment *segment)
{
  return segment->bulge != 0 && fabs (segment->bulge) * chord (segment) / 2 >= 1;
}

InlayArc
inlay_segment_arc (const InlaySegment *segment)
{
  double dx = segment->to.x - segment->from.x, dy = segment->to.y - segment->from.y;
  double bulge = segment->bulge;
  /* The centre lies this many chords to the left of the chord's middle. */
  double offset = (1 / bulge - bulge) / 4;
  InlayPoint centre = { segment->from.x + dx / 2 - dy * offset,
                        segment->from.y + dy / 2 + dx * offset };

  return (InlayArc){
    .centre = centre,
    .radius = chord (segment) * fabs (1 / bulge + bulge) / 4,
    .start = atan2 (segment->from.y - centre.y, segment->from.x - centre.x),
    .sweep = 4 * atan (bulge),
  };
}

gboolean
inlay_arc_passes (const InlayArc *arc, double angle)
{
  double turned = fmod (arc->sweep > 0 ? angle - arc->start : arc->start - angle, 2 * G_PI);

  return (turned < 0 ? turned + 2 * G_PI : turned) <= fabs (arc->sweep);
}

InlayPoint
inlay_segment_point (const InlaySegment *segment, double fraction)
{
  double dx = segment->to.x - segment->from.x, dy = segment->to.y - segment->from.y;
  double along = fraction, left = 0;

  /* The point is found from the chord, since the centre of a flat arc is not precise enough. */
  if (inlay_segment_is_arc (segment))
    {
      double half_sweep = 2 * atan (segment->bulge);
      double reach = sin (fraction * half_sweep) / sin (half_sweep);

      along = reach * cos ((fraction - 1) * half_sweep);
      left = reach * sin ((fraction - 1) * half_sweep);
    }
  return (InlayPoint){ segment->from.x + along * dx - left * dy,
                       segment->from.y + along * dy + left * dx };
}

double
inlay_segment_length (const InlaySegment *segment)
{
  InlayArc arc;

  if (!inlay_segment_is_arc (segment))
    return chord (segment);
  arc = inlay_segment_arc (segment);
  return arc.radius * fabs (arc.sweep);
}

double
inlay_segment_bulge_area (const InlaySegment *segment)
{
  InlayArc arc;
  double excess;

  if (!inlay_segment_is_arc (segment))
    return 0;
  arc = inlay_segment_arc (segment);
  if (fabs (arc.sweep) < SMALL_SWEEP)
    excess = pow (arc.sweep, 3) / 6 - pow (arc.sweep, 5) / 120;
  else
    excess = arc.sweep - sin (arc.sweep);
  return arc.radius * arc.radius * excess / 2;
}

InlayBounds
inlay_segment_bounds (const InlaySegment *segment)
{
  static const InlayPoint directions[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  InlayBounds bounds = { segment->from, segment->from };
  InlayArc arc;

  inlay_bounds_add (&bounds, segment->to);
  if (!inlay_segment_is_arc (segment))
    return bounds;

  arc = inlay_segment_arc (segment);
  for (guint i = 0; i < G_N_ELEMENTS (directions); i++)
    if (inlay_arc_passes (&arc, i * G_PI_2))
      inlay_bounds_add (&bounds, (InlayPoint){ arc.centre.x + arc.radius * directions[i].x,
                                               arc.centre.y + arc.radius * directions[i].y });
  return bounds;
}
