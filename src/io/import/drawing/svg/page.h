/* The true size of an SVG's page, and the background that fills it. */

#pragma once

#include "io/import/drawing/svg/values.h"

typedef struct
{
  InlayTransform transform; /* This leads from the root's user units to nanometres, with y up. */
  InlaySvgScale scale;
  InlayBounds bounds; /* These are in nanometres. They are empty if the file gives no size. */
} InlaySvgPageSize;

/* Measures the page, and sets the unit of the pen's drawing unless one was chosen. */
InlaySvgPageSize inlay_svg_measure_page (InlayPathPen *pen, const InlaySvgDocument *document);
/* Tells whether the path is a filled rectangle without a stroke that covers the page. */
gboolean inlay_svg_is_background (const InlaySvgPageSize *page, const InlayDrawingPath *path);
