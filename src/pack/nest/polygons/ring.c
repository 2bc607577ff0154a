#include "pack/nest/polygons/ring.h"

/* Each pass of the simplification takes changes this much larger than the least that it has seen.
 * A small factor comes close to always taking the cheapest change, without a heap. */
#define PASS_GROWTH 1.4

/* A change replaces `n_removed` corners by `apex` or by nothing, and so adds a triangle. */
typedef struct
{
  guint n_removed;
  InlayPoint from, apex, to;
  double area;
} Change;

static inline double
turn (InlayPoint a, InlayPoint b, InlayPoint c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

double
inlay_ring_signed_area (const GArray *ring)
{
  double sum = 0;

  for (guint i = 2; i < ring->len; i++)
    sum += turn (inlay_ring_point (ring, 0), inlay_ring_point (ring, i - 1),
                 inlay_ring_point (ring, i));
  return sum / 2;
}

InlayBounds
inlay_ring_bounds (const GArray *ring)
{
  InlayBounds bounds = INLAY_BOUNDS_EMPTY;

  for (guint i = 0; i < ring->len; i++)
    inlay_bounds_add (&bounds, inlay_ring_point (ring, i));
  return bounds;
}

static gboolean
edge_meets_box (InlayPoint a, InlayPoint b, InlayBounds box)
{
  guint n_left;

  if (MAX (a.x, b.x) < box.low.x || MIN (a.x, b.x) > box.high.x || MAX (a.y, b.y) < box.low.y
      || MIN (a.y, b.y) > box.high.y)
    return FALSE;
  n_left = (turn (a, b, box.low) > 0) + (turn (a, b, box.high) > 0)
           + (turn (a, b, (InlayPoint){ box.low.x, box.high.y }) > 0)
           + (turn (a, b, (InlayPoint){ box.high.x, box.low.y }) > 0);
  return n_left % 4 != 0;
}

gboolean
inlay_ring_misses_box (const GArray *ring, gboolean hole, InlayBounds box)
{
  InlayPoint centre = { (box.low.x + box.high.x) / 2, (box.low.y + box.high.y) / 2 };
  InlayPoint a = inlay_ring_point (ring, ring->len - 1);
  gboolean inside = FALSE;

  for (guint i = 0; i < ring->len; i++)
    {
      InlayPoint b = inlay_ring_point (ring, i);

      if (edge_meets_box (a, b, box))
        return FALSE;
      if ((a.y > centre.y) != (b.y > centre.y))
        inside ^= (turn (a, b, centre) > 0) == (b.y > centre.y);
      a = b;
    }
  return inside == hole;
}

void
inlay_ring_reverse (GArray *ring)
{
  for (guint i = 0; i < ring->len / 2; i++)
    {
      InlayPoint first = inlay_ring_point (ring, i);

      g_array_index (ring, InlayPoint, i) = inlay_ring_point (ring, ring->len - 1 - i);
      g_array_index (ring, InlayPoint, ring->len - 1 - i) = first;
    }
}

/* An arc that bulges out of the material is replaced by tangents, and any other by chords. */
static void
add_arc (GArray *ring, const InlaySegment *segment, double tolerance)
{
  InlayArc arc = inlay_segment_arc (segment);
  double max_sweep = fmin (G_PI_4, sqrt (8 * tolerance / arc.radius));
  guint n_steps = (guint) ceil (fabs (arc.sweep) / max_sweep);
  double step = arc.sweep / n_steps;
  gboolean outwards = arc.sweep > 0;
  double radius = outwards ? arc.radius / cos (step / 2) : arc.radius;

  for (guint k = outwards ? 0 : 1; k < n_steps; k++)
    {
      double angle = arc.start + step * (outwards ? k + 0.5 : k);
      InlayPoint point = { arc.centre.x + radius * cos (angle),
                           arc.centre.y + radius * sin (angle) };

      g_array_append_val (ring, point);
    }
}

GArray *
inlay_ring_new_covering (const GArray *contour, gboolean hole, double tolerance)
{
  GArray *ring = g_array_new (FALSE, FALSE, sizeof (InlayPoint));
  g_autoptr (GArray) reversed = NULL;

  if ((inlay_contour_signed_area (contour) < 0) != hole)
    contour = reversed = inlay_contour_reverse (contour, TRUE);
  for (guint i = 0; i < contour->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);

      if (segment.from.x == segment.to.x && segment.from.y == segment.to.y)
        continue;
      g_array_append_val (ring, segment.from);
      if (inlay_segment_is_arc (&segment))
        add_arc (ring, &segment, tolerance);
    }
  return ring;
}

/* Returns the unit vector that points from the edge into the material. */
static InlayPoint
inward_normal (InlayPoint from, InlayPoint to)
{
  double length = fmax (G_MINFLOAT, inlay_point_distance (from, to));

  return (InlayPoint){ (from.y - to.y) / length, (to.x - from.x) / length };
}

GArray *
inlay_ring_new_shrunk (const GArray *ring, double distance)
{
  GArray *shrunk = g_array_sized_new (FALSE, FALSE, sizeof (InlayPoint), ring->len);

  for (guint i = 0; i < ring->len; i++)
    {
      InlayPoint corner = inlay_ring_point (ring, i);
      InlayPoint a =
          inward_normal (inlay_ring_point (ring, (i + ring->len - 1) % ring->len), corner);
      InlayPoint b = inward_normal (corner, inlay_ring_point (ring, (i + 1) % ring->len));
      double length = fmax (G_MINFLOAT, hypot (a.x + b.x, a.y + b.y));
      double scale = distance * fmin (G_SQRT2, 2 / length) / length;

      corner = (InlayPoint){ corner.x + scale * (a.x + b.x), corner.y + scale * (a.y + b.y) };
      g_array_append_val (shrunk, corner);
    }
  return shrunk;
}

/* A concave corner is cut off. An edge between two convex corners is removed by extending its
 * neighbours until they meet. The area is infinite if neither applies at `index`. */
static Change
find_change (const InlayPoint *points, guint n, guint index)
{
  InlayPoint a = points[(index + n - 1) % n], b = points[index];
  InlayPoint c = points[(index + 1) % n], d = points[(index + 2) % n];
  double first = turn (a, b, c);
  double across = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  double second = turn (b, c, d);
  InlayPoint apex;

  if (first <= 0)
    return (Change){ 1, a, b, c, -first / 2 };
  if (second <= 0 || across <= 0)
    return (Change){ .area = INFINITY };
  apex = (InlayPoint){ b.x + (b.x - a.x) * second / across, b.y + (b.y - a.y) * second / across };
  return (Change){ 2, b, apex, c, fabs (turn (b, apex, c)) / 2 };
}

static gboolean
edges_cross (InlayPoint a, InlayPoint b, InlayPoint c, InlayPoint d)
{
  return turn (a, b, c) * turn (a, b, d) < 0 && turn (c, d, a) * turn (c, d, b) < 0;
}

/* Tells whether the rest of the ring keeps out of the triangle that the change adds. */
static gboolean
is_clear (const InlayPoint *points, guint n, guint index, const Change *change)
{
  InlayPoint a = change->from, b = change->apex, c = change->to;
  double sign = change->n_removed == 1 ? -1 : 1;
  InlayBounds box = INLAY_BOUNDS_EMPTY;
  guint n_others = change->n_removed == 1 ? n - 3 : n - 2;
  guint at = (index + 2) % n;

  if (change->area == 0)
    return TRUE;
  inlay_bounds_add (&box, a);
  inlay_bounds_add (&box, b);
  inlay_bounds_add (&box, c);
  for (guint k = 0; k < n_others; k++)
    {
      InlayPoint p = points[at], q;

      at = at + 1 == n ? 0 : at + 1;
      q = points[at];
      if (MAX (p.x, q.x) < box.low.x || MIN (p.x, q.x) > box.high.x || MAX (p.y, q.y) < box.low.y
          || MIN (p.y, q.y) > box.high.y)
        continue;
      if (sign * turn (a, b, p) >= 0 && sign * turn (b, c, p) >= 0 && sign * turn (c, a, p) >= 0)
        return FALSE;
      if (change->n_removed == 2 && k + 1 < n_others
          && (edges_cross (a, b, p, q) || edges_cross (b, c, p, q)))
        return FALSE;
    }
  return TRUE;
}

void
inlay_ring_simplify (GArray *ring, double max_area, guint max_corners)
{
  double threshold = max_area / ring->len / 64;

  while (isfinite (threshold))
    {
      double least = INFINITY;
      guint n_before = ring->len;

      for (guint i = 0; i < ring->len && ring->len > 3; i++)
        {
          InlayPoint *points = &g_array_index (ring, InlayPoint, 0);
          Change change = find_change (points, ring->len, i);

          if (change.area > max_area && ring->len <= max_corners)
            continue;
          if (change.area > threshold)
            least = fmin (least, change.area);
          else if (is_clear (points, ring->len, i, &change))
            {
              if (change.n_removed == 2)
                points[(i + 1) % ring->len] = change.apex;
              g_array_remove_index (ring, i);
              max_area = fmax (0, max_area - change.area);
            }
        }
      if (ring->len == n_before)
        threshold = least * PASS_GROWTH;
    }
}
