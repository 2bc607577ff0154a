/* What the steps that give columns their roles share. */

#pragma once

#include "io/import/columns/content.h"

/* All that is known of one table's columns. Each array has an entry for each column. */
typedef struct
{
  const GArray *rows; /* the rows that were surveyed */
  InlayColumnContent *contents;
  gboolean *settled; /* the user chose its role */
  gboolean *guessed; /* its role comes from its cells */
} InlayColumns;

/* The role that the column has so far, or INLAY_ROLE_NONE. */
InlayRole inlay_import_state_role_of (const InlayImportState *reader, guint column);
/* Gives the role of the profile to a column, if one names the cross-sections of bars. */
void inlay_import_state_find_profile_column (InlayImportState *reader, InlayColumns *columns);
/* Gives roles to columns that no heading explains, by their cells. */
void inlay_import_state_guess_columns (InlayImportState *reader, InlayColumns *columns);
/* Adds the faults, doubts and notices about columns that are missing, guessed or not used. */
void inlay_import_state_report_columns (InlayImportState *reader, const InlayColumns *columns);
