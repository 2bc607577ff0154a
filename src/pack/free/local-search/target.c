#include "pack/free/local-search/target.h"

#include <math.h>

#include "pack/common/measure.h"
#include "pack/common/stock-trade.h"

/* Sums of areas are good to far better than this share. */
#define ROUNDING 1e-10
/* The number of trades drawn varies up to this, as the pieces may not fit the roomiest mix. */
#define MAX_DRAWS 96
/* A trade takes at most this many sheets. Allowing twice as many gives costlier plans. */
#define MAX_TAKEN 3
/* All pieces of a traded sheet go to the pool, so a trade that moves fewer of them is easier. */
#define DISTURBANCE 0.1
/* The emptiest sheet mostly gives the largest offcut, but its pieces may be awkward. */
#define OTHER_SHEET_CHANCE 0.25

/* Returns the room that would be left if the pool were placed. */
static double
spare_room (const InlayDraft *draft)
{
  double room = draft->problem->area * ROUNDING;

  for (guint i = 0; i < draft->n_sheets; i++)
    room += inlay_draft_sheet_waste (&draft->sheets[i]);
  for (guint i = 0; i < draft->n_pool; i++)
    room -= draft->problem->types[draft->pool[i]].area * draft->waiting[draft->pool[i]];
  return room;
}

static guint
count_empty (const InlayDraft *draft)
{
  guint n_empty = 0;

  for (guint i = 0; i < draft->n_sheets; i++)
    n_empty += draft->sheets[i].n_placements == 0;
  return n_empty;
}

static void
open_spare_stock (InlayDraft *draft, InlayRandom *random)
{
  const InlayPackProblem *problem = draft->problem;
  guint first = inlay_random_below (random, problem->n_stocks), n_empty = count_empty (draft);

  for (guint i = 0; i < problem->n_stocks && n_empty < INLAY_DRAFT_MAX_EMPTY; i++)
    {
      guint stock = (first + i) % problem->n_stocks;

      if (draft->used[stock] < problem->stocks[stock].count && problem->stocks[stock].area > 0)
        {
          inlay_draft_open (draft, stock);
          n_empty++;
        }
    }
}

/* Trades sheets for cheaper ones, and returns whether the draft then costs less than `budget`. */
static gboolean
lower_cost (InlayDraft *draft, double budget, InlayRandom *random)
{
  /* The budget already sets the size of the step, so the trade keeps all the room that it can. */
  InlayTradeOptions options = { .max_taken = MAX_TAKEN,
                                .max_share_saved = 0,
                                .disturbance = DISTURBANCE };
  guint n_sheets = draft->n_sheets;
  g_autofree InlayUsedSheet *sheets = NULL;
  g_autoptr (GArray) mix = NULL;

  if (draft->search_cost < budget)
    return TRUE;
  sheets = g_new (InlayUsedSheet, n_sheets);
  for (guint i = 0; i < n_sheets; i++)
    sheets[i] = (InlayUsedSheet){ draft->sheets[i].stock, draft->sheets[i].area };
  options.n_draws = 1 + inlay_random_below (random, MAX_DRAWS);
  mix = inlay_stock_trade_choose (draft->problem, sheets, n_sheets, budget, &options, random);
  /* Closing a sheet renumbers the last one, so this goes backwards. */
  for (guint i = n_sheets; i-- > 0;)
    if (g_array_index (mix, guint, i) != sheets[i].stock)
      inlay_draft_close (draft, i);
  for (guint i = 0; i < mix->len; i++)
    {
      guint stock = g_array_index (mix, guint, i);

      if (stock != INLAY_NO_STOCK && (i >= n_sheets || stock != sheets[i].stock))
        inlay_draft_open (draft, stock);
    }
  return draft->search_cost < budget;
}

/* Returns the furthest reach along the axis that leaves an offcut of more than `area`, or -1. */
static gint64
reach_for_offcut (const InlayPackProblem *problem, guint stock, InlayAxis axis, double area)
{
  gint64 good = -1, bad = problem->stocks[stock].size[axis];

  while (bad - good > 1)
    {
      gint64 reach = good + (bad - good) / 2;

      if (inlay_pack_offcut_area (problem, problem->stocks[stock].size[axis] - reach,
                                  problem->stocks[stock].size[!axis])
          > area)
        good = reach;
      else
        bad = reach;
    }
  return good;
}

/* Sets aside a strip of one sheet that is a larger offcut. Returns FALSE if the sheet has none. */
static gboolean
widen_offcut (InlayDraft *draft, double offcut, double step_fraction, InlayRandom *random)
{
  InlayAxis axis = inlay_random_below (random, 2);
  guint sheet = 0, stock;
  double max_offcut;
  gint64 reach;

  for (guint i = 1; i < draft->n_sheets; i++)
    if (inlay_draft_sheet_waste (&draft->sheets[i])
        > inlay_draft_sheet_waste (&draft->sheets[sheet]))
      sheet = i;
  if (inlay_random_chance (random, OTHER_SHEET_CHANCE))
    sheet = inlay_random_below (random, draft->n_sheets);

  stock = draft->sheets[sheet].stock;
  max_offcut = MIN (spare_room (draft), inlay_draft_sheet_room (&draft->sheets[sheet]));
  offcut += step_fraction * MAX (0, max_offcut - offcut);
  reach = reach_for_offcut (draft->problem, stock, axis, offcut);
  if (reach < 0 || inlay_pack_end_offcut (draft->problem, stock, axis, reach) == 0)
    return FALSE;
  inlay_draft_limit (draft, sheet, axis, reach);
  return TRUE;
}

gboolean
inlay_free_target_apply (InlayFreeTarget target, InlayDraft *draft,
                         const InlayIndividual *incumbent, double bound, double step_fraction,
                         InlayRandom *random)
{
  double search_cost = incumbent->rank[INLAY_RANK_COST];
  double saving = step_fraction * MAX (0, search_cost - bound);
  gboolean is_set = TRUE;

  if (target == INLAY_FREE_TARGET_PLACE)
    {
      open_spare_stock (draft, random);
      return draft->n_sheets > 0;
    }
  if (draft->n_sheets == 0)
    return FALSE;

  if (target == INLAY_FREE_TARGET_GATHER)
    is_set = widen_offcut (draft, inlay_ranking_get_offcut (draft->problem->job, incumbent),
                           step_fraction, random);
  else if (inlay_pack_is_roll (draft->problem))
    inlay_draft_limit (draft, 0, INLAY_AXIS_X, (gint64) (search_cost - 1 - floor (saving)));
  else
    is_set = lower_cost (draft, search_cost * (1 - INLAY_COST_TOLERANCE) - saving, random);
  return is_set && draft->n_sheets > 0 && spare_room (draft) >= 0;
}
