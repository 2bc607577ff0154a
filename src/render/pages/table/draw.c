/* Draws the part of a table that is on one page. */

#include <glib/gi18n.h>

#include "render/pages/table/table-private.h"

#define TITLE_SIZE 10
#define TICK_SIDE 7.5

static void
paint_in_column (InlayPainter *painter, const InlayPageTableLayout *layout, guint column,
                 const char *text, InlaySurfacePoint at, InlayFont font)
{
  font.anchor_x = (layout->table->columns[column].flags & INLAY_PAGE_TABLE_NUMBERS) != 0;
  inlay_paint_text_within (painter, text, at.x + font.anchor_x * layout->widths[column], at.y, font,
                           layout->widths[column]);
}

static void
draw_cell (InlayPainter *painter, const InlayPageTableLayout *layout, guint row, guint column,
           InlaySurfacePoint at)
{
  g_auto (GStrv) lines = inlay_page_table_cell_lines (layout, row, column);
  InlayFont font = inlay_page_table_cell_font (layout->table, row, column);

  for (guint i = 0; lines[i] != NULL && i < MAX_CELL_LINES; i++)
    {
      g_autofree char *text =
          i + 1 < MAX_CELL_LINES ? g_strdup (lines[i]) : g_strjoinv (" ", lines + i);

      paint_in_column (painter, layout, column, text, at, font);
      at.y += inlay_font_height (font);
    }
}

static void
draw_subtable (InlayPainter *painter, const InlayPageTableLayout *layout, guint first, guint end,
               InlaySurfacePoint corner)
{
  const InlayStyle *style = inlay_painter_style (painter);
  gboolean ticks = layout->table->flags & INLAY_PAGE_TABLE_TICKS;
  double lefts[MAX_TABLE_COLUMNS], x = corner.x + (ticks ? TABLE_TICK_WIDTH : 0),
                                   y = corner.y + TABLE_HEAD_HEIGHT;

  for (guint i = 0; i < layout->table->n_columns; i++)
    {
      lefts[i] = x;
      if (layout->widths[i] <= 0)
        continue;
      paint_in_column (painter, layout, i, layout->table->columns[i].title,
                       (InlaySurfacePoint){ x, corner.y + 1 },
                       inlay_page_faint_font (TABLE_HEAD_SIZE));
      x += layout->widths[i] + TABLE_COLUMN_GAP;
    }

  for (guint row = first;; row++)
    {
      gboolean strong = row == first || inlay_page_table_is_total (layout->table, row);

      if (strong || !inlay_page_table_continues_group (layout->table, row))
        inlay_paint_line (painter, corner.x, y, corner.x + layout->subtable_width, y,
                          (InlayPen){ strong ? style->ink : style->rule, style->line_width });
      if (row == end)
        break;
      if (ticks && !inlay_page_table_is_total (layout->table, row))
        inlay_paint_tick_box (painter, corner.x + 0.5,
                              y + TABLE_ROW_PADDING + 0.625 * TABLE_CELL_SIZE, TICK_SIDE);
      for (guint i = 0; i < layout->table->n_columns; i++)
        if (layout->widths[i] > 0)
          draw_cell (painter, layout, row, i,
                     (InlaySurfacePoint){ lefts[i], y + TABLE_ROW_PADDING });
      y += layout->row_heights[row];
    }
}

void
inlay_page_table_draw_fragment (InlayPainter *painter, cairo_t *cr, InlayBox box,
                                gconstpointer data)
{
  const InlayPageTableFragment *fragment = data;
  const InlayPageTableLayout *layout = fragment->layout;
  g_autofree char *continued = g_strdup_printf (_ ("%s (continued)"), layout->table->title);

  inlay_paint_text_within (painter, fragment->starts[0] > 0 ? continued : layout->table->title,
                           box.x, box.y, inlay_page_font (TITLE_SIZE, TRUE), box.width);
  for (guint subtable = 0; subtable < layout->n_subtables; subtable++)
    if (fragment->starts[subtable] < fragment->starts[subtable + 1])
      draw_subtable (
          painter, layout, fragment->starts[subtable], fragment->starts[subtable + 1],
          (InlaySurfacePoint){ box.x + subtable * (layout->subtable_width + INLAY_GUTTER),
                               box.y + TABLE_TITLE_HEIGHT });
}
