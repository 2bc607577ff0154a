/* This backend writes SVG. Cairo's own SVG would turn text into outlines and drop the groups. */

#pragma once

#include "render/painter/painter.h"

typedef struct
{
  const char *title;
  double width, height; /* in the drawing's surface units */
  const char *unit;     /* of the file: "mm" or "px" */
  double scale;         /* the file's units to a surface unit */
  gboolean has_layers;
} InlaySvgPage;

/* Directs what follows to a new SVG document. */
void inlay_painter_begin_svg (InlayPainter *painter, const InlaySvgPage *page,
                              const InlayStyle *style);
/* Puts what follows on a layer, which Inkscape shows as one. The page must have layers. */
void inlay_painter_begin_svg_layer (InlayPainter *painter, const char *name);
/* Ends the layer. Layers do not nest. */
void inlay_painter_end_svg_layer (InlayPainter *painter);
/* Ends the document and returns it. */
GBytes *inlay_painter_finish_svg (InlayPainter *painter);
