#include "render/plan/sheet-grid.h"

#include "render/plan/draw-sheet.h"

InlayRect
inlay_sheet_grid_cell (const InlayJob *job, const InlayPlan *plan)
{
  InlayRect cell = { 0, 0, 1, 1 };

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      InlayRect extent = inlay_sheet_display_extent (job, inlay_plan_sheet (plan, i));

      cell.length = MAX (cell.length, extent.length);
      cell.width = MAX (cell.width, extent.width);
    }
  return cell;
}

guint
inlay_sheet_grid_columns (InlayRect cell, guint n, double width, double height)
{
  guint best = 1;
  double best_scale = 0;

  for (guint columns = 1; columns <= n; columns++)
    {
      guint rows = (n + columns - 1) / columns;
      double scale = MIN (width / columns / cell.length, height / rows / cell.width);

      if (scale > best_scale)
        {
          best_scale = scale;
          best = columns;
        }
    }
  return best;
}
