/* The edits to a job that drawing makes. Each leaves the focus on what it has made or changed.
 * One that follows another is undone with it, unless the document's merging was ended between. */

#pragma once

#include "app/canvas/state/state.h"

/* The boxes are where they were drawn in the scene. A piece stays on the sheet that it was drawn
 * on if it may, and otherwise goes to the tray. */
void inlay_canvas_state_add_stock (InlayCanvasState *desk, InlayBox box);
void inlay_canvas_state_add_piece (InlayCanvasState *desk, InlayBox box);
/* The defect belongs to one sheet: if the slot's row of stock has more, that sheet gets a row of
 * its own in the same undo step. The defect tool must be in hand, so that every row has a slot. */
void inlay_canvas_state_add_defect (InlayCanvasState *desk, guint slot, InlayRect rect);

/* What can be typed of the focus: the size of a piece before any turn or of stock, the size and
 * place of a defect, the place of a corner. */
InlayRect inlay_canvas_state_get_shape (const InlayCanvasState *desk);
gboolean inlay_canvas_state_set_shape (InlayCanvasState *desk, InlayRect shape, GError **error);

/* Takes a copy of the corners if they make a region. `focus` is one of them, or INLAY_NONE. */
gboolean inlay_canvas_state_set_region (InlayCanvasState *desk, const GArray *corners, guint focus,
                                        const char *description, GError **error);
/* In the middle of the edge that starts at this corner. */
gboolean inlay_canvas_state_split_edge (InlayCanvasState *desk, guint edge, GError **error);

/* Removes the focus from the job: a row of pieces or of stock, a defect or a corner. */
gboolean inlay_canvas_state_delete_shape (InlayCanvasState *desk, GError **error);
