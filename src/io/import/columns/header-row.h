/* Finds a table's header among titles and notes. */

#pragma once

#include "io/import/columns/column-title.h"
#include "io/import/table/table.h"

/* Returns a score that rises with the number of roles that the row names, or 0 if the row can be no
 * header. */
guint inlay_header_score (const InlayTable *table, guint row);
/* From this score on, a header names a whole size, a length and a width, or the length of a bar. */
#define INLAY_HEADER_COMPLETE 100

/* Finds the first header by the words that it has. */
gboolean inlay_header_find (const InlayTable *table, guint *row);
/* Finds a header of unknown words, by its place just above the first numbers. */
gboolean inlay_header_find_unknown (const InlayTable *table, guint *row);

/* Counts the lengths or numbers in the row. */
guint inlay_row_count_measures (const InlayTable *table, guint row);
/* Tells whether one of its cells holds a size such as "720 x 560". */
gboolean inlay_row_has_whole_size (const InlayTable *table, guint row);
/* Tells whether the row is the first, or follows an empty one. */
gboolean inlay_row_is_set_apart (const InlayTable *table, guint row);
/* Tells whether the row has units and nothing else, as one under a header may. */
gboolean inlay_row_has_only_units (const InlayTable *table, guint row);

/* Reads the title of each column, with what the rows just above and below the header add to it. */
void inlay_header_read (const InlayTable *table, guint row, InlayColumnTitle *titles);
