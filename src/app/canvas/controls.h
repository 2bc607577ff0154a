/* Keys and the "canvas" actions are mapped to commands and tools here. */

#pragma once

#include <gtk/gtk.h>

#include "app/canvas/state/state.h"

/* Runs the key's command or selects its tool. Returns FALSE if the key has neither. */
gboolean inlay_canvas_state_press_key (InlayCanvasState *state, guint keyval,
                                       GdkModifierType modifiers);

/* Makes the actions for the buttons and the menu. The state must outlive them. */
GActionGroup *inlay_canvas_state_actions_new (InlayCanvasState *state);
/* Enables the actions that can run, and updates those that toggle. */
void inlay_canvas_state_update_actions (const InlayCanvasState *state, GActionGroup *actions);
