/* This backend writes SVG. Cairo's own SVG would turn text into outlines and drop the groups. */

#pragma once

#include "render/painter/painter.h"

typedef struct
{
  const char *title;
  double width, height; /* in the drawing's surface units */
  const char *unit;     /* of the file: "mm" or "px" */
  double scale;         /* the file's units to a surface unit */
} InlaySvgPage;

/* Directs what follows to a new SVG document. */
void inlay_painter_begin_svg (InlayPainter *painter, const InlaySvgPage *page,
                              const InlayStyle *style);
/* Ends the document and returns it. */
GBytes *inlay_painter_finish_svg (InlayPainter *painter);
