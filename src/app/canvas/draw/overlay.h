/* What goes over the picture: the hover, the handles, and whatever is held. */

#pragma once

#include "app/canvas/state/state.h"

gboolean inlay_canvas_state_has_marks (const InlayCanvasState *desk);
void inlay_draw_marks (InlayPainter *painter, const InlayCanvasState *desk);
