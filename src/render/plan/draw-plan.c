#include "render/plan/draw-plan.h"

#include "render/plan/draw-points.h"
#include "render/plan/draw-sheet.h"
#include "render/plan/draw-squares.h"
#include "render/plan/sheet-grid.h"

/* A sheet of fewer square surface units than this cannot be made out. */
#define MIN_SHEET_AREA 450

static void
draw_sheets (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan, InlayBox box)
{
  guint n = MIN (plan->sheets->len, MAX (box.width * box.height / MIN_SHEET_AREA, 1));

  if (n == 0)
    return;

  InlayRect cell = inlay_sheet_grid_cell (job, plan);
  guint columns = inlay_sheet_grid_columns (cell, n, box.width, box.height);
  guint rows = (n + columns - 1) / columns;
  InlayRect all = { 0, 0, cell.length * columns, cell.width * rows };
  InlayView whole = inlay_view_fit (all, box);
  double margin = MAX (2 * inlay_painter_style (painter)->line_width,
                       n > 1 ? 0.025 * cell.width * whole.scale : 0);

  for (guint i = 0; i < n; i++)
    {
      /* The last sheet is the one that a search is emptying, so it is always shown. */
      const InlaySheet *sheet = inlay_plan_sheet (plan, i + 1 < n ? i : plan->sheets->len - 1);
      InlayRect place = { cell.length * (i % columns), cell.width * (rows - 1 - i / columns),
                          cell.length, cell.width };
      InlayView view =
          inlay_view_fit (cell, inlay_box_inset (inlay_view_box (&whole, place), margin));

      inlay_draw_sheet (painter, job, sheet, &view, INLAY_PIECE_NO_TEXT);
    }
}

InlayRect
inlay_puzzle_extent (const InlayJob *job)
{
  return job->goal == INLAY_GOAL_SQUARES ? (InlayRect){ 0, 0, job->side, job->side }
                                         : inlay_region_extent (job);
}

void
inlay_draw_puzzle (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan,
                   const InlayView *view)
{
  if (job->goal == INLAY_GOAL_SQUARES)
    inlay_draw_squares (painter, job, plan->squares, view);
  else
    inlay_draw_points (painter, job, plan->points, view);
}

void
inlay_draw_plan (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan, InlayBox box)
{
  if (inlay_job_has_pieces (job))
    draw_sheets (painter, job, plan, box);
  else
    {
      double margin = 2 * inlay_painter_style (painter)->line_width;
      InlayView view = inlay_view_fit (inlay_puzzle_extent (job), inlay_box_inset (box, margin));

      inlay_draw_puzzle (painter, job, plan, &view);
    }
}
