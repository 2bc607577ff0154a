/* This drag moves or turns the focused piece, together with the rest of its grain group. */

#pragma once

#include "app/canvas/state/state.h"

/* Picks the piece up at the point where the button was pressed. */
void inlay_canvas_state_drag_piece_by_pointer (InlayCanvasState *state);
/* Picks the piece up and runs the command on it. After a valid turn or a move to the tray, the
 * piece is dropped at once. */
void inlay_canvas_state_drag_piece_by_keys (InlayCanvasState *state, InlayCanvasCommand command);

/* Returns the scene's plan with a new piece on the sheet at or near `rect`, or NULL if that is
 * invalid. `job` is the scene's job with that piece as its last row. */
InlayPlan *inlay_canvas_state_plan_with_new_piece (const InlayCanvasState *state, InlayJob *job,
                                                   guint sheet_index, InlayRect rect);
