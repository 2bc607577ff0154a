/* The grip on a piece that is being moved. Each of these picks up the focused piece. */

#pragma once

#include "app/canvas/dispatch.h"

void inlay_canvas_state_carry_by_pointer (InlayCanvasState *desk);
/* Then does the command. A turn, or a move to the tray, is put down at once if it is allowed. */
void inlay_canvas_state_carry_by_keys (InlayCanvasState *desk, InlayCanvasCommand command);

/* The plan of `job`, which is the scene's with one more row, in which that piece lies on the slot
 * at or near `rect`. NULL if it may not. */
InlayPlan *inlay_canvas_state_plan_with_new_piece (const InlayCanvasState *desk, InlayJob *job,
                                                   guint slot, InlayRect rect);
