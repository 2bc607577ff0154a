/* Sheets side by side, in cells of one size. */

#pragma once

#include "model/plan.h"

/* The least rectangle at the origin that would hold any one of the plan's sheets. */
InlayRect inlay_sheet_grid_cell (const InlayJob *job, const InlayPlan *plan);

/* The number of columns that shows `n` such cells largest in a box of these proportions. */
guint inlay_sheet_grid_columns (InlayRect cell, guint n, double width, double height);
