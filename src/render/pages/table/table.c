/* Holds a table's cells, and fits its columns to a width. */

#include <math.h>
#include <string.h>

#include "render/pages/table/table-private.h"

/* A wider cell wraps, so that the page still has room for another subtable. */
#define MAX_UNWRAPPED_WIDTH 130
/* A column gets at most this much spare width if another column can grow. */
#define MAX_PADDING 16

static void
free_table (gpointer data)
{
  InlayPageTable *table = data;

  g_ptr_array_unref (table->cells);
  g_hash_table_unref (table->continuing);
  g_ptr_array_unref (table->layouts);
  g_free (table);
}

InlayPageTable *
inlay_page_table_new (InlayPages *pages, const char *title, InlayPageTableFlags flags,
                      const InlayPageTableColumn *columns, guint n_columns)
{
  g_assert (n_columns <= MAX_TABLE_COLUMNS);

  InlayPageTable *table = g_new (InlayPageTable, 1);

  *table = (InlayPageTable){ pages, title, flags, .n_columns = n_columns };
  memcpy (table->columns, columns, n_columns * sizeof *columns);
  table->cells = g_ptr_array_new_with_free_func (g_free);
  table->continuing = g_hash_table_new (NULL, NULL);
  table->layouts = g_ptr_array_new_with_free_func (g_free);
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
inlay_page_table_continue_group (InlayPageTable *table)
{
  g_hash_table_add (table->continuing, GUINT_TO_POINTER (table->cells->len / table->n_columns));
}

gboolean
inlay_page_table_continues_group (const InlayPageTable *table, guint row)
{
  return g_hash_table_contains (table->continuing, GUINT_TO_POINTER (row));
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
  InlayPageTableColumnFlags flags = table->columns[column].flags;
  gboolean heads_group =
      (flags & INLAY_PAGE_TABLE_HEADS_GROUP) && !inlay_page_table_continues_group (table, row);

  return inlay_page_font (TABLE_CELL_SIZE, heads_group || (flags & INLAY_PAGE_TABLE_BOLD)
                                               || inlay_page_table_is_total (table, row));
}

GStrv
inlay_page_table_cell_lines (const InlayPageTableLayout *layout, guint row, guint column)
{
  return inlay_text_wrap (
      inlay_pages_painter (layout->table->pages), cell_text (layout->table, row, column),
      inlay_page_table_cell_font (layout->table, row, column), layout->widths[column]);
}

/* Returns the width of a subtable in which no column is wider than `limit`. */
static double
width_within (const InlayPageTableLayout *layout, double limit)
{
  double width =
      (layout->table->flags & INLAY_PAGE_TABLE_TICKS ? TABLE_TICK_WIDTH : 0) - TABLE_COLUMN_GAP;

  for (guint i = 0; i < layout->table->n_columns; i++)
    if (layout->widths[i] > 0)
      width += MIN (layout->widths[i], limit) + TABLE_COLUMN_GAP;
  return width;
}

static void
measure_columns (InlayPageTableLayout *layout)
{
  InlayPainter *painter = inlay_pages_painter (layout->table->pages);

  for (guint i = 0; i < layout->table->n_columns; i++)
    {
      double width = 0;

      for (guint row = 0; row < layout->n_rows; row++)
        width = fmax (width, inlay_text_width (painter, cell_text (layout->table, row, i),
                                               inlay_page_table_cell_font (layout->table, row, i)));
      if (width > 0)
        layout->widths[i] =
            fmax (width, inlay_text_width (painter, layout->table->columns[i].title,
                                           inlay_page_faint_font (TABLE_HEAD_SIZE)));
    }
}

/* Narrows the widest columns first. Spare width pads every column a little, and the rest goes to
 * the columns that grow, or to all if none does. */
static void
fit_columns (InlayPageTableLayout *layout)
{
  double limit = layout->subtable_width;
  guint n_shown = 0, n_growing = 0;

  while (limit > TABLE_CELL_SIZE && width_within (layout, limit) > layout->subtable_width)
    limit--;
  for (guint i = 0; i < layout->table->n_columns; i++)
    if (layout->widths[i] > 0)
      {
        n_shown++;
        n_growing += (layout->table->columns[i].flags & INLAY_PAGE_TABLE_GROWS) != 0;
      }

  double spare = layout->subtable_width - width_within (layout, limit);
  double padding = fmin (spare / MAX (n_shown, 1), n_growing > 0 ? MAX_PADDING : INFINITY);

  for (guint i = 0; i < layout->table->n_columns; i++)
    if (layout->widths[i] > 0)
      {
        layout->widths[i] = MIN (layout->widths[i], limit) + padding;
        if (layout->table->columns[i].flags & INLAY_PAGE_TABLE_GROWS)
          layout->widths[i] += (spare - padding * n_shown) / n_growing;
      }
}

static InlayPageTableLayout *
new_layout (const InlayPageTable *table)
{
  guint n_rows = table->cells->len / table->n_columns;
  InlayPageTableLayout *layout = g_malloc0 (sizeof *layout + n_rows * sizeof (double));

  layout->table = table;
  layout->n_rows = n_rows;
  measure_columns (layout);
  return layout;
}

static double
measure_row (const InlayPageTableLayout *layout, guint row)
{
  guint n_lines = 1;

  for (guint i = 0; i < layout->table->n_columns; i++)
    {
      g_auto (GStrv) lines = inlay_page_table_cell_lines (layout, row, i);

      n_lines = MAX (n_lines, g_strv_length (lines));
    }
  return MIN (n_lines, MAX_CELL_LINES)
             * inlay_font_height (inlay_page_font (TABLE_CELL_SIZE, FALSE))
         + 2 * TABLE_ROW_PADDING;
}

const InlayPageTableLayout *
inlay_page_table_lay_out (InlayPageTable *table, double width)
{
  for (guint i = 0; i < table->layouts->len; i++)
    if (((const InlayPageTableLayout *) table->layouts->pdata[i])->width == width)
      return table->layouts->pdata[i];

  InlayPageTableLayout *layout = new_layout (table);
  double n_subtables =
      (width + INLAY_GUTTER) / (width_within (layout, MAX_UNWRAPPED_WIDTH) + INLAY_GUTTER);

  layout->width = width;
  layout->n_subtables = table->flags & INLAY_PAGE_TABLE_SIDE_BY_SIDE
                            ? (guint) CLAMP (n_subtables, 1, MAX_SUBTABLES)
                            : 1;
  layout->subtable_width = (width + INLAY_GUTTER) / layout->n_subtables - INLAY_GUTTER;
  fit_columns (layout);
  for (guint row = 0; row < layout->n_rows; row++)
    layout->row_heights[row] = measure_row (layout, row);
  g_ptr_array_add (table->layouts, layout);
  return layout;
}

double
inlay_page_table_sidebar_width (InlayPageTable *table)
{
  g_autofree InlayPageTableLayout *layout = new_layout (table);

  return ceil (width_within (layout, MAX_UNWRAPPED_WIDTH)) + 1;
}
