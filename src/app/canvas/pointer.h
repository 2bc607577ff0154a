/* These functions turn presses, moves and releases of the pointer into clicks and drags. */

#pragma once

#include "app/canvas/state/state.h"

/* Presses the primary button. With `extends`, a piece's row joins or leaves the selection. */
void inlay_canvas_state_press (InlayCanvasState *state, InlaySurfacePoint pixel, gboolean extends);
/* Moves the pointer. A drag begins once it is far enough from where the button was pressed. */
void inlay_canvas_state_move (InlayCanvasState *state, InlaySurfacePoint pixel);
/* Releases the primary button, which makes a click or finishes a drag. */
void inlay_canvas_state_release (InlayCanvasState *state, gboolean is_double_click);
/* Clears the hover when the pointer leaves the view. */
void inlay_canvas_state_leave (InlayCanvasState *state);

/* Focuses the object at the pixel, so that a context menu applies to it. */
void inlay_canvas_state_focus_at (InlayCanvasState *state, InlaySurfacePoint pixel);

/* Returns the CSS name of the cursor to show. */
const char *inlay_canvas_state_cursor (const InlayCanvasState *state);
