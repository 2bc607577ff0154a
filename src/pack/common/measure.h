/* Works out the terms of the ranking (see ranking.h) for a plan of rectangles. */

#pragma once

#include "pack/common/problem.h"
#include "pack/common/ranking.h"

/* Returns the score, the value left out and the search cost of a plan. `n_sheets` counts its sheets
 * by stock. `n_left_out` counts the missing pieces by type, and may be NULL if there are none.
 * `reach` is how far the grown pieces extend along a roll, and is not used for sheets. */
InlayPlanMeasures inlay_pack_measure (const InlayPackProblem *problem, const guint *n_sheets,
                                      const guint *n_left_out, gint64 reach);

/* Returns the true area of an empty rectangle that is given with its kerf, or 0 if it is too small
 * to keep as an offcut. */
double inlay_pack_offcut_area (const InlayPackProblem *problem, gint64 length, gint64 width);

/* Returns the area of the offcut that lies beyond `reach` along one axis of a sheet. It is 0 if
 * that strip is too small to keep or holds a defect. */
double inlay_pack_end_offcut (const InlayPackProblem *problem, guint stock, InlayAxis axis,
                              gint64 reach);
