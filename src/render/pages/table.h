/* Tables that run in several lanes side by side, and on over further pages. */

#pragma once

#include "render/pages/pages.h"

typedef enum
{
  INLAY_COLUMN_NUMBERS = 1 << 0, /* set flush right */
  INLAY_COLUMN_BOLD = 1 << 1,
  INLAY_COLUMN_GROWS = 1 << 2, /* takes the spare width */
} InlayColumnFlags;

typedef struct
{
  const char *title; /* must outlast the pages */
  InlayColumnFlags flags;
} InlayColumn;

typedef enum
{
  INLAY_TABLE_TICKS = 1 << 0, /* a box to tick before each row */
  INLAY_TABLE_LANES = 1 << 1, /* as many as fit, rather than one across the page */
} InlayTableFlags;

typedef struct InlayTable InlayTable;

/* It belongs to the pages. A column without any text is left out, and so is a table without rows.
 */
InlayTable *inlay_table_new (InlayPages *pages, const char *title, InlayTableFlags flags,
                             const InlayColumn *columns, guint n_columns);

/* Cell after cell and row after row. Takes over the text, which may be NULL. */
void inlay_table_take (InlayTable *table, char *text);
void inlay_table_add (InlayTable *table, const char *text);
void inlay_table_add_count (InlayTable *table, guint count);
/* The last row is a sum: bold, and without a box to tick. */
void inlay_table_mark_total (InlayTable *table);

/* What the finished table would take on an endless page, with the gap above it. */
double inlay_table_height (InlayTable *table);
/* Puts it on the pages. */
void inlay_table_flow (InlayTable *table);
