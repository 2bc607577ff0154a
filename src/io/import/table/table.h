/* A grid of cells, from a text file or a worksheet, with no meaning given to any of them. */

#pragma once

#include <glib.h>

#define INLAY_TABLE_MAX_MEGABYTES                                                                  \
  50 /* of a file, of a workbook unpacked, and of all cells' text                                  \
      */
#define INLAY_TABLE_MAX_BYTES ((gsize) INLAY_TABLE_MAX_MEGABYTES * 1024 * 1024)
#define INLAY_TABLE_MAX_ROWS 101000 /* the most pieces, and room for headings */
#define INLAY_TABLE_MAX_COLUMNS 1000
#define INLAY_TABLE_MAX_CELLS 5000000

typedef enum
{
  INLAY_CELL_TEXT,
  INLAY_CELL_NUMBER,   /* stored as one by a spreadsheet, so its point is a decimal point */
  INLAY_CELL_DATE,     /* what a spreadsheet makes of 3/4 */
  INLAY_CELL_FORMULA,  /* saved without its result */
  INLAY_CELL_FRACTION, /* a number that the spreadsheet shows as a fraction */
  INLAY_CELL_ERROR,    /* the result of a formula that failed, such as #N/A */
} InlayCellKind;

typedef struct
{
  const char *text; /* trimmed, in composed form, and never NULL */
  InlayCellKind kind;
} InlayCell;

typedef struct
{
  guint number;    /* its line or row in the file, from 1 */
  guint n_cells;   /* up to the last that is not empty */
  guint n_fields;  /* in a text file, with the empty ones at the end */
  gboolean hidden; /* the spreadsheet does not show it */
  InlayCell *cells;
} InlayTableRow;

/* Empty rows are left out. */
typedef struct
{
  char *name; /* of a worksheet; NULL for text */
  gboolean hidden;
  guint8 hidden_columns[INLAY_TABLE_MAX_COLUMNS]; /* TRUE for each that is not shown */
  char separator; /* of text, as in table-text.h; 0 for a worksheet */
  guint n_rows, n_columns;
  GArray *rows; /* InlayTableRow */
  GStringChunk *texts;
  gsize n_cells, n_bytes; /* what counts towards the limits */
} InlayTable;

InlayTable *inlay_table_new (void);
void inlay_table_free (InlayTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayTable, inlay_table_free)

/* Sets a cell of the last row or of a later one. It fails only at a limit. */
gboolean inlay_table_set (InlayTable *table, guint number, guint column, const char *text,
                          InlayCellKind kind, GError **error);
/* Repeats a cell in the rows down to `last_number` that have content, as a merged cell means. */
gboolean inlay_table_fill_down (InlayTable *table, guint number, guint last_number, guint column,
                                GError **error);
/* Marks the row as hidden, if it is the last one that has content. */
void inlay_table_hide_row (InlayTable *table, guint number);
/* Marks the columns from `first` up to but not including `end` as hidden. */
void inlay_table_hide_columns (InlayTable *table, guint first, guint end);
/* Whether the text is how a spreadsheet shows a formula that failed, such as #REF! or Err:502. */
gboolean inlay_text_is_formula_error (const char *text);
/* Whether a cell would lose blanks at either end of this text. */
gboolean inlay_table_would_trim (const char *text);
/* Fails if so many cells and bytes are past a limit. */
gboolean inlay_table_check_size (gsize n_cells, gsize n_bytes, GError **error);

static inline InlayTableRow *
inlay_table_row (const InlayTable *table, guint row)
{
  return &g_array_index (table->rows, InlayTableRow, row);
}

/* Any column may be asked for: past the end of its row, a cell is empty. */
const InlayCell *inlay_table_get (const InlayTable *table, guint row, guint column);
const char *inlay_table_cell (const InlayTable *table, guint row, guint column);
guint inlay_table_count_filled (const InlayTable *table, guint row);

/* "A", "B", … "AA", as spreadsheets name columns. */
char *inlay_table_column_name (guint column);
