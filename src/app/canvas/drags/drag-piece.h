/* This drag moves, turns or mirrors the focused piece, together with the rest of its grain group.
 */

#pragma once

#include "app/canvas/state/state.h"

/* Picks the piece up at the point where the button was pressed. */
void inlay_canvas_state_drag_piece_by_pointer (InlayCanvasState *state);
/* Starts to turn the piece by its round handle. */
void inlay_canvas_state_turn_piece_by_pointer (InlayCanvasState *state);
/* Picks the piece up and runs the command on it. After a valid turn or a move to the tray, the
 * piece is dropped at once. */
void inlay_canvas_state_drag_piece_by_keys (InlayCanvasState *state, InlayCanvasCommand command);

/* Returns the scene's plan with a new piece on the sheet at `rect`. If a rule forbids that,
 * `refusal` is set, and the piece takes the nearest free place. The result is NULL if there is
 * none. `job` is the scene's job with that piece as its last row. */
InlayPlan *inlay_canvas_state_plan_with_new_piece (const InlayCanvasState *state, InlayJob *job,
                                                   guint sheet_index, InlayRect rect,
                                                   GError **refusal);
