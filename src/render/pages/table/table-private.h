/* What the parts of a table share. */

#pragma once

#include "render/pages/table/table.h"

#define LISTING_TITLE_HEIGHT 14
#define LISTING_HEAD_SIZE 7.5
#define LISTING_HEAD_HEIGHT 12
#define LISTING_CELL_SIZE 8.5
#define LISTING_ROW_PADDING 1.0
#define LISTING_TICK_WIDTH 13
#define LISTING_COLUMN_GAP 8
#define LISTING_MAX_COLUMNS 8
#define LISTING_MAX_LANES 5
/* In a cell, so that any row fits on a page. */
#define LISTING_MAX_LINES 12

struct InlayPageTable
{
  InlayPages *pages;
  const char *title;
  InlayPageTableFlags flags;
  InlayPageTableColumn columns[LISTING_MAX_COLUMNS];
  guint n_columns;
  GPtrArray *cells;
  gboolean has_total;
  guint next_row;  /* the first that is not on the pages yet */
  GPtrArray *fits; /* InlayPageTableFit, for each width that was asked about */
};

/* How the table is set in a certain width. */
typedef struct
{
  const InlayPageTable *table;
  double width, lane_width;
  guint n_rows, n_lanes;
  double widths[LISTING_MAX_COLUMNS]; /* 0 for a column that is left out */
  double row_heights[];
} InlayPageTableFit;

/* The rows that stand together: lane i has those from starts[i] up to starts[i + 1]. */
typedef struct
{
  const InlayPageTableFit *fit;
  guint starts[LISTING_MAX_LANES + 1];
  double height;
} InlayPageTableStretch;

const InlayPageTableFit *inlay_page_table_fit (InlayPageTable *table, double width);
gboolean inlay_page_table_is_total (const InlayPageTable *table, guint row);
InlayFont inlay_page_table_cell_font (const InlayPageTable *table, guint row, guint column);
GStrv inlay_page_table_cell_lines (const InlayPageTableFit *fit, guint row, guint column);
/* An InlayBlockFunc for an InlayPageTableStretch. */
void inlay_page_table_draw_stretch (InlayPainter *painter, cairo_t *cr, InlayBox box,
                                    gconstpointer data);
