/* Tables that run in several lanes side by side, and on over further pages. */

#pragma once

#include "render/pages/pages.h"

typedef enum
{
  INLAY_PAGE_TABLE_NUMBERS = 1 << 0, /* set flush right */
  INLAY_PAGE_TABLE_BOLD = 1 << 1,
  INLAY_PAGE_TABLE_GROWS = 1 << 2, /* takes the spare width */
} InlayPageTableColumnFlags;

typedef struct
{
  const char *title; /* must outlast the pages */
  InlayPageTableColumnFlags flags;
} InlayPageTableColumn;

typedef enum
{
  INLAY_PAGE_TABLE_TICKS = 1 << 0, /* a box to tick before each row */
  INLAY_PAGE_TABLE_LANES = 1 << 1, /* as many as fit, rather than one across the page */
} InlayPageTableFlags;

typedef struct InlayPageTable InlayPageTable;

/* It belongs to the pages. A column without any text is left out, and so is a table without rows.
 */
InlayPageTable *inlay_page_table_new (InlayPages *pages, const char *title,
                                      InlayPageTableFlags flags,
                                      const InlayPageTableColumn *columns, guint n_columns);

/* Cell after cell and row after row. Takes over the text, which may be NULL. */
void inlay_page_table_take (InlayPageTable *table, char *text);
void inlay_page_table_add (InlayPageTable *table, const char *text);
void inlay_page_table_add_count (InlayPageTable *table, guint count);
/* The last row is a sum: bold, and without a box to tick. */
void inlay_page_table_mark_total (InlayPageTable *table);

/* What the finished table would take of an endless page this wide, with the gap above it, if its
 * first `n_skipped` rows stood elsewhere. */
double inlay_page_table_height (InlayPageTable *table, double width, guint n_skipped);
/* Puts the rows that are left on the pages. */
void inlay_page_table_flow (InlayPageTable *table);

/* A single lane down the side of the present page: its width, and how many rows it would take. */
double inlay_page_table_aside_width (InlayPageTable *table);
guint inlay_page_table_count_aside (InlayPageTable *table);
void inlay_page_table_put_aside (InlayPageTable *table);
