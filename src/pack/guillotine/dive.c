#include "pack/guillotine/dive.h"

#include <math.h>
#include <stdio.h>

#include "model/boxes.h"
#include "pack/guillotine/anneal.h"
#include "pack/guillotine/market.h"
#include "pack/guillotine/tune.h"

/* Gains smaller than this, in mean pieces, are rounding. */
#define LEAST_GAIN 1e-4
/* What making and offering a pattern costs for each of its nodes. */
#define PATTERN_WORK 12

struct InlayDive
{
  const InlayCutRules *rules;
  double effort;
  InlayRest *rest;
  InlayScheme *settled;
  InlayScheme *known; /* from before the first sheet was settled */
  InlayScheme *found; /* and not yet traded */
  InlayMarket *market;
  gboolean is_solved; /* the market is at its cheapest */
  float *centre;      /* for each type, a running mean of its price */
  guint n_walks;      /* since the cost was last looked at */
  guint n_reprieves;
  double cost_before, change;
};

static void
offer_all (InlayDive *dive, const InlayScheme *known, guint64 *work)
{
  for (guint i = 0; i < known->len; i++)
    {
      const InlayPattern *whole = inlay_scheme_sheet (known, i);
      g_autoptr (InlayPattern) pattern = inlay_rest_trim (dive->rest, whole, dive->rules);

      if (pattern != NULL && inlay_market_offer (dive->market, pattern))
        dive->is_solved = FALSE;
      *work += (guint64) whole->nodes->span * (pattern == whole ? 2 : PATTERN_WORK);
    }
}

static void
open_market (InlayDive *dive, const InlayScheme *known, guint64 *work)
{
  g_clear_pointer (&dive->market, inlay_market_free);
  dive->market = inlay_market_new (dive->rules, dive->rest);
  inlay_market_centre (dive->market, dive->centre,
                       dive->settled->len > 0 ? TUNE (FREE2, 0.1) : TUNE (FREE, 0.06));
  dive->is_solved = FALSE;
  dive->n_walks = 0;
  dive->n_reprieves = 0;
  dive->cost_before = INFINITY;
  offer_all (dive, known, work);
}

InlayDive *
inlay_dive_new (const InlayCutRules *rules, const InlayScheme *known, double effort,
                InlayBatch *batch)
{
  InlayDive *dive = g_new0 (InlayDive, 1);

  dive->rules = rules;
  dive->effort = effort;
  dive->rest = inlay_rest_new (rules, NULL);
  dive->settled = inlay_scheme_new ();
  dive->found = inlay_scheme_new ();
  dive->centre = g_new (float, rules->problem->n_types);
  for (guint type = 0; type < rules->problem->n_types; type++)
    dive->centre[type] = inlay_scaled_area (rules, rules->problem->types[type].size);
  open_market (dive, known, &batch->work);
  return dive;
}

void
inlay_dive_free (InlayDive *dive)
{
  inlay_market_free (dive->market);
  inlay_rest_free (dive->rest);
  g_ptr_array_unref (dive->settled);
  g_ptr_array_unref (dive->found);
  g_clear_pointer (&dive->known, g_ptr_array_unref);
  g_free (dive->centre);
  g_free (dive);
}

static void
set_weights (InlayDive *dive, InlayBatch *batch)
{
  const float alpha = TUNE (ALPHA, 0.2);

  inlay_batch_clear (batch);
  for (guint type = 0; type < dive->rules->problem->n_types; type++)
    if (dive->rest->pieces[type] > 0)
      {
        float price = (float) inlay_market_piece_price (dive->market, type);

        batch->table->weight[type] = alpha * dive->centre[type] + (1 - alpha) * price;
        inlay_batch_add_waiting (batch, type, (int) dive->rest->pieces[type]);
      }
  batch->work += dive->rules->problem->n_types;
}

static double
gain_of (const InlayDive *dive, const InlayTree *tree)
{
  double gain = -inlay_market_sheet_price (dive->market, tree->bin);

  INLAY_FOR_PIECES (piece, tree->nodes)
    gain += inlay_market_piece_price (dive->market, piece->type);
  return gain;
}

static void
count_waiting (InlayBatch *batch, const InlayTree *tree, int change)
{
  INLAY_FOR_PIECES (piece, tree->nodes)
    inlay_batch_add_waiting (batch, piece->type, change);
}

/* A sheet in use, or by chance an empty one. */
static InlayTree *
start_walk (InlayDive *dive, InlayBatch *batch)
{
  const InlayPackProblem *problem = dive->rules->problem;
  guint bin = inlay_random_below (batch->random, problem->n_bins);
  const InlayPattern *parent = NULL;
  InlayTree *tree;
  double amount;

  if (dive->rest->sheets[bin] == 0 || !inlay_random_chance (batch->random, TUNE (FRESH, 0.03)))
    parent = inlay_market_used (
        dive->market, inlay_random_below (batch->random, inlay_market_size (dive->market)),
        &amount);
  batch->n_trees = 0;
  if (parent == NULL && dive->rest->sheets[bin] == 0)
    return NULL;
  tree = inlay_batch_add_tree (batch, bin);
  if (parent != NULL)
    inlay_pattern_to_tree (parent, dive->rules, tree);
  inlay_tree_survey (tree, dive->rules);
  count_waiting (batch, tree, -1);
  return tree;
}

/* Mutates one sheet for a while, and offers the best that it becomes if that pays. */
static void
walk (InlayDive *dive, InlayBatch *batch)
{
  const InlayTree *start = start_walk (dive, batch);
  double best_gain = LEAST_GAIN;
  float price;

  if (start == NULL)
    return;
  price = (float) inlay_market_sheet_price (dive->market, start->bin)
          / MAX (inlay_scaled_area (dive->rules, start->limit), FLT_MIN) * TUNE (PM, 1.0);
  for (guint i = 0, n_moves = TUNE (WALK, 10) + TUNE (WALKN, 0.7) * MIN (start->nodes->span, 200);
       i < n_moves; i++)
    if (inlay_move_to_choose (batch, TUNE (CT, 0.03), price))
      {
        double gain = gain_of (dive, batch->trees[0]);

        if (gain > best_gain)
          {
            best_gain = gain;
            inlay_batch_save (batch);
          }
      }
  count_waiting (batch, batch->trees[0], 1);
  if (best_gain > LEAST_GAIN)
    {
      g_autoptr (InlayPattern) pattern = inlay_pattern_new (batch->versions[0].saved, dive->rules);

      batch->work += (guint64) pattern->nodes->span * PATTERN_WORK;
      if (!inlay_market_offer (dive->market, pattern))
        return;
      dive->is_solved = FALSE;
      if (dive->known == NULL)
        inlay_scheme_add (dive->found, pattern);
    }
}

static void
settle (InlayDive *dive, const InlayPattern *pattern, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (InlayPattern) trimmed = inlay_rest_trim (dive->rest, pattern, dive->rules);

      if (trimmed != pattern)
        return;
      inlay_rest_take (dive->rest, trimmed);
      inlay_scheme_add (dive->settled, trimmed);
    }
}

static InlayScheme *
keep_best (const InlayDive *dive)
{
  return inlay_market_get_best (dive->market, TUNE (KEEP, 3) * inlay_market_size (dive->market));
}

typedef struct
{
  const InlayPattern *pattern;
  double amount, favour;
} Use;

static int
compare_uses (gconstpointer first, gconstpointer second)
{
  return INLAY_COMPARE (((const Use *) second)->favour, ((const Use *) first)->favour);
}

/* The most used first, give or take, so that dives differ. */
static GArray *
list_uses (const InlayDive *dive, InlayRandom *random)
{
  GArray *uses = g_array_new (FALSE, FALSE, sizeof (Use));

  for (guint place = 0; place < inlay_market_size (dive->market); place++)
    {
      Use use;

      use.pattern = inlay_market_used (dive->market, place, &use.amount);
      use.favour = use.amount * (1 + TUNE (FN, 0.2) * inlay_random_unit (random));
      if (use.pattern != NULL)
        g_array_append_val (uses, use);
    }
  g_array_sort (uses, compare_uses);
  return uses;
}

/* Settles the whole part of each amount. While many sheets remain, a few more cost next to
 * nothing; the last are settled one at a time. */
static void
settle_most_used (InlayDive *dive, InlayRandom *random)
{
  g_autoptr (GArray) uses = list_uses (dive, random);
  guint n_before = dive->settled->len, quota;
  double fractions = 0;

  for (guint i = 0; i < uses->len; i++)
    fractions += fmod (g_array_index (uses, Use, i).amount, 1);
  quota = 1 + (guint) (fractions / (TUNE (QUOTA, 20) * dive->effort));
  for (guint i = 0; i < uses->len; i++)
    {
      const Use *use = &g_array_index (uses, Use, i);
      guint count = (guint) (use->amount + TUNE (NEAR, 0.1));

      if (count == 0 && dive->settled->len - n_before < quota
          && (i == 0 || use->amount > TUNE (LEASTA, 0.3)))
        count = 1;
      settle (dive, use->pattern, count);
    }
}

/* Returns FALSE if that ends the dive. */
static gboolean
go_deeper (InlayDive *dive, InlayBatch *batch)
{
  g_autoptr (InlayScheme) known = keep_best (dive);
  guint n_settled = dive->settled->len;

  if (TUNE (V, 0) && (dive->known == NULL || TUNE (V, 0) > 1))
    printf ("[%u settled, lp %.3f, rows %u work %.1fM]\n", n_settled,
            n_settled
                + inlay_market_cost (dive->market) / inlay_market_sheet_price (dive->market, 0),
            inlay_market_size (dive->market), batch->work / 1e6);
  if (dive->known == NULL)
    dive->known = g_ptr_array_ref (known);
  settle_most_used (dive, batch->random);
  if (dive->settled->len == n_settled || dive->rest->n_pieces == 0)
    return FALSE;
  open_market (dive, known, &batch->work);
  return TRUE;
}

static gboolean
end_stretch (InlayDive *dive, InlayBatch *batch)
{
  double change = dive->change + dive->cost_before - inlay_market_cost (dive->market);

  for (guint type = 0; type < dive->rules->problem->n_types; type++)
    dive->centre[type] = (float) inlay_market_piece_price (dive->market, type);
  if (TUNE (V, 0) > 2)
    printf ("  %.3f %.3f %.3f %.1fM\n",
            inlay_market_cost (dive->market) / inlay_market_sheet_price (dive->market, 0),
            dive->change, change, batch->work / 1e6);
  if (change < (dive->known == NULL ? TUNE (RTOL, 0.2) : TUNE (TOL, 0.2)) / dive->effort
      && (inlay_market_shortfall (dive->market) < 0.05 + TUNE (SHORT, 0.002) * dive->rest->n_pieces
          || ++dive->n_reprieves > 8))
    return go_deeper (dive, batch);
  dive->cost_before = inlay_market_cost (dive->market);
  dive->n_walks = 0;
  dive->is_solved = FALSE;
  inlay_market_centre (dive->market, dive->centre, TUNE (FREE, 0.06));
  return TRUE;
}

gboolean
inlay_dive_step (InlayDive *dive, InlayBatch *batch)
{
  double stretch = dive->effort * (dive->known == NULL ? TUNE (ROOT, 2) : TUNE (STRETCH, 0.4))
                   * (inlay_market_size (dive->market) + 20);

  if (!dive->is_solved)
    {
      dive->is_solved = !inlay_market_improve (dive->market, &batch->work);
      return TRUE;
    }
  if (dive->n_walks >= stretch)
    return end_stretch (dive, batch);
  if (dive->n_walks == 0)
    {
      double cost = inlay_market_cost (dive->market);

      dive->change = isfinite (dive->cost_before) ? fabs (cost - dive->cost_before) : 0;
      dive->cost_before = cost;
    }
  set_weights (dive, batch);
  for (guint i = 0; i < TUNE (ROUND, 16); i++, dive->n_walks++)
    walk (dive, batch);
  return TRUE;
}

InlayScheme *
inlay_dive_trade (InlayDive *dive, const InlayScheme *theirs, guint64 *work)
{
  InlayScheme *found = dive->found;

  if (dive->known == NULL)
    offer_all (dive, theirs, work);
  dive->found = inlay_scheme_new ();
  return found;
}

InlayScheme *
inlay_dive_get_scheme (const InlayDive *dive)
{
  return g_ptr_array_ref (dive->settled);
}

InlayScheme *
inlay_dive_get_known (const InlayDive *dive)
{
  return g_ptr_array_ref (dive->known);
}
