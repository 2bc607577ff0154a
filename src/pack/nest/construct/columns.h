/* The first layout, which stacks bounding boxes in columns and so needs no preparation. */

#pragma once

#include "pack/nest/layout.h"
#include "pack/nest/overlap.h"

/* Places what the layout has left out, on sheets of its own. A roll that has been begun gets them
 * at its end. */
void inlay_nest_complete_in_columns (InlayNestEvaluator *evaluator, InlayNestLayout *layout);
