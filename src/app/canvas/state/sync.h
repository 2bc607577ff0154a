/* These functions keep the canvas state and its document in step with each other. */

#pragma once

#include "app/canvas/state/state.h"

/* Edits with this key are undone as one, until the next press or command. */
#define INLAY_DRAWING_MERGE_KEY "drawing"

/* Makes a state that follows the document. It borrows `tools`, which starts with the select tool
 * and ends with NULL. `changed` is called whenever there is something new to draw or announce. */
InlayCanvasState *inlay_canvas_state_new (InlayDocument *document, const InlayTool *const *tools,
                                          void (*changed) (gpointer), gpointer listener);
void inlay_canvas_state_free (InlayCanvasState *state);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCanvasState, inlay_canvas_state_free)

/* Sets the size of the view in pixels, and lays the scene out to suit it. */
void inlay_canvas_state_resize (InlayCanvasState *state, double width, double height);
/* Advances the animations. Returns TRUE if another frame is needed. */
gboolean inlay_canvas_state_advance (InlayCanvasState *state, double seconds);

/* Brings the scene up to date, except during a press or a drag, and tells the listener. */
void inlay_canvas_state_refresh (InlayCanvasState *state);
/* Commits the edit and shows the result at once. A plan that was made from a preview is left out
 * of the edit, since it would replace the job's own. */
void inlay_canvas_state_commit (InlayCanvasState *state, const InlayEdit *edit);
/* Ends the drag, which must exist. It commits its edit, or the user is told why it cannot. */
void inlay_canvas_state_finish_drag (InlayCanvasState *state);

/* Selects the tool, if it suits the job. */
void inlay_canvas_state_set_tool (InlayCanvasState *state, const InlayTool *tool);
/* Focuses the target, and selects its row in the document. */
void inlay_canvas_state_focus (InlayCanvasState *state, InlayTarget target);
