#include "pack/guillotine/lp/pricing.h"

#include "pack/guillotine/anneal/anneal.h"

/* Gains smaller than this, in mean pieces, are rounding. */
#define MIN_GAIN 1e-4
/* The centre's steadier prices have this share in the weights. A larger share changes little. */
#define CENTRE_SHARE 0.2F
/* A pattern in use is the better start, but only an empty sheet can bring in unused stock. */
#define CHANCE_OF_EMPTY_SHEET 0.03
/* A walk must be long enough to reach each part of its sheet. */
#define MIN_MOVES 10
#define MOVES_PER_NODE 0.7
#define MAX_NODES_COUNTED 200
/* This is about the difference in price between pieces of one size. */
#define TEMPERATURE 0.03F

static void
set_weights (const InlayMasterLp *master, const InlayRemaining *remaining, const float *centre,
             InlayBatch *batch)
{
  guint n_types = batch->rules->problem->n_types;

  inlay_batch_clear (batch);
  for (guint type = 0; type < n_types; type++)
    if (remaining->pieces[type] > 0)
      {
        float price = (float) inlay_master_lp_piece_price (master, type);

        batch->table->weight[type] = CENTRE_SHARE * centre[type] + (1 - CENTRE_SHARE) * price;
        inlay_batch_add_waiting (batch, type, (int) remaining->pieces[type]);
      }
  batch->work += n_types;
}

static double
gain_of (const InlayMasterLp *master, const InlayTree *tree)
{
  double gain = -inlay_master_lp_sheet_price (master, tree->stock);

  INLAY_FOR_PIECES (piece, tree->nodes)
    gain += inlay_master_lp_piece_price (master, piece->type);
  return gain;
}

static void
count_waiting (InlayBatch *batch, int change)
{
  INLAY_FOR_PIECES (piece, batch->trees[0]->nodes)
    inlay_batch_add_waiting (batch, piece->type, change);
}

/* Makes a sheet in use, or an empty one, the batch's only tree. */
static gboolean
choose_start (const InlayMasterLp *master, const InlayRemaining *remaining, InlayBatch *batch)
{
  guint stock = inlay_random_below (batch->random, batch->rules->problem->n_stocks);
  const InlayPattern *parent = NULL;
  InlayTree *tree;
  double amount;

  if (remaining->sheets[stock] == 0 || !inlay_random_chance (batch->random, CHANCE_OF_EMPTY_SHEET))
    parent = inlay_master_lp_used (
        master, inlay_random_below (batch->random, inlay_master_lp_n_rows (master)), &amount);
  batch->n_trees = 0;
  batch->work += INLAY_INSERTION_WORK;
  if (parent == NULL && remaining->sheets[stock] == 0)
    return FALSE;
  tree = inlay_batch_add_tree (batch, stock);
  if (parent != NULL)
    inlay_pattern_to_tree (parent, batch->rules, tree);
  inlay_tree_find_spaces (tree, batch->rules);
  return TRUE;
}

/* Changes the tree for a while. Returns whether it saved a version with a negative reduced cost. */
static gboolean
walk (const InlayMasterLp *master, InlayBatch *batch)
{
  const InlayTree *start = batch->trees[0];
  guint n_moves =
      MIN_MOVES + (guint) (MOVES_PER_NODE * MIN (start->nodes->span, MAX_NODES_COUNTED));
  float price = (float) inlay_master_lp_sheet_price (master, start->stock)
                / MAX (inlay_scaled_area (batch->rules, start->limit), FLT_MIN);
  double best_gain = MIN_GAIN;

  count_waiting (batch, -1);
  for (guint i = 0; i < n_moves && price > 0; i++)
    if (inlay_move_to_choose (batch, TEMPERATURE, price))
      {
        double gain = gain_of (master, batch->trees[0]);

        if (gain > best_gain)
          {
            best_gain = gain;
            inlay_batch_save (batch);
          }
      }
  count_waiting (batch, 1);
  return best_gain > MIN_GAIN;
}

InlayPatternList *
inlay_price_sheets (const InlayMasterLp *master, const InlayRemaining *remaining,
                    const float *centre, InlayBatch *batch)
{
  InlayPatternList *found = inlay_pattern_list_new ();

  set_weights (master, remaining, centre, batch);
  for (guint i = 0; i < INLAY_WALKS_PER_PRICING; i++)
    if (choose_start (master, remaining, batch) && walk (master, batch))
      {
        inlay_pattern_list_add_tree (found, batch->versions[0].saved, batch->rules);
        batch->work += (guint64) batch->versions[0].saved->nodes->span * INLAY_PATTERN_WORK;
      }
  return found;
}
