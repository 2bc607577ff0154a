/* The keys of a desk, and the "canvas" actions behind its buttons and its menu. */

#pragma once

#include <gtk/gtk.h>

#include "app/canvas/state/state.h"

/* Returns whether the key means anything. */
gboolean inlay_canvas_state_press_key (InlayCanvasState *desk, guint keyval, GdkModifierType state);

/* The desk must outlast them. */
GActionGroup *inlay_canvas_state_actions_new (InlayCanvasState *desk);
void inlay_canvas_state_update_actions (const InlayCanvasState *desk, GActionGroup *actions);
