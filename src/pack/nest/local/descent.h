/* Lowers the exact loss of a candidate by moving it in shrinking steps. */

#pragma once

#include "pack/nest/local/sample.h"

/* Searches along the axes and the diagonals. The steps shrink from `first` to `last`, which are
 * shares of the piece's short side. The candidate's loss must be exact. */
void inlay_nest_descend (InlayNestDraft *draft, InlayNestCandidate *candidate, double first,
                         double last, InlayRandom *random);
/* Jumps to exact contact for as long as that helps, which is how exact fits are found. */
void inlay_nest_jump_to_contact (InlayNestDraft *draft, InlayNestCandidate *candidate);
