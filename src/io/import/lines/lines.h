/* Reads a list that has no columns, but a line of text for each piece. */

#pragma once

#include "io/import/table/table.h"

/* This stands for the separator of such a list. */
#define INLAY_SEPARATOR_LINES 'l'

/* Tells whether the text is such a list. Below a header, only bullets can show that it is. */
gboolean inlay_text_is_list_of_lines (const char *text, gboolean has_header);
/* Makes a table with a header as row 0, and a row for each line. A line that is no piece fills one
 * cell. */
InlayTable *inlay_table_from_lines (const char *text, GError **error);
