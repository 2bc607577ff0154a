#include "render/pages/pages.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/text.h"
#include "render/painter/surface-bytes.h"

/* The margin is 12 mm, which every office printer can reach. */
#define MARGIN 34
#define FOOTER_HEIGHT 12
#define FOOTER_SIZE 8
#define RUNNING_HEAD_SIZE 11
#define RUNNING_HEAD_HEIGHT 14
/* A painter lays out little more than this many characters of one text. */
#define MAX_PARAGRAPH_LENGTH 590

typedef struct
{
  InlayBox box;
  InlayBlockFunc draw;
  gconstpointer data;
} Block;

typedef struct
{
  guint first_block;
  const char *section;
  gboolean begins_section;
} Page;

typedef struct
{
  gpointer data;
  GDestroyNotify free_data;
} Kept;

struct InlayPages
{
  char *title;
  double width, height;
  InlayPainter *painter;
  GArray *pages, *blocks, *kept;
  const char *section; /* The next page repeats this name. */
  double next_y;
  double sidebar_width; /* taken from the right of the present page */
};

static void
clear_kept (gpointer data)
{
  Kept *kept = data;

  kept->free_data (kept->data);
}

InlayPages *
inlay_pages_new (const char *title, double width, double height)
{
  InlayPages *pages = g_new0 (InlayPages, 1);

  pages->title = g_strdup (title);
  pages->width = width;
  pages->height = height;
  pages->painter = inlay_painter_new ();
  pages->pages = g_array_new (FALSE, FALSE, sizeof (Page));
  pages->blocks = g_array_new (FALSE, FALSE, sizeof (Block));
  pages->kept = g_array_new (FALSE, FALSE, sizeof (Kept));
  g_array_set_clear_func (pages->kept, clear_kept);
  inlay_painter_begin_null (pages->painter, (InlayBox){ 0 }, inlay_style_get (INLAY_THEME_PRINT));
  return pages;
}

void
inlay_pages_free (InlayPages *pages)
{
  g_array_unref (pages->kept);
  g_array_unref (pages->blocks);
  g_array_unref (pages->pages);
  inlay_painter_free (pages->painter);
  g_free (pages->title);
  g_free (pages);
}

gpointer
inlay_pages_keep (InlayPages *pages, gpointer data, GDestroyNotify free_data)
{
  g_array_append_vals (pages->kept, &(Kept){ data, free_data }, 1);
  return data;
}

InlayPainter *
inlay_pages_painter (const InlayPages *pages)
{
  return pages->painter;
}

guint
inlay_pages_count (const InlayPages *pages)
{
  return pages->pages->len;
}

static InlayBox
room_below (const InlayPages *pages, double y)
{
  return (InlayBox){ MARGIN, y, pages->width - 2 * MARGIN,
                     pages->height - MARGIN - FOOTER_HEIGHT - y };
}

InlayBox
inlay_pages_room (const InlayPages *pages)
{
  InlayBox room = room_below (pages, pages->next_y);

  room.width -= pages->sidebar_width;
  return room;
}

InlayBox
inlay_pages_whole_room (const InlayPages *pages)
{
  return room_below (pages, MARGIN + RUNNING_HEAD_HEIGHT + INLAY_BLOCK_GAP);
}

void
inlay_pages_continue_as (InlayPages *pages, const char *name)
{
  pages->section = inlay_pages_keep (pages, inlay_text_on_one_line (name), g_free);
}

void
inlay_pages_begin_section (InlayPages *pages, const char *name)
{
  inlay_pages_continue_as (pages, name);
  g_array_append_vals (pages->pages, &(Page){ pages->blocks->len, pages->section, TRUE }, 1);
  pages->next_y = MARGIN;
  pages->sidebar_width = 0;
}

void
inlay_pages_turn (InlayPages *pages)
{
  Page page = { pages->blocks->len, pages->section };

  g_array_append_val (pages->pages, page);
  pages->next_y = inlay_pages_whole_room (pages).y;
  pages->sidebar_width = 0;
}

void
inlay_pages_add_block (InlayPages *pages, double height, InlayBlockFunc draw, gconstpointer data)
{
  /* A block that was sized to fill the room may be a rounding error too high. */
  if (height > inlay_pages_room (pages).height + 0.01)
    inlay_pages_turn (pages);

  Block block = { inlay_pages_room (pages), draw, data };

  block.box.height = height;
  g_array_append_val (pages->blocks, block);
  pages->next_y += height + INLAY_BLOCK_GAP;
}

typedef struct
{
  GStrv lines;
  InlayFont font;
} Paragraph;

static void
draw_paragraph (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const Paragraph *paragraph = data;

  for (guint i = 0; paragraph->lines[i] != NULL; i++)
    inlay_paint_text (painter, paragraph->lines[i], box.x,
                      box.y + i * inlay_font_height (paragraph->font), paragraph->font);
}

void
inlay_pages_add_paragraph (InlayPages *pages, const char *text, InlayFont font)
{
  Paragraph *paragraph = inlay_pages_keep (pages, g_new (Paragraph, 1), g_free);
  g_autofree char *shown = g_utf8_strlen (text, -1) > MAX_PARAGRAPH_LENGTH
                               ? inlay_isolated_substring (text, 0, MAX_PARAGRAPH_LENGTH)
                               : NULL;
  g_autofree char *shortened = shown != NULL ? inlay_isolated_append (shown, "…") : NULL;
  GStrv lines = inlay_text_wrap (pages->painter, shortened != NULL ? shortened : text, font,
                                 inlay_pages_room (pages).width);

  *paragraph = (Paragraph){ inlay_pages_keep (pages, lines, (GDestroyNotify) g_strfreev), font };
  inlay_pages_add_block (pages, g_strv_length (lines) * inlay_font_height (font), draw_paragraph,
                         paragraph);
}

void
inlay_pages_add_sidebar (InlayPages *pages, double width, InlayBlockFunc draw, gconstpointer data)
{
  Block block = { inlay_pages_room (pages), draw, data };

  block.box.x += block.box.width - width;
  block.box.width = width;
  g_array_append_val (pages->blocks, block);
  pages->sidebar_width += width + INLAY_GUTTER;
}

void
inlay_paint_text_within (InlayPainter *painter, const char *text, double x, double y,
                         InlayFont font, double width)
{
  g_autofree char *shown = inlay_text_shorten (painter, text, font, width);

  inlay_paint_text (painter, shown, x, y, font);
}

void
inlay_paint_tick_box (InlayPainter *painter, double x, double middle, double side)
{
  inlay_paint_frame (painter, (InlayBox){ x, middle - side / 2, side, side },
                     (InlayPen){ inlay_painter_style (painter)->ink, 0.6 });
}

static void
draw_footer (const InlayPages *pages, guint index)
{
  g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), index + 1, pages->pages->len);
  InlayFont font = inlay_page_faint_font (FOOTER_SIZE);
  double y = pages->height - MARGIN - FOOTER_SIZE / 2.0;

  inlay_paint_text_within (pages->painter, pages->title, MARGIN, y, font, pages->width / 2);
  font.anchor_x = 1;
  inlay_paint_text (pages->painter, number, pages->width - MARGIN, y, font);
}

void
inlay_pages_draw (InlayPages *pages, guint index, cairo_t *cr)
{
  g_return_if_fail (index < pages->pages->len);

  const Page *page = &g_array_index (pages->pages, Page, index);
  guint end = index + 1 < pages->pages->len ? page[1].first_block : pages->blocks->len;

  inlay_painter_begin (pages->painter, cr, inlay_style_get (INLAY_THEME_PRINT));
  if (!page->begins_section)
    {
      /* Translators: the head of a further page, of "Sheet 2" for instance. */
      g_autofree char *head = g_strdup_printf (_ ("%s (continued)"), page->section);

      inlay_paint_text_within (pages->painter, head, MARGIN, MARGIN,
                               inlay_page_font (RUNNING_HEAD_SIZE, TRUE),
                               pages->width - 2 * MARGIN);
    }
  for (guint i = page->first_block; i < end; i++)
    {
      const Block *block = &g_array_index (pages->blocks, Block, i);

      block->draw (pages->painter, cr, block->box, block->data);
    }
  draw_footer (pages, index);
}

GBytes *
inlay_pages_to_pdf (InlayPages *pages, GError **error)
{
  cairo_t *cr = inlay_pdf_begin (pages->title, pages->width, pages->height);

  for (guint i = 0; i < pages->pages->len; i++)
    {
      inlay_pages_draw (pages, i, cr);
      cairo_show_page (cr);
    }
  for (guint i = 0; i < pages->pages->len; i++)
    {
      const Page *page = &g_array_index (pages->pages, Page, i);
      g_autofree char *target = g_strdup_printf ("page=%u pos=[0 0]", i + 1);

      if (page->begins_section)
        cairo_pdf_surface_add_outline (cairo_get_target (cr), CAIRO_PDF_OUTLINE_ROOT, page->section,
                                       target, 0);
    }
  return inlay_pdf_finish (cr, error);
}
