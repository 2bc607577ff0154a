/* The head of a printed plan's first page. */

#include <math.h>

#include "render/pages/sections.h"
#include "text/names.h"
#include "text/plan-summary.h"

#define TITLE_SIZE 20
#define TITLE_HEIGHT 24
#define NAME_SIZE 8
#define VALUE_SIZE 14
#define FACT_HEIGHT 34
#define FACT_GAP 16

typedef struct
{
  const InlayFact *facts;
  guint n_facts;
} FactRow;

static void
draw_title (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer title)
{
  double bottom = box.y + box.height;

  inlay_paint_text_within (painter, title, box.x, box.y - 5, inlay_page_font (TITLE_SIZE, TRUE),
                           box.width);
  inlay_paint_line (painter, box.x, bottom, box.x + box.width, bottom,
                    (InlayPen){ inlay_painter_style (painter)->ink, 1 });
}

static double
fact_width (InlayPainter *painter, const InlayFact *fact)
{
  return fmax (inlay_text_width (painter, fact->name, inlay_page_faint_font (NAME_SIZE)),
               inlay_text_width (painter, fact->value, inlay_page_font (VALUE_SIZE, TRUE)));
}

static void
draw_facts (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const FactRow *row = data;
  InlayFont name_font = inlay_page_faint_font (NAME_SIZE);

  for (const InlayFact *fact = row->facts; fact < row->facts + row->n_facts; fact++)
    {
      inlay_paint_text (painter, fact->name, box.x, box.y, name_font);
      inlay_paint_text_within (painter, fact->value, box.x, box.y + inlay_font_height (name_font),
                               inlay_page_font (VALUE_SIZE, TRUE), box.width);
      box.x += fact_width (painter, fact) + FACT_GAP;
    }
}

void
inlay_add_title (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  GArray *facts =
      inlay_pages_keep (pages, inlay_plan_facts (job, plan), (GDestroyNotify) g_array_unref);

  inlay_pages_add_block (pages, TITLE_HEIGHT, draw_title, inlay_job_title (job));
  for (guint first = 0; first < facts->len;)
    {
      FactRow *row = inlay_pages_keep (pages, g_new0 (FactRow, 1), g_free);
      double room = inlay_pages_room (pages).width;

      row->facts = &g_array_index (facts, InlayFact, first);
      for (; first < facts->len; first++, row->n_facts++)
        {
          double width = fact_width (inlay_pages_painter (pages), &row->facts[row->n_facts]);

          if (width > room && row->n_facts > 0)
            break;
          room -= width + FACT_GAP;
        }
      inlay_pages_add_block (pages, FACT_HEIGHT - (first < facts->len ? INLAY_BLOCK_GAP : 0),
                             draw_facts, row);
    }
}
