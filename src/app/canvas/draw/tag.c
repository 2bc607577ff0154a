#include "app/canvas/draw/tag.h"

#include <math.h>

#define N_ARC_POINTS 7 /* Each round end is drawn with this many points. */

InlayFont
inlay_tag_font (const InlayPainter *painter, InlayCanvasTagKind kind)
{
  const InlayStyle *style = inlay_painter_style (painter);
  double size = kind >= INLAY_TAG_MEASURE ? style->text_size : style->min_text_size + 0.5;

  return (InlayFont){ size, style->paper, TRUE, .anchor_x = 0.5, .anchor_y = 0.5 };
}

static void
paint_pill (InlayPainter *painter, InlayBox box, InlayColour fill)
{
  InlaySurfacePoint points[2 * N_ARC_POINTS];
  double radius = box.height / 2;

  for (guint i = 0; i < N_ARC_POINTS; i++)
    {
      double angle = G_PI * i / (N_ARC_POINTS - 1);
      double dx = radius * (1 - sin (angle)), dy = radius * (1 - cos (angle));

      points[i] = (InlaySurfacePoint){ box.x + box.width - dx, box.y + dy };
      points[N_ARC_POINTS + i] = (InlaySurfacePoint){ box.x + dx, box.y + box.height - dy };
    }
  inlay_paint_polygon (painter, points, G_N_ELEMENTS (points), fill, INLAY_NO_PEN);
}

InlayBox
inlay_draw_tag (InlayPainter *painter, const char *text, InlayCanvasTagKind kind,
                InlaySurfacePoint point, double anchor_x, double anchor_y)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayColour fills[] = {
    [INLAY_TAG_COUNT] = inlay_colour_mix (style->ink, style->paper, 0.15),
    [INLAY_TAG_REASON] = style->danger,
    [INLAY_TAG_MEASURE] = style->accent,
    [INLAY_TAG_REFUSAL] = style->danger,
  };
  InlayFont font = inlay_tag_font (painter, kind);
  InlayBox visible = inlay_box_inset (inlay_painter_visible (painter), 2);
  InlayBox box = { 0, 0, inlay_text_width (painter, text, font) + font.size,
                   round (font.size * (kind >= INLAY_TAG_MEASURE ? 1.7 : 1.5)) };

  box.x = point.x - anchor_x * box.width;
  box.y = round (point.y - anchor_y * box.height);
  if (kind >= INLAY_TAG_MEASURE)
    {
      box.x = fmax (fmin (box.x, visible.x + visible.width - box.width), visible.x);
      box.y = fmax (fmin (box.y, visible.y + visible.height - box.height), visible.y);
    }
  paint_pill (painter, box, fills[kind]);
  inlay_paint_text (painter, text, box.x + box.width / 2, box.y + box.height / 2, font);
  return box;
}
