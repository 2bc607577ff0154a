#include "pack/free/local-search/target.h"

#include <math.h>

/* A trade gives up at most this many sheets, and takes at most as many. */
#define MAX_TRADED 3
/* Enough to find the few good trades among a handful of stock sizes. */
#define TRADES_TRIED 48
/* Of two trades that leave about the same room, the one that lifts fewer pieces is the easier. */
#define LIFT_WEIGHT 0.1
/* Sums of costs and areas are good to far better than this. */
#define ROUNDING 1e-10
/* The emptiest sheet mostly gives the largest offcut, but its pieces may be awkward. */
#define OTHER_SHEET_CHANCE 0.25

typedef struct
{
  guint closed[MAX_TRADED], n_closed; /* sheets, the last in the draft first */
  guint opened[MAX_TRADED], n_opened; /* bins */
  double merit;
} Trade;

/* The room that would be left if the pool were placed. */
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
    n_empty += draft->sheets[i].n_items == 0;
  return n_empty;
}

static void
close_empty (InlayDraft *draft)
{
  for (guint i = draft->n_sheets; i-- > 0;)
    if (draft->sheets[i].n_items == 0)
      inlay_draft_close (draft, i);
}

static void
open_spare_stock (InlayDraft *draft, InlayRandom *random)
{
  const InlayPackProblem *problem = draft->problem;
  guint first = inlay_random_below (random, problem->n_bins), n_empty = count_empty (draft);

  for (guint i = 0; i < problem->n_bins && n_empty < INLAY_DRAFT_MAX_EMPTY; i++)
    {
      guint bin = (first + i) % problem->n_bins;

      if (draft->used[bin] < problem->bins[bin].count && problem->bins[bin].area > 0)
        {
          inlay_draft_open (draft, bin);
          n_empty++;
        }
    }
}

/* The sheet that holds the least for what it costs. */
static guint
dearest_sheet (const InlayDraft *draft)
{
  guint dearest = 0;
  double most = 0;

  for (guint i = 0; i < draft->n_sheets; i++)
    {
      const InlayDraftSheet *sheet = &draft->sheets[i];
      double price = draft->problem->bins[sheet->bin].price / (sheet->area + 1);

      if (price > most)
        {
          most = price;
          dearest = i;
        }
    }
  return dearest;
}

static guint
bins_left (const InlayDraft *draft, const Trade *trade, guint bin)
{
  guint left = draft->problem->bins[bin].count - draft->used[bin];

  for (guint i = 0; i < trade->n_opened; i++)
    left -= trade->opened[i] == bin;
  return left;
}

/* Its merit is -INFINITY unless it keeps within the budget. */
static Trade
random_trade (const InlayDraft *draft, guint dearest, double budget, InlayRandom *random)
{
  const InlayPackProblem *problem = draft->problem;
  Trade trade = { 0 };
  double price = draft->price;

  for (guint i = 0, n = 1 + inlay_random_below (random, MAX_TRADED); i < n; i++)
    {
      guint sheet = i == 0 && inlay_random_chance (random, 0.5)
                        ? dearest
                        : inlay_random_below (random, draft->n_sheets);
      guint at = trade.n_closed;

      while (at > 0 && trade.closed[at - 1] < sheet)
        at--;
      if (at > 0 && trade.closed[at - 1] == sheet)
        continue;
      memmove (&trade.closed[at + 1], &trade.closed[at], (trade.n_closed++ - at) * sizeof (guint));
      trade.closed[at] = sheet;
      price -= problem->bins[draft->sheets[sheet].bin].price;
      trade.merit -=
          inlay_draft_sheet_room (&draft->sheets[sheet]) + LIFT_WEIGHT * draft->sheets[sheet].area;
    }
  for (guint i = 0; i < 2 * MAX_TRADED && trade.n_opened < MAX_TRADED; i++)
    {
      guint bin = inlay_random_below (random, problem->n_bins);

      if (bins_left (draft, &trade, bin) > 0 && price + problem->bins[bin].price < budget)
        {
          trade.opened[trade.n_opened++] = bin;
          price += problem->bins[bin].price;
          trade.merit += problem->bins[bin].area;
        }
    }
  if (price >= budget)
    trade.merit = -INFINITY;
  return trade;
}

/* Makes the best of some random trades, and says whether any kept within the budget. */
static gboolean
trade_stock (InlayDraft *draft, double budget, InlayRandom *random)
{
  guint dearest = dearest_sheet (draft);
  Trade best = { .merit = -INFINITY };

  /* The number of tries varies, as the roomiest mix need not be one that the pieces fit. */
  for (guint tries = 1 + inlay_random_below (random, 2 * TRADES_TRIED); tries > 0; tries--)
    {
      Trade trade = random_trade (draft, dearest, budget, random);

      if (trade.merit > best.merit)
        best = trade;
    }
  for (guint i = 0; i < best.n_closed; i++)
    inlay_draft_close (draft, best.closed[i]);
  for (guint i = 0; i < best.n_opened; i++)
    inlay_draft_open (draft, best.opened[i]);
  return best.n_closed > 0;
}

static void
cut_cost (InlayDraft *draft, double budget, InlayRandom *random)
{
  close_empty (draft);
  while (draft->n_sheets > 0 && draft->price >= budget)
    if (draft->problem->n_bins == 1 || !trade_stock (draft, budget, random))
      inlay_draft_close (draft, dearest_sheet (draft));
}

static void
widen_offcut (InlayDraft *draft, double offcut, double boldness, InlayRandom *random)
{
  guint sheet = 0, axis = inlay_random_below (random, 2);
  const gint64 *size;
  double spare;

  close_empty (draft);
  spare = spare_room (draft);
  for (guint i = 1; i < draft->n_sheets; i++)
    if (inlay_draft_sheet_waste (&draft->sheets[i])
        > inlay_draft_sheet_waste (&draft->sheets[sheet]))
      sheet = i;
  if (inlay_random_chance (random, OTHER_SHEET_CHANCE))
    sheet = inlay_random_below (random, draft->n_sheets);

  size = draft->sheets[sheet].size;
  offcut +=
      boldness * MAX (0, MIN (spare, inlay_draft_sheet_room (&draft->sheets[sheet])) - offcut);
  inlay_draft_limit (
      draft, sheet, axis,
      (gint64) MAX (0, (double) size[axis] - floor (offcut / (double) size[!axis]) - 1));
}

gboolean
inlay_aim_take (InlayAim aim, InlayDraft *draft, const InlayIndividual *rival, double bound,
                double boldness, InlayRandom *random)
{
  double price = rival->rank[INLAY_LAYOUT_PRICE];

  if (aim == INLAY_AIM_PLACE)
    {
      open_spare_stock (draft, random);
      return draft->n_sheets > 0;
    }
  if (draft->n_sheets == 0)
    return FALSE;

  if (aim == INLAY_AIM_GATHER)
    widen_offcut (draft, -rival->rank[INLAY_LAYOUT_OFFCUT], boldness, random);
  else if (draft->problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    inlay_draft_limit (draft, 0, INLAY_AXIS_X,
                       (gint64) (price - 1 - floor (boldness * (price - bound))));
  else
    cut_cost (draft, price * (1 - ROUNDING) - boldness * MAX (0, price - bound), random);
  return draft->n_sheets > 0 && spare_room (draft) >= 0;
}
