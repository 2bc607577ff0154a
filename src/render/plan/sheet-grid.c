#include "render/plan/sheet-grid.h"

#include "render/plan/draw-sheet.h"
#include "text/stock.h"

static void
grow_cell (InlayRect *cell, const InlayJob *job, const InlaySheet *sheet)
{
  InlayRect extent = inlay_sheet_display_extent (job, sheet);

  cell->length = MAX (cell->length, extent.length);
  cell->width = MAX (cell->width, extent.width);
}

InlayRect
inlay_sheet_grid_cell (const InlayJob *job, const InlayPlan *plan)
{
  InlayRect cell = { 0, 0, 1, 1 };

  for (guint i = 0; i < plan->sheets->len; i++)
    grow_cell (&cell, job, inlay_plan_sheet (plan, i));
  return cell;
}

GArray *
inlay_sheet_grid_list (const InlayJob *job, const InlayPlan *plan)
{
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < plan->sheets->len; i++)
    if (!inlay_sheet_is_bar (job, inlay_plan_sheet (plan, i)))
      g_array_append_val (indices, i);
  return indices;
}

InlayRect
inlay_sheet_grid_cell_of (const InlayJob *job, const InlayPlan *plan, const GArray *indices)
{
  InlayRect cell = { 0, 0, 1, 1 };

  for (guint i = 0; i < indices->len; i++)
    grow_cell (&cell, job, inlay_plan_sheet (plan, g_array_index (indices, guint, i)));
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
