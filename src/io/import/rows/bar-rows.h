/* Tells the rows for bars from those for sheets, and names the profile of each. */

#pragma once

#include "io/import/state.h"

/* Decides which rows of the table have only a length. Its columns must have their roles. */
void inlay_import_state_find_bar_rows (InlayImportState *state);

/* Returns the role's cell, without any profile that stands before the length in a whole size. */
InlayCell inlay_row_size_cell (const InlayImportState *state, guint row, InlayRole role);
/* Returns the nearest title above the row if it names no known material, or else "". */
const char *inlay_row_unknown_title (const InlayImportState *state, guint row);
/* Tells whether the row has no width because it is a bar, or a piece that is cut from one. */
gboolean inlay_row_has_length_only (const InlayImportState *state, guint row);
/* Tells whether the row names a nominal size of lumber, which suggests that it is in inches. */
gboolean inlay_row_has_nominal_size (const InlayImportState *state, guint row);
/* Tells whether the row's type says that it is a bar. */
gboolean inlay_row_is_typed_bar (const InlayImportState *state, guint row);

/* Appends the row's profile to its material, and reports any guess that this takes. */
void inlay_row_add_profile (InlayImportState *state, guint row, char **material);
