/* The drawing of a document, with its tools. */

#pragma once

#include "app/canvas/view.h"

#define INLAY_TYPE_CANVAS (inlay_canvas_get_type ())
G_DECLARE_FINAL_TYPE (InlayCanvas, inlay_canvas, INLAY, CANVAS, GtkBox)

GtkWidget *inlay_canvas_new (InlayDocument *document);
