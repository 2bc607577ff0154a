/* Splits text into a table. */

#pragma once

#include "io/import/table/table.h"

/* Besides a character that separates fields, a separator may be one of these. */
#define INLAY_SEPARATOR_SPACES ' ' /* Runs of spaces, and tabs, part the cells. */
/* Single spaces part the cells, except within a name or a length. */
#define INLAY_SEPARATOR_WORDS 'w'

/* `text` is valid UTF-8. A first line such as "Sep=;" is left out. */
InlayTable *inlay_table_from_text (const char *text, char separator, GError **error);

/* Returns the separator that a "Sep=" line names, or else the one that makes the most sense of the
 * text. */
char inlay_table_find_separator (const char *text);

/* Returns the size of the first line, and sets `next` to the start of the second. */
gsize inlay_text_line (const char *text, const char **next);
/* Returns what a "Sep=" line at the start names, or 0. */
char inlay_text_declared_separator (const char *text);
