#include "geometry/distance.h"

/* Points that are this many nanometres apart count as one. */
#define TOUCH 1.0
/* Neighbouring lines meet at their common vertex, give or take this much. */
#define LINE_JOINT 1e3
/* At a cusp, rounding by a nanometre moves an arc's crossing this far from the vertex. */
#define ARC_JOINT 2e4

/* The line or circle of a segment is where curvature·(|q|² − half_chord²)/2 = cosine·(normal·q),
 * for q measured from the chord's middle. Unlike a centre and a radius, this form keeps its digits
 * however flat the arc is. */
typedef struct
{
  InlayPoint middle, normal;
  double half_chord, curvature, cosine, bulge;
} Circle;

static double
dot (InlayPoint a, InlayPoint b)
{
  return a.x * b.x + a.y * b.y;
}

static InlayPoint
step (InlayPoint from, InlayPoint direction, double distance)
{
  return (InlayPoint){ from.x + direction.x * distance, from.y + direction.y * distance };
}

static Circle
circle_of (const InlaySegment *segment)
{
  InlayPoint chord = step (segment->to, segment->from, -1);
  double length = sqrt (dot (chord, chord));
  double bulge = inlay_segment_is_arc (segment) ? segment->bulge : 0;

  if (length == 0)
    return (Circle){ .middle = segment->from, .normal = { 0, 1 }, .cosine = 1 };
  return (Circle){
    .middle = step (segment->from, chord, 0.5),
    .normal = { -chord.y / length, chord.x / length },
    .half_chord = length / 2,
    .curvature = 4 * bulge / (1 + bulge * bulge) / length,
    .cosine = (1 - bulge * bulge) / (1 + bulge * bulge),
    .bulge = bulge,
  };
}

/* Returns a value that is 0 on the circle, and close to the signed distance near it. */
static double
level (const Circle *circle, InlayPoint point)
{
  InlayPoint q = step (point, circle->middle, -1);

  return circle->curvature * (dot (q, q) - circle->half_chord * circle->half_chord) / 2
         - circle->cosine * dot (circle->normal, q);
}

static InlayPoint
gradient (const Circle *circle, InlayPoint point)
{
  InlayPoint q = step (point, circle->middle, -1);

  return step ((InlayPoint){ circle->curvature * q.x, circle->curvature * q.y }, circle->normal,
               -circle->cosine);
}

/* Tells whether a point of the circle belongs to the segment. */
static gboolean
spans (const Circle *circle, InlayPoint point)
{
  InlayPoint q = step (point, circle->middle, -1);
  double left = dot (circle->normal, q), along = q.x * circle->normal.y - q.y * circle->normal.x;

  if (fabs (circle->bulge) >= 0.5)
    return left * circle->bulge <= 0;
  return fabs (along) <= circle->half_chord && fabs (left) <= circle->half_chord;
}

static InlayPoint
nearest_on (const InlaySegment *segment, const Circle *circle, InlayPoint point)
{
  InlayPoint slope = gradient (circle, point);
  InlayPoint to_start = step (point, segment->from, -1), to_end = step (point, segment->to, -1);
  double steepness = sqrt (dot (slope, slope));

  /* At the centre the slope has no direction, and every point of the arc is as near. */
  if (steepness > 1e-12)
    {
      InlayPoint foot =
          step (point, slope, -2 * level (circle, point) / (1 + steepness) / steepness);

      if (spans (circle, foot))
        return foot;
    }
  return dot (to_start, to_start) <= dot (to_end, to_end) ? segment->from : segment->to;
}

InlayPoint
inlay_segment_nearest (const InlaySegment *segment, InlayPoint point)
{
  Circle circle = circle_of (segment);

  return nearest_on (segment, &circle, point);
}

gboolean
inlay_segment_follows (const InlaySegment *segment, const InlayPoint *points, guint n_points,
                       double tolerance)
{
  Circle circle = circle_of (segment);

  for (guint i = 0; i + 1 < 2 * n_points; i++)
    {
      InlayPoint a = points[i / 2], b = points[(i + 1) / 2];
      InlayPoint point = { (a.x + b.x) / 2, (a.y + b.y) / 2 };
      InlayPoint miss = step (point, nearest_on (segment, &circle, point), -1);

      if (dot (miss, miss) > tolerance * tolerance)
        return FALSE;
    }
  return TRUE;
}

double
inlay_segment_point_distance (const InlaySegment *segment, InlayPoint point)
{
  return inlay_point_distance (point, inlay_segment_nearest (segment, point));
}

/* Returns half the sweep from the arc's start to a point on it. */
static double
half_sweep_to (const InlaySegment *segment, InlayPoint point)
{
  InlayPoint a = step (segment->from, segment->to, -1), b = step (point, segment->to, -1);

  /* Seen from the arc's end, a stretch of it fills half the angle that it does from the centre. */
  if (dot (b, b) <= TOUCH * TOUCH)
    return 2 * atan (fabs (segment->bulge));
  return fmin (fabs (atan2 (a.x * b.y - a.y * b.x, dot (a, b))), 2 * atan (fabs (segment->bulge)));
}

InlaySegment
inlay_segment_between (const InlaySegment *segment, InlayPoint from, InlayPoint to)
{
  double half_sweep;

  if (!inlay_segment_is_arc (segment))
    return (InlaySegment){ from, to, 0 };
  half_sweep = half_sweep_to (segment, to) - half_sweep_to (segment, from);
  return (InlaySegment){ from, to, tan (half_sweep / 2) * copysign (1, segment->bulge) };
}

/* Finds where two circles meet, or would if they were a little nearer. `a` is the more curved. */
static guint
meet_circles (const Circle *a, const Circle *b, InlayPoint points[2])
{
  /* Taking this much of one equation from the other leaves the line through both crossings. */
  double ratio = a->curvature != 0 ? b->curvature / a->curvature : 0;
  InlayPoint normal = step (gradient (b, a->middle), gradient (a, a->middle), -ratio);
  double size = sqrt (dot (normal, normal));
  double offset = level (b, a->middle) - ratio * level (a, a->middle);
  InlayPoint origin, direction;
  double linear, constant, root;
  guint n = 0;

  if (size < 1e-14)
    return 0;
  origin = step (a->middle, normal, -offset / size / size);
  direction = (InlayPoint){ -normal.y / size, normal.x / size };
  linear = dot (gradient (a, origin), direction);
  constant = level (a, origin);
  root = linear * linear - 2 * a->curvature * constant;
  if (root <= 0)
    {
      if (a->curvature != 0)
        points[n++] = step (origin, direction, -linear / a->curvature);
      return n;
    }
  root = -(linear + copysign (sqrt (root), linear));
  points[n++] = step (origin, direction, 2 * constant / root);
  if (a->curvature != 0)
    points[n++] = step (origin, direction, root / a->curvature);
  return n;
}

guint
inlay_segment_crossings (const InlaySegment *a, const InlaySegment *b,
                         InlayPoint points[INLAY_MAX_CROSSINGS])
{
  Circle p = circle_of (a), q = circle_of (b);
  InlayPoint candidates[6] = { a->from, a->to, b->from, b->to };
  guint n_candidates = 4, n = 0;

  n_candidates += fabs (p.curvature) >= fabs (q.curvature) ? meet_circles (&p, &q, candidates + 4)
                                                           : meet_circles (&q, &p, candidates + 4);
  for (guint i = 0; i < n_candidates && n < INLAY_MAX_CROSSINGS; i++)
    {
      gboolean wanted = inlay_segment_point_distance (a, candidates[i]) <= TOUCH
                        && inlay_segment_point_distance (b, candidates[i]) <= TOUCH;

      for (guint k = 0; k < n && wanted; k++)
        wanted = inlay_point_distance (points[k], candidates[i]) > 2 * TOUCH;
      if (wanted)
        points[n++] = candidates[i];
    }
  return n;
}

/* Finds the two points of the circle `a` whose normals are also normal to `b`. */
static guint
facing_points (const Circle *a, const Circle *b, InlayPoint points[2])
{
  InlayPoint centre, direction;
  double size;

  if (a->curvature == 0)
    return 0;
  centre = step (a->middle, a->normal, a->cosine / a->curvature);
  direction = gradient (b, centre);
  size = sqrt (dot (direction, direction));
  if (size == 0)
    return 0;
  points[0] = step (centre, direction, 1 / size / a->curvature);
  points[1] = step (centre, direction, -1 / size / a->curvature);
  return 2;
}

double
inlay_segment_distance (const InlaySegment *a, const InlaySegment *b, InlayPoint *where)
{
  Circle p = circle_of (a), q = circle_of (b);
  InlayPoint candidates[6] = { a->from, a->to, b->from, b->to }, crossings[INLAY_MAX_CROSSINGS];
  guint n = 4;
  double least = INFINITY;

  if (inlay_segment_crossings (a, b, crossings) > 0)
    {
      if (where != NULL)
        *where = crossings[0];
      return 0;
    }
  n += fabs (p.curvature) >= fabs (q.curvature) ? facing_points (&p, &q, candidates + 4)
                                                : facing_points (&q, &p, candidates + 4);
  for (guint i = 0; i < n; i++)
    {
      InlayPoint own = inlay_segment_nearest (a, candidates[i]);
      double distance = inlay_segment_point_distance (b, own);

      if (distance < least && where != NULL)
        *where = own;
      least = fmin (least, distance);
    }
  return least;
}

/* Returns the next segment that has a length, or `index` if there is no other. */
static guint
next_segment (const GArray *contour, guint index)
{
  for (guint i = (index + 1) % contour->len; i != index; i = (i + 1) % contour->len)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);

      if (inlay_point_distance (segment.from, segment.to) > TOUCH)
        return i;
    }
  return index;
}

/* Tells whether two segments of a contour meet anywhere but at a vertex that joins them. */
static gboolean
cross_within (const GArray *contour, guint first, guint second, InlayPoint *where)
{
  InlaySegment a = inlay_contour_segment (contour, first);
  InlaySegment b = inlay_contour_segment (contour, second);
  double joint = a.bulge != 0 || b.bulge != 0 ? ARC_JOINT : LINE_JOINT;
  InlayPoint points[INLAY_MAX_CROSSINGS];

  if (inlay_point_distance (a.from, a.to) <= TOUCH || inlay_point_distance (b.from, b.to) <= TOUCH)
    return FALSE;
  for (guint i = inlay_segment_crossings (&a, &b, points); i-- > 0;)
    {
      if ((inlay_point_distance (points[i], a.to) < joint
           && next_segment (contour, first) == second)
          || (inlay_point_distance (points[i], b.to) < joint
              && next_segment (contour, second) == first))
        continue;
      *where = points[i];
      return TRUE;
    }
  return FALSE;
}

gboolean
inlay_contour_crosses_itself (const GArray *contour, InlayCrossing *crossing)
{
  g_autoptr (InlayBoxTree) tree = inlay_box_tree_new_for_contour (contour, TRUE);

  for (guint i = 0; i < contour->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);
      const GArray *near = inlay_box_tree_find (tree, inlay_segment_bounds (&segment), TOUCH);

      for (guint k = 0; k < near->len; k++)
        {
          InlayCrossing found = { .first = i, .second = g_array_index (near, guint, k) };

          if (found.second > i && cross_within (contour, i, found.second, &found.point))
            {
              if (crossing != NULL)
                *crossing = found;
              return TRUE;
            }
        }
    }
  return FALSE;
}

gboolean
inlay_segment_is_near_contour (const InlaySegment *segment, const GArray *contour,
                               InlayBoxTree *tree, double distance, InlayPoint *where)
{
  const GArray *near = inlay_box_tree_find (tree, inlay_segment_bounds (segment), distance);

  for (guint i = 0; i < near->len; i++)
    {
      InlaySegment other = inlay_contour_segment (contour, g_array_index (near, guint, i));

      if (inlay_segment_distance (segment, &other, where) < distance)
        return TRUE;
    }
  return FALSE;
}

gboolean
inlay_contours_are_near (const GArray *a, const GArray *b, double distance, InlayPoint *where)
{
  g_autoptr (InlayBoxTree) tree = inlay_box_tree_new_for_contour (b, TRUE);

  for (guint i = 0; i < a->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (a, i);

      if (inlay_segment_is_near_contour (&segment, b, tree, distance, where))
        return TRUE;
    }
  return FALSE;
}
