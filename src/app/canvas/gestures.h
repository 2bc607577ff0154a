/* GTK's gestures pass the pointer, the wheel and touch input on to the canvas state. */

#pragma once

#include "app/canvas/view.h"

void inlay_canvas_view_add_gestures (InlayCanvasView *view);
