/* The pointer, the wheel and fingers on a stage. */

#pragma once

#include "app/canvas/view.h"

void inlay_canvas_view_add_gestures (InlayCanvasView *stage);
