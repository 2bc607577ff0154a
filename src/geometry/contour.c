#include "geometry/contour.h"

GArray *
inlay_contour_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (InlayVertex));
}

GArray *
inlay_contour_new_rectangle (InlayBounds bounds)
{
  GArray *contour = inlay_contour_new ();

  inlay_contour_add (contour, bounds.low.x, bounds.low.y, 0);
  inlay_contour_add (contour, bounds.high.x, bounds.low.y, 0);
  inlay_contour_add (contour, bounds.high.x, bounds.high.y, 0);
  inlay_contour_add (contour, bounds.low.x, bounds.high.y, 0);
  return contour;
}

GArray *
inlay_contour_new_circle (InlayPoint centre, double radius)
{
  GArray *contour = inlay_contour_new ();

  inlay_contour_add (contour, centre.x - radius, centre.y, 1);
  inlay_contour_add (contour, centre.x + radius, centre.y, 1);
  return contour;
}

void
inlay_contour_add (GArray *contour, double x, double y, double bulge)
{
  InlayVertex vertex = { x, y, bulge };

  g_array_append_val (contour, vertex);
}

guint
inlay_contour_n_segments (const GArray *contour, gboolean closed)
{
  return closed || contour->len == 0 ? contour->len : contour->len - 1;
}

InlaySegment
inlay_contour_segment (const GArray *contour, guint index)
{
  const InlayVertex *from = inlay_contour_vertex (contour, index);
  const InlayVertex *to = inlay_contour_vertex (contour, (index + 1) % contour->len);

  return (InlaySegment){ { from->x, from->y }, { to->x, to->y }, from->bulge };
}

double
inlay_contour_signed_area (const GArray *contour)
{
  double area = 0;

  for (guint i = 0; i < contour->len; i++)
    {
      /* Measuring from the first vertex keeps the digits of a small figure far from the origin. */
      const InlayVertex *first = inlay_contour_vertex (contour, 0);
      InlaySegment s = inlay_contour_segment (contour, i);
      double cross =
          (s.from.x - first->x) * (s.to.y - first->y) - (s.to.x - first->x) * (s.from.y - first->y);

      area += cross / 2 + inlay_segment_bulge_area (&s);
    }
  return area;
}

double
inlay_contour_length (const GArray *contour, gboolean closed)
{
  double length = 0;

  for (guint i = 0; i < inlay_contour_n_segments (contour, closed); i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);

      length += inlay_segment_length (&segment);
    }
  return length;
}

InlayBounds
inlay_contour_bounds (const GArray *contour, gboolean closed)
{
  InlayBounds bounds = INLAY_BOUNDS_EMPTY;

  for (guint i = 0; i < inlay_contour_n_segments (contour, closed); i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);
      InlayBounds own = inlay_segment_bounds (&segment);

      inlay_bounds_add (&bounds, own.low);
      inlay_bounds_add (&bounds, own.high);
    }
  return bounds;
}

/* Returns the angle through which the segment turns, seen from the point. */
static double
subtended_angle (const InlaySegment *segment, InlayPoint point)
{
  double ax = segment->from.x - point.x, ay = segment->from.y - point.y;
  double bx = segment->to.x - point.x, by = segment->to.y - point.y;
  double angle = atan2 (ax * by - ay * bx, ax * bx + ay * by);
  InlayArc arc;

  if (!inlay_segment_is_arc (segment) || angle * segment->bulge > 0)
    return angle;
  /* Seen from inside its circle, an arc always turns the way of its bulge. */
  arc = inlay_segment_arc (segment);
  if (inlay_point_distance (point, arc.centre) < arc.radius)
    return angle + copysign (2 * G_PI, segment->bulge);
  return angle;
}

gboolean
inlay_contour_contains (const GArray *contour, InlayPoint point)
{
  double winding = 0;

  for (guint i = 0; i < contour->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);

      winding += subtended_angle (&segment, point);
    }
  return fabs (winding) > G_PI;
}

GArray *
inlay_contour_reverse (const GArray *contour, gboolean closed)
{
  GArray *reversed = inlay_contour_new ();

  for (guint i = contour->len; i-- > 0;)
    {
      const InlayVertex *vertex = inlay_contour_vertex (contour, i);
      const InlayVertex *before = inlay_contour_vertex (contour, (i > 0 ? i : contour->len) - 1);

      inlay_contour_add (reversed, vertex->x, vertex->y, i > 0 || closed ? 0 - before->bulge : 0);
    }
  return reversed;
}

GArray *
inlay_contour_transform (const GArray *contour, const InlayTransform *transform)
{
  GArray *image = g_array_sized_new (FALSE, FALSE, sizeof (InlayVertex), contour->len);
  gboolean mirrors = inlay_transform_mirrors (transform);

  for (guint i = 0; i < contour->len; i++)
    {
      const InlayVertex *vertex = inlay_contour_vertex (contour, i);
      InlayPoint point = inlay_transform_point (transform, (InlayPoint){ vertex->x, vertex->y });

      inlay_contour_add (image, point.x, point.y, mirrors ? 0 - vertex->bulge : vertex->bulge);
    }
  return image;
}

/* Counts the equal chords that stay within `tolerance` of the segment. */
static guint
count_chords (const InlaySegment *segment, double tolerance)
{
  InlayArc arc;
  double max_sweep;

  if (!inlay_segment_is_arc (segment))
    return 1;
  arc = inlay_segment_arc (segment);
  /* A quarter turn at most is taken, so that the smallest circle still has an area. */
  max_sweep = fmin (G_PI_2, 4 * asin (fmin (1, sqrt (tolerance / arc.radius / 2))));
  return (guint) ceil (fabs (arc.sweep) / max_sweep);
}

GArray *
inlay_contour_flatten (const GArray *contour, gboolean closed, double tolerance)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (InlayPoint));

  g_return_val_if_fail (tolerance > 0, points);

  for (guint i = 0; i < contour->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);
      guint n_chords = closed || i + 1 < contour->len ? count_chords (&segment, tolerance) : 1;

      for (guint k = 0; k < n_chords; k++)
        {
          InlayPoint point = inlay_segment_point (&segment, (double) k / n_chords);

          g_array_append_val (points, point);
        }
    }
  return points;
}
