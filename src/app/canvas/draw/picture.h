/* The scene as a desk shows it. It holds until the desk's revision rises. */

#pragma once

#include "app/canvas/state/state.h"

void inlay_draw_picture (InlayPainter *painter, const InlayCanvasState *desk);
