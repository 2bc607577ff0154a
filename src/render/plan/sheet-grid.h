/* Arranges sheets side by side, in cells of one size. */

#pragma once

#include "model/plan.h"

/* Returns the smallest rectangle at the origin that holds any one of the plan's sheets. */
InlayRect inlay_sheet_grid_cell (const InlayJob *job, const InlayPlan *plan);

/* Returns the number of columns that shows `n` cells largest in a box of this size. */
guint inlay_sheet_grid_columns (InlayRect cell, guint n, double width, double height);
