#include "render/plan/draw-squares.h"

#include <glib/gi18n.h>

#include "render/plan/draw-sheet.h"

/* The number in a large square grows by half the text size, at most this many steps. */
#define MAX_NUMBER_STEPS 3

void
inlay_draw_board (InlayPainter *painter, const InlayJob *job, const InlayView *view)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_view_box (view, (InlayRect){ 0, 0, job->side, job->side });

  inlay_draw_waste (painter, box);
  inlay_paint_frame (painter, inlay_box_inset (box, -style->line_width),
                     (InlayPen){ style->stock_edge, style->line_width });
}

void
inlay_draw_square (InlayPainter *painter, guint side, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayColour fill = inlay_style_piece_colour (style, side);
  double darkening = style->theme == INLAY_THEME_PRINT ? 1 : 0.33;
  double room = MIN (box.width, box.height);
  InlayPen pen = { inlay_colour_mix (fill, style->piece_ink, darkening),
                   room > 4 * style->line_width ? style->line_width : 0 };
  InlayFont font = { style->min_text_size, style->piece_ink, .anchor_x = 0.5, .anchor_y = 0.5 };

  inlay_paint_framed_box (painter, box, fill, pen);
  if (room < inlay_font_height (font))
    return;

  g_autofree char *number = g_strdup_printf ("%u", side);
  guint steps = MIN (room / (3.5 * style->text_size), MAX_NUMBER_STEPS);

  if (steps > 0)
    font.size = style->text_size * (1 + steps) / 2;
  if (inlay_text_width (painter, number, font) <= room)
    inlay_paint_text (painter, number, box.x + box.width / 2, box.y + box.height / 2, font);
}

void
inlay_draw_squares (InlayPainter *painter, const InlayJob *job, const GArray *squares,
                    const InlayView *view)
{
  inlay_draw_board (painter, job, view);

  for (guint i = 0; i < squares->len; i++)
    {
      const InlaySquare *square = &g_array_index (squares, InlaySquare, i);
      InlayRect rect = { square->x, square->y, square->side, square->side };

      if (inlay_painter_keeps_groups (painter))
        {
          g_autofree char *id = g_strdup_printf ("square-%u", square->side);
          g_autofree char *title = g_strdup_printf (_ ("Square of side %u"), square->side);

          inlay_painter_begin_group (painter, id, title);
        }
      inlay_draw_square (painter, square->side, inlay_view_box (view, rect));
      inlay_painter_end_group (painter);
    }
}
