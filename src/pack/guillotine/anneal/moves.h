/* The two halves of a move: ruin and recreate (Schrimpf and others 2000; for cut trees, Gardeyn
 * and Wauters 2022). */

#pragma once

#include "pack/guillotine/anneal/batch.h"

#define INLAY_MAX_PICKS 8

/* Loosens `n_picks` subtrees, and up to `n_waiting` waiting pieces. On FALSE, take the move back.
 */
gboolean inlay_ruin (InlayBatch *batch, guint n_picks, guint n_waiting);

/* Puts each loose thing into the slot that suits it best, and lets the rest wait. Returns FALSE as
 * soon as the waiting pieces are sure to gain more weight than `allowance`. */
gboolean inlay_recreate (InlayBatch *batch, float allowance);

/* Lets the loose pieces wait, but for the larger subtrees, which stay loose by chance. */
gboolean inlay_discard_loose (InlayBatch *batch);
/* Fills the slots of the touched trees, each time with the waiting piece that gains most. `price`
 * is what a unit of scaled area is worth. */
void inlay_top_up (InlayBatch *batch, float price);

/* Adds to the loose things, which stay in order of urgency. */
gboolean inlay_loosen (InlayBatch *batch, const InlayNode *node, InlayAxis axis,
                       gboolean was_waiting);
