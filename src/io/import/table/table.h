/* A table is a grid of cells from a text file or a worksheet, with no meaning given to any of them.
 */

#pragma once

#include <glib.h>

/* This limit holds for a file, for a workbook when unpacked, and for the text of all cells. */
#define INLAY_TABLE_MAX_MEGABYTES 50
#define INLAY_TABLE_MAX_BYTES ((gsize) INLAY_TABLE_MAX_MEGABYTES * 1024 * 1024)
#define INLAY_TABLE_MAX_ROWS 101000 /* This leaves room for the most pieces and for titles. */
#define INLAY_TABLE_MAX_COLUMNS 1000
#define INLAY_TABLE_MAX_CELLS 5000000

typedef enum
{
  INLAY_CELL_TEXT,
  /* A spreadsheet stored it as a number, so its point is a decimal point. */
  INLAY_CELL_NUMBER,
  INLAY_CELL_DATE,     /* A spreadsheet makes a date of 3/4. */
  INLAY_CELL_FORMULA,  /* The formula was saved without its result. */
  INLAY_CELL_FRACTION, /* This is a number that the spreadsheet shows as a fraction. */
  INLAY_CELL_ERROR,    /* This is the result of a formula that failed, such as #N/A. */
} InlayCellKind;

typedef struct
{
  const char *text; /* It is trimmed, in composed form, and never NULL. */
  InlayCellKind kind;
} InlayCell;

typedef struct
{
  guint number;    /* This is its line or row in the file, from 1. */
  guint n_cells;   /* This counts up to the last cell that is not empty. */
  guint n_fields;  /* In a text file, this also counts the empty cells at the end. */
  gboolean hidden; /* The spreadsheet does not show it. */
  /* Its cells were picked out of a line of text that can be read in more than one way. */
  gboolean is_unsure;
  InlayCell *cells;
} InlayTableRow;

/* Empty rows are left out. */
typedef struct
{
  char *name; /* A worksheet has a name. It is NULL for text. */
  gboolean hidden;
  guint8 hidden_columns[INLAY_TABLE_MAX_COLUMNS]; /* Each is TRUE if its column is not shown. */
  char separator; /* This is a separator of table/text.h, or 0 for a worksheet. */
  guint n_rows, n_columns;
  GArray *rows; /* Each is an InlayTableRow. */
  GStringChunk *texts;
  gsize n_cells, n_bytes; /* These count towards the limits. */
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
/* Tells whether the text is how a spreadsheet shows a formula that failed, such as #REF! or
 * Err:502. */
gboolean inlay_text_is_formula_error (const char *text);
/* Tells whether a cell would lose blanks at either end of this text. */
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

/* Returns "A", "B", … "AA", as spreadsheets name columns. */
char *inlay_table_column_name (guint column);
