/* Counts the pieces that are still to be placed, and the stock that is left for them. */

#pragma once

#include "pack/guillotine/tree/pattern.h"

typedef struct
{
  /* This counts the pieces of each type. */
  guint *pieces;
  /* This counts the sheets of each stock. */
  guint *sheets;
  guint n_pieces;
  /* This much more mass may be placed. */
  double mass;
} InlayRemaining;

/* Returns what a solution leaves of the problem. If `solution` is NULL, everything remains. */
InlayRemaining *inlay_remaining_new (const InlayCutRules *rules, const InlayPatternList *solution);
void inlay_remaining_free (InlayRemaining *remaining);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayRemaining, inlay_remaining_free)
/* Subtracts the pattern's sheet and pieces, which must all remain. */
void inlay_remaining_take (InlayRemaining *remaining, const InlayPattern *pattern);
/* Returns the pattern without the pieces that do not remain. Returns NULL if that leaves nothing,
 * if its stock has run out, or if it is too heavy. */
InlayPattern *inlay_remaining_trim (InlayRemaining *remaining, const InlayPattern *pattern,
                                    const InlayCutRules *rules);
