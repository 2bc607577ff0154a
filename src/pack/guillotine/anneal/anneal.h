/* Each function makes one move, keeps or undoes it by the rule of simulated annealing, and returns
 * whether it was kept. Weights and temperatures are on the scale of the mean piece. */

#pragma once

#include "pack/guillotine/anneal/batch.h"

/* Minimises the total weight of the unplaced pieces, when nearly everything fits. */
gboolean inlay_move_to_place (InlayBatch *batch, float temperature);
/* Minimises the total weight of the unplaced pieces, when much has to be left out. `price` is the
 * weight that a unit of scaled area usually holds. */
gboolean inlay_move_to_choose (InlayBatch *batch, float temperature, float price);

/* Prepares the batch for tidying. */
void inlay_batch_start_tidying (InlayBatch *batch, double other_offcut);
/* Minimises the `sawing_loss`, and leaves no piece unplaced. The temperature is in steps of effort.
 */
gboolean inlay_move_to_tidy (InlayBatch *batch, float temperature);
