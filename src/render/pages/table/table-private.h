/* The state of a table, and its layout in a given width. */

#pragma once

#include "render/pages/table/table.h"

#define TABLE_TITLE_HEIGHT 14
#define TABLE_HEAD_SIZE 7.5
#define TABLE_HEAD_HEIGHT 12
#define TABLE_CELL_SIZE 8.5
#define TABLE_ROW_PADDING 1.0
#define TABLE_TICK_WIDTH 13
#define TABLE_COLUMN_GAP 8
#define MAX_TABLE_COLUMNS 10
#define MAX_SUBTABLES 5
/* A cell has at most this many lines, so that any row fits on a page. */
#define MAX_CELL_LINES 12

struct InlayPageTable
{
  InlayPages *pages;
  const char *title;
  InlayPageTableFlags flags;
  InlayPageTableColumn columns[MAX_TABLE_COLUMNS];
  guint n_columns;
  GPtrArray *cells;
  GHashTable *continuing; /* These rows belong to the group of the row above. */
  gboolean has_total;
  guint next_row;     /* the first that is not on the pages yet */
  GPtrArray *layouts; /* InlayPageTableLayout, for each width that was asked about */
};

/* A layout holds the column widths and row heights of a table in a certain width. */
typedef struct
{
  const InlayPageTable *table;
  double width, subtable_width;
  guint n_rows, n_subtables;
  double widths[MAX_TABLE_COLUMNS]; /* 0 for a column that is left out */
  double row_heights[];
} InlayPageTableLayout;

/* A fragment is the part of a table on one page. Subtable i has the rows from starts[i] up to
 * starts[i + 1]. */
typedef struct
{
  const InlayPageTableLayout *layout;
  guint starts[MAX_SUBTABLES + 1];
  double height;
} InlayPageTableFragment;

/* Returns the layout for this width, which the table keeps. */
const InlayPageTableLayout *inlay_page_table_lay_out (InlayPageTable *table, double width);
gboolean inlay_page_table_is_total (const InlayPageTable *table, guint row);
/* Tells whether the row belongs to the group of the row above it. */
gboolean inlay_page_table_continues_group (const InlayPageTable *table, guint row);
InlayFont inlay_page_table_cell_font (const InlayPageTable *table, guint row, guint column);
/* Returns the text of a cell, wrapped to its column. */
GStrv inlay_page_table_cell_lines (const InlayPageTableLayout *layout, guint row, guint column);
/* This InlayBlockFunc draws an InlayPageTableFragment. */
void inlay_page_table_draw_fragment (InlayPainter *painter, cairo_t *cr, InlayBox box,
                                     gconstpointer data);
