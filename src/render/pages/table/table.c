/* A table's cells, and fitting them to a width. */

#include <math.h>
#include <string.h>

#include "render/pages/table/table-private.h"

/* A name wider than this wraps rather than cost the table a lane. */
#define WIDEST_UNWRAPPED 130
#define MAX_AIR 16

static void
free_table (gpointer data)
{
  InlayPageTable *table = data;

  g_ptr_array_unref (table->cells);
  g_ptr_array_unref (table->fits);
  g_free (table);
}

InlayPageTable *
inlay_page_table_new (InlayPages *pages, const char *title, InlayPageTableFlags flags,
                      const InlayPageTableColumn *columns, guint n_columns)
{
  g_assert (n_columns <= LISTING_MAX_COLUMNS);

  InlayPageTable *table = g_new (InlayPageTable, 1);

  *table = (InlayPageTable){ pages, title, flags, .n_columns = n_columns };
  memcpy (table->columns, columns, n_columns * sizeof *columns);
  table->cells = g_ptr_array_new_with_free_func (g_free);
  table->fits = g_ptr_array_new_with_free_func (g_free);
  return inlay_pages_keep (pages, table, free_table);
}

void
inlay_page_table_take (InlayPageTable *table, char *text)
{
  g_ptr_array_add (table->cells, text);
}

void
inlay_page_table_add (InlayPageTable *table, const char *text)
{
  inlay_page_table_take (table, g_strdup (text));
}

void
inlay_page_table_add_count (InlayPageTable *table, guint count)
{
  inlay_page_table_take (table, g_strdup_printf ("%u", count));
}

void
inlay_page_table_mark_total (InlayPageTable *table)
{
  table->has_total = TRUE;
}

static const char *
cell_text (const InlayPageTable *table, guint row, guint column)
{
  const char *text = g_ptr_array_index (table->cells, row * table->n_columns + column);

  return text != NULL ? text : "";
}

gboolean
inlay_page_table_is_total (const InlayPageTable *table, guint row)
{
  return table->has_total && (row + 1) * table->n_columns == table->cells->len;
}

InlayFont
inlay_page_table_cell_font (const InlayPageTable *table, guint row, guint column)
{
  return inlay_page_font (LISTING_CELL_SIZE,
                          inlay_page_table_is_total (table, row)
                              || (table->columns[column].flags & INLAY_PAGE_TABLE_BOLD));
}

GStrv
inlay_page_table_cell_lines (const InlayPageTableFit *fit, guint row, guint column)
{
  return inlay_text_wrap (
      inlay_pages_painter (fit->table->pages), cell_text (fit->table, row, column),
      inlay_page_table_cell_font (fit->table, row, column), fit->widths[column]);
}

/* Of a lane in which no column is wider than `limit`. */
static double
width_within (const InlayPageTableFit *fit, double limit)
{
  double width =
      (fit->table->flags & INLAY_PAGE_TABLE_TICKS ? LISTING_TICK_WIDTH : 0) - LISTING_COLUMN_GAP;

  for (guint i = 0; i < fit->table->n_columns; i++)
    if (fit->widths[i] > 0)
      width += MIN (fit->widths[i], limit) + LISTING_COLUMN_GAP;
  return width;
}

static void
measure_columns (InlayPageTableFit *fit)
{
  InlayPainter *painter = inlay_pages_painter (fit->table->pages);

  for (guint i = 0; i < fit->table->n_columns; i++)
    {
      double width = 0;

      for (guint row = 0; row < fit->n_rows; row++)
        width = fmax (width, inlay_text_width (painter, cell_text (fit->table, row, i),
                                               inlay_page_table_cell_font (fit->table, row, i)));
      if (width > 0)
        fit->widths[i] = fmax (width, inlay_text_width (painter, fit->table->columns[i].title,
                                                        inlay_page_faint_font (LISTING_HEAD_SIZE)));
    }
}

/* The widest columns give way first. Of what is spare, each gets a little air; the rest goes to
 * those that grow, or else to all. */
static void
fit_columns (InlayPageTableFit *fit)
{
  double limit = fit->lane_width;
  guint n_shown = 0, n_growing = 0;

  while (limit > LISTING_CELL_SIZE && width_within (fit, limit) > fit->lane_width)
    limit--;
  for (guint i = 0; i < fit->table->n_columns; i++)
    if (fit->widths[i] > 0)
      {
        n_shown++;
        n_growing += (fit->table->columns[i].flags & INLAY_PAGE_TABLE_GROWS) != 0;
      }

  double spare = fit->lane_width - width_within (fit, limit);
  double air = fmin (spare / MAX (n_shown, 1), n_growing > 0 ? MAX_AIR : INFINITY);

  for (guint i = 0; i < fit->table->n_columns; i++)
    if (fit->widths[i] > 0)
      {
        fit->widths[i] = MIN (fit->widths[i], limit) + air;
        if (fit->table->columns[i].flags & INLAY_PAGE_TABLE_GROWS)
          fit->widths[i] += (spare - air * n_shown) / n_growing;
      }
}

static InlayPageTableFit *
new_fit (const InlayPageTable *table)
{
  guint n_rows = table->cells->len / table->n_columns;
  InlayPageTableFit *fit = g_malloc0 (sizeof *fit + n_rows * sizeof (double));

  fit->table = table;
  fit->n_rows = n_rows;
  measure_columns (fit);
  return fit;
}

static double
measure_row (const InlayPageTableFit *fit, guint row)
{
  guint n_lines = 1;

  for (guint i = 0; i < fit->table->n_columns; i++)
    {
      g_auto (GStrv) lines = inlay_page_table_cell_lines (fit, row, i);

      n_lines = MAX (n_lines, g_strv_length (lines));
    }
  return MIN (n_lines, LISTING_MAX_LINES)
             * inlay_font_height (inlay_page_font (LISTING_CELL_SIZE, FALSE))
         + 2 * LISTING_ROW_PADDING;
}

const InlayPageTableFit *
inlay_page_table_fit (InlayPageTable *table, double width)
{
  for (guint i = 0; i < table->fits->len; i++)
    if (((const InlayPageTableFit *) table->fits->pdata[i])->width == width)
      return table->fits->pdata[i];

  InlayPageTableFit *fit = new_fit (table);
  double n_lanes =
      (width + INLAY_LANE_GAP) / (width_within (fit, WIDEST_UNWRAPPED) + INLAY_LANE_GAP);

  fit->width = width;
  fit->n_lanes =
      table->flags & INLAY_PAGE_TABLE_LANES ? (guint) CLAMP (n_lanes, 1, LISTING_MAX_LANES) : 1;
  fit->lane_width = (width + INLAY_LANE_GAP) / fit->n_lanes - INLAY_LANE_GAP;
  fit_columns (fit);
  for (guint row = 0; row < fit->n_rows; row++)
    fit->row_heights[row] = measure_row (fit, row);
  g_ptr_array_add (table->fits, fit);
  return fit;
}

double
inlay_page_table_aside_width (InlayPageTable *table)
{
  g_autofree InlayPageTableFit *fit = new_fit (table);

  return ceil (width_within (fit, WIDEST_UNWRAPPED)) + 1;
}
