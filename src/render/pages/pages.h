/* Blocks flowing down numbered pages. All is laid out first, so that any page can then be drawn,
 * in any order, for a PDF or a printer. Sizes are in points. */

#pragma once

#include "render/painter/painter.h"

typedef struct InlayPages InlayPages;

InlayPages *inlay_pages_new (const char *title, double width, double height);
void inlay_pages_free (InlayPages *pages);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPages, inlay_pages_free)

guint inlay_pages_count (const InlayPages *pages);
void inlay_pages_draw (InlayPages *pages, guint index, cairo_t *cr);
/* With a bookmark for each section. */
GBytes *inlay_pages_to_pdf (InlayPages *pages, GError **error);

/* For measuring text, with the style of print. */
InlayPainter *inlay_pages_painter (const InlayPages *pages);
/* What is left of the present page, less the gap below its last block. */
InlayBox inlay_pages_room (const InlayPages *pages);
/* What a section's further pages offer. */
InlayBox inlay_pages_whole_room (const InlayPages *pages);

/* Starts a page. The section's further pages repeat its name. */
void inlay_pages_begin_section (InlayPages *pages, const char *name);
void inlay_pages_turn (InlayPages *pages);

typedef void (*InlayBlockFunc) (InlayPainter *painter, cairo_t *cr, InlayBox box,
                                gconstpointer data);

/* As wide as the page, and on the next one if this lacks the room. */
void inlay_pages_add_block (InlayPages *pages, double height, InlayBlockFunc draw,
                            gconstpointer data);
/* Down the right side of the present page; later blocks stand to its left. */
void inlay_pages_add_aside (InlayPages *pages, double width, InlayBlockFunc draw,
                            gconstpointer data);
/* Frees the data with the pages, and returns it. */
gpointer inlay_pages_keep (InlayPages *pages, gpointer data, GDestroyNotify free_data);

#define INLAY_BLOCK_GAP 9
#define INLAY_LANE_GAP 16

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

/* Shortened if need be. */
void inlay_paint_text_within (InlayPainter *painter, const char *text, double x, double y,
                              InlayFont font, double width);
/* An empty square to tick. */
void inlay_paint_tick_box (InlayPainter *painter, double x, double middle, double side);
