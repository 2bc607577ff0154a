/* Arranges sheets side by side, in cells of one size. */

#pragma once

#include "model/plan.h"

/* Returns the smallest rectangle at the origin that holds any one of the plan's sheets. */
InlayRect inlay_sheet_grid_cell (const InlayJob *job, const InlayPlan *plan);
/* Lists the index of each sheet that is no bar, as a guint. Bars are better stacked. */
GArray *inlay_sheet_grid_list (const InlayJob *job, const InlayPlan *plan);
/* Returns the cell for only the sheets that are listed. */
InlayRect inlay_sheet_grid_cell_of (const InlayJob *job, const InlayPlan *plan,
                                    const GArray *indices);

/* Returns the number of columns that shows `n` cells largest in a box of this size. */
guint inlay_sheet_grid_columns (InlayRect cell, guint n, double width, double height);
