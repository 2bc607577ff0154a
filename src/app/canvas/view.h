/* The widget that draws a desk and lets time pass on it. */

#pragma once

#include <gtk/gtk.h>

#include "app/canvas/state/state.h"

/* Signal "changed": the desk has something new to say. */
#define INLAY_TYPE_CANVAS_VIEW (inlay_canvas_view_get_type ())
G_DECLARE_FINAL_TYPE (InlayCanvasView, inlay_canvas_view, INLAY, CANVAS_VIEW, GtkWidget)

InlayCanvasView *inlay_canvas_view_new (InlayDocument *document);
InlayCanvasState *inlay_canvas_view_get_desk (InlayCanvasView *self);
