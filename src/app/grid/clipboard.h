/* Cells to and from the tab-separated text that spreadsheets put on the clipboard. */

#pragma once

#include "app/grid/model/edit.h"

/* Returns the text of these cells. `lines` holds guint, and `columns` holds InlayField. */
char *inlay_grid_copy_cells (InlayGridModel *model, GArray *lines, GPtrArray *columns);
/* Returns the text of these lines under a line of headings, with every column that is in use.
 * Until other lines are copied, pasting this text brings their outlines and angles too. */
char *inlay_grid_copy_lines (InlayGridModel *model, GArray *lines);

typedef struct
{
  guint line;         /* the first to be pasted into */
  GPtrArray *columns; /* those shown, from the first to be pasted into */
  /* One copied cell fills these lines, if there are any, in so many columns. */
  GArray *selected_lines;
  guint n_selected_columns;
} InlayPasteTarget;

/* Types the text into `edit`. Lines under Inlay's own headings are added to the list. Returns FALSE
 * if the text needs the importer, and the edit must then be dropped. */
gboolean inlay_grid_paste (InlayGridModel *model, InlayGridEdit *edit, const char *text,
                           const InlayPasteTarget *target);
