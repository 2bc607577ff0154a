/* Moves a piece to the least loss that is close by. */

#pragma once

#include "pack/nest/local/draft.h"

/* A candidate is a place for the lifted piece, with its weighted loss. */
typedef struct
{
  InlayNestSpot spot;
  guint sheet;
  double loss;
} InlayNestCandidate;

/* Moves the candidate, which must be inside its sheet's room, and sets its loss. It may give up
 * early if the loss is not going to fall below `limit`. */
void inlay_nest_descend (InlayNestDraft *draft, InlayNestCandidate *candidate, double limit);
