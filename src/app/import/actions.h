/* win.import-pieces, win.import-stock, win.export-pieces-csv and win.export-stock-csv. */

#pragma once

#include "app/import/dialog.h"

void inlay_import_add_actions (GtkApplicationWindow *window, InlayDocument *document);
