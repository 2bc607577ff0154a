/* Distributes a table's rows among subtables and pages. */

#include <math.h>

#include "render/pages/table/table-private.h"

/* A table starts at the foot of a page only if this many rows fit there. */
#define MIN_ROWS 3
/* This many rows are not worth splitting into subtables. */
#define MAX_UNSPLIT_ROWS 5
/* This covers the rounding in sums of heights. */
#define SLACK 0.001

/* Fills subtables of this height, starting at `row`. Returns whether all remaining rows fit. */
static gboolean
fill_subtables (const InlayPageTableLayout *layout, guint row, guint n_subtables, double height,
                InlayPageTableFragment *fragment)
{
  *fragment = (InlayPageTableFragment){ layout, { row } };
  for (guint subtable = 0; subtable < layout->n_subtables; subtable++)
    {
      double used = TABLE_TITLE_HEIGHT + TABLE_HEAD_HEIGHT;

      for (; subtable < n_subtables && row < layout->n_rows
             && used + layout->row_heights[row] <= height;
           row++)
        used += layout->row_heights[row];
      fragment->starts[subtable + 1] = row;
      fragment->height = MAX (fragment->height, used);
    }
  return row == layout->n_rows;
}

static double
min_height (const InlayPageTableLayout *layout, guint first)
{
  double height = TABLE_TITLE_HEIGHT + TABLE_HEAD_HEIGHT;

  for (guint row = first; row < MIN (first + MIN_ROWS, layout->n_rows); row++)
    height += layout->row_heights[row];
  return height;
}

/* Takes as many rows as the height holds. If all fit, the subtables are made as even as
 * possible. */
static InlayPageTableFragment
next_fragment (const InlayPageTableLayout *layout, guint first, double height)
{
  InlayPageTableFragment fragment, shorter;

  guint n_subtables =
      MIN (layout->n_subtables, (layout->n_rows - first - 1) / MAX_UNSPLIT_ROWS + 1);

  if (!fill_subtables (layout, first, n_subtables, height, &fragment))
    {
      n_subtables = layout->n_subtables;
      if (!fill_subtables (layout, first, n_subtables, height, &fragment))
        return fragment;
    }
  /* A table without rows fits any height, so the search for the least one would never end. */
  if (first == layout->n_rows)
    return fragment;
  for (double low = 0; fragment.height - low > 1;)
    {
      double middle = (low + fragment.height) / 2;

      if (fill_subtables (layout, first, n_subtables, middle, &shorter))
        fragment = shorter;
      else
        low = middle;
    }
  return fragment;
}

double
inlay_page_table_height (InlayPageTable *table, double width, guint n_skipped)
{
  const InlayPageTableLayout *layout = inlay_page_table_lay_out (table, width);

  return n_skipped < layout->n_rows
             ? INLAY_BLOCK_GAP + next_fragment (layout, n_skipped, INFINITY).height
             : 0;
}

static const InlayPageTableFragment *
take_rows (InlayPageTable *table, InlayPageTableFragment fragment)
{
  table->next_row = fragment.starts[fragment.layout->n_subtables];
  return inlay_pages_keep (table->pages, g_memdup2 (&fragment, sizeof fragment), g_free);
}

void
inlay_page_table_add_to_pages (InlayPageTable *table)
{
  while (table->next_row * table->n_columns < table->cells->len)
    {
      InlayBox room = inlay_pages_room (table->pages);
      const InlayPageTableLayout *layout = inlay_page_table_lay_out (table, room.width);
      double least = min_height (layout, table->next_row) + SLACK;

      if (room.height < least && room.y > inlay_pages_whole_room (table->pages).y)
        {
          inlay_pages_turn (table->pages);
          continue;
        }

      const InlayPageTableFragment *fragment =
          take_rows (table, next_fragment (layout, table->next_row, room.height));

      inlay_pages_add_block (table->pages, fragment->height, inlay_page_table_draw_fragment,
                             fragment);
    }
}

static InlayPageTableFragment
find_sidebar (InlayPageTable *table)
{
  return next_fragment (inlay_page_table_lay_out (table, inlay_page_table_sidebar_width (table)), 0,
                        inlay_pages_room (table->pages).height);
}

guint
inlay_page_table_count_sidebar_rows (InlayPageTable *table)
{
  return find_sidebar (table).starts[1];
}

void
inlay_page_table_add_as_sidebar (InlayPageTable *table)
{
  const InlayPageTableFragment *fragment = take_rows (table, find_sidebar (table));

  inlay_pages_add_sidebar (table->pages, fragment->layout->width, inlay_page_table_draw_fragment,
                           fragment);
}
