/* The figures of a plan. */

#pragma once

#include "model/plan.h"

typedef struct
{
  /* By kind: stock cost, the goal's total, the roll's length in the job's unit, the uncovered
   * area, and the potential or the radius in the job's unit. */
  double objective;
  guint n_sheets;
  guint n_placed, n_unplaced;
  double share_used; /* 0 to 1 */
  gboolean priced;   /* whether the plan's stock has prices, and none of them is missing */
  double stock_area; /* in square nanometres; it settles ties between equal costs */
  double mass;
  InlayLength roll_length;
  guint n_cuts;      /* of the sheets that have their cuts, trim cuts included */
  double cut_length; /* in nanometres */
  InlayRect largest_offcut;
} InlaySummary;

InlaySummary inlay_plan_summarise (const InlayJob *job, const InlayPlan *plan);

/* Whether a larger objective is the better one. */
gboolean inlay_job_maximises (const InlayJob *job);

/* What the user pays for all copies of the sheet, or for the metres of a roll; NAN if unknown. */
double inlay_sheet_price (const InlayJob *job, const InlaySheet *sheet);
