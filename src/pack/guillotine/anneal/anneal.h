/* Whole moves, each kept or taken back by the rule of simulated annealing. All return whether the
 * move was kept. Weights and temperatures are on the scale of the mean piece. */

#pragma once

#include "pack/guillotine/anneal/batch.h"

/* Lessens the weight that waits, when nearly everything fits. */
gboolean inlay_move_to_place (InlayBatch *batch, float temperature);
/* The same when much has to be left out; `price` is what a unit of scaled area is worth. */
gboolean inlay_move_to_choose (InlayBatch *batch, float temperature, float price);
/* Lessens the number of cuts, and lets nothing wait. The temperature is in cuts. */
gboolean inlay_move_to_tidy (InlayBatch *batch, float temperature);
