/* These edits change the outline of the focused piece or sheet. A rectangle gets one. */

#pragma once

#include "app/canvas/state/state.h"

/* Switches the job to free cuts if its first outline is being added, or if `is_sheet` says that an
 * irregular sheet is. Call it before the job gets the outline. Returns TRUE if it has switched. */
gboolean inlay_job_prepare_for_outline (InlayJob *job, gboolean is_sheet);
/* Tells the user of that switch. */
void inlay_canvas_state_tell_of_free_cuts (InlayCanvasState *state);
/* Tells the user if a change of size or shape has sent the focused piece to the tray. */
void inlay_canvas_state_tell_if_displaced (InlayCanvasState *state, gboolean was_placed);

/* Returns the chosen corner, edge or hole of the focus, or INLAY_NO_FEATURE. */
InlayFeature inlay_canvas_state_feature (const InlayCanvasState *state);
/* Finds the corner or the middle of an edge of the focus that is at the pixel, if there is one. */
InlayFeature inlay_canvas_state_feature_at (const InlayCanvasState *state, InlaySurfacePoint pixel);
/* Describes a feature of the shape by its measures. */
char *inlay_describe_feature (const InlayShape *shape, InlayFeature feature, InlayUnit unit);

/* Gives the focus this shape if it is valid, and then chooses `feature` of it. */
gboolean inlay_canvas_state_set_outline (InlayCanvasState *state, const InlayShape *shape,
                                         InlayFeature feature, const char *description,
                                         GError **error);
/* Runs a command on the chosen feature, or steps to the next one. Returns FALSE if the command does
 * not concern features. */
gboolean inlay_canvas_state_run_on_feature (InlayCanvasState *state, InlayCanvasCommand command,
                                            GError **error);

/* Tells whether the focus has an outline or a chosen feature. */
gboolean inlay_canvas_state_focus_is_outline (const InlayCanvasState *state);
/* Returns the size of the outline, the place of a corner, the size and the middle of a hole, or the
 * height of an edge's arc as the `width`. */
InlayRect inlay_canvas_state_get_outline_measures (const InlayCanvasState *state);
/* Changes those measures. */
gboolean inlay_canvas_state_set_outline_measures (InlayCanvasState *state, InlayRect measures,
                                                  GError **error);
