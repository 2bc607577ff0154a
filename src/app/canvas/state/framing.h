/* Which part of its scene a desk shows. */

#pragma once

#include "app/canvas/state/state.h"

/* The pixels that the scene is fitted into. */
InlayBox inlay_canvas_state_window (const InlayCanvasState *desk);

void inlay_canvas_state_show_all (InlayCanvasState *desk);
void inlay_canvas_state_show_sheet (InlayCanvasState *desk, guint slot);
void inlay_canvas_state_zoom (InlayCanvasState *desk, InlaySurfacePoint pixel, double factor,
                              gboolean smoothly);
void inlay_canvas_state_pan (InlayCanvasState *desk, double dx, double dy);
/* Brings a box of the scene, which lies on that slot or on INLAY_NONE, into view. */
void inlay_canvas_state_reveal (InlayCanvasState *desk, InlayBox box, guint slot);

/* Keeps to the framing after the scene or the size has changed. */
void inlay_canvas_state_reframe (InlayCanvasState *desk, gboolean smoothly);
/* Returns whether the camera has further to go. */
gboolean inlay_canvas_state_advance_camera (InlayCanvasState *desk, double seconds);
