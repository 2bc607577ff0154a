#include "render/plan/wood-grain.h"

#include <math.h>

#include "base/hash.h"

/* Between streaks on average, in line widths. */
#define SPACING 9

/* From 0 to 1, scattered but always the same. */
static double
scatter (guint64 streak, guint aspect)
{
  guint64 bits = (streak * 3 + aspect + 1) * INLAY_HASH_GOLDEN;

  return ((bits ^ (bits >> 29)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9) >> 48) / 65536.0;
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
      double start = 0.3 * pow (scatter (i, 0), 2), stop = 1 - 0.3 * pow (scatter (i, 1), 2);
      InlayBox streak = { box.x + start * box.width,
                          box.y + (i + 0.25 + 0.6 * scatter (i, 2)) * spacing,
                          (stop - start) * box.width, style->line_width };

      inlay_paint_box (painter, streak, style->grain);
    }
}
