/* Which sheets of a plan to give up, and which to take instead, so that it costs less. */

#pragma once

#include "engine/random.h"
#include "pack/guillotine/remaining.h"

#define INLAY_NO_STOCK G_MAXUINT

/* Returns a bin (guint) for each sheet of the scheme, INLAY_NO_BIN for one that is given up, and
 * then those of any further sheets. Together they cost less than `price` and have the area for all
 * the pieces. Failing that, only the emptiest sheet is given up. */
GArray *inlay_mix_choose (const InlayPatternList *solution, const InlayCutRules *rules,
                          double search_cost, InlayRandom *random);
