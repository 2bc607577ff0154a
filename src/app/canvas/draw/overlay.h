/* The overlay is drawn over the cached picture: the hover, the handles and the current drag. */

#pragma once

#include "app/canvas/state/state.h"

/* Tells whether inlay_draw_overlay() may draw anything. */
gboolean inlay_canvas_state_has_overlay (const InlayCanvasState *state);
void inlay_draw_overlay (InlayPainter *painter, const InlayCanvasState *state);

/* Draws the drag's refusal, or else its status, next to a box in pixels. */
void inlay_draw_drag_tag (const InlayDrag *drag, InlayPainter *painter, InlayBox box);
/* Draws the round handle on a polygon's corner, and returns the pixels that it covers. */
InlayBox inlay_draw_corner (InlayPainter *painter, InlaySurfacePoint pixel, gboolean chosen);
