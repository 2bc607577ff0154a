/* Changes a table that has been read, so that the user can mend a typo without editing the file. */

#pragma once

#include "io/import/table/table.h"

/* Replaces the row's cells from the left with `texts`. A cell whose text is the same stays as it
 * is. This fails, and changes nothing, if the row would be empty or the texts are past a limit. */
gboolean inlay_table_mend_row (InlayTable *table, guint row, const char *const *texts,
                               GError **error);
