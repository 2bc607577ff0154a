/* The steps that give the columns their roles share these declarations. */

#pragma once

#include "io/import/columns/content.h"

/* This holds all that is known of one table's columns. Each array has an entry for each column. */
typedef struct
{
  const GArray *rows; /* These are the rows that were surveyed. */
  InlayColumnContent *contents;
  gboolean *settled; /* The user chose its role. */
  gboolean *guessed; /* Its role comes from its cells. */
} InlayColumns;

/* Returns the role that the column has so far, or INLAY_ROLE_NONE. */
InlayRole inlay_import_state_role_of (const InlayImportState *state, guint column);
/* Gives the role of the profile to a column, if one names the cross-sections of bars. */
void inlay_import_state_find_profile_column (InlayImportState *state, InlayColumns *columns);
/* Gives roles to columns that no column title explains, by their cells. */
void inlay_import_state_guess_columns (InlayImportState *state, InlayColumns *columns);
/* Adds the faults, doubts and notices about columns that are missing, guessed or not used. */
void inlay_import_state_report_columns (InlayImportState *state, const InlayColumns *columns);
/* Sets the state's count layout, and settles the columns that belong to it. */
void inlay_import_state_find_count_columns (InlayImportState *state, InlayColumns *columns);
