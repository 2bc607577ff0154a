/* A plan made in one pass, in time that grows as n log n: each strip starts with the broadest piece
 * left, and each gap takes the broadest that fits it. */

#pragma once

#include "pack/guillotine/remaining.h"

/* Adds sheets to the scheme until nothing more of the rest fits its stock. */
void inlay_shelves_add (InlayPatternList *solution, InlayRemaining *remaining,
                        const InlayCutRules *rules);
