/* The figures of a plan. */

#pragma once

#include "model/saw/effort.h"

typedef struct
{
  /* The goal says what this is: the cost of the stock, the total of a fill, the length of a roll,
   * the uncovered area of a board, or the potential or radius of points. Lengths are in the job's
   * unit. */
  double objective;
  guint n_sheets; /* Bars are not among them. */
  guint n_bars;
  guint n_placed, n_unplaced;
  double share_used;     /* This is from 0 to 1. Bars count only in a plan that has nothing else. */
  double bar_share_used; /* This is the share of the bars' length. */
  gboolean priced;       /* The plan's stock has prices, and none is missing. */
  double stock_area;     /* in square nanometres; it settles ties between equal costs */
  double mass;
  InlayLength roll_length;
  guint n_cuts;             /* Only sheets that have their cuts count. Trim cuts are included. */
  double cut_length;        /* in nanometres */
  InlayEffort effort;       /* Only sheets that have their cuts count. */
  InlayRect largest_offcut; /* It lies on a sheet or a roll. */
  InlayLength longest_bar_offcut;
} InlaySummary;

/* Works out the figures of a plan whose rows are all in the job. */
InlaySummary inlay_plan_summarise (const InlayJob *job, const InlayPlan *plan);

/* Tells whether a larger objective is the better one. */
gboolean inlay_job_maximises (const InlayJob *job);

/* Returns what the user pays for all copies of the sheet, or for the metres of a roll. It is NAN if
 * there is no price. */
double inlay_sheet_price (const InlayJob *job, const InlaySheet *sheet);
/* Returns the share of one sheet's area, or of one bar's length, that its pieces take. */
double inlay_sheet_share_used (const InlayJob *job, const InlaySheet *sheet);
