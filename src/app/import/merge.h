/* Brings imported rows into the document. */

#pragma once

#include "app/document/document.h"
#include "io/table/import.h"
#include "model/stock-supply.h"

/* As one undo step. It fails only if the list would pass a limit. */
gboolean inlay_import_merge (InlayDocument *document, const InlayJob *imported, InlayListKind list,
                             gboolean replace, GError **error);
