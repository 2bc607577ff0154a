/* The view is the widget that draws the canvas state and runs its animations. */

#pragma once

#include <gtk/gtk.h>

#include "app/canvas/state/state.h"

/* The view emits "changed" whenever its state has changed. */
#define INLAY_TYPE_CANVAS_VIEW (inlay_canvas_view_get_type ())
G_DECLARE_FINAL_TYPE (InlayCanvasView, inlay_canvas_view, INLAY, CANVAS_VIEW, GtkWidget)

InlayCanvasView *inlay_canvas_view_new (InlayDocument *document);
/* Returns the state, which the view owns. */
InlayCanvasState *inlay_canvas_view_get_state (InlayCanvasView *self);
