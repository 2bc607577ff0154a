/* Finding a table's header among titles and notes. */

#pragma once

#include "io/import/columns/column-title.h"
#include "io/import/table/table.h"

/* More the more roles the row's cells name, and 0 if it can be no header. */
guint inlay_header_score (const InlayTable *table, guint row);
/* From this score on, it names a whole size, both faces, or the length of a bar. */
#define INLAY_HEADER_COMPLETE 100

/* Finds the first header by the words that it has. */
gboolean inlay_header_find (const InlayTable *table, guint *row);
/* Finds a header of unknown words, by its place just above the first numbers. */
gboolean inlay_header_find_unknown (const InlayTable *table, guint *row);

/* How many lengths or numbers the row holds. */
guint inlay_row_count_measures (const InlayTable *table, guint row);
/* Whether one of its cells holds a size such as "720 x 560". */
gboolean inlay_row_has_whole_size (const InlayTable *table, guint row);
/* Whether the row is the first, or follows an empty one. */
gboolean inlay_row_is_set_apart (const InlayTable *table, guint row);
/* Whether the row has units and nothing else, as one under a header may. */
gboolean inlay_row_has_only_units (const InlayTable *table, guint row);

/* The heading of each column, with what the rows just above and below the header add to it. */
void inlay_header_read (const InlayTable *table, guint row, InlayHeading *headings);
