/* Sharing a table's rows among lanes and pages. */

#include <math.h>

#include "render/pages/table/table-private.h"

/* Fewer rows than this are not worth the foot of a page. */
#define FEWEST_ROWS 3
/* And this many are not worth parting. */
#define SHORT_LANE 5
/* Covers the rounding in sums of heights. */
#define SLACK 0.001

/* Returns whether that takes in all the rows that are left. */
static gboolean
fill_lanes (const InlayPageTableFit *fit, guint row, guint n_lanes, double height,
            InlayPageTableStretch *stretch)
{
  *stretch = (InlayPageTableStretch){ fit, { row } };
  for (guint lane = 0; lane < fit->n_lanes; lane++)
    {
      double used = LISTING_TITLE_HEIGHT + LISTING_HEAD_HEIGHT;

      for (; lane < n_lanes && row < fit->n_rows && used + fit->row_heights[row] <= height; row++)
        used += fit->row_heights[row];
      stretch->starts[lane + 1] = row;
      stretch->height = MAX (stretch->height, used);
    }
  return row == fit->n_rows;
}

static double
least_height (const InlayPageTableFit *fit, guint first)
{
  double height = LISTING_TITLE_HEIGHT + LISTING_HEAD_HEIGHT;

  for (guint row = first; row < MIN (first + FEWEST_ROWS, fit->n_rows); row++)
    height += fit->row_heights[row];
  return height;
}

/* As many rows as the height holds; if that is all of them, in lanes as even as can be. */
static InlayPageTableStretch
next_stretch (const InlayPageTableFit *fit, guint first, double height)
{
  InlayPageTableStretch stretch, shorter;

  guint n_lanes = MIN (fit->n_lanes, (fit->n_rows - first - 1) / SHORT_LANE + 1);

  if (!fill_lanes (fit, first, n_lanes, height, &stretch))
    {
      n_lanes = fit->n_lanes;
      if (!fill_lanes (fit, first, n_lanes, height, &stretch))
        return stretch;
    }
  /* A table without rows fits any height, so the search for the least one would never end. */
  if (first == fit->n_rows)
    return stretch;
  for (double low = 0; stretch.height - low > 1;)
    {
      double middle = (low + stretch.height) / 2;

      if (fill_lanes (fit, first, n_lanes, middle, &shorter))
        stretch = shorter;
      else
        low = middle;
    }
  return stretch;
}

double
inlay_page_table_height (InlayPageTable *table, double width, guint n_skipped)
{
  const InlayPageTableFit *fit = inlay_page_table_fit (table, width);

  return n_skipped < fit->n_rows ? INLAY_BLOCK_GAP + next_stretch (fit, n_skipped, INFINITY).height
                                 : 0;
}

static const InlayPageTableStretch *
take_rows (InlayPageTable *table, InlayPageTableStretch stretch)
{
  table->next_row = stretch.starts[stretch.fit->n_lanes];
  return inlay_pages_keep (table->pages, g_memdup2 (&stretch, sizeof stretch), g_free);
}

void
inlay_page_table_flow (InlayPageTable *table)
{
  while (table->next_row * table->n_columns < table->cells->len)
    {
      InlayBox room = inlay_pages_room (table->pages);
      const InlayPageTableFit *fit = inlay_page_table_fit (table, room.width);
      double least = least_height (fit, table->next_row) + SLACK;

      if (room.height < least && room.y > inlay_pages_whole_room (table->pages).y)
        {
          inlay_pages_turn (table->pages);
          continue;
        }

      const InlayPageTableStretch *stretch =
          take_rows (table, next_stretch (fit, table->next_row, room.height));

      inlay_pages_add_block (table->pages, stretch->height, inlay_page_table_draw_stretch, stretch);
    }
}

static InlayPageTableStretch
find_aside (InlayPageTable *table)
{
  return next_stretch (inlay_page_table_fit (table, inlay_page_table_aside_width (table)), 0,
                       inlay_pages_room (table->pages).height);
}

guint
inlay_page_table_count_aside (InlayPageTable *table)
{
  return find_aside (table).starts[1];
}

void
inlay_page_table_put_aside (InlayPageTable *table)
{
  const InlayPageTableStretch *stretch = take_rows (table, find_aside (table));

  inlay_pages_add_aside (table->pages, stretch->fit->width, inlay_page_table_draw_stretch, stretch);
}
