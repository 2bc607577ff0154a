/* Each command goes to the current drag, the camera or the focused object. */

#pragma once

#include "app/canvas/state/command.h"
#include "app/canvas/state/state.h"

/* Tells whether the command applies to the current focus or drag. */
gboolean inlay_canvas_state_can_run (const InlayCanvasState *state, InlayCanvasCommand command);
/* Runs the command, if inlay_canvas_state_can_run() allows it. */
void inlay_canvas_state_run (InlayCanvasState *state, InlayCanvasCommand command);

/* Returns the sheet of the plan that INLAY_COMMAND_PIN would change, or NULL. */
const InlaySheet *inlay_canvas_state_current_sheet (const InlayCanvasState *state);
/* Chooses the figure to draw, and the piece tool unless the present tool draws figures. */
void inlay_canvas_state_choose_figure (InlayCanvasState *state, InlayCanvasFigure figure);
