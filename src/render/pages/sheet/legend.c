#include "render/pages/sheet/legend.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/cost/banding.h"
#include "render/pages/sheet/tags.h"
#include "render/plan/draw-sheet.h"

#define KEY_SIZE 7.5
#define LINE_PITCH 12
#define SYMBOL_WIDTH 14
#define SYMBOL_GAP 3
#define ENTRY_GAP 12
#define FOOT 3

typedef enum
{
  NO_SYMBOL,
  CUT,
  GRAIN,
  BAND,
  WASTE,
  DEFECT,
} Symbol;

typedef struct
{
  Symbol symbol;
  char *text;
  InlaySurfacePoint at;
} Entry;

struct InlayKey
{
  GArray *entries;
  double width;
  InlaySurfacePoint next;
};

static void
free_key (gpointer data)
{
  InlayKey *key = data;

  for (guint i = 0; i < key->entries->len; i++)
    g_free (g_array_index (key->entries, Entry, i).text);
  g_array_unref (key->entries);
  g_free (key);
}

static double
text_indent (Symbol symbol)
{
  return symbol != NO_SYMBOL ? SYMBOL_WIDTH + SYMBOL_GAP : 0;
}

static void
add_entry (InlayKey *key, InlayPages *pages, Symbol symbol, const char *text)
{
  double width =
      text_indent (symbol)
      + inlay_text_width (inlay_pages_painter (pages), text, inlay_page_faint_font (KEY_SIZE));

  if (key->next.x > 0 && key->next.x + width > key->width)
    key->next = (InlaySurfacePoint){ 0, key->next.y + LINE_PITCH };
  g_array_append_vals (key->entries, &(Entry){ symbol, g_strdup (text), key->next }, 1);
  key->next.x += width + ENTRY_GAP;
}

static void
add_measure (InlayKey *key, InlayPages *pages, const char *format, InlayLength length,
             InlayUnit unit)
{
  g_autofree char *measure = inlay_length_format_with_unit (length, unit);
  g_autofree char *text = g_strdup_printf (format, measure);

  add_entry (key, pages, NO_SYMBOL, text);
}

static void
add_trim (InlayKey *key, InlayPages *pages, const InlayLength *trim, InlayUnit unit)
{
  const char *const formats[INLAY_N_EDGES] = {
    [INLAY_EDGE_LEFT] = _ ("Left trim %s"),
    [INLAY_EDGE_RIGHT] = _ ("Right trim %s"),
    [INLAY_EDGE_BOTTOM] = _ ("Bottom trim %s"),
    [INLAY_EDGE_TOP] = _ ("Top trim %s"),
  };

  if (trim[0] > 0 && trim[0] == trim[1] && trim[1] == trim[2] && trim[2] == trim[3])
    add_measure (key, pages, _ ("Trim %s"), trim[0], unit);
  else
    for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
      if (trim[edge] > 0)
        add_measure (key, pages, formats[edge], trim[edge], unit);
}

InlayKey *
inlay_key_new (InlayPages *pages, const InlayJob *job, const InlaySheet *sheet, double width)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayKey *key = inlay_pages_keep (pages, g_new0 (InlayKey, 1), free_key);
  g_autofree char *sizes = g_strdup_printf (_ ("Sawn sizes in %s"), inlay_unit_name (job->unit));
  gboolean grained = FALSE, banded = FALSE;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPiece *piece = inlay_job_piece (job, inlay_sheet_placement (sheet, i)->piece);

      grained |= !piece->rotate;
      banded |= inlay_piece_has_banding (piece);
    }

  key->width = width;
  key->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  add_entry (key, pages, NO_SYMBOL,
             job->unit == INLAY_UNIT_IN ? _ ("Sawn sizes in inches") : sizes);
  /* A kerf of 0 is stated too, since such a plan cannot be sawn as drawn. */
  add_measure (key, pages, _ ("Kerf %s"), job->cutting.kerf, job->unit);
  add_trim (key, pages, stock->trim, job->unit);
  if (sheet->cuts != NULL && sheet->cuts->len > 0)
    add_entry (key, pages, CUT, _ ("Order of cuts"));
  if (grained)
    add_entry (key, pages, GRAIN, _ ("Grain"));
  if (banded)
    add_entry (key, pages, BAND, _ ("Banding (L: length edge, W: width edge)"));
  add_entry (key, pages, WASTE, _ ("Waste"));
  if (stock->defects->len > 0)
    add_entry (key, pages, DEFECT, _ ("Defect"));
  return key;
}

static void
draw_symbol (InlayPainter *painter, Symbol symbol, double x, double middle)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox swatch = { x, middle - 4, SYMBOL_WIDTH, 8 };
  InlayPen pen = { style->ink, style->line_width };

  if (symbol == CUT)
    inlay_draw_cut_tag (painter, 1, (InlaySurfacePoint){ x + 0.6 * SYMBOL_WIDTH, middle });
  else if (symbol == GRAIN)
    inlay_paint_arrow (painter, (InlaySurfacePoint){ x, middle },
                       (InlaySurfacePoint){ x + SYMBOL_WIDTH, middle }, 3, pen);
  else if (symbol == BAND)
    inlay_paint_box (painter, (InlayBox){ x + 1.5, middle + 1, SYMBOL_WIDTH - 3, 1.75 },
                     style->band);
  else if (symbol == WASTE)
    inlay_draw_waste (painter, swatch);
  else if (symbol == DEFECT)
    inlay_draw_defect (painter, swatch);
  if (symbol == BAND || symbol == WASTE)
    inlay_paint_frame (painter, swatch, pen);
}

static void
draw_key (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const InlayKey *key = data;
  InlayFont font = inlay_page_faint_font (KEY_SIZE);

  font.anchor_y = 0.5;
  for (guint i = 0; i < key->entries->len; i++)
    {
      const Entry *entry = &g_array_index (key->entries, Entry, i);
      double x = box.x + entry->at.x, middle = box.y + entry->at.y - 2;

      draw_symbol (painter, entry->symbol, x, middle);
      inlay_paint_text (painter, entry->text, x + text_indent (entry->symbol), middle, font);
    }
}

/* Its first line stands mostly in the gap, close to the drawing. */
double
inlay_key_height (const InlayKey *key)
{
  return INLAY_BLOCK_GAP + key->next.y + FOOT;
}

void
inlay_key_flow (const InlayKey *key, InlayPages *pages)
{
  inlay_pages_add_block (pages, key->next.y + FOOT, draw_key, key);
}
