/* The bar of drop-downs that correct what the importer detected.
 *
 * Signal: changed (InlayImportChange). */

#pragma once

#include <gtk/gtk.h>

#include "io/import/result.h"

/* How much of the reading a correction puts out of date. Each value includes those before it. */
typedef enum
{
  INLAY_CHANGE_NUMBERS, /* numbers mean something else */
  INLAY_CHANGE_COLUMNS, /* the columns may hold something else */
  INLAY_CHANGE_CELLS,   /* the file must be split into cells again */
} InlayImportChange;

#define INLAY_TYPE_IMPORT_CORRECTIONS (inlay_import_corrections_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportCorrections, inlay_import_corrections, INLAY, IMPORT_CORRECTIONS,
                      GtkBox)

void inlay_import_corrections_set_list (InlayImportCorrections *self, InlayListKind list);
/* Returns the chosen options, whose strings are valid until the next change. */
InlayImportOptions inlay_import_corrections_get (InlayImportCorrections *self);
/* Offers what suits the file, and marks the drop-downs that settle a doubt. Both `source` and
 * `reading` may be NULL. */
void inlay_import_corrections_show (InlayImportCorrections *self, const InlaySource *source,
                                    const InlayImportResult *reading);
/* Returns the drop-down that settles such a doubt, or NULL if it is not in this bar. */
GtkWidget *inlay_import_corrections_get_chooser (InlayImportCorrections *self,
                                                 InlaySettledBy settled_by);
