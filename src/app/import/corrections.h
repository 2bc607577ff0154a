/* The bar of drop-downs that correct what the importer detected.
 *
 * Signal: changed (anew), where `anew` says that the table itself may now be another. */

#pragma once

#include <gtk/gtk.h>

#include "io/table/reading.h"

#define INLAY_TYPE_IMPORT_CORRECTIONS (inlay_import_corrections_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportCorrections, inlay_import_corrections, INLAY, IMPORT_CORRECTIONS,
                      GtkBox)

void inlay_import_corrections_set_list (InlayImportCorrections *self, InlayListKind list);
/* The strings hold until the next change. */
InlayImportOptions inlay_import_corrections_get (InlayImportCorrections *self);
/* Offers what suits the file. Either may be NULL. */
void inlay_import_corrections_show (InlayImportCorrections *self, const InlaySource *source,
                                    const InlayListReading *reading);
