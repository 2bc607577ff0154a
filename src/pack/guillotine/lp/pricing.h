/* Looks for patterns that would lower the master program's cost, by changing those that it uses. */

#pragma once

#include "pack/guillotine/anneal/batch.h"
#include "pack/guillotine/lp/master-lp.h"

#define INLAY_WALKS_PER_PRICING 16
/* Making a pattern and adding it to the program counts as this much work for each node. */
#define INLAY_PATTERN_WORK 12

/* Returns the patterns found. The program must be at its optimum for the remaining pieces. `centre`
 * has a steadier price for each type. */
InlayPatternList *inlay_price_sheets (const InlayMasterLp *master, const InlayRemaining *remaining,
                                      const float *centre, InlayBatch *batch);
