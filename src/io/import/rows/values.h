/* The values of one row, by role. Each function leaves its result alone if the cell is empty, and
 * notes a fault if it makes no sense. */

#pragma once

#include "io/import/state.h"

typedef struct
{
  InlayLength length, width, thickness;
} InlayRowSize;

/* Without the guard that keeps a spreadsheet from running it. */
const char *inlay_row_text (const InlayImportState *reader, guint row, InlayRole role);
/* Sets `name` to the cell's text, with any spaces that an export protected. */
void inlay_row_name (const InlayImportState *reader, guint row, InlayRole role, char **name);
/* Takes the material from its column, or else from the title above the row. */
void inlay_row_material (InlayImportState *reader, guint row, char **material);
/* Its words, with "1.0" as "1". */
InlayPhrase inlay_row_phrase (const InlayImportState *reader, guint row, InlayRole role);
InlayNotation inlay_row_notation (const InlayImportState *reader, guint row, InlayRole role);
/* One that is not negative. */
void inlay_row_length (InlayImportState *reader, guint row, InlayRole role, InlayLength *length);
void inlay_row_count (InlayImportState *reader, guint row, InlayRole role, guint *count);
void inlay_row_amount (InlayImportState *reader, guint row, InlayRole role, double *amount);
void inlay_row_switch (InlayImportState *reader, guint row, InlayRole role, gboolean *on);
/* From the columns for the faces and the thickness, or for a whole size. */
InlayRowSize inlay_row_size (InlayImportState *reader, guint row, gboolean may_lack_length);
gboolean inlay_row_is_enabled (InlayImportState *reader, guint row);

/* What the heading of the role's column means. */
InlayMeanings inlay_role_meanings (const InlayImportState *reader, InlayRole role);
/* Whether Inlay wrote the list, in which case every row is meant just as it stands. */
gboolean inlay_import_state_is_exported_list (const InlayImportState *reader);
