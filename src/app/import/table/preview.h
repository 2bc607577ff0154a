/* A table's cells under a drop-down for each column, beside what each row was read as.
 *
 * Signals: role-chosen (column, role), when the user picks another role for a column;
 * mend (row), when the user asks to mend a row; leave-out (row, whether), when the user ticks or
 * unticks a faulty row. */

#pragma once

#include <gtk/gtk.h>

#include "io/import/result.h"

#define INLAY_TYPE_IMPORT_PREVIEW (inlay_import_preview_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportPreview, inlay_import_preview, INLAY, IMPORT_PREVIEW, GtkBox)

/* What the user has done about a row's faults. */
typedef struct
{
  gboolean mended;
  gboolean left_out; /* this counts only while the row is faulty */
} InlayRowRepair;

/* Shows `reading` with a repair for each of its rows, and keeps nothing of either. Returns how many
 * of the rows are shown. */
guint inlay_import_preview_show (InlayImportPreview *self, const InlayImportResult *reading,
                                 const InlayRowRepair *repairs, InlayListKind list);
/* Returns the drop-down above a column. For INLAY_NO_INDEX it is the first that is not used, or
 * else the first of all. Returns NULL if the column is not shown. */
GtkWidget *inlay_import_preview_get_chooser (InlayImportPreview *self, guint column);
/* Moves the focus to the first faulty row that is not left out. Returns whether there is one. */
gboolean inlay_import_preview_focus_fault (InlayImportPreview *self);
