/* A move has two halves, ruin and recreate (Schrimpf and others 2000; for cut trees, Gardeyn and
 * Wauters 2022). */

#pragma once

#include "pack/guillotine/anneal/batch.h"

#define INLAY_MAX_PICKS 8

/* Loosens `n_picks` subtrees and up to `n_waiting` waiting pieces. If it returns FALSE, the move
 * must be undone. */
gboolean inlay_ruin (InlayBatch *batch, guint n_picks, guint n_waiting);

/* Puts each loose block into the space that suits it best, and leaves those that fit nowhere
 * waiting. Returns FALSE as soon as the waiting pieces are sure to gain more weight than
 * `allowance`. */
gboolean inlay_recreate (InlayBatch *batch, float allowance);

/* Marks the removed pieces as waiting, but leaves a few blocks loose at random to be tried again.
 * Returns FALSE if the move is too long. */
gboolean inlay_discard_loose (InlayBatch *batch);
/* Fills the spaces of the touched trees, each time with the waiting piece that gains most. `price`
 * is the weight that a unit of scaled area usually holds. */
void inlay_top_up (InlayBatch *batch, float price);

/* Adds a loose block, in order of priority. Returns FALSE if there are too many. */
gboolean inlay_loosen (InlayBatch *batch, const InlayNode *node, InlayAxis axis,
                       gboolean was_waiting);
