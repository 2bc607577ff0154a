#include "io/import/drawing/dxf/spline.h"

#include <glib/gi18n.h>

#include "io/import/drawing/dxf/entities.h"

#define SPLINE_CLOSED 1
/* AutoCAD allows 25. */
#define MAX_DEGREE 25
/* Each sweep at least halves the error of the tangents. */
#define N_SWEEPS 40

typedef struct
{
  guint degree;
  GArray *points, *knots, *weights;
  GArray *spans; /* Each is the index of a knot that is less than the next. */
} Spline;

static GArray *
collect_numbers (const InlayDxfRecord *record, int code)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 1; i < record->n_groups; i++)
    if (record->groups[i].code == code)
      g_array_append_val (numbers, record->groups[i].number);
  return numbers;
}

static GArray *
collect_points (const InlayDxfRecord *record, int code, gboolean drop_repeats)
{
  g_autoptr (GArray) xs = collect_numbers (record, code);
  g_autoptr (GArray) ys = collect_numbers (record, code + 10);
  GArray *points = g_array_new (FALSE, FALSE, sizeof (InlayPoint));

  for (guint i = 0; i < MIN (xs->len, ys->len); i++)
    {
      InlayPoint point = { g_array_index (xs, double, i), g_array_index (ys, double, i) };

      if (!drop_repeats || i == 0
          || inlay_point_distance (point, g_array_index (points, InlayPoint, points->len - 1)) > 0)
        g_array_append_val (points, point);
    }
  return points;
}

/* This is de Boor's algorithm, on points that are multiplied by their weights. */
static InlayPoint
spline_point (double t, gconstpointer data)
{
  const Spline *spline = data;
  const double *knots = &g_array_index (spline->knots, double, 0);
  guint span = MIN ((guint) t, spline->spans->len - 1), degree = spline->degree;
  guint k = g_array_index (spline->spans, guint, span), first = k - degree;
  double u = knots[k] + (t - span) * (knots[k + 1] - knots[k]), d[MAX_DEGREE + 1][3];

  for (guint j = 0; j <= degree; j++)
    {
      InlayPoint point = g_array_index (spline->points, InlayPoint, first + j);

      d[j][2] = spline->weights->len > 0 ? g_array_index (spline->weights, double, first + j) : 1;
      d[j][0] = point.x * d[j][2];
      d[j][1] = point.y * d[j][2];
    }
  for (guint r = 1; r <= degree; r++)
    for (guint j = degree; j >= r; j--)
      {
        double share = (u - knots[first + j]) / (knots[k + 1 + j - r] - knots[first + j]);

        for (guint c = 0; c < 3; c++)
          d[j][c] = (1 - share) * d[j - 1][c] + share * d[j][c];
      }
  return (InlayPoint){ d[degree][0] / d[degree][2], d[degree][1] / d[degree][2] };
}

/* Finds the spans, and tells whether the spline's numbers belong together. */
static gboolean
prepare (Spline *spline)
{
  guint n = spline->points->len, degree = spline->degree;

  if (degree < 1 || degree > MAX_DEGREE || n <= degree)
    return FALSE;
  if (spline->knots->len == 0)
    for (guint i = 0; i <= n + degree; i++)
      g_array_append_vals (spline->knots, &(double){ CLAMP (i, degree, n) }, 1);
  if (spline->knots->len != n + degree + 1
      || (spline->weights->len > 0 && spline->weights->len != n))
    return FALSE;
  for (guint i = 0; i < n + degree; i++)
    {
      const double *knot = &g_array_index (spline->knots, double, i);

      if (knot[1] < knot[0])
        return FALSE;
      if (knot[1] > knot[0] && i >= degree && i < n)
        g_array_append_val (spline->spans, i);
    }
  return spline->spans->len > 0;
}

/* Returns the unit vector of an end's tangent, or (0, 0) if the file gives none. */
static InlayPoint
given_tangent (const InlayDxfRecord *record, int code)
{
  InlayPoint tangent = inlay_dxf_point (record, code);
  double length = hypot (tangent.x, tangent.y);

  return length > 0 ? (InlayPoint){ tangent.x / length, tangent.y / length } : tangent;
}

/* Returns the tangent at point `i` that makes the curvature continuous there, or 0 at a free end.
 */
static InlayPoint
smooth_tangent (const InlayPoint *points, const InlayPoint *tangents, guint n, guint i,
                gboolean closed)
{
  InlayPoint sum = { 0, 0 };
  double total = 0;

  for (int side = -1; side <= 1; side += 2)
    {
      guint other = (i + n + (guint) side) % n;
      double chord = inlay_point_distance (points[i], points[other]);

      if (chord == 0 || (!closed && i == (side < 0 ? 0 : n - 1)))
        continue;
      sum.x += (3 * side * (points[other].x - points[i].x) / chord - tangents[other].x) / chord;
      sum.y += (3 * side * (points[other].y - points[i].y) / chord - tangents[other].y) / chord;
      total += 2 / chord;
    }
  return (InlayPoint){ sum.x / total, sum.y / total };
}

/* Draws the cubic spline through the points whose parameter grows with the chords' lengths. */
static void
draw_through (InlayPathPen *pen, const InlayDxfRecord *record, const GArray *fit_points)
{
  const InlayPoint *points = &g_array_index (fit_points, InlayPoint, 0);
  gboolean closed = inlay_dxf_integer (record, 70, 0) & SPLINE_CLOSED;
  guint n = fit_points->len;
  g_autofree InlayPoint *tangents = g_new0 (InlayPoint, n);
  guint first = 0, end;

  if (closed && inlay_point_distance (points[0], points[n - 1]) == 0)
    n--;
  end = n;
  if (!closed)
    {
      tangents[0] = given_tangent (record, 12);
      tangents[n - 1] = given_tangent (record, 13);
      first += hypot (tangents[0].x, tangents[0].y) > 0;
      end -= hypot (tangents[n - 1].x, tangents[n - 1].y) > 0;
    }
  for (guint sweep = 0; sweep < N_SWEEPS && inlay_path_pen_spend (pen, n); sweep++)
    for (guint i = first; i < end; i++)
      tangents[i] = smooth_tangent (points, tangents, n, i, closed);

  inlay_path_pen_move (pen, points[0]);
  for (guint i = 0; i < (closed ? n : n - 1); i++)
    {
      InlayPoint a = points[i], b = points[(i + 1) % n], s = tangents[i], t = tangents[(i + 1) % n];
      double reach = inlay_point_distance (a, b) / 3;

      inlay_path_pen_bezier (pen, (InlayPoint){ a.x + reach * s.x, a.y + reach * s.y },
                             (InlayPoint){ b.x - reach * t.x, b.y - reach * t.y }, b);
    }
}

void
inlay_dxf_draw_spline (InlayPathPen *pen, const InlayDxfRecord *record, int degree_code,
                       int weight_code)
{
  g_autoptr (GArray) points = collect_points (record, 10, FALSE);
  g_autoptr (GArray) fit_points = collect_points (record, 11, TRUE);
  g_autoptr (GArray) knots = collect_numbers (record, 40);
  g_autoptr (GArray) weights = collect_numbers (record, weight_code);
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (guint));
  Spline spline = { (guint) inlay_dxf_integer (record, degree_code, 3), points, knots, weights,
                    spans };

  if (prepare (&spline))
    {
      inlay_path_pen_move (pen, spline_point (0, &spline));
      inlay_path_pen_curve (pen, spline_point, &spline, spans->len);
    }
  else if (fit_points->len >= 2)
    draw_through (pen, record, fit_points);
  else if (points->len >= 2)
    inlay_path_pen_fail (pen, INLAY_ERROR_INPUT,
                         _ ("a spline’s degree, knots, weights and control points do not agree"));
  inlay_path_pen_end (pen, FALSE);
}
