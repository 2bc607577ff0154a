/* The figures of a plan. */

#pragma once

#include "model/plan.h"

typedef struct
{
  /* The goal says what this is: the cost of the stock, the total of a fill, the length of a roll,
   * the uncovered area of a board, or the potential or radius of points. Lengths are in the job's
   * unit. */
  double objective;
  guint n_sheets;
  guint n_placed, n_unplaced;
  double share_used; /* 0 to 1 */
  gboolean priced;   /* The plan's stock has prices, and none is missing. */
  double stock_area; /* in square nanometres; it settles ties between equal costs */
  double mass;
  InlayLength roll_length;
  guint n_cuts;      /* Only sheets that have their cuts count. Trim cuts are included. */
  double cut_length; /* in nanometres */
  InlayRect largest_offcut;
} InlaySummary;

/* Works out the figures of a plan whose rows are all in the job. */
InlaySummary inlay_plan_summarise (const InlayJob *job, const InlayPlan *plan);

/* Tells whether a larger objective is the better one. */
gboolean inlay_job_maximises (const InlayJob *job);

/* Returns what the user pays for all copies of the sheet, or for the metres of a roll. It is NAN if
 * there is no price. */
double inlay_sheet_price (const InlayJob *job, const InlaySheet *sheet);
