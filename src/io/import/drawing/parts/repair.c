#include "io/import/drawing/parts/repair.h"

/* Vertices this near are one, and a vertex this near to a line is on it. */
#define SAME_POINT (0.001 * INLAY_MILLIMETRE)
/* Taking out a vertex may move the line this far. It is tiny because the errors can add up. */
#define SAME_LINE (0.00001 * INLAY_MILLIMETRE)
/* A loop whose box has at most this diagonal is a slip of the drawing program. */
#define MAX_LOOP_SIZE (1.0 * INLAY_MILLIMETRE)
/* Crossing two segments takes about this many small steps. */
#define WORK_PER_PAIR 6

/* Tells whether one segment can stand for two that follow each other, and if so sets its bulge. */
static gboolean
merge (const InlaySegment *a, const InlaySegment *b, double *bulge)
{
  InlaySegment both = { a->from, b->to, tan (atan (a->bulge) + atan (b->bulge)) };

  *bulge = both.bulge;
  if (a->bulge == 0 && b->bulge == 0)
    return inlay_segment_point_distance (&both, a->to) <= SAME_LINE
           || inlay_segment_point_distance (a, b->to) <= SAME_POINT
           || inlay_segment_point_distance (b, a->from) <= SAME_POINT;
  return a->bulge * b->bulge > 0 && fabs (atan (a->bulge) + atan (b->bulge)) <= 1.000001 * G_PI_4
         && inlay_segment_point_distance (&both, a->to) <= SAME_LINE
         && inlay_segment_point_distance (&both, inlay_segment_point (a, 0.5)) <= SAME_LINE;
}

/* Tells whether `middle` can be taken out, and if so adapts the bulge of `before`. */
static gboolean
absorb (InlayVertex *before, const InlayVertex *middle, const InlayVertex *after)
{
  InlaySegment a = { { before->x, before->y }, { middle->x, middle->y }, before->bulge };
  InlaySegment b = { a.to, { after->x, after->y }, middle->bulge };
  double bulge = b.bulge;

  if (inlay_point_distance (b.from, b.to) <= SAME_POINT)
    return TRUE;
  if (inlay_point_distance (a.from, a.to) > SAME_POINT && !merge (&a, &b, &bulge))
    return FALSE;
  before->bulge = bulge;
  return TRUE;
}

GArray *
inlay_contour_simplify (const GArray *contour)
{
  GArray *simple = g_array_copy ((GArray *) contour);
  InlayVertex *v = inlay_contour_vertex (simple, 0);
  guint first = 0, end = 0;

  for (guint i = 0; i < contour->len; i++)
    {
      while (end >= 2 && absorb (&v[end - 2], &v[end - 1], &v[i]))
        end--;
      v[end++] = v[i];
    }
  while (end - first > 2)
    if (absorb (&v[end - 2], &v[end - 1], &v[first]))
      end--;
    else if (absorb (&v[end - 1], &v[first], &v[first + 1]))
      first++;
    else
      break;
  g_array_set_size (simple, end);
  return g_array_remove_range (simple, 0, first);
}

/* Returns the loop that leaves the point on the segment `from` and comes back on `to`. */
static GArray *
cut_loop (const GArray *contour, InlayPoint point, guint from, guint to)
{
  InlaySegment first = inlay_contour_segment (contour, from),
               last = inlay_contour_segment (contour, to);
  GArray *loop = inlay_contour_new ();

  inlay_contour_add (loop, point.x, point.y, inlay_segment_between (&first, point, first.to).bulge);
  for (guint i = (from + 1) % contour->len; i != to; i = (i + 1) % contour->len)
    g_array_append_vals (loop, inlay_contour_vertex (contour, i), 1);
  inlay_contour_add (loop, last.from.x, last.from.y,
                     inlay_segment_between (&last, last.from, point).bulge);
  return loop;
}

/* A loop that encloses nothing is a stretch that was drawn there and back. */
static gboolean
is_negligible (const GArray *loop)
{
  InlayBounds box = inlay_contour_bounds (loop, TRUE);

  return inlay_point_distance (box.low, box.high) <= MAX_LOOP_SIZE
         || fabs (inlay_contour_signed_area (loop))
                <= SAME_POINT * inlay_contour_length (loop, TRUE);
}

/* Returns the work of looking for crossings once, and counts it. */
static gint64
spend_on_crossings (const GArray *contour, InlayPartsTally *tally)
{
  g_autoptr (InlayBoxTree) tree = inlay_box_tree_new_for_contour (contour, TRUE);
  gint64 before = tally->work;

  for (guint i = 0; i < contour->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);

      inlay_tally_find (tally, tree, inlay_segment_bounds (&segment), 1, WORK_PER_PAIR);
    }
  return tally->work - before;
}

static void
replace_by_simplified (GArray **contour, const GArray *source)
{
  GArray *simple = inlay_contour_simplify (source);

  g_array_unref (*contour);
  *contour = simple;
}

gboolean
inlay_contour_repair (GArray **contour, InlayPoint *where, InlayPartsTally *tally)
{
  InlayCrossing crossing;
  gint64 work;

  replace_by_simplified (contour, *contour);
  work = spend_on_crossings (*contour, tally);
  while (inlay_tally_spend (tally, work) && inlay_contour_crosses_itself (*contour, &crossing))
    {
      g_autoptr (GArray) inner =
          cut_loop (*contour, crossing.point, crossing.first, crossing.second);
      g_autoptr (GArray) outer =
          cut_loop (*contour, crossing.point, crossing.second, crossing.first);
      gboolean keep_inner =
          fabs (inlay_contour_signed_area (inner)) > fabs (inlay_contour_signed_area (outer));

      *where = crossing.point;
      if (!is_negligible (keep_inner ? outer : inner))
        return FALSE;
      replace_by_simplified (contour, keep_inner ? inner : outer);
      tally->n_loops++;
    }
  return TRUE;
}
