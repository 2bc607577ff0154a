/* Looks for sheets that would lower a market's cost, by mutating those that it uses. */

#pragma once

#include "pack/guillotine/anneal/batch.h"
#include "pack/guillotine/lp/master-lp.h"

#define INLAY_WALKS_PER_PRICING 16
/* What making and offering a pattern costs for each of its nodes. */
#define INLAY_PATTERN_WORK 12

/* Of a market at its cheapest, for this rest. `centre` has a steadier price for each type. */
InlayPatternList *inlay_price_sheets (const InlayMasterLp *master, const InlayRemaining *remaining,
                                      const float *centre, InlayBatch *batch);
