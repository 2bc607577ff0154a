/* What is still to be placed, and the stock for it. */

#pragma once

#include "pack/guillotine/tree/pattern.h"

typedef struct
{
  guint *pieces; /* by type */
  guint *sheets; /* by bin */
  guint n_pieces;
  double mass; /* that may still be placed */
} InlayRemaining;

/* What the scheme leaves of the problem; it may be NULL. */
InlayRemaining *inlay_remaining_new (const InlayCutRules *rules, const InlayPatternList *solution);
void inlay_remaining_free (InlayRemaining *remaining);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayRemaining, inlay_remaining_free)
void inlay_remaining_take (InlayRemaining *remaining, const InlayPattern *pattern);
/* The pattern without the pieces that the rest does not have; NULL if that leaves nothing, or if
 * the rest cannot supply its sheet or bear its mass. */
InlayPattern *inlay_remaining_trim (InlayRemaining *remaining, const InlayPattern *pattern,
                                    const InlayCutRules *rules);
