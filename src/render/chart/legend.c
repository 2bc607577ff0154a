#include "render/chart/legend.h"

/* A sample line in the legend is this many ems long. */
#define SWATCH 1.6

InlayFont
inlay_chart_font (const InlayStyle *style)
{
  return (InlayFont){ (2 * style->min_text_size + style->text_size) / 3, style->faint_ink };
}

InlayPen
inlay_curve_pen (const InlayStyle *style, const InlayCurve *curve)
{
  InlayColour colour = inlay_style_curve_colour (style, curve->colour);
  double unit = style->line_width;

  switch (curve->role)
    {
    case INLAY_CURVE_BEST:
      return (InlayPen){ colour, 2.25 * unit };
    case INLAY_CURVE_MEAN:
      return (InlayPen){ inlay_colour_fade (colour, 0.75), unit };
    case INLAY_CURVE_BOUND:
      return (InlayPen){ style->faint_ink, 1.25 * unit, 5 * unit };
    case INLAY_CURVE_EARLIER:
      return (InlayPen){ inlay_colour_fade (colour, 0.55), 1.5 * unit };
    }
  g_assert_not_reached ();
}

double
inlay_draw_legend (InlayPainter *painter, const InlayCurve *curves, guint n_curves, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayFont font = inlay_chart_font (style);
  double em = font.size, line = inlay_font_height (font), x = 0, height = 0;

  font.colour = style->ink;
  for (const InlayCurve *curve = curves; curve < curves + n_curves; curve++)
    {
      if (curve->label == NULL)
        continue;

      double indent = (SWATCH + 0.4) * em;
      g_autofree char *label = inlay_text_shorten (painter, curve->label, font, box.width - indent);
      double width = indent + inlay_text_width (painter, label, font);

      if (height == 0 || x + width > box.width)
        {
          if (height > 0 && height + line > box.height)
            break;
          height += line;
          x = 0;
        }

      double middle = box.y + height - line / 2;
      inlay_paint_line (painter, box.x + x, middle, box.x + x + SWATCH * em, middle,
                        inlay_curve_pen (style, curve));
      inlay_paint_text (painter, label, box.x + x + indent, box.y + height - line, font);
      x += width + 1.2 * em;
    }
  return height;
}
