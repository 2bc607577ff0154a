#include "pack/guillotine/anneal/anneal.h"

#include <math.h>

#include "pack/guillotine/anneal/moves.h"

/* A move tries up to this many waiting pieces, which is usually all. Fewer give worse plans. */
#define MAX_WAITING_TRIED 10
/* Usable leftovers count for this much against placed pieces. At 1, pieces would be thrown out. */
#define USABLE_AREA_WEIGHT_WHEN_PLACING 0.7F
#define USABLE_AREA_WEIGHT_WHEN_CHOOSING 0.3F
/* A move goes on while a gain in leftovers of this much could still save it. */
#define LEFTOVER_ALLOWANCE 0.1F
/* A piece is drawn at random with this chance, since topping up would never choose some pieces. */
#define CHANCE_OF_RANDOM_PIECE 0.5
/* Every move counts as this much work, whatever it does. */
#define MOVE_WORK 20
/* While tidying, each move draws how much the waste counts beside the effort. A low weight finds
 * plain strips, and a high one a place on a full sheet. */
#define MAX_WASTE_WEIGHT 1.5
/* Estimating the sawing of a tree counts as this much work for each node. */
#define SAWING_WORK 5

/* Returns how much worse this move may make things and still be kept. */
static float
draw_slack (InlayBatch *batch, float temperature)
{
  batch->work += MOVE_WORK;
  batch->n_moves++;
  return -temperature * logf ((float) (1 - inlay_random_unit (batch->random)));
}

static guint
draw_picks (InlayBatch *batch, guint least, guint most)
{
  return least + inlay_random_below (batch->random, most - least + 1);
}

static float
usable_area_gained (const InlayBatch *batch)
{
  float gain = 0;

  for (guint i = 0; i < batch->n_touched; i++)
    gain += batch->trees[batch->touched[i]]->usable_area
            - batch->versions[batch->touched[i]].before->usable_area;
  return gain;
}

static gboolean
finish_move (InlayBatch *batch, gboolean keep)
{
  if (keep)
    inlay_batch_keep (batch);
  else
    inlay_batch_undo (batch);
  return keep;
}

gboolean
inlay_move_to_place (InlayBatch *batch, float temperature)
{
  float slack = draw_slack (batch, temperature);

  return finish_move (batch,
                      inlay_ruin (batch, draw_picks (batch, 3, 6), MAX_WAITING_TRIED)
                          && inlay_recreate (batch, slack + LEFTOVER_ALLOWANCE)
                          && batch->weight_gained
                                     - USABLE_AREA_WEIGHT_WHEN_PLACING * usable_area_gained (batch)
                                 <= slack);
}

gboolean
inlay_move_to_choose (InlayBatch *batch, float temperature, float price)
{
  float slack = draw_slack (batch, temperature * price);

  if (!inlay_ruin (batch, draw_picks (batch, 2, 4),
                   inlay_random_chance (batch->random, CHANCE_OF_RANDOM_PIECE))
      || !inlay_discard_loose (batch) || !inlay_recreate (batch, INFINITY))
    return finish_move (batch, FALSE);
  inlay_top_up (batch, price);
  return finish_move (
      batch,
      batch->weight_gained - USABLE_AREA_WEIGHT_WHEN_CHOOSING * price * usable_area_gained (batch)
          <= slack);
}

static void
estimate_sawing (InlayBatch *batch, InlayTree *tree)
{
  tree->sawing = inlay_tree_estimate_sawing (tree, batch->rules, &batch->scratch);
  batch->work += (guint64) SAWING_WORK * tree->nodes->span;
}

static double
sawing_loss (const InlayBatch *batch)
{
  double effort = 0, offcut = batch->other_offcut;

  for (guint i = 0; i < batch->n_trees; i++)
    {
      effort += batch->trees[i]->sawing.effort;
      offcut = MAX (offcut, batch->trees[i]->sawing.offcut);
    }
  return effort - batch->rules->offcut_rate * offcut;
}

void
inlay_batch_start_tidying (InlayBatch *batch, double other_offcut)
{
  batch->tidies = TRUE;
  batch->other_offcut = other_offcut;
  for (guint i = 0; i < batch->n_trees; i++)
    estimate_sawing (batch, batch->trees[i]);
  batch->sawing_loss = sawing_loss (batch);
}

gboolean
inlay_move_to_tidy (InlayBatch *batch, float temperature)
{
  float slack = draw_slack (batch, temperature);

  batch->waste_weight = (float) (MAX_WASTE_WEIGHT * inlay_random_unit (batch->random));
  if (!inlay_ruin (batch, draw_picks (batch, 2, 6), 0) || !inlay_recreate (batch, 0))
    return finish_move (batch, FALSE);
  for (guint i = 0; i < batch->n_touched; i++)
    estimate_sawing (batch, batch->trees[batch->touched[i]]);

  double loss = sawing_loss (batch);

  if (loss - batch->sawing_loss > slack)
    return finish_move (batch, FALSE);
  batch->sawing_loss = loss;
  return finish_move (batch, TRUE);
}
