/* The pages of a board of squares, or of points in a region. */

#include <glib/gi18n.h>

#include "render/pages/sections.h"
#include "render/plan/draw-plan.h"
#include "text/names.h"
#include "text/points.h"

/* The drawing gives up at most this share of its page, so that the table fits on it too. */
#define MAX_TABLE_SHARE 0.3

typedef struct
{
  const InlayJob *job;
  const InlayPlan *plan;
} Puzzle;

static void
draw_puzzle (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const Puzzle *puzzle = data;

  inlay_draw_plan (painter, puzzle->job, puzzle->plan, box);
}

static int
compare_squares (gconstpointer first, gconstpointer second)
{
  return (int) ((const InlaySquare *) second)->side - (int) ((const InlaySquare *) first)->side;
}

static InlayPageTable *
new_table (InlayPages *pages, const char *title, const char *first_column)
{
  const InlayPageTableColumn columns[] = {
    { first_column, INLAY_PAGE_TABLE_NUMBERS | INLAY_PAGE_TABLE_BOLD },
    { "x", INLAY_PAGE_TABLE_NUMBERS },
    { "y", INLAY_PAGE_TABLE_NUMBERS },
  };

  return inlay_page_table_new (pages, title, INLAY_PAGE_TABLE_SIDE_BY_SIDE, columns,
                               G_N_ELEMENTS (columns));
}

static InlayPageTable *
new_squares_table (InlayPages *pages, const InlayPlan *plan)
{
  /* Translators: the length of a square's side. */
  InlayPageTable *table =
      new_table (pages, _ ("Lower left corner of each square"), C_ ("square", "Side"));
  g_autoptr (GArray) squares = g_array_copy (plan->squares);

  g_array_sort (squares, compare_squares);
  for (guint i = 0; i < squares->len; i++)
    {
      inlay_page_table_add_count (table, g_array_index (squares, InlaySquare, i).side);
      inlay_page_table_add_count (table, g_array_index (squares, InlaySquare, i).x);
      inlay_page_table_add_count (table, g_array_index (squares, InlaySquare, i).y);
    }
  return table;
}

static InlayPageTable *
new_points_table (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  char *title = g_strdup_printf (_ ("Points (%s)"), inlay_unit_name (job->unit));
  InlayPageTable *table = new_table (pages, inlay_pages_keep (pages, title, g_free), _ ("No."));

  for (guint i = 0; i < plan->points->len; i++)
    {
      InlayPoint point = g_array_index (plan->points, InlayPoint, i);

      inlay_page_table_add_count (table, i + 1);
      inlay_page_table_take (table, inlay_coordinate_format (job, point.x));
      inlay_page_table_take (table, inlay_coordinate_format (job, point.y));
    }
  return table;
}

void
inlay_add_puzzle_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  Puzzle *puzzle = inlay_pages_keep (pages, g_new (Puzzle, 1), g_free);

  *puzzle = (Puzzle){ job, plan };
  inlay_pages_begin_section (pages, inlay_job_title (job));
  inlay_add_title (pages, job, plan);

  InlayPageTable *table = job->goal == INLAY_GOAL_SQUARES ? new_squares_table (pages, plan)
                                                          : new_points_table (pages, job, plan);
  InlayBox room = inlay_pages_room (pages);
  InlayRect extent = inlay_puzzle_extent (job);
  double table_height = inlay_page_table_height (table, room.width, 0) + 1;

  if (table_height <= MAX_TABLE_SHARE * room.height)
    room.height -= table_height;
  inlay_pages_add_block (
      pages, MIN (room.height, room.width * extent.width / extent.length + INLAY_BLOCK_GAP),
      draw_puzzle, puzzle);
  inlay_page_table_add_to_pages (table);
}
