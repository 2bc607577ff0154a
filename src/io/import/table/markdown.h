/* Recognises what is special about tables in Markdown. */

#pragma once

#include "io/import/table/table.h"

/* Tells whether the text has a rule such as "|---|---|", which stands under each header in
 * Markdown. */
gboolean inlay_text_is_markdown (const char *text);
/* Tells whether the table was read from such text. */
gboolean inlay_table_is_markdown (const InlayTable *table);
/* Tells whether the row has several cells of dashes, and nothing else. */
gboolean inlay_row_is_rule (const InlayTable *table, guint row);
/* Tells whether the next row is the rule under a Markdown header. */
gboolean inlay_row_is_above_rule (const InlayTable *table, guint row);
/* Removes the marks of bold text, code and formulas from a cell, in place. */
void inlay_markdown_strip_emphasis (char *text);
