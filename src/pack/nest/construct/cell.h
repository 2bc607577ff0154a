/* A cell is one piece, or two copies that interlock, in the box around them. */

#pragma once

#include "pack/nest/overlap.h"

typedef struct
{
  InlayNestSpot spots[2]; /* These are measured from the box's lower left corner. */
  guint n_spots;
  InlayPoint size;
} InlayNestCell;

/* Returns the cell of one piece, in the pose with the smallest box. The type must have a pose. */
InlayNestCell inlay_nest_cell_single (const InlayNestProblem *problem, guint type);
/* Returns the cell of a piece at the origin and a second one, which must not overlap it. */
InlayNestCell inlay_nest_cell_join (const InlayNestProblem *problem, guint pose,
                                    InlayNestSpot second);
/* Returns the smallest cell that it finds of the pose and a second copy. If it finds none, the cell
 * has no pieces. */
InlayNestCell inlay_nest_cell_pair (InlayNestEvaluator *evaluator, guint pose);
/* Turns the cell by a quarter if its pieces have the poses for that, and tells whether it did. */
gboolean inlay_nest_cell_turn (const InlayNestProblem *problem, InlayNestCell *cell);
