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

/* Descends from as near to the spot as the sheet's room allows. The result replaces `best` if its
 * loss is lower. */
void inlay_nest_try_spot (InlayNestDraft *draft, InlayNestCandidate *best, guint sheet,
                          InlayNestSpot spot);
