/* Writes a plan as DXF, for CAD and CAM programs. */

#include "export/writers.h"

#include <math.h>

#include "export/dxf-writer.h"

/* Text is at most as high as the board's side divided by this. */
#define TEXT_LINES 40

static void
add_sheet (InlayDxf *dxf, const InlayJob *job, const InlayPlan *plan, guint index)
{
  g_autoptr (GArray) entities = inlay_sheet_entities (job, plan, index);

  for (guint i = 0; i < entities->len; i++)
    inlay_dxf_add_entity (dxf, &g_array_index (entities, InlayEntity, i));
}

static void
add_sheets (InlayDxf *dxf, const InlayJob *job, const InlayPlan *plan)
{
  InlayLength base = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      base -= i > 0 ? inlay_drawn_extent (job, sheet).width + inlay_drawn_gap (job, sheet) : 0;
      inlay_dxf_set_base (dxf, base);
      add_sheet (dxf, job, plan, i);
    }
}

/* A cell is one unit wide. */
static void
add_squares (InlayDxf *dxf, const InlayJob *job, const InlayPlan *plan)
{
  InlayLength cell = inlay_unit_size (job->unit), side = job->side * cell;

  inlay_dxf_add_rect (dxf, INLAY_LAYER_STOCK, (InlayRect){ 0, 0, side, side });
  for (guint i = 0; i < plan->squares->len; i++)
    {
      InlaySquare square = g_array_index (plan->squares, InlaySquare, i);
      InlayRect rect = { square.x * cell, square.y * cell, square.side * cell, square.side * cell };
      g_autofree char *name = g_strdup_printf ("%u", square.side);

      inlay_dxf_add_rect (dxf, INLAY_LAYER_PIECES, rect);
      inlay_dxf_add_name (dxf, name, rect, side / TEXT_LINES);
    }
}

static void
add_points (InlayDxf *dxf, const InlayJob *job, const InlayPlan *plan)
{
  inlay_dxf_add_polygon (dxf, INLAY_LAYER_STOCK, &g_array_index (job->region, InlayCorner, 0),
                         job->region->len);
  for (guint i = 0; i < plan->points->len; i++)
    {
      InlayPoint point = g_array_index (plan->points, InlayPoint, i);

      inlay_dxf_add_point (dxf, INLAY_LAYER_PIECES,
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

GBytes *
inlay_sheet_dxf (const InlayJob *job, const InlayPlan *plan, guint index)
{
  InlayDxf *dxf = inlay_dxf_new (job->unit);

  add_sheet (dxf, job, plan, index);
  return inlay_dxf_finish (dxf);
}
