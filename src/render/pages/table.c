#include "render/pages/table.h"

#include <math.h>
#include <string.h>

#define TITLE_SIZE 10
#define TITLE_HEIGHT 14
#define HEAD_SIZE 7.5
#define HEAD_HEIGHT 12
#define CELL_SIZE 8.5
#define ROW_PADDING 1.2
#define TICK_SIDE 7.5
#define TICK_WIDTH 13
#define COLUMN_GAP 8
#define LANE_GAP 18
#define MOST_COLUMNS 8
#define MOST_LANES 5
/* A name wider than this wraps rather than cost the table a lane. */
#define WIDEST_UNWRAPPED 130
/* So that any row fits on a page. */
#define MOST_LINES 12
/* Fewer rows than this are not worth a lane, or the foot of a page. */
#define FEWEST_ROWS 2

struct InlayTable
{
  InlayPages *pages;
  const char *title;
  InlayTableFlags flags;
  InlayColumn columns[MOST_COLUMNS];
  guint n_columns;
  GPtrArray *cells;
  gboolean has_total;

  /* Known once it is measured. */
  guint n_rows, n_lanes;
  double lane_width;
  double widths[MOST_COLUMNS]; /* 0 for a column that is left out */
  double *row_heights;
};

/* The rows that stand on one page: lane i has those from starts[i] up to starts[i + 1]. */
typedef struct
{
  const InlayTable *table;
  guint starts[MOST_LANES + 1];
  double height;
} Stretch;

static void
free_table (gpointer data)
{
  InlayTable *table = data;

  g_ptr_array_unref (table->cells);
  g_free (table->row_heights);
  g_free (table);
}

InlayTable *
inlay_table_new (InlayPages *pages, const char *title, InlayTableFlags flags,
                 const InlayColumn *columns, guint n_columns)
{
  g_assert (n_columns <= MOST_COLUMNS);

  InlayTable *table = g_new (InlayTable, 1);

  *table = (InlayTable){ pages, title, flags, .n_columns = n_columns };
  memcpy (table->columns, columns, n_columns * sizeof *columns);
  table->cells = g_ptr_array_new_with_free_func (g_free);
  return inlay_pages_keep (pages, table, free_table);
}

void
inlay_table_take (InlayTable *table, char *text)
{
  g_ptr_array_add (table->cells, text);
}

void
inlay_table_add (InlayTable *table, const char *text)
{
  inlay_table_take (table, g_strdup (text));
}

void
inlay_table_add_count (InlayTable *table, guint count)
{
  inlay_table_take (table, g_strdup_printf ("%u", count));
}

void
inlay_table_mark_total (InlayTable *table)
{
  table->has_total = TRUE;
}

static const char *
cell_text (const InlayTable *table, guint row, guint column)
{
  const char *text = g_ptr_array_index (table->cells, row * table->n_columns + column);

  return text != NULL ? text : "";
}

static gboolean
is_total (const InlayTable *table, guint row)
{
  return table->has_total && row + 1 == table->n_rows;
}

static InlayFont
cell_font (const InlayTable *table, guint row, guint column)
{
  return inlay_page_font (CELL_SIZE, is_total (table, row)
                                         || (table->columns[column].flags & INLAY_COLUMN_BOLD));
}

static GStrv
cell_lines (const InlayTable *table, guint row, guint column)
{
  return inlay_text_wrap (inlay_pages_painter (table->pages), cell_text (table, row, column),
                          cell_font (table, row, column), table->widths[column]);
}

/* Of a lane in which no column is wider than `limit`. */
static double
width_within (const InlayTable *table, double limit)
{
  double width = (table->flags & INLAY_TABLE_TICKS ? TICK_WIDTH : 0) - COLUMN_GAP;

  for (guint i = 0; i < table->n_columns; i++)
    if (table->widths[i] > 0)
      width += MIN (table->widths[i], limit) + COLUMN_GAP;
  return width;
}

static void
measure_columns (InlayTable *table)
{
  InlayPainter *painter = inlay_pages_painter (table->pages);

  for (guint i = 0; i < table->n_columns; i++)
    {
      double width = 0;

      for (guint row = 0; row < table->n_rows; row++)
        width = fmax (width, inlay_text_width (painter, cell_text (table, row, i),
                                               cell_font (table, row, i)));
      if (width > 0)
        table->widths[i] = fmax (width, inlay_text_width (painter, table->columns[i].title,
                                                          inlay_page_faint_font (HEAD_SIZE)));
    }
}

/* The widest columns give way first. What is spare goes to those that grow, or else to all. */
static void
fit_columns (InlayTable *table)
{
  double limit = table->lane_width;
  guint n_shown = 0, n_growing = 0;

  while (limit > CELL_SIZE && width_within (table, limit) > table->lane_width)
    limit--;

  double spare = table->lane_width - width_within (table, limit);

  for (guint i = 0; i < table->n_columns; i++)
    if (table->widths[i] > 0)
      {
        n_shown++;
        n_growing += (table->columns[i].flags & INLAY_COLUMN_GROWS) != 0;
      }
  for (guint i = 0; i < table->n_columns; i++)
    if (table->widths[i] > 0)
      {
        table->widths[i] = MIN (table->widths[i], limit);
        if (n_growing == 0)
          table->widths[i] += spare / n_shown;
        else if (table->columns[i].flags & INLAY_COLUMN_GROWS)
          table->widths[i] += spare / n_growing;
      }
}

static void
measure (InlayTable *table)
{
  double page_width = inlay_pages_room (table->pages).width + LANE_GAP;
  double line = inlay_font_height (inlay_page_font (CELL_SIZE, FALSE));

  if (table->n_lanes > 0)
    return;

  table->n_rows = table->cells->len / table->n_columns;
  measure_columns (table);
  table->n_lanes = page_width / (width_within (table, WIDEST_UNWRAPPED) + LANE_GAP);
  table->n_lanes = table->flags & INLAY_TABLE_LANES ? CLAMP (table->n_lanes, 1, MOST_LANES) : 1;
  table->lane_width = page_width / table->n_lanes - LANE_GAP;
  fit_columns (table);

  table->row_heights = g_new (double, table->n_rows);
  for (guint row = 0; row < table->n_rows; row++)
    {
      guint n_lines = 1;

      for (guint i = 0; i < table->n_columns; i++)
        {
          g_auto (GStrv) lines = cell_lines (table, row, i);

          n_lines = MAX (n_lines, g_strv_length (lines));
        }
      table->row_heights[row] = MIN (n_lines, MOST_LINES) * line + 2 * ROW_PADDING;
    }
}

/* Returns whether that takes in all the rows that are left. */
static gboolean
fill_lanes (const InlayTable *table, guint row, double height, Stretch *stretch)
{
  *stretch = (Stretch){ table, { row } };
  for (guint lane = 0; lane < table->n_lanes; lane++)
    {
      double used = TITLE_HEIGHT + HEAD_HEIGHT;

      for (; row < table->n_rows && used + table->row_heights[row] <= height; row++)
        used += table->row_heights[row];
      stretch->starts[lane + 1] = row;
      stretch->height = MAX (stretch->height, used);
    }
  return row == table->n_rows;
}

static double
least_height (const InlayTable *table, guint first)
{
  double height = TITLE_HEIGHT + HEAD_HEIGHT;

  for (guint row = first; row < MIN (first + FEWEST_ROWS, table->n_rows); row++)
    height += table->row_heights[row];
  return height;
}

/* As many rows as the height holds; if that is all of them, in lanes as even as can be. */
static Stretch
next_stretch (const InlayTable *table, guint first, double height)
{
  Stretch stretch, shorter;

  if (!fill_lanes (table, first, height, &stretch))
    return stretch;
  for (double low = least_height (table, first); stretch.height - low > 1;)
    {
      double middle = (low + stretch.height) / 2;

      if (fill_lanes (table, first, middle, &shorter))
        stretch = shorter;
      else
        low = middle;
    }
  return stretch;
}

static void
paint_in_column (InlayPainter *painter, const InlayTable *table, guint column, const char *text,
                 InlaySpot at, InlayFont font)
{
  font.anchor_x = (table->columns[column].flags & INLAY_COLUMN_NUMBERS) != 0;
  inlay_paint_text_within (painter, text, at.x + font.anchor_x * table->widths[column], at.y, font,
                           table->widths[column]);
}

static void
draw_cell (InlayPainter *painter, const InlayTable *table, guint row, guint column, InlaySpot at)
{
  g_auto (GStrv) lines = cell_lines (table, row, column);
  InlayFont font = cell_font (table, row, column);

  for (guint i = 0; lines[i] != NULL && i < MOST_LINES; i++)
    {
      g_autofree char *text =
          i + 1 < MOST_LINES ? g_strdup (lines[i]) : g_strjoinv (" ", lines + i);

      paint_in_column (painter, table, column, text, at, font);
      at.y += inlay_font_height (font);
    }
}

static void
draw_lane (InlayPainter *painter, const InlayTable *table, guint first, guint end, InlaySpot corner)
{
  const InlayStyle *style = inlay_painter_style (painter);
  gboolean ticks = table->flags & INLAY_TABLE_TICKS;
  double lefts[MOST_COLUMNS], x = corner.x + (ticks ? TICK_WIDTH : 0), y = corner.y + HEAD_HEIGHT;

  for (guint i = 0; i < table->n_columns; i++)
    {
      lefts[i] = x;
      if (table->widths[i] <= 0)
        continue;
      paint_in_column (painter, table, i, table->columns[i].title, (InlaySpot){ x, corner.y + 1 },
                       inlay_page_faint_font (HEAD_SIZE));
      x += table->widths[i] + COLUMN_GAP;
    }

  for (guint row = first;; y += table->row_heights[row++])
    {
      gboolean strong = row == first || is_total (table, row);

      inlay_paint_line (painter, corner.x, y, corner.x + table->lane_width, y,
                        (InlayPen){ strong ? style->ink : style->rule, style->line_width });
      if (row == end)
        break;
      if (ticks && !is_total (table, row))
        inlay_paint_tick_box (painter, corner.x + 0.5, y + ROW_PADDING + 0.625 * CELL_SIZE,
                              TICK_SIDE);
      for (guint i = 0; i < table->n_columns; i++)
        if (table->widths[i] > 0)
          draw_cell (painter, table, row, i, (InlaySpot){ lefts[i], y + ROW_PADDING });
    }
}

static void
draw_stretch (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const Stretch *stretch = data;
  const InlayTable *table = stretch->table;

  inlay_paint_text (painter, table->title, box.x, box.y, inlay_page_font (TITLE_SIZE, TRUE));
  for (guint lane = 0; lane < table->n_lanes; lane++)
    if (stretch->starts[lane] < stretch->starts[lane + 1])
      draw_lane (
          painter, table, stretch->starts[lane], stretch->starts[lane + 1],
          (InlaySpot){ box.x + lane * (table->lane_width + LANE_GAP), box.y + TITLE_HEIGHT });
}

double
inlay_table_height (InlayTable *table)
{
  measure (table);
  return table->n_rows > 0 ? INLAY_BLOCK_GAP + next_stretch (table, 0, INFINITY).height : 0;
}

void
inlay_table_flow (InlayTable *table)
{
  InlayPages *pages = table->pages;

  measure (table);
  for (guint row = 0; row < table->n_rows;)
    {
      double least = least_height (table, row) + 0.01;

      if (inlay_pages_room (pages).height + 0.02 < least)
        inlay_pages_turn (pages);

      Stretch stretch = next_stretch (table, row, MAX (inlay_pages_room (pages).height, least));

      inlay_pages_add_block (
          pages, stretch.height, draw_stretch,
          inlay_pages_keep (pages, g_memdup2 (&stretch, sizeof stretch), g_free));
      row = stretch.starts[table->n_lanes];
    }
}
