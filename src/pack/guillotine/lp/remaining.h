/* What is still to be placed, and the stock for it. */

#pragma once

#include "pack/guillotine/solution.h"

typedef struct
{
  guint *pieces; /* by type */
  guint *sheets; /* by bin */
  guint n_pieces;
  double mass; /* that may still be placed */
} InlayRest;

/* What the scheme leaves of the problem; it may be NULL. */
InlayRest *inlay_rest_new (const InlayCutRules *rules, const InlayScheme *scheme);
void inlay_rest_free (InlayRest *rest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayRest, inlay_rest_free)
void inlay_rest_take (InlayRest *rest, const InlayPattern *pattern);
/* The pattern without the pieces that the rest does not have; NULL if that leaves nothing, or if
 * the rest cannot supply its sheet or bear its mass. */
InlayPattern *inlay_rest_trim (InlayRest *rest, const InlayPattern *pattern,
                               const InlayCutRules *rules);
