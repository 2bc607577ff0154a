/* The reader of SVG. It runs no script, and follows no link out of the file. */

#pragma once

#include "io/import/drawing/drawing.h"

/* Fills the drawing with what the file shows, and sets its unit unless one was chosen. */
gboolean inlay_svg_read (InlayDrawing *drawing, GBytes *bytes, GError **error);
