/* A change to a grid's list, of any size, that is committed as one undo step.
 *
 * Lines are numbered as they were when the edit began. Those from the blank line on are new. */

#pragma once

#include "app/grid/model/model.h"

typedef struct InlayGridEdit InlayGridEdit;

InlayGridEdit *inlay_grid_edit_new (InlayGridModel *model);
void inlay_grid_edit_free (InlayGridEdit *edit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayGridEdit, inlay_grid_edit_free)

/* Makes other changes to the job in the same undo step. `job` is a copy of the model's that has
 * the same list and has only gained other rows, and it must outlast the edit's commit. */
void inlay_grid_edit_start_from (InlayGridEdit *edit, const InlayJob *job);

/* Types text into a cell. If it is bad, this returns FALSE, and the row keeps its old value.
 * A size such as "24 x 12" fills the field's second side too. A locked cell stays as it is, and
 * the commit tells the user why. */
gboolean inlay_grid_edit_type (InlayGridEdit *edit, guint line, const InlayField *field,
                               const char *text);
/* Returns the line's row, which the caller may change. */
gpointer inlay_grid_edit_change (InlayGridEdit *edit, guint line);
void inlay_grid_edit_remove (InlayGridEdit *edit, guint line);
/* Copies the line to just after the line `after`, and after any earlier copies there. */
void inlay_grid_edit_duplicate (InlayGridEdit *edit, guint line, guint after);
/* Puts an empty, unfinished line before this one. */
void inlay_grid_edit_insert (InlayGridEdit *edit, guint line);
/* Swaps each of the lines, given in rising order, with the one above or below it. Returns FALSE,
 * and does nothing, if one of them has no such neighbour. */
gboolean inlay_grid_edit_shift (InlayGridEdit *edit, GArray *lines, gboolean down);
/* Sorts the whole list, including hidden rows. Nothing else may be done in the same edit. */
void inlay_grid_edit_sort (InlayGridEdit *edit, const InlayField *field, gboolean descending);

/* Commits the edit, which can be done only once. An edit that changes nothing makes no undo step.
 * If it would pass a limit, this tells the user and returns FALSE. */
gboolean inlay_grid_edit_commit (InlayGridEdit *edit, const char *description);
