#include "render/plan/wood-grain.h"

#include <math.h>

#include "base/hash.h"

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
