/* The order in which pieces are placed, and the stock that is opened for them. */

#pragma once

#include "pack/nest/border.h"
#include "pack/nest/layout.h"

/* Returns the indices of all types, those that should be placed first at the front. Each type's
 * priority is raised by a random share of up to `noise`. */
guint *inlay_nest_order_types (const InlayNestProblem *problem, double noise, InlayRandom *random);
/* Chooses the stock for the next sheet, such that the first piece in `order` that can still be
 * placed fits on it. `first` gets a place for that piece. Returns FALSE if no piece can. */
gboolean inlay_nest_choose_row (InlayNestEvaluator *evaluator, const InlayNestLayout *layout,
                                const guint *order, double noise, InlayRandom *random, guint *row,
                                InlayNestSpot *first);
