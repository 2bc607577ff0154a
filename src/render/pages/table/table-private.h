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
#define LISTING_MOST_COLUMNS 8
#define LISTING_MOST_LANES 5
/* In a cell, so that any row fits on a page. */
#define LISTING_MOST_LINES 12

struct InlayListing
{
  InlayPages *pages;
  const char *title;
  InlayListingFlags flags;
  InlayListingColumn columns[LISTING_MOST_COLUMNS];
  guint n_columns;
  GPtrArray *cells;
  gboolean has_total;
  guint next_row;  /* the first that is not on the pages yet */
  GPtrArray *fits; /* InlayListingFit, for each width that was asked about */
};

/* How the table is set in a certain width. */
typedef struct
{
  const InlayListing *table;
  double width, lane_width;
  guint n_rows, n_lanes;
  double widths[LISTING_MOST_COLUMNS]; /* 0 for a column that is left out */
  double row_heights[];
} InlayListingFit;

/* The rows that stand together: lane i has those from starts[i] up to starts[i + 1]. */
typedef struct
{
  const InlayListingFit *fit;
  guint starts[LISTING_MOST_LANES + 1];
  double height;
} InlayListingStretch;

const InlayListingFit *inlay_listing_fit (InlayListing *table, double width);
gboolean inlay_listing_is_total (const InlayListing *table, guint row);
InlayFont inlay_listing_cell_font (const InlayListing *table, guint row, guint column);
GStrv inlay_listing_cell_lines (const InlayListingFit *fit, guint row, guint column);
/* An InlayBlockFunc for an InlayListingStretch. */
void inlay_listing_draw_stretch (InlayPainter *painter, cairo_t *cr, InlayBox box,
                                 gconstpointer data);
