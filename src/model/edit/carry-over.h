/* What an edit to a job leaves of its plan. */

#pragma once

#include "model/plan.h"

#define INLAY_ROW_GONE G_MAXUINT

/* Returns a valid, tidy plan of `job`, without cuts, that keeps what it can of `old_plan` and
 * leaves the rest out. A sheet that loses nothing stays pinned. Each map gives, for every row of
 * `old_job`, its row in `job` or INLAY_ROW_GONE. A NULL map says that no row has moved.
 *
 * Returns NULL if the goal has changed, or if points or squares are no longer all valid. */
InlayPlan *inlay_plan_carry_over (const InlayJob *old_job, const InlayPlan *old_plan,
                                  const InlayJob *job, const guint *piece_map,
                                  const guint *stock_map);
