/* The edits to a job that drawing makes. Each leaves the focus on what it has made or changed.
 * One that follows another is undone with it, unless the document's merging was ended between. */

#pragma once

#include "app/canvas/state.h"

/* The boxes are where they were drawn in the scene. A piece stays on the sheet that it was drawn
 * on if it may, and otherwise goes to the tray. */
void inlay_desk_add_stock (InlayDesk *desk, InlayBox box);
void inlay_desk_add_piece (InlayDesk *desk, InlayBox box);
/* The defect belongs to one sheet: if the slot's row of stock has more, that sheet gets a row of
 * its own in the same undo step. The defect tool must be in hand, so that every row has a slot. */
void inlay_desk_add_defect (InlayDesk *desk, guint slot, InlayRect rect);

/* What can be typed of the focus: the size of a piece before any turn or of stock, the size and
 * place of a defect, the place of a corner. */
InlayRect inlay_desk_get_shape (const InlayDesk *desk);
gboolean inlay_desk_set_shape (InlayDesk *desk, InlayRect shape, GError **error);

/* Takes a copy of the corners if they make a region. `focus` is one of them, or INLAY_NONE. */
gboolean inlay_desk_set_region (InlayDesk *desk, const GArray *corners, guint focus,
                                const char *description, GError **error);
/* In the middle of the edge that starts at this corner. */
gboolean inlay_desk_split_edge (InlayDesk *desk, guint edge, GError **error);

/* Removes the focus from the job: a row of pieces or of stock, a defect or a corner. */
gboolean inlay_desk_delete_shape (InlayDesk *desk, GError **error);
