/* The reader of DXF, from release 12 on. */

#pragma once

#include "io/import/drawing/drawing.h"

/* Fills the drawing with what the model space shows, and sets its unit unless one was chosen. */
gboolean inlay_dxf_read (InlayDrawing *drawing, GBytes *bytes, GError **error);
