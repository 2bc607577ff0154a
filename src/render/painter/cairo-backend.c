/* This backend paints with Cairo, for screens, PDF and printers. */

#include <math.h>

#include "render/painter/painter-private.h"

/* One Bézier curve follows an arc of this sweep to within five millionths of its radius. */
#define MAX_CURVE_SWEEP G_PI_4

static void
set_colour (cairo_t *cr, InlayColour colour)
{
  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, colour.alpha);
}

static gboolean
pen_draws (InlayPen pen)
{
  return pen.width > 0 && pen.colour.alpha > 0;
}

static void
fill_and_stroke (cairo_t *cr, InlayColour fill, InlayPen pen)
{
  if (fill.alpha > 0)
    {
      set_colour (cr, fill);
      cairo_fill_preserve (cr);
    }
  if (pen_draws (pen))
    {
      set_colour (cr, pen.colour);
      cairo_set_line_width (cr, pen.width);
      cairo_set_dash (cr, &pen.dash, pen.dash > 0, 0);
      cairo_stroke_preserve (cr);
      cairo_set_dash (cr, NULL, 0, 0);
    }
  cairo_new_path (cr);
}

static double
snap_to_pixel (double at, double scale)
{
  return rint (at * scale) / scale;
}

/* Whole pixels are crisp, and Cairo fills them several times faster. */
static InlayBox
snap_to_pixels (InlayBox box, double scale)
{
  double x = snap_to_pixel (box.x, scale), y = snap_to_pixel (box.y, scale);

  return (InlayBox){ x, y, MAX (snap_to_pixel (box.x + box.width, scale) - x, 1 / scale),
                     MAX (snap_to_pixel (box.y + box.height, scale) - y, 1 / scale) };
}

static void
fill_box (cairo_t *cr, InlayBox box, InlayColour colour)
{
  if (colour.alpha <= 0 || box.width <= 0 || box.height <= 0)
    return;
  set_colour (cr, colour);
  cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  cairo_fill (cr);
}

/* On a screen the frame lies inside the box, and is a whole number of pixels wide. */
static void
paint_box (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen)
{
  cairo_t *cr = painter->surface;

  if (painter->style.theme != INLAY_THEME_PRINT)
    {
      box = snap_to_pixels (box, painter->pixel_scale);
      if (!pen_draws (pen))
        {
          fill_box (cr, box, fill);
          return;
        }
      pen.width = MAX (floor (pen.width * painter->pixel_scale), 1) / painter->pixel_scale;
      /* A second fill costs less than a stroke, and a large plan has thousands of such boxes. */
      if (fill.alpha == 1 && pen.colour.alpha == 1 && pen.dash == 0)
        {
          fill_box (cr, box, pen.colour);
          fill_box (cr, inlay_box_inset (box, pen.width), fill);
          return;
        }
      fill_box (cr, box, fill);
      fill = INLAY_NO_FILL;
      box = inlay_box_inset (box, pen.width / 2);
    }
  cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  fill_and_stroke (cr, fill, pen);
}

static void
trace (cairo_t *cr, const InlaySurfacePoint *points, guint n, InlayPathKind kind)
{
  for (guint i = 0; i < n; i++)
    if (i == 0 || (kind == INLAY_PATH_SEGMENTS && i % 2 == 0))
      cairo_move_to (cr, points[i].x, points[i].y);
    else
      cairo_line_to (cr, points[i].x, points[i].y);
  if (kind == INLAY_PATH_CLOSED)
    cairo_close_path (cr);
}

static void
paint_path (InlayPainter *painter, const InlaySurfacePoint *points, guint n, InlayPathKind kind,
            InlayColour fill, InlayPen pen)
{
  cairo_t *cr = painter->surface;
  cairo_line_join_t join = cairo_get_line_join (cr);

  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  trace (cr, points, n, kind);
  fill_and_stroke (cr, fill, pen);
  cairo_set_line_join (cr, join);
}

static void
paint_circle (InlayPainter *painter, InlaySurfacePoint centre, double radius, InlayColour fill,
              InlayPen pen)
{
  cairo_t *cr = painter->surface;

  cairo_new_sub_path (cr);
  cairo_arc (cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  fill_and_stroke (cr, fill, pen);
}

static void
paint_image (InlayPainter *painter, cairo_surface_t *image, InlayBox box,
             const InlaySurfacePoint *outline, guint n)
{
  cairo_t *cr = painter->surface;

  cairo_save (cr);
  trace (cr, outline, n, INLAY_PATH_CLOSED);
  cairo_clip (cr);
  cairo_translate (cr, box.x, box.y);
  cairo_scale (cr, box.width / cairo_image_surface_get_width (image),
               box.height / cairo_image_surface_get_height (image));
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_paint (cr);
  cairo_restore (cr);
}

/* The curves are found from their chords, as cairo_arc() fails for the far centre of a flat arc. */
static void
trace_arc (cairo_t *cr, const InlaySegment *segment, const InlayTransform *transform)
{
  double sweep = 4 * atan (segment->bulge);
  guint n = MAX (ceil (fabs (sweep) / MAX_CURVE_SWEEP), 1);
  double half = sweep / n / 2, reach = 1 / (3 * cos (half / 2) * cos (half / 2));
  double along = reach * cos (half), aside = reach * sin (half);
  InlayPoint from = segment->from;

  for (guint i = 1; i <= n; i++)
    {
      InlayPoint to = inlay_segment_point (segment, (double) i / n);
      double dx = to.x - from.x, dy = to.y - from.y;
      InlayPoint a =
          inlay_transform_point (transform, (InlayPoint){ from.x + along * dx + aside * dy,
                                                          from.y + along * dy - aside * dx });
      InlayPoint b =
          inlay_transform_point (transform, (InlayPoint){ to.x - along * dx + aside * dy,
                                                          to.y - along * dy - aside * dx });
      InlayPoint end = inlay_transform_point (transform, to);

      cairo_curve_to (cr, a.x, a.y, b.x, b.y, end.x, end.y);
      from = to;
    }
}

static void
trace_contour (cairo_t *cr, const GArray *contour, gboolean closed, const InlayTransform *transform)
{
  for (guint i = 0; i < inlay_contour_n_segments (contour, closed); i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);
      InlayPoint from = inlay_transform_point (transform, segment.from);
      InlayPoint to = inlay_transform_point (transform, segment.to);

      if (i == 0)
        cairo_move_to (cr, from.x, from.y);
      if (inlay_segment_is_arc (&segment))
        trace_arc (cr, &segment, transform);
      else
        cairo_line_to (cr, to.x, to.y);
    }
  if (closed)
    cairo_close_path (cr);
}

/* Saves Cairo's state, which the caller must restore. */
static void
trace_contours (cairo_t *cr, InlayContours contours)
{
  cairo_save (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  trace_contour (cr, contours.outline, contours.closed, contours.transform);
  for (guint i = 0; contours.holes != NULL && i < contours.holes->len; i++)
    trace_contour (cr, contours.holes->pdata[i], TRUE, contours.transform);
}

static void
paint_contours (InlayPainter *painter, InlayContours contours, InlayColour fill, InlayPen pen)
{
  trace_contours (painter->surface, contours);
  fill_and_stroke (painter->surface, fill, pen);
  cairo_restore (painter->surface);
}

static void
begin_clip (InlayPainter *painter, InlayContours contours)
{
  trace_contours (painter->surface, contours);
  cairo_clip (painter->surface);
}

static void
end_clip (InlayPainter *painter)
{
  cairo_restore (painter->surface);
}

static void
paint_text (InlayPainter *painter, const InlayText *text, InlaySurfacePoint at, double degrees,
            InlayFont font)
{
  cairo_t *cr = painter->surface;
  double scale = font.size / INLAY_LAYOUT_SIZE, lead = font.anchor_x * text->width * font.size;
  InlayTransform turn = inlay_transform_rotation (-degrees);
  /* Adding 0 turns a negative zero into the plain one, which a PDF writes without a sign. */
  cairo_matrix_t matrix = { scale * turn.xx + 0, scale * turn.yx + 0,   scale * turn.xy + 0,
                            scale * turn.yy + 0, at.x - lead * turn.xx, at.y - lead * turn.yx };

  cairo_save (cr);
  cairo_transform (cr, &matrix);
  set_colour (cr, font.colour);
  cairo_move_to (cr, 0, 0);
  pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (text->layout, 0));
  cairo_new_path (cr);
  cairo_restore (cr);
}

void
inlay_painter_begin (InlayPainter *painter, cairo_t *cr, const InlayStyle *style)
{
  inlay_painter_begin_scaled (painter, cr, style, 1);
}

void
inlay_painter_begin_scaled (InlayPainter *painter, cairo_t *cr, const InlayStyle *style,
                            double scale)
{
  static const InlaySurfaceFuncs funcs = { paint_box,      paint_path, paint_circle, paint_image,
                                           paint_contours, begin_clip, end_clip,     paint_text };
  double left, top, right, bottom;

  cairo_new_path (cr);
  cairo_clip_extents (cr, &left, &top, &right, &bottom);
  painter->funcs = &funcs;
  painter->surface = cr;
  painter->style = *style;
  painter->pixel_scale = scale;
  painter->visible = (InlayBox){ left, top, right - left, bottom - top };
}
