/* The few strokes that every drawing is made of, on Cairo or as SVG.
 *
 * A painter remembers the text that it has laid out, so keep one for as long as its widget lives.
 * It belongs to one thread. */

#pragma once

#include <cairo.h>

#include "geometry/shape.h"
#include "render/style.h"
#include "render/view.h"

typedef struct InlayPainter InlayPainter;

InlayPainter *inlay_painter_new (void);
void inlay_painter_free (InlayPainter *painter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPainter, inlay_painter_free)

/* Directs what follows to `cr`, which must outlast the drawing; there is nothing to end. Whatever
 * lies outside its present clip is skipped. Zoom through an InlayView, never with cairo_scale(),
 * or the level of detail will be wrong. Your own Cairo calls may come in between. */
void inlay_painter_begin (InlayPainter *painter, cairo_t *cr, const InlayStyle *style);
/* Does the same for a screen that has `scale` pixels to a unit, such as 1.25. The edges of boxes
 * then fall between those pixels. */
void inlay_painter_begin_scaled (InlayPainter *painter, cairo_t *cr, const InlayStyle *style,
                                 double scale);
/* Makes the painter paint nothing. With inlay_painter_record_text_boxes(), this finds out where
 * text would go. */
void inlay_painter_begin_null (InlayPainter *painter, InlayBox visible, const InlayStyle *style);

const InlayStyle *inlay_painter_style (const InlayPainter *painter);
/* Returns the box outside which nothing needs to be painted. */
InlayBox inlay_painter_visible (const InlayPainter *painter);
/* Narrows the visible box. Cairo's clip cannot do so exactly, as it is rounded to whole units. */
void inlay_painter_narrow (InlayPainter *painter, InlayBox visible);

typedef struct
{
  double x, y;
} InlaySurfacePoint;

typedef struct
{
  InlayColour colour;
  double width;
  double dash; /* the length of a dash and of a gap; 0 for a solid line */
} InlayPen;

#define INLAY_NO_FILL ((InlayColour){ 0 })
#define INLAY_NO_PEN ((InlayPen){ 0 })

void inlay_paint_box (InlayPainter *painter, InlayBox box, InlayColour fill);
void inlay_paint_frame (InlayPainter *painter, InlayBox box, InlayPen pen);
void inlay_paint_framed_box (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen);
void inlay_paint_line (InlayPainter *painter, double x1, double y1, double x2, double y2,
                       InlayPen pen);
void inlay_paint_polyline (InlayPainter *painter, const InlaySurfacePoint *points, guint n,
                           InlayPen pen);
/* Paints an arrow with a head at each end. */
void inlay_paint_arrow (InlayPainter *painter, InlaySurfacePoint from, InlaySurfacePoint to,
                        double head, InlayPen pen);
/* A fill or a pen that is wholly transparent is left out. */
void inlay_paint_polygon (InlayPainter *painter, const InlaySurfacePoint *points, guint n,
                          InlayColour fill, InlayPen pen);
void inlay_paint_circle (InlayPainter *painter, InlaySurfacePoint centre, double radius,
                         InlayColour fill, InlayPen pen);
/* Paints a box whose left and right ends are half circles. */
void inlay_paint_pill (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen);
/* Fills the box with slanted lines that lie `spacing` apart. */
void inlay_paint_hatch (InlayPainter *painter, InlayBox box, double spacing, InlayPen pen);
/* Stretches an image surface smoothly over the box, and clips it to the polygon. */
void inlay_paint_image (InlayPainter *painter, cairo_surface_t *image, InlayBox box,
                        const InlaySurfacePoint *outline, guint n);

/* Paints a chain of lines and arcs. The transform maps it to the surface, and must keep circles
 * round. */
void inlay_paint_contour (InlayPainter *painter, const GArray *contour, gboolean closed,
                          const InlayTransform *transform, InlayPen pen);
/* Paints the outline and the holes of a shape, but not its marks. */
void inlay_paint_shape (InlayPainter *painter, const InlayShape *shape,
                        const InlayTransform *transform, InlayColour fill, InlayPen pen);
/* Keeps what is painted inside the shape, until inlay_painter_end_clip(). */
void inlay_painter_begin_clip (InlayPainter *painter, const InlayShape *shape,
                               const InlayTransform *transform);
/* Ends the latest clip. */
void inlay_painter_end_clip (InlayPainter *painter);

/* Tells whether the surface has groups, as SVG does. */
gboolean inlay_painter_keeps_groups (const InlayPainter *painter);
/* Names what is painted until inlay_painter_end_group(), if the surface has groups. */
void inlay_painter_begin_group (InlayPainter *painter, const char *id, const char *title);
void inlay_painter_end_group (InlayPainter *painter);

/* Until called with NULL, adds the InlayBox of each text and arrow to `claims`, so that whatever
 * comes later can keep clear of them. */
void inlay_painter_record_text_boxes (InlayPainter *painter, GArray *text_boxes);

typedef struct
{
  double size;
  InlayColour colour;
  gboolean bold;
  gboolean turned; /* reading upward */
  /* The anchor is the point of the text that is placed, before any turn. 0 is its left or top, and
   * 1 its right or bottom. */
  double anchor_x, anchor_y;
} InlayFont;

/* Text is never markup, and always one line: a line break shows as a space. */
void inlay_paint_text (InlayPainter *painter, const char *text, double x, double y, InlayFont font);
/* Paints text whose baseline passes through `at`, turned by these degrees anticlockwise. */
void inlay_paint_text_on_baseline (InlayPainter *painter, const char *text, InlaySurfacePoint at,
                                   double degrees, InlayFont font);
double inlay_text_width (InlayPainter *painter, const char *text, InlayFont font);
/* Tells whether the text has a character that no installed font can draw. */
gboolean inlay_text_lacks_font (InlayPainter *painter, const char *text);
/* Returns the distance from one line to the next. */
double inlay_font_height (InlayFont font);
/* Returns the text, with its end replaced by "…" if it is wider than `width`. */
char *inlay_text_shorten (InlayPainter *painter, const char *text, InlayFont font, double width);
/* Breaks the text into lines no wider than `width`, at spaces where possible. */
GStrv inlay_text_wrap (InlayPainter *painter, const char *text, InlayFont font, double width);
