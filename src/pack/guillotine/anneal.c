#include "pack/guillotine/anneal.h"

#include <math.h>

#include "pack/guillotine/moves.h"
#include "pack/guillotine/tune.h"

/* What every move costs, whatever it does. */
#define MOVE_WORK 20

/* How much worse this move may make things. */
static float
draw_slack (InlayBatch *batch, float temperature)
{
  batch->work += MOVE_WORK;
  batch->n_moves++;
  return -temperature * logf ((float) (1 - inlay_random_unit (batch->random)));
}

static float
promise_gained (const InlayBatch *batch)
{
  float gain = 0;

  for (guint i = 0; i < batch->n_touched; i++)
    gain += batch->trees[batch->touched[i]]->promise
            - batch->versions[batch->touched[i]].before->promise;
  return gain;
}

static int
leftovers_gained (const InlayBatch *batch)
{
  int gain = 0;

  for (guint i = 0; i < batch->n_touched; i++)
    gain += (int) batch->trees[batch->touched[i]]->n_leftovers
            - (int) batch->versions[batch->touched[i]].before->n_leftovers;
  return gain;
}

static gboolean
settle (InlayBatch *batch, gboolean keep)
{
  if (keep)
    inlay_batch_keep (batch);
  else
    inlay_batch_take_back (batch);
  return keep;
}

gboolean
inlay_move_to_place (InlayBatch *batch, float temperature)
{
  float slack = draw_slack (batch, temperature);

  return settle (batch,
                 inlay_ruin (batch,
                             TUNE (PICKS0, 3) + inlay_random_below (batch->random, TUNE (PICKS, 4)),
                             TUNE (NW, 10))
                     && inlay_recreate (batch, slack + TUNE (MARGIN, 0.1))
                     && batch->weight_gained - TUNE (LAM, 0.7) * promise_gained (batch) <= slack);
}

gboolean
inlay_move_to_choose (InlayBatch *batch, float temperature, float price)
{
  float slack = draw_slack (batch, temperature * price);

  if (!inlay_ruin (batch, TUNE (CP0, 2) + inlay_random_below (batch->random, TUNE (CP, 3)),
                   inlay_random_chance (batch->random, TUNE (CW, 0.5)))
      || !inlay_discard_loose (batch) || !inlay_recreate (batch, INFINITY))
    return settle (batch, FALSE);
  inlay_top_up (batch, price);
  return settle (batch,
                 batch->weight_gained - TUNE (CLAM, 0.3) * price * promise_gained (batch) <= slack);
}

gboolean
inlay_move_to_tidy (InlayBatch *batch, float temperature)
{
  float slack = draw_slack (batch, temperature);

  return settle (batch, inlay_ruin (batch, 1 + inlay_random_below (batch->random, TUNE (TP, 4)), 0)
                            && inlay_recreate (batch, 0)
                            && (float) leftovers_gained (batch) <= slack);
}
