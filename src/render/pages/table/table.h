/* Printed tables. A long table continues on further pages, and a narrow one may be split into
 * subtables that stand side by side. */

#pragma once

#include "render/pages/pages.h"

typedef enum
{
  INLAY_PAGE_TABLE_NUMBERS = 1 << 0, /* set flush right */
  INLAY_PAGE_TABLE_BOLD = 1 << 1,
  INLAY_PAGE_TABLE_GROWS = 1 << 2,       /* takes the spare width */
  INLAY_PAGE_TABLE_HEADS_GROUP = 1 << 3, /* is bold in the first row of each group */
} InlayPageTableColumnFlags;

typedef struct
{
  const char *title; /* must outlast the pages */
  InlayPageTableColumnFlags flags;
} InlayPageTableColumn;

typedef enum
{
  INLAY_PAGE_TABLE_TICKS = 1 << 0,        /* each row starts with a box to tick */
  INLAY_PAGE_TABLE_SIDE_BY_SIDE = 1 << 1, /* the table is split into as many subtables as fit */
} InlayPageTableFlags;

typedef struct InlayPageTable InlayPageTable;

/* Makes a table that belongs to the pages. A column without any text is left out, and so is a table
 * without rows. */
InlayPageTable *inlay_page_table_new (InlayPages *pages, const char *title,
                                      InlayPageTableFlags flags,
                                      const InlayPageTableColumn *columns, guint n_columns);

/* Appends a cell that owns `text`, which may be NULL. Cells fill the table row by row. */
void inlay_page_table_take (InlayPageTable *table, char *text);
/* Appends a cell with a copy of `text`. */
void inlay_page_table_add (InlayPageTable *table, const char *text);
/* Appends a cell with a whole number. */
void inlay_page_table_add_count (InlayPageTable *table, guint count);
/* Puts the next row in one group with the row above it. No line parts the rows of a group. */
void inlay_page_table_continue_group (InlayPageTable *table);
/* Marks the last row as a sum, which is bold and has no box to tick. */
void inlay_page_table_mark_total (InlayPageTable *table);

/* Returns the height of the table without its first `n_skipped` rows, on an endless page of this
 * width. The gap above it is included. */
double inlay_page_table_height (InlayPageTable *table, double width, guint n_skipped);
/* Adds the rows that are not on the pages yet. */
void inlay_page_table_add_to_pages (InlayPageTable *table);

/* Returns the width that the table needs as a sidebar. */
double inlay_page_table_sidebar_width (InlayPageTable *table);
/* Returns how many rows would fit in a sidebar of the present page. */
guint inlay_page_table_count_sidebar_rows (InlayPageTable *table);
/* Adds the first rows as a sidebar of the present page. */
void inlay_page_table_add_as_sidebar (InlayPageTable *table);
