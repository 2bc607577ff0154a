#include "model/cost/summary.h"

#include <math.h>

#include "geometry/region.h"
#include "model/cost/stock-price.h"
#include "model/extent.h"
#include "model/point-measures.h"
#include "model/saw/cuts.h"

double
inlay_sheet_price (const InlayJob *job, const InlaySheet *sheet)
{
  double price = inlay_job_stock (job, sheet->stock)->cost * sheet->count;

  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return price * inlay_length_in_unit (inlay_sheet_reach (job, sheet), INLAY_UNIT_M);
  return price;
}

static void
add_cuts (InlaySummary *summary, const InlayJob *job, const InlaySheet *sheet)
{
  InlayCutTotal total = inlay_sheet_total_cuts (job, sheet);

  summary->n_cuts += total.n_cuts;
  summary->cut_length += total.length;
  for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
    {
      const InlayRect *offcut = &g_array_index (sheet->offcuts, InlayRect, i);

      if (inlay_rect_area (offcut) > inlay_rect_area (&summary->largest_offcut))
        summary->largest_offcut = *offcut;
    }
}

static void
add_stock_cost (InlaySummary *summary, const InlayJob *job, const InlayPlan *plan)
{
  gboolean any_priced = FALSE;
  gboolean all_priced = TRUE;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      const InlayStock *stock = inlay_job_stock (job, sheet->stock);

      summary->objective += inlay_stock_cost (job, stock) * sheet->count;
      any_priced = any_priced || !isnan (stock->cost);
      all_priced = all_priced && !inlay_stock_lacks_price (stock);
    }
  summary->priced = any_priced && all_priced;
}

static InlaySummary
summarise_pieces (const InlayJob *job, const InlayPlan *plan)
{
  InlaySummary summary = { 0 };
  double piece_area = 0;
  double value = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      const InlayStock *stock = inlay_job_stock (job, sheet->stock);
      InlayLength length = stock->length;

      if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
        length = summary.roll_length = inlay_sheet_reach (job, sheet);
      summary.stock_area += (double) length * stock->width * sheet->count;
      summary.n_sheets += sheet->count;
      summary.n_placed += sheet->count * sheet->placements->len;
      add_cuts (&summary, job, sheet);

      for (guint j = 0; j < sheet->placements->len; j++)
        {
          const InlayPiece *piece = inlay_job_piece (job, inlay_sheet_placement (sheet, j)->piece);

          piece_area += (double) piece->length * piece->width * sheet->count;
          value += inlay_piece_value (job, piece) * sheet->count;
          summary.mass += piece->mass * sheet->count;
        }
    }
  for (guint i = 0; i < plan->unplaced->len; i++)
    summary.n_unplaced += g_array_index (plan->unplaced, InlayUnplaced, i).quantity;

  summary.share_used = summary.stock_area > 0 ? piece_area / summary.stock_area : 0;
  add_stock_cost (&summary, job, plan);
  if (job->goal == INLAY_GOAL_FILL)
    summary.objective = value;
  else if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    summary.objective = inlay_length_in_unit (summary.roll_length, job->unit);
  return summary;
}

static InlaySummary
summarise_squares (const InlayJob *job, const InlayPlan *plan)
{
  double board = (double) job->side * job->side;
  double covered = 0;

  for (guint i = 0; i < plan->squares->len; i++)
    {
      double side = g_array_index (plan->squares, InlaySquare, i).side;

      covered += side * side;
    }
  return (InlaySummary){
    .objective = board - covered,
    .n_placed = plan->squares->len,
    .share_used = board > 0 ? covered / board : 0,
  };
}

static InlaySummary
summarise_points (const InlayJob *job, const InlayPlan *plan)
{
  double radius = inlay_points_radius (job, plan->points);
  double area = inlay_region_area (job->region);

  return (InlaySummary){
    .objective = job->points_measure == INLAY_POINTS_SPACING
                     ? radius / inlay_unit_size (job->unit)
                     : inlay_points_potential (job, plan->points),
    .n_placed = plan->points->len,
    .share_used = area > 0 ? plan->points->len * G_PI * radius * radius / area : 0,
  };
}

InlaySummary
inlay_plan_summarise (const InlayJob *job, const InlayPlan *plan)
{
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SHORTEST_LENGTH:
      return summarise_pieces (job, plan);
    case INLAY_GOAL_SQUARES:
      return summarise_squares (job, plan);
    case INLAY_GOAL_POINTS:
      return summarise_points (job, plan);
    }
  g_assert_not_reached ();
}

gboolean
inlay_job_maximises (const InlayJob *job)
{
  return job->goal == INLAY_GOAL_FILL
         || (job->goal == INLAY_GOAL_POINTS && job->points_measure == INLAY_POINTS_SPACING);
}
