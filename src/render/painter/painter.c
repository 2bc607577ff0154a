#include "render/painter/painter-private.h"

#include <math.h>

/* Boxes are cut off this far outside the view: deep zooms would overflow Cairo's coordinates. */
#define OFFSCREEN_MARGIN 64
/* This many corners make a half circle look round at the size of a tag. */
#define PILL_END_CORNERS 13

InlayPainter *
inlay_painter_new (void)
{
  InlayPainter *painter = g_new0 (InlayPainter, 1);

  painter->style = *inlay_style_get (INLAY_THEME_LIGHT);
  return painter;
}

void
inlay_painter_free (InlayPainter *painter)
{
  if (painter->points_cache != NULL)
    painter->free_points_cache (painter->points_cache);
  for (guint i = 0; i < G_N_ELEMENTS (painter->texts); i++)
    {
      g_clear_pointer (&painter->texts[i], g_hash_table_unref);
      g_clear_pointer (&painter->widths[i], g_hash_table_unref);
    }
  g_clear_pointer (&painter->measured, g_string_chunk_free);
  g_clear_object (&painter->pango);
  g_free (painter);
}

const InlayStyle *
inlay_painter_style (const InlayPainter *painter)
{
  return &painter->style;
}

InlayBox
inlay_painter_visible (const InlayPainter *painter)
{
  return painter->visible;
}

void
inlay_painter_narrow (InlayPainter *painter, InlayBox visible)
{
  painter->visible = inlay_box_intersect (painter->visible, visible);
}

void
inlay_painter_record_text_boxes (InlayPainter *painter, GArray *text_boxes)
{
  painter->text_boxes = text_boxes;
}

void
inlay_paint_framed_box (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen)
{
  InlayBox near = inlay_box_inset (painter->visible, -OFFSCREEN_MARGIN);

  if (box.width > 0 && box.height > 0 && inlay_box_overlaps (box, near))
    painter->funcs->box (painter, inlay_box_intersect (box, near), fill, pen);
}

void
inlay_paint_box (InlayPainter *painter, InlayBox box, InlayColour fill)
{
  inlay_paint_framed_box (painter, box, fill, INLAY_NO_PEN);
}

void
inlay_paint_frame (InlayPainter *painter, InlayBox box, InlayPen pen)
{
  inlay_paint_framed_box (painter, box, INLAY_NO_FILL, pen);
}

void
inlay_paint_line (InlayPainter *painter, double x1, double y1, double x2, double y2, InlayPen pen)
{
  InlaySurfacePoint ends[] = { { x1, y1 }, { x2, y2 } };

  inlay_paint_polyline (painter, ends, 2, pen);
}

void
inlay_paint_polyline (InlayPainter *painter, const InlaySurfacePoint *points, guint n, InlayPen pen)
{
  if (n >= 2)
    painter->funcs->path (painter, points, n, INLAY_PATH_OPEN, INLAY_NO_FILL, pen);
}

void
inlay_paint_polygon (InlayPainter *painter, const InlaySurfacePoint *points, guint n,
                     InlayColour fill, InlayPen pen)
{
  if (n >= 2)
    painter->funcs->path (painter, points, n, INLAY_PATH_CLOSED, fill, pen);
}

void
inlay_paint_arrow (InlayPainter *painter, InlaySurfacePoint from, InlaySurfacePoint to, double head,
                   InlayPen pen)
{
  double length = hypot (to.x - from.x, to.y - from.y);

  if (length <= 0)
    return;

  double dx = (to.x - from.x) / length * head, dy = (to.y - from.y) / length * head;
  InlaySurfacePoint strokes[] = {
    from, to,
    from, { from.x + dx - dy / 2, from.y + dy + dx / 2 },
    from, { from.x + dx + dy / 2, from.y + dy - dx / 2 },
    to,   { to.x - dx - dy / 2, to.y - dy + dx / 2 },
    to,   { to.x - dx + dy / 2, to.y - dy - dx / 2 },
  };
  painter->funcs->path (painter, strokes, G_N_ELEMENTS (strokes), INLAY_PATH_SEGMENTS,
                        INLAY_NO_FILL, pen);

  if (painter->text_boxes != NULL)
    {
      InlayBox shaft = { MIN (from.x, to.x), MIN (from.y, to.y), fabs (to.x - from.x),
                         fabs (to.y - from.y) };
      InlayBox bounds = inlay_box_inset (shaft, -head / 2);

      g_array_append_val (painter->text_boxes, bounds);
    }
}

void
inlay_paint_circle (InlayPainter *painter, InlaySurfacePoint centre, double radius,
                    InlayColour fill, InlayPen pen)
{
  InlayBox bounds = inlay_box_inset ((InlayBox){ centre.x, centre.y, 0, 0 }, -radius - pen.width);

  if (radius > 0 && inlay_box_overlaps (bounds, painter->visible))
    painter->funcs->circle (painter, centre, radius, fill, pen);
}

void
inlay_paint_pill (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen)
{
  InlaySurfacePoint rim[2 * PILL_END_CORNERS];
  double radius = box.height / 2;

  for (guint i = 0; i < PILL_END_CORNERS; i++)
    {
      double angle = G_PI * i / (PILL_END_CORNERS - 1);
      double in = radius * (1 - sin (angle)), down = radius * (1 - cos (angle));

      rim[i] = (InlaySurfacePoint){ box.x + box.width - in, box.y + down };
      rim[PILL_END_CORNERS + i] = (InlaySurfacePoint){ box.x + in, box.y + box.height - down };
    }
  inlay_paint_polygon (painter, rim, G_N_ELEMENTS (rim), fill, pen);
}

void
inlay_paint_hatch (InlayPainter *painter, InlayBox box, double spacing, InlayPen pen)
{
  InlayBox seen = inlay_box_intersect (box, painter->visible);
  double right = seen.x + seen.width, bottom = seen.y + seen.height;

  g_return_if_fail (spacing > 0);
  if (seen.width <= 0 || seen.height <= 0)
    return;

  /* Each line is x + y = sum, counted from the whole box's corner so that it pans with the box. */
  double first = seen.x + seen.y + spacing - fmod (seen.x - box.x + seen.y - box.y, spacing);
  guint n_lines = MAX (ceil ((right + bottom - first) / spacing), 0);
  g_autofree InlaySurfacePoint *ends = g_new (InlaySurfacePoint, 2 * n_lines);

  for (guint i = 0; i < n_lines; i++)
    {
      double sum = first + i * spacing;
      double x1 = MAX (seen.x, sum - bottom), x2 = MIN (right, sum - seen.y);

      ends[2 * i] = (InlaySurfacePoint){ x1, sum - x1 };
      ends[2 * i + 1] = (InlaySurfacePoint){ x2, sum - x2 };
    }
  if (n_lines > 0)
    painter->funcs->path (painter, ends, 2 * n_lines, INLAY_PATH_SEGMENTS, INLAY_NO_FILL, pen);
}

void
inlay_paint_image (InlayPainter *painter, cairo_surface_t *image, InlayBox box,
                   const InlaySurfacePoint *outline, guint n)
{
  if (box.width > 0 && box.height > 0 && n >= 3)
    painter->funcs->image (painter, image, box, outline, n);
}

void
inlay_paint_contour (InlayPainter *painter, const GArray *contour, gboolean closed,
                     const InlayTransform *transform, InlayPen pen)
{
  if (contour->len >= 2)
    painter->funcs->contours (painter, (InlayContours){ contour, NULL, closed, transform },
                              INLAY_NO_FILL, pen);
}

void
inlay_paint_shape (InlayPainter *painter, const InlayShape *shape, const InlayTransform *transform,
                   InlayColour fill, InlayPen pen)
{
  painter->funcs->contours (
      painter, (InlayContours){ shape->outline, shape->holes, TRUE, transform }, fill, pen);
}

void
inlay_painter_begin_clip (InlayPainter *painter, const InlayShape *shape,
                          const InlayTransform *transform)
{
  if (painter->funcs->begin_clip != NULL)
    painter->funcs->begin_clip (painter,
                                (InlayContours){ shape->outline, shape->holes, TRUE, transform });
}

void
inlay_painter_end_clip (InlayPainter *painter)
{
  if (painter->funcs->end_clip != NULL)
    painter->funcs->end_clip (painter);
}

gboolean
inlay_painter_keeps_groups (const InlayPainter *painter)
{
  return painter->funcs->begin_group != NULL;
}

void
inlay_painter_begin_group (InlayPainter *painter, const char *id, const char *title)
{
  if (inlay_painter_keeps_groups (painter))
    painter->funcs->begin_group (painter, id, title);
}

void
inlay_painter_end_group (InlayPainter *painter)
{
  if (inlay_painter_keeps_groups (painter))
    painter->funcs->end_group (painter);
}
