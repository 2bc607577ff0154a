/* These functions move the camera, and so choose which part of the scene is in view. */

#pragma once

#include "app/canvas/state/state.h"

/* Returns the pixels that the scene is fitted into: the view without its margins. */
InlayBox inlay_canvas_state_viewport (const InlayCanvasState *state);

/* Fits the whole plan into the view. */
void inlay_canvas_state_show_all (InlayCanvasState *state);
/* Fits one of the scene's sheets into the view. */
void inlay_canvas_state_show_sheet (InlayCanvasState *state, guint sheet_index);
/* Multiplies the scale by `factor`, and leaves what is at `pixel` where it is. */
void inlay_canvas_state_zoom (InlayCanvasState *state, InlaySurfacePoint pixel, double factor,
                              gboolean smoothly);
/* Moves the scene by this many pixels. */
void inlay_canvas_state_pan (InlayCanvasState *state, double dx, double dy);
/* Keeps a drawing still on the screen when the view moves in its window, as for a notice. */
void inlay_canvas_state_follow_view (InlayCanvasState *state, double dx, double dy);
/* Brings a box of the scene into view. It lies on the given sheet, or on INLAY_NONE. */
void inlay_canvas_state_reveal (InlayCanvasState *state, InlayBox box, guint sheet_index);

/* Applies the current framing again after the scene or the view's size has changed. */
void inlay_canvas_state_reframe (InlayCanvasState *state, gboolean smoothly);
/* Advances the camera's animation. Returns TRUE if it has further to go. */
gboolean inlay_canvas_state_advance_camera (InlayCanvasState *state, double seconds);
