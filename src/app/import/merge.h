/* Brings imported rows into the document. */

#pragma once

#include "app/document/document.h"
#include "io/import/import.h"
#include "model/edit/stock-supply.h"

/* Returns what the imported list holds once its materials are matched with those of the job. */
char *inlay_import_summarize (const InlayJob *current, const InlayJob *imported,
                              InlayListKind list);

/* Gives stock to the materials of imported pieces, and returns how many rows it has given one. If
 * no sheet names a material, each serves every material, as on the command line. Otherwise a
 * material without stock gets a row like the first. If rows move, `stock_rows`, which may be NULL,
 * gets the map that an InlayEdit needs. */
guint inlay_import_supply_stock (InlayJob *job, guint **stock_rows);
/* Adds the rows, or replaces the list with them, as one undo step. It fails only if the list would
 * pass a limit. */
gboolean inlay_import_merge (InlayDocument *document, const InlayJob *imported, InlayListKind list,
                             gboolean replace, GError **error);
