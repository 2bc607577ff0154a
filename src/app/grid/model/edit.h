/* A change to a grid's list, of any size, that is committed as one undo step.
 *
 * Lines are numbered as they were when the edit began. Those from the blank line on are new. */

#pragma once

#include "app/grid/model/model.h"

typedef struct InlayGridEdit InlayGridEdit;

InlayGridEdit *inlay_grid_edit_new (InlayGridModel *model);
void inlay_grid_edit_free (InlayGridEdit *edit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayGridEdit, inlay_grid_edit_free)

/* Returns FALSE if the cell is bad; it then keeps the text, and the row its old value. */
gboolean inlay_grid_edit_type (InlayGridEdit *edit, guint line, const InlayField *field,
                               const char *text);
/* The line's row, to be changed directly. */
gpointer inlay_grid_edit_change (InlayGridEdit *edit, guint line);
void inlay_grid_edit_remove (InlayGridEdit *edit, guint line);
/* Copies the line to just after the line `after`, and after any earlier copies there. */
void inlay_grid_edit_duplicate (InlayGridEdit *edit, guint line, guint after);
/* Puts an empty, unfinished line before this one. */
void inlay_grid_edit_insert (InlayGridEdit *edit, guint line);
/* Has each of the lines, given in rising order, change places with the one above or below it.
 * Returns FALSE, and does nothing, if one of them has none there. */
gboolean inlay_grid_edit_shift (InlayGridEdit *edit, GArray *lines, gboolean down);
/* Of the whole list, hidden rows too. Nothing else may be done in the same edit. */
void inlay_grid_edit_sort (InlayGridEdit *edit, const InlayField *field, gboolean descending);

/* Once only. An edit that changes nothing makes no undo step. One that would pass a limit is
 * refused with a message to the user, and gives FALSE. */
gboolean inlay_grid_edit_commit (InlayGridEdit *edit, const char *description);
