/* Tables that run in several lanes side by side, and on over further pages. */

#pragma once

#include "render/pages/pages.h"

typedef enum
{
  INLAY_LISTING_NUMBERS = 1 << 0, /* set flush right */
  INLAY_LISTING_BOLD = 1 << 1,
  INLAY_LISTING_GROWS = 1 << 2, /* takes the spare width */
} InlayListingColumnFlags;

typedef struct
{
  const char *title; /* must outlast the pages */
  InlayListingColumnFlags flags;
} InlayListingColumn;

typedef enum
{
  INLAY_LISTING_TICKS = 1 << 0, /* a box to tick before each row */
  INLAY_LISTING_LANES = 1 << 1, /* as many as fit, rather than one across the page */
} InlayListingFlags;

typedef struct InlayListing InlayListing;

/* It belongs to the pages. A column without any text is left out, and so is a table without rows.
 */
InlayListing *inlay_listing_new (InlayPages *pages, const char *title, InlayListingFlags flags,
                                 const InlayListingColumn *columns, guint n_columns);

/* Cell after cell and row after row. Takes over the text, which may be NULL. */
void inlay_listing_take (InlayListing *table, char *text);
void inlay_listing_add (InlayListing *table, const char *text);
void inlay_listing_add_count (InlayListing *table, guint count);
/* The last row is a sum: bold, and without a box to tick. */
void inlay_listing_mark_total (InlayListing *table);

/* What the finished table would take of an endless page this wide, with the gap above it, if its
 * first `n_skipped` rows stood elsewhere. */
double inlay_listing_height (InlayListing *table, double width, guint n_skipped);
/* Puts the rows that are left on the pages. */
void inlay_listing_flow (InlayListing *table);

/* A single lane down the side of the present page: its width, and how many rows it would take. */
double inlay_listing_aside_width (InlayListing *table);
guint inlay_listing_count_aside (InlayListing *table);
void inlay_listing_put_aside (InlayListing *table);
