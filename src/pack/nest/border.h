/* A sheet's border is its defects and its irregular edges. These functions keep pieces off it. */

#pragma once

#include "pack/nest/overlap.h"

/* Returns about how far a piece must go to be free of the row's defects and irregular edges. If
 * that is above 0, `way_out` gets the move, unless it is NULL. */
double inlay_nest_border_depth (InlayNestEvaluator *evaluator, guint row, const InlayNestSpot *spot,
                                InlayPoint *way_out);
/* Returns a position at which the pose touches the border of a row that has one. */
InlayPoint inlay_nest_border_touching (InlayNestEvaluator *evaluator, guint row, guint pose,
                                       guint choice);
/* Tells whether the box of a pose is clear of the row's defects and irregular edges. */
gboolean inlay_nest_box_is_clear (const InlayNestProblem *problem, guint row,
                                  const InlayNestSpot *spot);
/* Finds a place for a piece on an empty sheet, and says whether there is one. */
gboolean inlay_nest_fit_alone (InlayNestEvaluator *evaluator, guint row, guint type,
                               InlayNestSpot *spot);
