/* Plain text whose columns are parted by spaces. */

#pragma once

#include "io/import/table/table.h"

/* Fills a table whose separator is one of the two kinds of spaces. `line` numbers the first. */
gboolean inlay_table_read_spaced (InlayTable *table, const char *text, guint line, GError **error);
