/* The shape dialog adds a piece of a common shape by its measures. */

#pragma once

#include "app/canvas/view.h"

/* Shows the dialog over the view's window. */
void inlay_shape_dialog_present (InlayCanvasView *view);
