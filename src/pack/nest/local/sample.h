/* Rates many nearby positions of a piece at once, from the rasters of the no-fit polygons. */

#pragma once

#include "pack/nest/local/draft.h"

/* A candidate is a place for the lifted piece, with its weighted loss. */
typedef struct
{
  InlayNestSpot spot;
  guint sheet;
  double loss;
} InlayNestCandidate;

/* Tries 16 positions that are spread over a box of size `spread` around the candidate. The
 * candidate moves to the best of them, and gets an estimate of its loss. Its pose must fit the
 * sheet. */
void inlay_nest_sample_around (InlayNestDraft *draft, InlayNestCandidate *candidate,
                               InlayPoint spread);
