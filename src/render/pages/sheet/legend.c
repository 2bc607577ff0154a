#include "render/pages/sheet/legend.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/cost/banding.h"
#include "render/pages/sheet/tags.h"
#include "render/plan/draw-sheet.h"
#include "text/names.h"

#define TEXT_SIZE 7.5
#define LINE_PITCH 12
#define SYMBOL_WIDTH 14
#define SYMBOL_GAP 3
#define ENTRY_GAP 12
#define BOTTOM_MARGIN 3

typedef enum
{
  NO_SYMBOL,
  CUT,
  PANEL,
  GRAIN,
  BAND,
  MARK,
  WASTE,
  DEFECT,
} Symbol;

typedef struct
{
  Symbol symbol;
  char *text;
  InlaySurfacePoint at;
} Entry;

struct InlayLegend
{
  GArray *entries;
  double width;
  InlaySurfacePoint next;
};

static void
free_legend (gpointer data)
{
  InlayLegend *legend = data;

  for (guint i = 0; i < legend->entries->len; i++)
    g_free (g_array_index (legend->entries, Entry, i).text);
  g_array_unref (legend->entries);
  g_free (legend);
}

static double
text_indent (Symbol symbol)
{
  return symbol != NO_SYMBOL ? SYMBOL_WIDTH + SYMBOL_GAP : 0;
}

static void
add_entry (InlayLegend *legend, InlayPages *pages, Symbol symbol, const char *text)
{
  double width =
      text_indent (symbol)
      + inlay_text_width (inlay_pages_painter (pages), text, inlay_page_faint_font (TEXT_SIZE));

  if (legend->next.x > 0 && legend->next.x + width > legend->width)
    legend->next = (InlaySurfacePoint){ 0, legend->next.y + LINE_PITCH };
  g_array_append_vals (legend->entries, &(Entry){ symbol, g_strdup (text), legend->next }, 1);
  legend->next.x += width + ENTRY_GAP;
}

static void
add_length (InlayLegend *legend, InlayPages *pages, const char *format, InlayLength length,
            InlayUnit unit)
{
  g_autofree char *measure = inlay_length_format_with_unit (length, unit);
  g_autofree char *text = g_strdup_printf (format, measure);

  add_entry (legend, pages, NO_SYMBOL, text);
}

static void
add_trim (InlayLegend *legend, InlayPages *pages, const InlayLength *trim, InlayUnit unit)
{
  const char *const formats[INLAY_N_EDGES] = {
    [INLAY_EDGE_LEFT] = _ ("Left trim %s"),
    [INLAY_EDGE_RIGHT] = _ ("Right trim %s"),
    [INLAY_EDGE_BOTTOM] = _ ("Bottom trim %s"),
    [INLAY_EDGE_TOP] = _ ("Top trim %s"),
  };

  if (trim[0] > 0 && trim[0] == trim[1] && trim[1] == trim[2] && trim[2] == trim[3])
    add_length (legend, pages, _ ("Trim %s"), trim[0], unit);
  else
    for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
      if (trim[edge] > 0)
        add_length (legend, pages, formats[edge], trim[edge], unit);
}

static void
add_sawing (InlayLegend *legend, InlayPages *pages, const InlayPrintedSheet *printed)
{
  gboolean sets_aside = FALSE, crosscuts = FALSE;

  for (guint i = 0; i < printed->steps->len; i++)
    {
      const InlaySawStep *step = &g_array_index (printed->steps, InlaySawStep, i);

      sets_aside |= step->picks_up > 0;
      crosscuts |= step->kind == INLAY_STEP_CROSSCUT;
    }
  if (printed->steps->len > 0)
    add_entry (legend, pages, CUT, _ ("Order of cuts; edges are named as drawn"));
  if (sets_aside)
    add_entry (legend, pages, PANEL, _ ("Panel to set aside, at its first cut"));
  if (crosscuts)
    add_entry (legend, pages, NO_SYMBOL, _ ("Crosscut strips against a stop, never the rip fence"));
}

InlayLegend *
inlay_legend_new (InlayPages *pages, const InlayPrintedSheet *printed, double width)
{
  const InlayJob *job = printed->job;
  const InlaySheet *sheet = printed->sheet;
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayLegend *legend = inlay_pages_keep (pages, g_new0 (InlayLegend, 1), free_legend);
  g_autofree char *sizes =
      g_strdup_printf (_ ("Sawn sizes in %s"), inlay_unit_in_sentence (job->unit));
  gboolean grained = FALSE, banded = FALSE, marked = FALSE, outlined = FALSE;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPiece *piece = inlay_job_piece (job, inlay_sheet_placement (sheet, i)->piece);

      grained |= !piece->rotate;
      banded |= inlay_piece_has_banding (piece);
      outlined |= piece->shape != NULL;
      marked |= piece->shape != NULL && piece->shape->marks->len > 0;
    }

  legend->width = width;
  legend->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  add_entry (legend, pages, NO_SYMBOL,
             job->unit == INLAY_UNIT_IN ? _ ("Sawn sizes in inches") : sizes);
  if (outlined)
    add_entry (legend, pages, NO_SYMBOL,
               job->cutting.guillotine ? _ ("Saw the blanks, then cut each outline from its blank")
                                       : _ ("Sizes and positions are of the box around a piece"));
  /* A kerf of 0 is stated too, since such a plan cannot be sawn as drawn. */
  add_length (legend, pages, _ ("Kerf %s"), job->cutting.kerf, job->unit);
  add_trim (legend, pages, stock->trim, job->unit);
  add_sawing (legend, pages, printed);
  if (grained)
    add_entry (legend, pages, GRAIN, _ ("Grain"));
  if (banded)
    add_entry (legend, pages, BAND, _ ("Banding (L: length edge, W: width edge)"));
  if (marked)
    add_entry (legend, pages, MARK, _ ("Mark, not cut through"));
  add_entry (legend, pages, WASTE, _ ("Waste"));
  if (stock->defects->len > 0)
    add_entry (legend, pages, DEFECT, _ ("Defect"));
  return legend;
}

static void
draw_symbol (InlayPainter *painter, Symbol symbol, double x, double middle)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox swatch = { x, middle - 4, SYMBOL_WIDTH, 8 };
  InlayPen pen = { style->ink, style->line_width };

  switch (symbol)
    {
    case NO_SYMBOL:
      break;
    case CUT:
    case PANEL:
      inlay_draw_legend_tag (painter, symbol == CUT ? INLAY_TAG_CUT : INLAY_TAG_PANEL, 1,
                             (InlaySurfacePoint){ x + 0.6 * SYMBOL_WIDTH, middle });
      break;
    case GRAIN:
      inlay_paint_arrow (painter, (InlaySurfacePoint){ x, middle },
                         (InlaySurfacePoint){ x + SYMBOL_WIDTH, middle }, 3, pen);
      break;
    case BAND:
      inlay_paint_box (painter, (InlayBox){ x + 1.5, middle + 1, SYMBOL_WIDTH - 3, 1.75 },
                       style->band);
      inlay_paint_frame (painter, swatch, pen);
      break;
    case MARK:
      pen.dash = 3 * pen.width;
      inlay_paint_line (painter, x, middle, x + SYMBOL_WIDTH, middle, pen);
      break;
    case WASTE:
      inlay_draw_waste (painter, swatch);
      inlay_paint_frame (painter, swatch, pen);
      break;
    case DEFECT:
      inlay_draw_defect (painter, swatch);
      break;
    }
}

static void
draw_legend (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const InlayLegend *legend = data;
  InlayFont font = inlay_page_faint_font (TEXT_SIZE);

  font.anchor_y = 0.5;
  for (guint i = 0; i < legend->entries->len; i++)
    {
      const Entry *entry = &g_array_index (legend->entries, Entry, i);
      double x = box.x + entry->at.x, middle = box.y + entry->at.y - 2;

      draw_symbol (painter, entry->symbol, x, middle);
      inlay_paint_text (painter, entry->text, x + text_indent (entry->symbol), middle, font);
    }
}

/* The first line stands mostly in the gap between blocks, close to the drawing. */
double
inlay_legend_height (const InlayLegend *legend)
{
  return INLAY_BLOCK_GAP + legend->next.y + BOTTOM_MARGIN;
}

void
inlay_legend_add_to_pages (const InlayLegend *legend, InlayPages *pages)
{
  inlay_pages_add_block (pages, legend->next.y + BOTTOM_MARGIN, draw_legend, legend);
}
