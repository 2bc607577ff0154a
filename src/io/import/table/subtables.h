/* Finds the tables that stand one under another in a file or a worksheet, each with its own header.
 */

#pragma once

#include "io/import/state.h"

/* Each table with new columns costs a pass over all rows, and no real file has more. */
#define INLAY_MAX_SUBTABLES 200

typedef struct
{
  guint header;            /* This is the row of the header, or INLAY_NO_INDEX. */
  guint end;               /* This is the row after its last. */
  const char *skip_reason; /* It is NULL if the table is a list to read. */
  gboolean is_doubtful;    /* It is skipped, but may hold rows of the list. */
} InlaySubtable;

/* Returns the InlaySubtables from the result's header on, of which at least one is to be read. If
 * the user chose that header, the first is. A header that only repeats the last starts none. */
GArray *inlay_import_state_find_subtables (const InlayImportState *state,
                                           gboolean header_is_chosen);

/* Tells whether both rows give the same columns in the same units. */
gboolean inlay_headers_are_same (const InlayTable *table, guint first, guint second);
