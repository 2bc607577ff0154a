/* What the steps of one reading share. */

#pragma once

#include "io/import/cells/measure.h"
#include "io/import/result.h"
#include "io/import/rows/sections.h"

typedef struct
{
  InlayListReading *reading;
  const InlayTable *table;
  InlayListKind list;
  gboolean is_markdown;
  const InlaySections *sections; /* NULL for a keyed table */
  GHashTable *said;              /* the texts of the notices and doubts so far */
  /* This is the section of the first row that has no material, or NULL until there is one. */
  const InlaySection *first_without_material;
  gboolean has_doubted_titles;
  char *previous_material; /* This is that of the latest row, without its profile. */

  /* A file may hold several tables. The fields from here on are about the one being read. */
  guint header;                 /* its row, or INLAY_NO_INDEX */
  guint first_row, end_row;     /* the second is the row after its last */
  gboolean is_correctable;      /* the user's choice of columns applies to it */
  InlayHeading *headings;       /* of each column; blank without a header */
  guint columns[INLAY_N_ROLES]; /* INLAY_NO_INDEX for a role that has none */
  gboolean loose_thickness;     /* it is a height or a depth, and so may be a face in some rows */
  gboolean width_is_height;
  gboolean by_axis; /* the sizes are X, Y and Z, of which any may be the thickness */
  GHashTable *materials_with_width; /* This is a set of folded names. */

  char decimal;             /* as in InlayNotation */
  InlayNamedUnit unit;      /* of bare numbers in a column that names none */
  InlayNamedUnit thin_unit; /* the same for thicknesses */
} InlayImportState;

/* Adds a routine notice to the reading, unless it has the same one. */
void inlay_import_state_notice (InlayImportState *reader, const char *format, ...)
    G_GNUC_PRINTF (2, 3);
/* Adds a doubt to the reading. `column` may be INLAY_NO_INDEX. */
void inlay_import_state_doubt (InlayImportState *reader, InlaySettledBy settled_by, guint column,
                               const char *format, ...) G_GNUC_PRINTF (4, 5);
/* Takes the error, and returns FALSE. */
gboolean inlay_import_state_fault (InlayImportState *reader, guint row, guint column,
                                   GError *error);
gboolean inlay_import_state_refuse (InlayImportState *reader, guint row, guint column,
                                    const char *format, ...) G_GNUC_PRINTF (4, 5);
/* "B (Length)", or "B" without a header. */
char *inlay_import_state_name_column (const InlayImportState *reader, guint column);

/* Empty if the role has no column. */
static inline const InlayCell *
inlay_import_state_cell (const InlayImportState *reader, guint row, InlayRole role)
{
  return inlay_table_get (reader->table, row, reader->columns[role]);
}

static inline gboolean
inlay_import_state_has (const InlayImportState *reader, InlayRole role)
{
  return reader->columns[role] != INLAY_NO_INDEX;
}

static inline gboolean
inlay_import_state_takes (const InlayImportState *reader, guint row)
{
  return row >= reader->first_row && row < reader->end_row
         && reader->reading->rows[row].fate == INLAY_ROW_READ;
}

/* Reads each list from the reading's header on, by the steps below. It fails only as they do. */
gboolean inlay_import_state_read_subtables (InlayImportState *reader,
                                            const InlayImportOptions *options, GError **error);

/* The steps, in order. The first fails if `corrections` makes no sense. */
gboolean inlay_import_state_assign_columns (InlayImportState *reader, const char *corrections,
                                            GError **error);
void inlay_import_state_sift_rows (InlayImportState *reader);
void inlay_import_state_find_notation (InlayImportState *reader, const InlayImportOptions *options);
/* Each adds the row to the job, or notes its faults. */
void inlay_import_state_read_piece (InlayImportState *reader, guint row);
void inlay_import_state_read_stock (InlayImportState *reader, guint row);

/* OptiCutter's dialect, which takes the place of those steps. */
gboolean inlay_table_is_keyed (const InlayTable *table);
void inlay_import_state_read_keyed (InlayImportState *reader, const InlayImportOptions *options);
