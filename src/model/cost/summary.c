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
  InlayEffort effort = inlay_sheet_effort (job, sheet);

  summary->effort.cuts += effort.cuts;
  summary->effort.settings += effort.settings;
  summary->effort.pick_ups += effort.pick_ups;
  summary->n_cuts += total.n_cuts;
  summary->cut_length += total.length;
  for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
    {
      const InlayRect *offcut = &g_array_index (sheet->offcuts, InlayRect, i);

      if (inlay_job_stock (job, sheet->stock)->is_bar)
        summary->longest_bar_offcut = MAX (summary->longest_bar_offcut, offcut->length);
      else if (inlay_rect_area (offcut) > inlay_rect_area (&summary->largest_offcut))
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

/* A share of the stock that the pieces take, as an area or a length. */
typedef struct
{
  double used, whole;
} Share;

static double
share_of (Share share)
{
  return share.whole > 0 ? share.used / share.whole : 0;
}

static Share
measure_share (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  Share share = { 0 };

  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
      share.whole = inlay_stock_area (stock);
      break;
    case INLAY_FORM_ROLL:
      share.whole = (double) inlay_sheet_reach (job, sheet) * stock->width;
      break;
    case INLAY_FORM_BAR:
      share.whole = stock->length;
      break;
    }
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPiece *piece = inlay_job_piece (job, inlay_sheet_placement (sheet, i)->piece);

      share.used += stock->is_bar ? piece->length : inlay_piece_area (piece);
    }
  return share;
}

double
inlay_sheet_share_used (const InlayJob *job, const InlaySheet *sheet)
{
  return share_of (measure_share (job, sheet));
}

static InlaySummary
summarise_pieces (const InlayJob *job, const InlayPlan *plan)
{
  InlaySummary summary = { 0 };
  Share of_sheets = { 0 }, of_bars = { 0 };
  double value = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      const InlayStock *stock = inlay_job_stock (job, sheet->stock);
      Share share = measure_share (job, sheet);
      Share *total = stock->is_bar ? &of_bars : &of_sheets;
      double bar_width = stock->width > 0 ? stock->width : inlay_unit_size (job->unit);

      if (inlay_stock_form (stock) == INLAY_FORM_ROLL)
        summary.roll_length = inlay_sheet_reach (job, sheet);
      total->used += share.used * sheet->count;
      total->whole += share.whole * sheet->count;
      summary.stock_area += share.whole * (stock->is_bar ? bar_width : 1) * sheet->count;
      *(stock->is_bar ? &summary.n_bars : &summary.n_sheets) += sheet->count;
      summary.n_placed += sheet->count * sheet->placements->len;
      add_cuts (&summary, job, sheet);

      for (guint j = 0; j < sheet->placements->len; j++)
        {
          const InlayPiece *piece = inlay_job_piece (job, inlay_sheet_placement (sheet, j)->piece);

          value += inlay_piece_value (job, piece) * sheet->count;
          summary.mass += piece->mass * sheet->count;
        }
    }
  for (guint i = 0; i < plan->unplaced->len; i++)
    summary.n_unplaced += g_array_index (plan->unplaced, InlayUnplaced, i).quantity;

  summary.bar_share_used = share_of (of_bars);
  summary.share_used = share_of (summary.n_sheets > 0 ? of_sheets : of_bars);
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
