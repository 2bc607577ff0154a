/* This backend paints nothing. It serves to measure where text would go. */

#include "render/painter/painter-private.h"

static void
skip_box (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen)
{
}

static void
skip_path (InlayPainter *painter, const InlaySurfacePoint *points, guint n, InlayPathKind kind,
           InlayColour fill, InlayPen pen)
{
}

static void
skip_circle (InlayPainter *painter, InlaySurfacePoint centre, double radius, InlayColour fill,
             InlayPen pen)
{
}

static void
skip_image (InlayPainter *painter, cairo_surface_t *image, InlayBox box,
            const InlaySurfacePoint *outline, guint n)
{
}

static void
skip_contours (InlayPainter *painter, InlayContours contours, InlayColour fill, InlayPen pen)
{
}

void
inlay_painter_begin_null (InlayPainter *painter, InlayBox visible, const InlayStyle *style)
{
  static const InlaySurfaceFuncs funcs = { skip_box, skip_path, skip_circle, skip_image,
                                           skip_contours };

  painter->funcs = &funcs;
  painter->surface = NULL;
  painter->style = *style;
  painter->visible = visible;
}
