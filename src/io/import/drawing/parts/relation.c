#include "io/import/drawing/parts/relation.h"

/* These are about the small steps of measuring a segment against a point, and against another. */
#define WORK_PER_POINT 4
#define WORK_PER_PAIR 60
/* A stretch between two crossings is probed at this many points. */
#define N_PROBES 2

typedef struct
{
  const GArray *contour;
  InlayBoxTree *tree;
  InlayPartsTally *tally;
  InlayRelation relation;
} Comparison;

/* Tells whether a ray from the point to the right crosses the segment an odd number of times. */
static gboolean
flips (const InlaySegment *segment, InlayPoint point)
{
  double dx = segment->to.x - segment->from.x, dy = segment->to.y - segment->from.y;
  double side = dx * (point.y - segment->from.y) - dy * (point.x - segment->from.x);
  gboolean odd;

  /* A point on the chord counts as lying a little to the right of it, or else above it. */
  if (side == 0)
    side = dy != 0 ? -dy : dx;
  odd = (segment->from.y > point.y) != (segment->to.y > point.y) && (side > 0) == (dy > 0);
  if (side * segment->bulge < 0 && inlay_segment_is_arc (segment))
    {
      InlayArc arc = inlay_segment_arc (segment);

      odd ^= inlay_point_distance (point, arc.centre) < arc.radius;
    }
  return odd;
}

static void
probe (Comparison *comparison, InlayPoint point)
{
  const GArray *near = inlay_tally_find (comparison->tally, comparison->tree,
                                         (InlayBounds){ point, { INFINITY, point.y } },
                                         INLAY_DRAWING_TOUCH, WORK_PER_POINT);
  gboolean inside = FALSE;

  for (guint i = 0; i < near->len; i++)
    {
      InlaySegment segment =
          inlay_contour_segment (comparison->contour, g_array_index (near, guint, i));

      if (inlay_segment_point_distance (&segment, point) <= INLAY_DRAWING_TOUCH)
        {
          comparison->relation.touches = TRUE;
          return;
        }
      inside ^= flips (&segment, point);
    }
  comparison->relation.inside |= inside;
  comparison->relation.outside |= !inside;
}

static int
compare_doubles (const void *a, const void *b)
{
  double p = *(const double *) a, q = *(const double *) b;

  return (p > q) - (p < q);
}

/* Tells whether the segment touches the contour, and adds the shares of its length at which it
 * crosses. */
static gboolean
find_crossings (Comparison *comparison, const InlaySegment *segment, GArray *shares)
{
  const GArray *near =
      inlay_tally_find (comparison->tally, comparison->tree, inlay_segment_bounds (segment),
                        INLAY_DRAWING_TOUCH, WORK_PER_PAIR);
  gboolean touches = FALSE;

  for (guint i = 0; i < near->len; i++)
    {
      InlaySegment other =
          inlay_contour_segment (comparison->contour, g_array_index (near, guint, i));
      InlayPoint points[INLAY_MAX_CROSSINGS];

      if (inlay_segment_distance (segment, &other, NULL) > INLAY_DRAWING_TOUCH)
        continue;
      touches = TRUE;
      for (guint k = inlay_segment_crossings (segment, &other, points); k-- > 0;)
        {
          InlaySegment before = inlay_segment_between (segment, segment->from, points[k]);
          double share = fmin (1, inlay_segment_length (&before) / inlay_segment_length (segment));

          g_array_append_val (shares, share);
        }
    }
  return touches;
}

/* Probes each stretch of the segment between two crossings. */
static void
probe_stretches (Comparison *comparison, const InlaySegment *segment, GArray *shares)
{
  double start = 0;

  g_array_append_vals (shares, &(double){ 1 }, 1);
  g_array_sort (shares, compare_doubles);
  for (guint i = 0; i < shares->len; i++)
    {
      double end = g_array_index (shares, double, i);

      for (guint k = 1; k <= N_PROBES && end > start; k++)
        probe (comparison, inlay_segment_point (segment, start + (end - start) * k / N_PROBES));
      start = end;
    }
  g_array_set_size (shares, 0);
}

InlayRelation
inlay_figure_relation (const InlayFigure *figure, const GArray *contour, InlayBoxTree *tree,
                       InlayPartsTally *tally)
{
  const InlayMark *mark = &figure->path.mark;
  g_autoptr (GArray) shares = g_array_new (FALSE, FALSE, sizeof (double));
  Comparison comparison = { contour, tree, tally };
  InlayRelation *relation = &comparison.relation;

  inlay_tally_spend (tally, WORK_PER_PAIR);

  probe (&comparison,
         mark->text != NULL ? figure->path.anchor : inlay_contour_segment (mark->vertices, 0).from);
  for (guint i = 0;
       i < inlay_contour_n_segments (mark->vertices, mark->closed) && inlay_tally_spend (tally, 0);
       i++)
    {
      InlaySegment segment = inlay_contour_segment (mark->vertices, i);

      /* A segment that does not touch lies on the side where the one before it ended. */
      if (find_crossings (&comparison, &segment, shares))
        {
          relation->touches = TRUE;
          probe_stretches (&comparison, &segment, shares);
        }
      if (relation->inside && relation->outside)
        break;
    }
  return *relation;
}
