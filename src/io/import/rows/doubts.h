/* Raises the doubts about rows that show only once the whole file is read. */

#pragma once

#include "io/import/state.h"

/* Returns the numbers of the rows as "3, 7, 12", with the first few standing for many. `rows` holds
 * their indices in the table. */
char *inlay_table_name_rows (const InlayTable *table, const GArray *rows);

/* Doubts lines of text that look like pieces but were skipped, lines that could be read in two
 * ways, and titles that hold a quantity. */
void inlay_import_state_doubt_rows (InlayImportState *state);
/* Doubts the table just read if its pieces, from `first_piece` on, all stand in the tables above.
 */
void inlay_import_state_doubt_repeated_table (InlayImportState *state, guint first_piece);
