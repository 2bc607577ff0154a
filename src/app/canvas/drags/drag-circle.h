/* This drag draws a circle outward from its centre. */

#pragma once

#include "app/canvas/drags/drag-polygon.h"

/* Starts a circle around the point where the button was pressed. */
void inlay_canvas_state_begin_circle (InlayCanvasState *state, InlayContourDrawn drawn);
