#include "io/import/drawing/pen.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/length.h"
#include "io/import/drawing/maxima.h"

/* Arcs stay this near to the curve that they replace. */
#define CURVE_TOLERANCE (0.01 * INLAY_MILLIMETRE)
/* A path whose ends are this near is closed. */
#define SAME_POINT (0.001 * INLAY_MILLIMETRE)
/* Computing and fitting one point of a curve takes about this many small steps. */
#define WORK_PER_SAMPLE 32
/* The first points of each span count less, so that traced artwork with very many small curves is
 * read, while a few lines that repeat a huge curve are still stopped early. */
#define N_CHEAP_SAMPLES 256
#define WORK_PER_CHEAP_SAMPLE 4
/* No font is at hand, so a letter is taken to be this wide for its height. */
#define LETTER_WIDTH 0.75

void
inlay_path_pen_init (InlayPathPen *pen, InlayDrawing *drawing)
{
  *pen = (InlayPathPen){
    .transform = INLAY_TRANSFORM_IDENTITY,
    .layer = "",
    .colour = "",
    .drawing = drawing,
    .styles = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
  };
}

gboolean
inlay_path_pen_finish (InlayPathPen *pen, GError **error)
{
  g_clear_pointer (&pen->vertices, g_array_unref);
  g_clear_pointer (&pen->styles, g_hash_table_unref);
  if (pen->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&pen->error));
  return FALSE;
}

void
inlay_path_pen_fail (InlayPathPen *pen, InlayError code, const char *format, ...)
{
  va_list arguments;

  if (pen->error != NULL)
    return;
  va_start (arguments, format);
  pen->error = g_error_new_valist (INLAY_ERROR, (int) code, format, arguments);
  va_end (arguments);
  if (pen->line > 0)
    inlay_fail_in (&pen->error, _ ("line %u"), pen->line);
}

gboolean
inlay_path_pen_enter (InlayPathPen *pen, guint depth)
{
  if (depth > INLAY_MAX_DRAWING_DEPTH)
    inlay_path_pen_fail (
        pen, INLAY_ERROR_LIMIT,
        _ ("groups, clones or blocks contain themselves, or are nested deeper than the "
           "limit of %u"),
        INLAY_MAX_DRAWING_DEPTH);
  if (++pen->n_elements > INLAY_MAX_DRAWING_ELEMENTS)
    inlay_path_pen_fail (
        pen, INLAY_ERROR_LIMIT,
        _ ("with its clones or blocks, the drawing has more than the limit of %u elements"),
        INLAY_MAX_DRAWING_ELEMENTS);
  return pen->error == NULL;
}

gboolean
inlay_path_pen_spend (InlayPathPen *pen, gint64 work)
{
  pen->work += work;
  if (pen->work > INLAY_MAX_DRAWING_WORK)
    inlay_path_pen_fail (pen, INLAY_ERROR_LIMIT,
                         _ ("the drawing is past the limit of what can be read in reasonable time; "
                            "check its unit, or split it"));
  return pen->error == NULL;
}

static gboolean
count_corners (InlayPathPen *pen, gint64 n)
{
  pen->n_corners += n;
  if (pen->n_corners > INLAY_MAX_DRAWING_CORNERS)
    inlay_path_pen_fail (pen, INLAY_ERROR_LIMIT,
                         _ ("the drawing has more than the limit of %u corners"),
                         INLAY_MAX_DRAWING_CORNERS);
  return pen->error == NULL;
}

char *
inlay_path_pen_keep_text (InlayPathPen *pen, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (GString) line = g_string_new (NULL);
  guint n = 0;

  inlay_path_pen_spend (pen, 4 * (gint64) strlen (valid));
  for (const char *at = valid; *at != '\0' && n < INLAY_MAX_DRAWING_TEXT;
       at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);
      gboolean blank = g_unichar_isspace (c) || g_unichar_iscntrl (c);

      if (blank && (line->len == 0 || line->str[line->len - 1] == ' '))
        continue;
      g_string_append_unichar (line, blank ? ' ' : c);
      n++;
    }
  return g_string_chunk_insert_const (pen->drawing->strings, g_strchomp (line->str));
}

static gboolean
check_range (InlayPathPen *pen, InlayPoint point)
{
  if (!(fabs (point.x) <= INLAY_MAX_DRAWING_COORDINATE
        && fabs (point.y) <= INLAY_MAX_DRAWING_COORDINATE))
    inlay_path_pen_fail (
        pen, INLAY_ERROR_LIMIT,
        _ ("a point lies past the limit of 1000 km from the origin; check the unit"));
  return pen->error == NULL;
}

/* The bulge is that of the segment which leads to the point, after the transform. */
static void
add_vertex (InlayPathPen *pen, InlayPoint to, double bulge)
{
  InlayPoint point = inlay_transform_point (&pen->transform, to);

  pen->at = to;
  if (pen->vertices == NULL || !check_range (pen, point) || !count_corners (pen, 1))
    return;
  if (pen->vertices->len > 0)
    inlay_contour_vertex (pen->vertices, pen->vertices->len - 1)->bulge = bulge;
  inlay_contour_add (pen->vertices, point.x, point.y, 0);
}

void
inlay_path_pen_move (InlayPathPen *pen, InlayPoint to)
{
  inlay_path_pen_end (pen, FALSE);
  pen->vertices = inlay_contour_new ();
  add_vertex (pen, to, 0);
}

static InlayPoint
transform_vector (const InlayTransform *transform, InlayPoint vector)
{
  return (InlayPoint){ transform->xx * vector.x + transform->xy * vector.y,
                       transform->yx * vector.x + transform->yy * vector.y };
}

void
inlay_path_pen_segment (InlayPathPen *pen, InlayPoint to, double bulge)
{
  InlaySegment segment = { pen->at, to, bulge };
  InlayArc arc;

  /* A flatter arc strays less than 0.005 mm from a chord of 100 m. */
  if (fabs (bulge) < 1e-7 || inlay_point_distance (pen->at, to) == 0)
    {
      add_vertex (pen, to, 0);
      return;
    }
  arc = inlay_segment_arc (&segment);
  inlay_path_pen_ellipse (pen, &(InlayEllipse){ arc.centre, { arc.radius, 0 }, { 0, arc.radius } },
                          arc.start, arc.sweep);
  /* The end is set again, because the one computed from the centre is less exact. */
  if (pen->error == NULL && pen->vertices != NULL)
    {
      InlayPoint end = inlay_transform_point (&pen->transform, to);

      *inlay_contour_vertex (pen->vertices, pen->vertices->len - 1) =
          (InlayVertex){ end.x, end.y, 0 };
    }
  pen->at = to;
}

typedef struct
{
  InlayCurveFunc curve;
  gconstpointer data;
  InlayPathPen *pen;
} TransformedCurve;

static InlayPoint
transformed_point (double t, gconstpointer data)
{
  const TransformedCurve *own = data;
  InlayPoint point = inlay_transform_point (&own->pen->transform, own->curve (t, own->data));

  return check_range (own->pen, point) ? point : (InlayPoint){ NAN, NAN };
}

void
inlay_path_pen_curve (InlayPathPen *pen, InlayCurveFunc curve, gconstpointer data, guint n_spans)
{
  gint64 granted = (INLAY_MAX_DRAWING_WORK - pen->work) / WORK_PER_SAMPLE, budget = granted,
         n_cheap;
  guint n_before;
  gboolean fitted;

  if (pen->error != NULL || pen->vertices == NULL)
    return;
  n_before = pen->vertices->len;
  fitted = inlay_arc_fit (pen->vertices, transformed_point, &(TransformedCurve){ curve, data, pen },
                          n_spans, CURVE_TOLERANCE, &budget);
  n_cheap = fitted ? MIN (granted - budget, (gint64) N_CHEAP_SAMPLES * n_spans) : 0;
  inlay_path_pen_spend (pen, n_cheap * WORK_PER_CHEAP_SAMPLE
                                 + (granted - budget - n_cheap) * WORK_PER_SAMPLE);
  count_corners (pen, pen->vertices->len - n_before);
  pen->at = curve (n_spans, data);
}

static InlayPoint
bezier_point (double t, gconstpointer data)
{
  const InlayPoint *p = data;
  double s = 1 - t, a = s * s * s, b = 3 * s * s * t, c = 3 * s * t * t, d = t * t * t;

  return (InlayPoint){ a * p[0].x + b * p[1].x + c * p[2].x + d * p[3].x,
                       a * p[0].y + b * p[1].y + c * p[2].y + d * p[3].y };
}

void
inlay_path_pen_bezier (InlayPathPen *pen, InlayPoint first, InlayPoint second, InlayPoint to)
{
  inlay_path_pen_curve (pen, bezier_point, (InlayPoint[]){ pen->at, first, second, to }, 1);
}

typedef struct
{
  const InlayEllipse *ellipse;
  double start, step;
} EllipseArc;

static InlayPoint
ellipse_point (double t, gconstpointer data)
{
  const EllipseArc *arc = data;
  const InlayEllipse *e = arc->ellipse;
  double cosine = cos (arc->start + t * arc->step), sine = sin (arc->start + t * arc->step);

  return (InlayPoint){ e->centre.x + e->u.x * cosine + e->v.x * sine,
                       e->centre.y + e->u.y * cosine + e->v.y * sine };
}

void
inlay_path_pen_ellipse (InlayPathPen *pen, const InlayEllipse *ellipse, double start, double sweep)
{
  InlayPoint u = transform_vector (&pen->transform, ellipse->u);
  InlayPoint v = transform_vector (&pen->transform, ellipse->v);
  double turn = u.x * v.y > u.y * v.x ? 1 : -1;
  /* This is how far v is from being u turned by a right angle. */
  double unroundness = hypot (v.x + turn * u.y, v.y - turn * u.x) * fmin (1, sweep * sweep);
  gboolean round = unroundness < CURVE_TOLERANCE / 10;
  guint n = !round ? 4 : fabs (sweep) > 1.001 * G_PI ? 2 : 1;
  EllipseArc arc = { ellipse, start, sweep / n };

  if (!round)
    inlay_path_pen_curve (pen, ellipse_point, &arc, n);
  for (guint i = 1; round && i <= n; i++)
    add_vertex (pen, ellipse_point (i, &arc), turn * tan (arc.step / 4));
}

void
inlay_path_pen_ellipse_path (InlayPathPen *pen, const InlayEllipse *ellipse, double start,
                             double sweep)
{
  inlay_path_pen_move (pen, ellipse_point (0, &(EllipseArc){ ellipse, start, 0 }));
  inlay_path_pen_ellipse (pen, ellipse, start, sweep);
  inlay_path_pen_end (pen, FALSE);
}

static guint
find_style (InlayPathPen *pen)
{
  GArray *styles = pen->drawing->styles;
  g_autofree char *key = g_strconcat (pen->colour, " ", pen->layer, NULL);
  gpointer index;
  InlayDrawingStyle style = { 0 };

  if (g_hash_table_lookup_extended (pen->styles, key, NULL, &index))
    return GPOINTER_TO_UINT (index);
  if (styles->len == INLAY_MAX_DRAWING_STYLES)
    inlay_path_pen_fail (pen, INLAY_ERROR_LIMIT,
                         _ ("the drawing has more than the limit of %u layers and colours"),
                         INLAY_MAX_DRAWING_STYLES);
  style.layer = inlay_path_pen_keep_text (pen, pen->layer);
  style.colour = inlay_path_pen_keep_text (pen, pen->colour);
  g_hash_table_insert (pen->styles, g_steal_pointer (&key), GUINT_TO_POINTER (styles->len));
  g_array_append_val (styles, style);
  return styles->len - 1;
}

static void
add_path (InlayPathPen *pen, InlayDrawingPath path)
{
  InlayDrawingStyle *style;

  path.style = find_style (pen);
  style = &g_array_index (pen->drawing->styles, InlayDrawingStyle, path.style);
  style->n_paths++;
  path.mark.layer = style->layer;
  path.mark.colour = style->colour;
  path.name = pen->name;
  path.fill_only = pen->fill_only;
  g_array_append_val (pen->drawing->paths, path);
}

void
inlay_path_pen_end (InlayPathPen *pen, gboolean closed)
{
  g_autoptr (GArray) vertices = g_steal_pointer (&pen->vertices);
  InlaySegment closing;

  if (vertices == NULL || vertices->len < 2 || pen->error != NULL)
    return;
  closing = inlay_contour_segment (vertices, vertices->len - 1);
  if (vertices->len > 2 && inlay_point_distance (closing.from, closing.to) <= SAME_POINT)
    {
      g_array_set_size (vertices, vertices->len - 1);
      closed = TRUE;
    }
  closed = closed || pen->fill_only;
  /* A line that is closed on itself is still just a line. */
  if (vertices->len == 2 && inlay_contour_signed_area (vertices) == 0)
    closed = FALSE;
  if (inlay_contour_length (vertices, closed) > SAME_POINT)
    add_path (pen, (InlayDrawingPath){ .mark = { g_steal_pointer (&vertices), closed } });
}

void
inlay_path_pen_text (InlayPathPen *pen, const char *text, InlayPoint anchor, InlayPoint along,
                     InlayPoint up, double alignment)
{
  InlayDrawingPath path = { .mark.text = inlay_path_pen_keep_text (pen, text) };
  double shift = alignment * LETTER_WIDTH * (double) g_utf8_strlen (path.mark.text, -1);

  path.anchor = inlay_transform_point (&pen->transform, anchor);
  along = transform_vector (&pen->transform, along);
  up = transform_vector (&pen->transform, up);
  /* Long texts count as several corners, since each part gets a copy of its own. */
  if (*path.mark.text == '\0' || !check_range (pen, path.anchor) || !check_range (pen, along)
      || !check_range (pen, up) || hypot (up.x, up.y) < SAME_POINT
      || !count_corners (pen, 1 + (gint64) strlen (path.mark.text) / 32))
    return;
  path.mark.text_height = hypot (up.x, up.y);
  path.mark.text_angle = atan2 (along.y, along.x) * 180 / G_PI + 0.0;
  path.mark.vertices = inlay_contour_new ();
  inlay_contour_add (path.mark.vertices, path.anchor.x - shift * along.x,
                     path.anchor.y - shift * along.y, 0);
  add_path (pen, path);
}

void
inlay_drawing_say (GPtrArray *sentences, const char *format, guint count)
{
  if (count > 0)
    g_ptr_array_add (sentences, g_strdup_printf (format, count));
}
