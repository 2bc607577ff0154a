/* Mutation and crossover for the draft of a roll that is stuck. Both leave overlaps to remove. */

#pragma once

#include "pack/nest/local/draft.h"

/* Swaps two large pieces of different types. */
void inlay_nest_swap_large (InlayNestDraft *draft, InlayRandom *random);
/* Refills the draft with the start of one parent and the end of another. The pieces that neither
 * gave go where they overlap least, apart from the `left_out` of each type. Returns FALSE if one is
 * too long, or if the search must stop. */
gboolean inlay_nest_cross_rolls (InlayNestDraft *draft, const InlayNestLayout *mother,
                                 const InlayNestLayout *father, const guint *left_out,
                                 InlayRandom *random);
