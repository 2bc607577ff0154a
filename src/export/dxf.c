/* Writes a plan as DXF, for CAD and CAM programs. */

#include "export/writers.h"

#include <math.h>

#include "export/dxf-writer.h"
#include "model/extent.h"
#include "model/saw/cuts.h"
#include "text/names.h"

/* Text is at most as high as the sheet's width divided by this. */
#define TEXT_LINES 40

/* Adds the cuts along the middle of the kerf, where a machine leads its tool. */
static void
add_cuts (InlayDxf *dxf, const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);

  for (guint i = 0; i < steps->len; i++)
    {
      InlayCut cut = g_array_index (steps, InlaySawStep, i).cut;
      InlayLength at = cut.at + job->cutting.kerf / 2;

      if (cut.axis == INLAY_AXIS_X)
        inlay_dxf_add_line (dxf, INLAY_DXF_CUTS, (InlayCorner){ at, cut.from },
                            (InlayCorner){ at, cut.to });
      else
        inlay_dxf_add_line (dxf, INLAY_DXF_CUTS, (InlayCorner){ cut.from, at },
                            (InlayCorner){ cut.to, at });
    }
}

static void
add_piece (InlayDxf *dxf, const InlayJob *job, const InlayPlacement *placement,
           InlayLength text_height)
{
  const char *label = inlay_job_piece (job, placement->piece)->label;
  g_autofree char *number = inlay_piece_number (placement->piece);
  InlayRect rect = inlay_placement_rect (job, placement);

  inlay_dxf_add_rect (dxf, INLAY_DXF_PIECES, rect);
  inlay_dxf_add_name (dxf, *label != '\0' ? label : number, rect, text_height);
}

static void
add_sheet (InlayDxf *dxf, const InlayJob *job, const InlaySheet *sheet, guint index)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayRect extent = inlay_sheet_extent (job, sheet);
  InlayLength line = extent.width / TEXT_LINES;
  g_autofree char *title =
      g_strchomp (g_strdup_printf ("Sheet %u (x%u) %s", index + 1, sheet->count, stock->material));

  inlay_dxf_add_rect (dxf, INLAY_DXF_STOCK, extent);
  inlay_dxf_add_name (dxf, title, (InlayRect){ 0, extent.width, extent.length, 3 * line }, line);
  for (guint i = 0; i < stock->defects->len; i++)
    inlay_dxf_add_rect (dxf, INLAY_DXF_DEFECTS,
                        g_array_index (stock->defects, InlayDefect, i).rect);
  for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
    inlay_dxf_add_rect (dxf, INLAY_DXF_OFFCUTS, g_array_index (sheet->offcuts, InlayRect, i));

  for (guint i = 0; i < sheet->placements->len; i++)
    add_piece (dxf, job, inlay_sheet_placement (sheet, i), line);
  add_cuts (dxf, job, sheet);
}

static void
add_sheets (InlayDxf *dxf, const InlayJob *job, const InlayPlan *plan)
{
  InlayLength base = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      InlayLength width = inlay_job_stock (job, sheet->stock)->width;

      base -= i > 0 ? width + width / 4 : 0;
      inlay_dxf_set_base (dxf, base);
      add_sheet (dxf, job, sheet, i);
    }
}

/* A cell is one unit wide. */
static void
add_squares (InlayDxf *dxf, const InlayJob *job, const InlayPlan *plan)
{
  InlayLength cell = inlay_unit_size (job->unit), side = job->side * cell;

  inlay_dxf_add_rect (dxf, INLAY_DXF_STOCK, (InlayRect){ 0, 0, side, side });
  for (guint i = 0; i < plan->squares->len; i++)
    {
      InlaySquare square = g_array_index (plan->squares, InlaySquare, i);
      InlayRect rect = { square.x * cell, square.y * cell, square.side * cell, square.side * cell };
      g_autofree char *name = g_strdup_printf ("%u", square.side);

      inlay_dxf_add_rect (dxf, INLAY_DXF_PIECES, rect);
      inlay_dxf_add_name (dxf, name, rect, side / TEXT_LINES);
    }
}

static void
add_points (InlayDxf *dxf, const InlayJob *job, const InlayPlan *plan)
{
  inlay_dxf_add_polygon (dxf, INLAY_DXF_STOCK, &g_array_index (job->region, InlayCorner, 0),
                         job->region->len);
  for (guint i = 0; i < plan->points->len; i++)
    {
      InlayPoint point = g_array_index (plan->points, InlayPoint, i);

      inlay_dxf_add_point (dxf, INLAY_DXF_PIECES,
                           (InlayCorner){ llround (point.x), llround (point.y) });
    }
}

GBytes *
inlay_plan_dxf (const InlayJob *job, const InlayPlan *plan)
{
  InlayDxf *dxf = inlay_dxf_new (job->unit);

  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SHORTEST_LENGTH:
      add_sheets (dxf, job, plan);
      break;
    case INLAY_GOAL_SQUARES:
      add_squares (dxf, job, plan);
      break;
    case INLAY_GOAL_POINTS:
      add_points (dxf, job, plan);
      break;
    }
  return inlay_dxf_finish (dxf);
}
