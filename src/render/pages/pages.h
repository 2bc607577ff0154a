/* Lays out blocks down numbered pages. The layout comes first, so that a PDF or a printer can then
 * draw the pages in any order. Sizes are in points. */

#pragma once

#include "render/painter/painter.h"

typedef struct InlayPages InlayPages;

InlayPages *inlay_pages_new (const char *title, double width, double height);
void inlay_pages_free (InlayPages *pages);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPages, inlay_pages_free)

guint inlay_pages_count (const InlayPages *pages);
void inlay_pages_draw (InlayPages *pages, guint index, cairo_t *cr);
/* Returns the pages as a PDF with a bookmark for each section. */
GBytes *inlay_pages_to_pdf (InlayPages *pages, GError **error);

/* Returns a painter in the print style, for measuring text. */
InlayPainter *inlay_pages_painter (const InlayPages *pages);
/* Returns the free room on the present page, below the gap after its last block. */
InlayBox inlay_pages_room (const InlayPages *pages);
/* Returns the room on an empty page that continues a section. */
InlayBox inlay_pages_whole_room (const InlayPages *pages);

/* Starts a page. The section's further pages repeat its name. */
void inlay_pages_begin_section (InlayPages *pages, const char *name);
/* Renames the present section for the pages that follow, without starting a page. */
void inlay_pages_continue_as (InlayPages *pages, const char *name);
/* Starts a further page of the present section. */
void inlay_pages_turn (InlayPages *pages);

/* Draws a block in its box, each time that its page is drawn. */
typedef void (*InlayBlockFunc) (InlayPainter *painter, cairo_t *cr, InlayBox box,
                                gconstpointer data);

/* Adds a block as wide as the page. It goes on the next page if this one lacks the room. */
void inlay_pages_add_block (InlayPages *pages, double height, InlayBlockFunc draw,
                            gconstpointer data);
/* Adds a block of wrapped text. A text of many hundred characters ends in an ellipsis. */
void inlay_pages_add_paragraph (InlayPages *pages, const char *text, InlayFont font);
/* Adds a block down the right side of the present page. Later blocks stand to its left. */
void inlay_pages_add_sidebar (InlayPages *pages, double width, InlayBlockFunc draw,
                              gconstpointer data);
/* Frees the data with the pages, and returns it. */
gpointer inlay_pages_keep (InlayPages *pages, gpointer data, GDestroyNotify free_data);

/* This is the gap between a block and the one below it. */
#define INLAY_BLOCK_GAP 9
/* This is the gap between blocks or subtables that stand side by side. */
#define INLAY_GUTTER 16

static inline InlayFont
inlay_page_font (double size, gboolean bold)
{
  return (InlayFont){ size, inlay_style_get (INLAY_THEME_PRINT)->ink, bold };
}

static inline InlayFont
inlay_page_faint_font (double size)
{
  return (InlayFont){ size, inlay_style_get (INLAY_THEME_PRINT)->faint_ink };
}

/* Paints the text, shortened if it is wider than `width`. */
void inlay_paint_text_within (InlayPainter *painter, const char *text, double x, double y,
                              InlayFont font, double width);
/* Paints an empty square for the user to tick. */
void inlay_paint_tick_box (InlayPainter *painter, double x, double middle, double side);
