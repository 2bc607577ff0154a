/* Many copies of one piece, repeated in columns either singly or as pairs. */

#pragma once

#include "pack/nest/local/draft.h"

/* Fills the draft's only sheet, which must be empty, with up to `count` copies of a piece. Of the
 * lattices that it tries, it takes the one that holds most, and then the shortest. */
void inlay_nest_fill_lattice (InlayNestDraft *draft, guint type, guint count, InlayRandom *random);
