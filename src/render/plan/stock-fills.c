#include "render/plan/stock-fills.h"

#include <math.h>

#include "base/hash.h"

#include <glib/gi18n.h>

#include "render/plan/caption.h"

/* These sizes are in line widths, so that they suit both screen and paper. */
#define WASTE_HATCH 10
#define DEFECT_HATCH 5
#define OFFCUT_DASH 5
#define MIN_OFFCUT_SIDE 8

/* Streaks lie this many line widths apart on average. */
#define SPACING 9

/* Returns a number from 0 to 1 that looks random, but is the same for the same arguments. */
static double
noise (guint64 streak, guint channel)
{
  return (inlay_hash_mix ((streak * 3 + channel + 1) * INLAY_HASH_GOLDEN) >> 48) / 65536.0;
}

void
inlay_draw_grain (InlayPainter *painter, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox seen = inlay_box_intersect (box, inlay_painter_visible (painter));
  double spacing = SPACING * style->line_width;

  if (seen.width < 2 * spacing || seen.height < spacing)
    return;

  guint64 first = (seen.y - box.y) / spacing, end = (seen.y + seen.height - box.y) / spacing;
  for (guint64 i = first; i < end; i++)
    {
      double start = 0.3 * pow (noise (i, 0), 2), stop = 1 - 0.3 * pow (noise (i, 1), 2);
      InlayBox streak = { box.x + start * box.width,
                          box.y + (i + 0.25 + 0.6 * noise (i, 2)) * spacing,
                          (stop - start) * box.width, style->line_width };

      inlay_paint_box (painter, streak, style->grain);
    }
}

void
inlay_draw_waste (InlayPainter *painter, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);

  inlay_paint_box (painter, box, style->stock);
  if (style->theme == INLAY_THEME_PRINT)
    inlay_paint_hatch (painter, box, WASTE_HATCH * style->line_width,
                       (InlayPen){ style->grain, style->line_width * 0.7 });
}

void
inlay_draw_defect (InlayPainter *painter, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayPen pen = { style->danger, style->line_width };

  inlay_paint_box (painter, box, inlay_colour_mix (style->danger, style->paper, 0.7));
  inlay_paint_hatch (painter, box, DEFECT_HATCH * style->line_width, pen);
  inlay_paint_frame (painter, box, pen);
}

void
inlay_draw_offcut (InlayPainter *painter, InlayBox box, const char *size)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox room = inlay_box_inset (inlay_box_intersect (box, inlay_painter_visible (painter)),
                                   2 * style->line_width);
  InlayPen dashed = { inlay_colour_mix (style->offcut_ink, style->offcut, 0.3), style->line_width,
                      OFFCUT_DASH * style->line_width };

  if (MIN (box.width, box.height) < MIN_OFFCUT_SIDE * style->line_width)
    dashed = INLAY_NO_PEN;
  inlay_paint_framed_box (painter, box, style->offcut, dashed);
  if (size == NULL || !inlay_caption_may_fit (painter, room))
    return;

  if (!inlay_paint_caption (painter, (InlayCaption){ _ ("Offcut"), size, style->offcut_ink }, room))
    inlay_paint_caption (painter, (InlayCaption){ NULL, size, style->offcut_ink }, room);
}

void
inlay_draw_stock_edge (InlayPainter *painter, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  gboolean on_paper = style->theme == INLAY_THEME_PRINT;

  /* On a screen the edge lies outside, where no piece can hide it. */
  inlay_paint_frame (painter, inlay_box_inset (box, on_paper ? 0 : -style->line_width),
                     (InlayPen){ style->stock_edge, style->line_width * (on_paper ? 2 : 1) });
}
