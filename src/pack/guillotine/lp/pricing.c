#include "pack/guillotine/lp/pricing.h"

#include "pack/guillotine/anneal/anneal.h"

/* Gains smaller than this, in mean pieces, are rounding. */
#define MIN_GAIN 1e-4
/* The steadier prices' part in the weights. More of it changes little. */
#define CENTRE_SHARE 0.2F
/* Sheets in use are the better start, but only empty ones bring in stock that is not. */
#define CHANCE_OF_EMPTY_SHEET 0.03
/* A walk must be long enough to reach each part of its sheet. */
#define MIN_MOVES 10
#define MOVES_PER_NODE 0.7
#define MAX_NODES_COUNTED 200
/* About the differences in price between pieces of one size. */
#define TEMPERATURE 0.03F

static void
set_weights (const InlayMarket *market, const InlayRest *rest, const float *centre,
             InlayBatch *batch)
{
  guint n_types = batch->rules->problem->n_types;

  inlay_batch_clear (batch);
  for (guint type = 0; type < n_types; type++)
    if (rest->pieces[type] > 0)
      {
        float price = (float) inlay_market_piece_price (market, type);

        batch->table->weight[type] = CENTRE_SHARE * centre[type] + (1 - CENTRE_SHARE) * price;
        inlay_batch_add_waiting (batch, type, (int) rest->pieces[type]);
      }
  batch->work += n_types;
}

static double
gain_of (const InlayMarket *market, const InlayTree *tree)
{
  double gain = -inlay_market_sheet_price (market, tree->bin);

  INLAY_FOR_PIECES (piece, tree->nodes)
    gain += inlay_market_piece_price (market, piece->type);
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
choose_start (const InlayMarket *market, const InlayRest *rest, InlayBatch *batch)
{
  guint bin = inlay_random_below (batch->random, batch->rules->problem->n_bins);
  const InlayPattern *parent = NULL;
  InlayTree *tree;
  double amount;

  if (rest->sheets[bin] == 0 || !inlay_random_chance (batch->random, CHANCE_OF_EMPTY_SHEET))
    parent = inlay_market_used (
        market, inlay_random_below (batch->random, inlay_market_size (market)), &amount);
  batch->n_trees = 0;
  batch->work += INLAY_INSERTION_WORK;
  if (parent == NULL && rest->sheets[bin] == 0)
    return FALSE;
  tree = inlay_batch_add_tree (batch, bin);
  if (parent != NULL)
    inlay_pattern_to_tree (parent, batch->rules, tree);
  inlay_tree_survey (tree, batch->rules);
  return TRUE;
}

/* Mutates the tree for a while. Returns whether it saved a version that pays. */
static gboolean
walk (const InlayMarket *market, InlayBatch *batch)
{
  const InlayTree *start = batch->trees[0];
  guint n_moves =
      MIN_MOVES + (guint) (MOVES_PER_NODE * MIN (start->nodes->span, MAX_NODES_COUNTED));
  float price = (float) inlay_market_sheet_price (market, start->bin)
                / MAX (inlay_scaled_area (batch->rules, start->limit), FLT_MIN);
  double best_gain = MIN_GAIN;

  count_waiting (batch, -1);
  for (guint i = 0; i < n_moves && price > 0; i++)
    if (inlay_move_to_choose (batch, TEMPERATURE, price))
      {
        double gain = gain_of (market, batch->trees[0]);

        if (gain > best_gain)
          {
            best_gain = gain;
            inlay_batch_save (batch);
          }
      }
  count_waiting (batch, 1);
  return best_gain > MIN_GAIN;
}

InlayScheme *
inlay_price_sheets (const InlayMarket *market, const InlayRest *rest, const float *centre,
                    InlayBatch *batch)
{
  InlayScheme *found = inlay_scheme_new ();

  set_weights (market, rest, centre, batch);
  for (guint i = 0; i < INLAY_WALKS_PER_PRICING; i++)
    if (choose_start (market, rest, batch) && walk (market, batch))
      {
        inlay_scheme_add_tree (found, batch->versions[0].saved, batch->rules);
        batch->work += (guint64) batch->versions[0].saved->nodes->span * INLAY_PATTERN_WORK;
      }
  return found;
}
