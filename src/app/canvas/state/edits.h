/* Tools, drags and commands share these edits. Each leaves the focus on what it has changed. */

#pragma once

#include "app/canvas/state/state.h"

/* Commits a changed job, and its plan unless that is NULL. Successive calls make one undo step
 * until inlay_document_end_merge(), so that a shape and the size typed for it are undone as one. */
void inlay_canvas_state_commit_drawing (InlayCanvasState *state, InlayJob *job, InlayPlan *plan,
                                        const char *description);

/* Returns the measures of the focus that the user can type: the size of stock or of an unturned
 * piece, the size and place of a defect, or the place of a corner. For an outline, see
 * outline-edits.h. */
InlayRect inlay_canvas_state_get_shape (const InlayCanvasState *state);
/* Changes the measures that inlay_canvas_state_get_shape() returns. */
gboolean inlay_canvas_state_set_shape (InlayCanvasState *state, InlayRect shape, GError **error);
/* Removes the focus from the job: a row of pieces or of stock, a defect or a corner. */
gboolean inlay_canvas_state_delete_shape (InlayCanvasState *state, GError **error);

/* Makes the corners the job's region, if they are valid. `focus` is one of them, or INLAY_NONE. */
gboolean inlay_canvas_state_set_region (InlayCanvasState *state, const GArray *corners, guint focus,
                                        const char *description, GError **error);
/* Adds a corner in the middle of the region's edge that starts at corner `edge`. */
gboolean inlay_canvas_state_split_edge (InlayCanvasState *state, guint edge, GError **error);

/* Pins or unpins one of the scene's sheets, which must not be a spare one. */
void inlay_canvas_state_toggle_pin (InlayCanvasState *state, guint sheet_index);
