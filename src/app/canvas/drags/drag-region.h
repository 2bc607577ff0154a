/* The grips on the outline of a region. */

#pragma once

#include "app/canvas/state/state.h"

/* Starts a new outline at the pointer. Clicks add corners until one closes it. */
void inlay_canvas_state_begin_outline (InlayCanvasState *desk);
/* Takes hold of a corner, or of a new one on an edge. */
void inlay_canvas_state_begin_bending (InlayCanvasState *desk, InlayTarget target);

void inlay_draw_corner (InlayPainter *painter, InlaySurfacePoint pixel, gboolean chosen);
