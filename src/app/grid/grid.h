/* A spreadsheet over one list of a job. Put it in a GtkScrolledWindow.
 *
 * It does not use GtkColumnView, which in GTK 4.8 has no cell cursor and cannot select a range of
 * cells. Typing down a cut list and pasting into it need both.
 *
 * Signal: selection-changed (void), also after each edit made in the grid. */

#pragma once

#include <gtk/gtk.h>

#include "app/grid/model/edit.h"

#define INLAY_TYPE_GRID (inlay_grid_get_type ())
G_DECLARE_FINAL_TYPE (InlayGrid, inlay_grid, INLAY, GRID, GtkWidget)

/* Returns a grid whose context menu is `menu`. */
GtkWidget *inlay_grid_new (InlayGridModel *model, GMenuModel *menu);
InlayGridModel *inlay_grid_get_model (InlayGrid *self);
/* Returns the grid's actions. Insert the group as "grid" wherever a menu needs it. */
GActionGroup *inlay_grid_get_actions (InlayGrid *self);

/* Shows the columns of the spec's view with this index. */
void inlay_grid_set_view (InlayGrid *self, gsize view);
gsize inlay_grid_get_view (InlayGrid *self);
/* Drops what is being typed, and starts at the top with nothing selected. */
void inlay_grid_rewind (InlayGrid *self);

guint inlay_grid_get_cursor_line (InlayGrid *self);
const InlayField *inlay_grid_get_cursor_field (InlayGrid *self);
/* Goes to the field's column, or stays in its own if that is NULL or not shown. */
void inlay_grid_go_to (InlayGrid *self, guint line, const InlayField *field);

/* Returns the selected lines as guint, in rising order and without the blank one. */
GArray *inlay_grid_dup_selected_lines (InlayGrid *self);
/* Returns the job's rows that are selected, as guint in rising order. */
GArray *inlay_grid_dup_selected_rows (InlayGrid *self);
/* Follows a selection made elsewhere, and emits nothing. */
void inlay_grid_show_rows (InlayGrid *self, const guint *rows, guint n_rows);

/* Commits the cell that is being typed, if there is one. */
void inlay_grid_commit_pending (InlayGrid *self);
/* Commits the cell that is being typed, and returns an edit of the lines as they then are. */
InlayGridEdit *inlay_grid_begin_edit (InlayGrid *self);
/* Commits the edit as one undo step. Returns FALSE if it is refused. */
gboolean inlay_grid_commit_edit (InlayGrid *self, InlayGridEdit *edit, const char *description);
/* Types the text into that field of each selected line. */
void inlay_grid_type_in_selection (InlayGrid *self, const InlayField *field, const char *text,
                                   const char *description);
