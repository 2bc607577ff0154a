/* The picture is the part of the canvas that does not depend on the pointer. */

#pragma once

#include "app/canvas/state/state.h"

/* Draws the scene. The result may be cached until the state's `revision` changes. */
void inlay_draw_picture (InlayPainter *painter, const InlayCanvasState *state);
