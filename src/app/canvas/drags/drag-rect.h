/* The grip on a rectangle that is being drawn or resized, or on a defect that is being moved. */

#pragma once

#include "app/canvas/state/state.h"

/* Of the tool's kind, from where the button was pressed. A defect must begin on stock. */
void inlay_canvas_state_begin_drawing (InlayCanvasState *desk);
/* The focus, by the pressed handle; without one it moves. */
void inlay_canvas_state_begin_stretching (InlayCanvasState *desk);
