/* In a grouping crossover (Falkenauer 1996), a child inherits whole sheets from its parents. */

#pragma once

#include "pack/free/local-search/draft.h"

/* Fills up to `n_sheets` of the draft's sheets, which are all empty and whole, with the fullest of
 * the parents' sheets for which the pool still has the pieces. `father` may be NULL. */
void inlay_draft_inherit (InlayDraft *draft, const InlayFreeSolution *mother,
                          const InlayFreeSolution *father, guint n_sheets, InlayRandom *random);
