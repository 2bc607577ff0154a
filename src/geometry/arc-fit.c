/* The curve is sampled as a fine polyline, and each arc then takes as much of that as it can. */

#include "geometry/arc-fit.h"

#include "geometry/distance.h"

/* The polyline gets this share of the tolerance, and the arcs get the rest. */
#define SAMPLING_SHARE 0.2
/* A span is halved this often in any case, since the middle of an S-bend lies on its chord. */
#define MIN_DEPTH 2
/* Only a jump in the curve is still not flat after this many halvings. */
#define MAX_DEPTH 24
/* The polyline is fitted and emptied at this length, which bounds the memory. */
#define MAX_SAMPLES 65536

typedef struct
{
  InlayCurveFunc curve;
  gconstpointer data;
  double tolerance;
  gint64 budget;
  GArray *points, *contour;
} Fit;

/* Returns the arc from the first point through the middle one to the last. */
static InlaySegment
arc_through (InlayPoint from, InlayPoint via, InlayPoint to)
{
  double ax = via.x - from.x, ay = via.y - from.y, bx = to.x - via.x, by = to.y - via.y;

  return (InlaySegment){ from, to, tan (atan2 (ax * by - ay * bx, ax * bx + ay * by) / 2) };
}

/* Returns the point that is most nearly as far from the first as from the last. */
static InlayPoint
halfway (const InlayPoint *points, guint last)
{
  guint low = 1, high = last - 1;

  while (low < high)
    {
      guint middle = (low + high) / 2;

      if (inlay_point_distance (points[middle], points[0])
          < inlay_point_distance (points[middle], points[last]))
        low = middle + 1;
      else
        high = middle;
    }
  return points[low];
}

/* Tells whether one segment can stand for the points up to `last`, and if so sets its bulge. */
static gboolean
fit_one (const InlayPoint *points, guint last, double tolerance, double *bulge)
{
  InlaySegment line = { points[0], points[last], 0 };
  InlaySegment arc = arc_through (points[0], halfway (points, last), points[last]);

  /* A line is taken only if it is much closer than needed, because chords all err to one side. */
  if (inlay_segment_follows (&line, points, last + 1, tolerance / 8))
    *bulge = 0;
  else if (fabs (arc.bulge) <= 1.001 && inlay_segment_follows (&arc, points, last + 1, tolerance))
    *bulge = arc.bulge;
  else
    return FALSE;
  return TRUE;
}

/* Turns the polyline into arcs, and leaves only its last point. */
static void
fit_points (Fit *fit)
{
  double tolerance = fit->tolerance * (1 - SAMPLING_SHARE);

  for (guint start = 0; start + 1 < fit->points->len;)
    {
      const InlayPoint *points = &g_array_index (fit->points, InlayPoint, start);
      guint most = fit->points->len - 1 - start, good = 1, bad = most + 1;
      double bulge = 0;

      /* The reach is doubled until it fails, and then bisected. */
      while (good + 1 < bad)
        {
          guint last = bad > most ? MIN (2 * good, most) : (good + bad) / 2;

          if (fit_one (points, last, tolerance, &bulge))
            good = last;
          else
            bad = last;
        }
      inlay_contour_vertex (fit->contour, fit->contour->len - 1)->bulge = bulge;
      inlay_contour_add (fit->contour, points[good].x, points[good].y, 0);
      start += good;
    }
  g_array_remove_range (fit->points, 0, fit->points->len - 1);
}

static gboolean
sample (Fit *fit, double t0, double t1, InlaySegment chord, guint depth)
{
  double t = (t0 + t1) / 2;
  InlayPoint middle = fit->curve (t, fit->data);
  double error = fmax (inlay_segment_point_distance (&chord, middle),
                       inlay_segment_point_distance (&chord, fit->curve ((t0 + t) / 2, fit->data)));

  fit->budget -= 2;
  if (fit->budget < 0 || !isfinite (middle.x + middle.y + chord.to.x + chord.to.y))
    return FALSE;
  if (depth < MIN_DEPTH || (depth < MAX_DEPTH && error > fit->tolerance * SAMPLING_SHARE))
    return sample (fit, t0, t, (InlaySegment){ chord.from, middle, 0 }, depth + 1)
           && sample (fit, t, t1, (InlaySegment){ middle, chord.to, 0 }, depth + 1);
  g_array_append_val (fit->points, middle);
  g_array_append_val (fit->points, chord.to);
  if (fit->points->len >= MAX_SAMPLES)
    fit_points (fit);
  return TRUE;
}

gboolean
inlay_arc_fit (GArray *contour, InlayCurveFunc curve, gconstpointer data, guint n_spans,
               double tolerance, gint64 *budget)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (InlayPoint));
  Fit fit = { curve, data, tolerance, *budget, points, contour };
  InlayPoint start = curve (0, data);
  guint n_before = contour->len;
  gboolean sampled = TRUE;

  g_return_val_if_fail (contour->len > 0 && tolerance > 0, FALSE);

  g_array_append_val (points, start);
  for (guint i = 0; i < n_spans && sampled; i++)
    sampled = sample (&fit, i, i + 1, (InlaySegment){ curve (i, data), curve (i + 1, data), 0 }, 0);
  *budget = fit.budget;
  if (sampled)
    fit_points (&fit);
  else
    {
      g_array_set_size (contour, n_before);
      inlay_contour_vertex (contour, n_before - 1)->bulge = 0;
    }
  return sampled;
}
