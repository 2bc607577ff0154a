/* Puts the result of an import into words, alike for the command line and the window. */

#pragma once

#include "io/import/result.h"

/* Returns what a list holds, such as "141 pieces, 3 materials, mm". Each thickness of a material
 * counts as one, since it needs stock of its own. Disabled pieces are not counted. The
 * caller matches the materials first, or a missing thickness counts as another material. */
char *inlay_list_summarize (const InlayJob *job, InlayListKind list);

/* Returns the routine notices and then the skipped rows, as lines. Many rows that are skipped for
 * one reason share a line, and a flood of notices is cut short. */
GStrv inlay_import_result_describe (const InlayImportResult *result);

/* Counts the rows that have this status. */
guint inlay_import_result_count_rows (const InlayImportResult *result, InlayRowStatus status);
/* Tells whether the job is a list to work with once the faulty rows are left out. It is not if the
 * whole file has a fault, or if no row is left. */
gboolean inlay_import_result_is_usable (const InlayImportResult *result, InlayListKind list);
