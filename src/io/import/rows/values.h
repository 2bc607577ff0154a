/* Reads the values of one row, by role. Each function leaves its result alone if the cell is empty,
 * and notes a fault if it makes no sense. */

#pragma once

#include "io/import/state.h"

typedef struct
{
  InlayLength length, width, thickness;
} InlayRowSize;

/* Returns the cell's text, without the apostrophe that keeps a spreadsheet from running it. */
const char *inlay_row_text (const InlayImportState *state, guint row, InlayRole role);
/* Sets `name` to the cell's text, with any spaces that an export protected. */
void inlay_row_name (const InlayImportState *state, guint row, InlayRole role, char **name);
/* Takes the material from its column or else from above the row, and adds the profile of a bar. */
void inlay_row_material (InlayImportState *state, guint row, char **material);
/* Returns the cell's words, with "1.0" read as "1". */
InlayPhrase inlay_row_phrase (const InlayImportState *state, guint row, InlayRole role);
/* Returns the decimal mark and the unit that hold for the role's cell. */
InlayNotation inlay_row_notation (const InlayImportState *state, guint row, InlayRole role);
/* Reads a length that is not negative. */
void inlay_row_length (InlayImportState *state, guint row, InlayRole role, InlayLength *length);
/* Reads a whole number. */
void inlay_row_count (InlayImportState *state, guint row, InlayRole role, guint *count);
/* Returns the quantity of a piece. If it stands in the column of a material, `material_column` gets
 * that column, and otherwise INLAY_NO_INDEX. */
guint inlay_row_quantity (InlayImportState *state, guint row, guint *material_column);
/* Reads a price, a value or a mass. */
void inlay_row_amount (InlayImportState *state, guint row, InlayRole role, double *amount);
/* Reads yes or no. */
void inlay_row_switch (InlayImportState *state, guint row, InlayRole role, gboolean *on);
/* Reads the length, width and thickness, from separate columns or from a whole size. */
InlayRowSize inlay_row_size (InlayImportState *state, guint row, gboolean may_lack_length);
/* Tells whether the row is enabled, as it is unless a column says otherwise. */
gboolean inlay_row_is_enabled (InlayImportState *state, guint row);

/* Returns the meanings in the title of the role's column. */
InlayMeanings inlay_role_meanings (const InlayImportState *state, InlayRole role);
/* Tells whether Inlay wrote the list, in which case every row is meant just as it stands. */
gboolean inlay_import_state_is_exported_list (const InlayImportState *state);
