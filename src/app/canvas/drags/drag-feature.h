/* This drag moves a corner or a hole of the focus, or bends one of its edges. */

#pragma once

#include "app/canvas/state/state.h"

/* Starts to drag a feature that the focus has. */
void inlay_canvas_state_begin_feature_drag (InlayCanvasState *state, InlayFeature feature);
