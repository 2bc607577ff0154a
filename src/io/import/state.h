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

  /* A file may hold several tables. The fields from here on are about the one being read. */
  guint header;                 /* its row, or INLAY_NO_INDEX */
  guint first_row, end_row;     /* the second is the row after its last */
  gboolean is_correctable;      /* the user's choice of columns applies to it */
  InlayHeading *headings;       /* of each column; blank without a header */
  guint columns[INLAY_N_ROLES]; /* INLAY_NO_INDEX for a role that has none */
  gboolean loose_thickness;     /* it is a height or a depth, and so may be a face in some rows */
  gboolean width_is_height;
  gboolean by_axis; /* the sizes are X, Y and Z, of which any may be the thickness */

  char decimal;             /* as in InlayNotation */
  InlayNamedUnit unit;      /* of bare numbers in a column that names none */
  InlayNamedUnit thin_unit; /* the same for thicknesses */
} InlayReader;

/* Adds a routine notice to the reading, unless it has the same one. */
void inlay_reader_notice (InlayReader *reader, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Adds a doubt to the reading. `column` may be INLAY_NO_INDEX. */
void inlay_reader_doubt (InlayReader *reader, InlaySettledBy settled_by, guint column,
                         const char *format, ...) G_GNUC_PRINTF (4, 5);
/* Takes the error, and returns FALSE. */
gboolean inlay_reader_fault (InlayReader *reader, guint row, guint column, GError *error);
gboolean inlay_reader_refuse (InlayReader *reader, guint row, guint column, const char *format, ...)
    G_GNUC_PRINTF (4, 5);
/* "B (Length)", or "B" without a header. */
char *inlay_reader_name_column (const InlayReader *reader, guint column);

/* Empty if the role has no column. */
static inline const InlayCell *
inlay_reader_cell (const InlayReader *reader, guint row, InlayRole role)
{
  return inlay_table_get (reader->table, row, reader->columns[role]);
}

static inline gboolean
inlay_reader_has (const InlayReader *reader, InlayRole role)
{
  return reader->columns[role] != INLAY_NO_INDEX;
}

static inline gboolean
inlay_reader_takes (const InlayReader *reader, guint row)
{
  return row >= reader->first_row && row < reader->end_row
         && reader->reading->rows[row].fate == INLAY_ROW_READ;
}

/* Reads each list from the reading's header on, by the steps below. It fails only as they do. */
gboolean inlay_reader_read_subtables (InlayReader *reader, const InlayImportOptions *options,
                                      GError **error);

/* The steps, in order. The first fails if `corrections` makes no sense. */
gboolean inlay_reader_assign_columns (InlayReader *reader, const char *corrections, GError **error);
void inlay_reader_sift_rows (InlayReader *reader);
void inlay_reader_find_notation (InlayReader *reader, const InlayImportOptions *options);
/* Each adds the row to the job, or notes its faults. */
void inlay_reader_read_piece (InlayReader *reader, guint row);
void inlay_reader_read_stock (InlayReader *reader, guint row);

/* OptiCutter's dialect, which takes the place of those steps. */
gboolean inlay_table_is_keyed (const InlayTable *table);
void inlay_reader_read_keyed (InlayReader *reader, const InlayImportOptions *options);
