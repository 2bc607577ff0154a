/* win.import-pieces, win.import-stock, win.export-pieces-csv and win.export-stock-csv. */

#pragma once

#include "app/import/table/dialog.h"

void inlay_import_add_actions (GtkApplicationWindow *window, InlayDocument *document);
/* Asks for a list or for drawings, and shows the preview. The document must live as long as the
 * parent. */
void inlay_import_choose_list (GtkWindow *parent, InlayDocument *document, InlayListKind list);
