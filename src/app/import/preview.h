/* A table's cells under a drop-down for each column, beside what each row was read as.
 *
 * Signal: role-chosen (column, role), when the user picks another role for a column. */

#pragma once

#include <gtk/gtk.h>

#include "io/table/reading.h"

#define INLAY_TYPE_IMPORT_PREVIEW (inlay_import_preview_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportPreview, inlay_import_preview, INLAY, IMPORT_PREVIEW, GtkBox)

/* Keeps nothing of `reading`. Returns how many of its rows are shown. */
guint inlay_import_preview_show (InlayImportPreview *self, const InlayListReading *reading,
                                 InlayListKind list);
