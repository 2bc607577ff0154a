/* Drawing the rows of a table that stand together. */

#include "render/pages/table/table-private.h"

#define TITLE_SIZE 10
#define TICK_SIDE 7.5

static void
paint_in_column (InlayPainter *painter, const InlayPageTableFit *fit, guint column,
                 const char *text, InlaySurfacePoint at, InlayFont font)
{
  font.anchor_x = (fit->table->columns[column].flags & INLAY_PAGE_TABLE_NUMBERS) != 0;
  inlay_paint_text_within (painter, text, at.x + font.anchor_x * fit->widths[column], at.y, font,
                           fit->widths[column]);
}

static void
draw_cell (InlayPainter *painter, const InlayPageTableFit *fit, guint row, guint column,
           InlaySurfacePoint at)
{
  g_auto (GStrv) lines = inlay_page_table_cell_lines (fit, row, column);
  InlayFont font = inlay_page_table_cell_font (fit->table, row, column);

  for (guint i = 0; lines[i] != NULL && i < LISTING_MAX_LINES; i++)
    {
      g_autofree char *text =
          i + 1 < LISTING_MAX_LINES ? g_strdup (lines[i]) : g_strjoinv (" ", lines + i);

      paint_in_column (painter, fit, column, text, at, font);
      at.y += inlay_font_height (font);
    }
}

static void
draw_lane (InlayPainter *painter, const InlayPageTableFit *fit, guint first, guint end,
           InlaySurfacePoint corner)
{
  const InlayStyle *style = inlay_painter_style (painter);
  gboolean ticks = fit->table->flags & INLAY_PAGE_TABLE_TICKS;
  double lefts[LISTING_MAX_COLUMNS], x = corner.x + (ticks ? LISTING_TICK_WIDTH : 0),
                                     y = corner.y + LISTING_HEAD_HEIGHT;

  for (guint i = 0; i < fit->table->n_columns; i++)
    {
      lefts[i] = x;
      if (fit->widths[i] <= 0)
        continue;
      paint_in_column (painter, fit, i, fit->table->columns[i].title,
                       (InlaySurfacePoint){ x, corner.y + 1 },
                       inlay_page_faint_font (LISTING_HEAD_SIZE));
      x += fit->widths[i] + LISTING_COLUMN_GAP;
    }

  for (guint row = first;; row++)
    {
      gboolean strong = row == first || inlay_page_table_is_total (fit->table, row);

      inlay_paint_line (painter, corner.x, y, corner.x + fit->lane_width, y,
                        (InlayPen){ strong ? style->ink : style->rule, style->line_width });
      if (row == end)
        break;
      if (ticks && !inlay_page_table_is_total (fit->table, row))
        inlay_paint_tick_box (painter, corner.x + 0.5,
                              y + LISTING_ROW_PADDING + 0.625 * LISTING_CELL_SIZE, TICK_SIDE);
      for (guint i = 0; i < fit->table->n_columns; i++)
        if (fit->widths[i] > 0)
          draw_cell (painter, fit, row, i,
                     (InlaySurfacePoint){ lefts[i], y + LISTING_ROW_PADDING });
      y += fit->row_heights[row];
    }
}

void
inlay_page_table_draw_stretch (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const InlayPageTableStretch *stretch = data;
  const InlayPageTableFit *fit = stretch->fit;

  inlay_paint_text (painter, fit->table->title, box.x, box.y, inlay_page_font (TITLE_SIZE, TRUE));
  for (guint lane = 0; lane < fit->n_lanes; lane++)
    if (stretch->starts[lane] < stretch->starts[lane + 1])
      draw_lane (painter, fit, stretch->starts[lane], stretch->starts[lane + 1],
                 (InlaySurfacePoint){ box.x + lane * (fit->lane_width + INLAY_LANE_GAP),
                                      box.y + LISTING_TITLE_HEIGHT });
}
