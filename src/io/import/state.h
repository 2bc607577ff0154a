/* The steps of one import share this state. */

#pragma once

#include "io/import/cells/measure.h"
#include "io/import/result.h"
#include "io/import/rows/sections.h"

typedef enum
{
  INLAY_COUNT_PLAIN,       /* At most one column holds the quantity. */
  INLAY_COUNT_BY_HAND,     /* Left-hand and right-hand pieces are counted apart. */
  INLAY_COUNT_BY_MATERIAL, /* Each material has a column, in which its pieces are counted. */
} InlayCountLayout;

typedef struct
{
  InlayImportResult *result;
  const InlayTable *table;
  InlayListKind list;
  gboolean is_markdown;
  const InlaySections *sections; /* It is NULL for OptiCutter's files. */
  GHashTable *reported;          /* This set holds the texts of the notices and doubts so far. */
  /* This is the first row that has no material, or INLAY_NO_INDEX until there is one. */
  guint first_without_material;
  gboolean has_doubted_titles;
  char *previous_material; /* This is that of the latest row, without its profile. */

  /* A file may hold several tables. The fields from here on are about the one being read. */
  guint header;                 /* This is the row of the header, or INLAY_NO_INDEX. */
  guint first_row, end_row;     /* The second is the row after the table's last. */
  gboolean is_correctable;      /* The user's choice of columns applies to it. */
  InlayColumnTitle *titles;     /* Each column has one, which is blank if there is no header. */
  guint columns[INLAY_N_ROLES]; /* A role that has no column has INLAY_NO_INDEX. */
  /* It is a height or a depth, and so may be a face in some rows. */
  gboolean thickness_may_be_face;
  gboolean width_is_height;
  gboolean by_axis;      /* The sizes are X, Y and Z, of which any may be the thickness. */
  gboolean *length_only; /* Each row of the file has one, which is TRUE if it is for a bar. */
  InlayCountLayout count_layout;
  gboolean *counts_in; /* Each column has one, which is TRUE if it is one of several that count. */

  char decimal;             /* This is the decimal mark, as in InlayNotation. */
  InlayNamedUnit unit;      /* Bare numbers are in this unit, unless their column names one. */
  InlayNamedUnit thin_unit; /* Bare thicknesses are in this unit. */
} InlayImportState;

/* Adds a routine notice to the result, unless it has the same one. */
void inlay_import_state_notice (InlayImportState *state, const char *format, ...)
    G_GNUC_PRINTF (2, 3);
/* Adds a doubt to the result. `column` may be INLAY_NO_INDEX. */
void inlay_import_state_doubt (InlayImportState *state, InlaySettledBy settled_by, guint column,
                               const char *format, ...) G_GNUC_PRINTF (4, 5);
/* Takes the error, and returns FALSE. */
gboolean inlay_import_state_fault (InlayImportState *state, guint row, guint column, GError *error);
/* Adds a fault with this message, and returns FALSE. */
gboolean inlay_import_state_refuse (InlayImportState *state, guint row, guint column,
                                    const char *format, ...) G_GNUC_PRINTF (4, 5);
/* Returns a text such as "B (Length)", or "B" if there is no header. */
char *inlay_import_state_name_column (const InlayImportState *state, guint column);

/* Returns the row's cell for the role, which is empty if the role has no column. */
static inline const InlayCell *
inlay_import_state_cell (const InlayImportState *state, guint row, InlayRole role)
{
  return inlay_table_get (state->table, row, state->columns[role]);
}

static inline gboolean
inlay_import_state_has_column (const InlayImportState *state, InlayRole role)
{
  return state->columns[role] != INLAY_NO_INDEX;
}

static inline gboolean
inlay_import_state_reads_row (const InlayImportState *state, guint row)
{
  return row >= state->first_row && row < state->end_row
         && state->result->rows[row].status == INLAY_ROW_READ;
}

/* Reads each list from the result's header on, by the steps below. It fails only as they do. */
gboolean inlay_import_state_read_subtables (InlayImportState *state,
                                            const InlayImportOptions *options, GError **error);

/* Gives each column its role. It fails if `corrections` makes no sense. */
gboolean inlay_import_state_assign_columns (InlayImportState *state, const char *corrections,
                                            GError **error);
/* Decides which rows are read and which are skipped. */
void inlay_import_state_classify_rows (InlayImportState *state);
/* Works out the decimal mark and the units from the rows that are read. */
void inlay_import_state_find_notation (InlayImportState *state, const InlayImportOptions *options);
/* Adds the row to the job as a piece, or notes its faults. */
void inlay_import_state_read_piece (InlayImportState *state, guint row);
/* Adds the row to the job as stock, or notes its faults. */
void inlay_import_state_read_stock (InlayImportState *state, guint row);

/* Tells whether the table is in OptiCutter's format. */
gboolean inlay_table_is_opticutter (const InlayTable *table);
/* Reads such a table, in place of the steps above. */
void inlay_import_state_read_opticutter (InlayImportState *state,
                                         const InlayImportOptions *options);
