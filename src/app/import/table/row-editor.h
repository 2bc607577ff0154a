/* A dialog with an entry for each cell of a row, in which the user mends what cannot be read. */

#pragma once

#include <gtk/gtk.h>

#include "io/import/result.h"

/* Takes the text of each of the row's cells, from the left. */
typedef void (*InlayRowEdited) (GtkWindow *parent, guint row, const char *const *texts);

/* Shows the dialog over `parent`, and calls `edited` unless the user cancels. It keeps nothing of
 * `reading`. */
void inlay_import_edit_row (GtkWindow *parent, const InlayImportResult *reading, guint row,
                            InlayRowEdited edited);
