/* Brings imported rows into the document. */

#pragma once

#include "app/document/document.h"
#include "io/import/import.h"
#include "model/edit/stock-supply.h"

/* Returns what the imported list holds once its materials are matched with those of the job. */
char *inlay_import_summarize (const InlayJob *current, const InlayJob *imported,
                              InlayListKind list);

/* As one undo step. It fails only if the list would pass a limit. */
gboolean inlay_import_merge (InlayDocument *document, const InlayJob *imported, InlayListKind list,
                             gboolean replace, GError **error);
