/* Packs pieces on shelves in one pass, in n log n time. Each strip starts with the broadest piece
 * that is left, and each gap takes the broadest piece that fits it. */

#pragma once

#include "pack/guillotine/remaining.h"

/* Adds sheets to the solution until no remaining piece fits the remaining stock. */
void inlay_shelves_add (InlayPatternList *solution, InlayRemaining *remaining,
                        const InlayCutRules *rules);
