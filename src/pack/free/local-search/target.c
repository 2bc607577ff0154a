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
  double score;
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
    n_empty += draft->sheets[i].n_placements == 0;
  return n_empty;
}

static void
close_empty (InlayDraft *draft)
{
  for (guint i = draft->n_sheets; i-- > 0;)
    if (draft->sheets[i].n_placements == 0)
      inlay_draft_close (draft, i);
}

static void
open_spare_stock (InlayDraft *draft, InlayRandom *random)
{
  const InlayPackProblem *problem = draft->problem;
  guint first = inlay_random_below (random, problem->n_stocks), n_empty = count_empty (draft);

  for (guint i = 0; i < problem->n_stocks && n_empty < INLAY_DRAFT_MAX_EMPTY; i++)
    {
      guint stock = (first + i) % problem->n_stocks;

      if (draft->used[stock] < problem->bins[stock].count && problem->bins[stock].area > 0)
        {
          inlay_draft_open (draft, stock);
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
      double search_cost = draft->problem->bins[sheet->stock].search_cost / (sheet->area + 1);

      if (search_cost > most)
        {
          most = search_cost;
          dearest = i;
        }
    }
  return dearest;
}

static guint
stocks_left (const InlayDraft *draft, const Trade *trade, guint stock)
{
  guint left = draft->problem->bins[stock].count - draft->used[stock];

  for (guint i = 0; i < trade->n_opened; i++)
    left -= trade->opened[i] == stock;
  return left;
}

/* Its merit is -INFINITY unless it keeps within the budget. */
static Trade
random_trade (const InlayDraft *draft, guint dearest, double budget, InlayRandom *random)
{
  const InlayPackProblem *problem = draft->problem;
  Trade trade = { 0 };
  double search_cost = draft->search_cost;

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
      search_cost -= problem->bins[draft->sheets[sheet].stock].search_cost;
      trade.score -=
          inlay_draft_sheet_room (&draft->sheets[sheet]) + LIFT_WEIGHT * draft->sheets[sheet].area;
    }
  for (guint i = 0; i < 2 * MAX_TRADED && trade.n_opened < MAX_TRADED; i++)
    {
      guint stock = inlay_random_below (random, problem->n_stocks);

      if (stocks_left (draft, &trade, stock) > 0
          && search_cost + problem->bins[stock].search_cost < budget)
        {
          trade.opened[trade.n_opened++] = stock;
          search_cost += problem->bins[stock].search_cost;
          trade.score += problem->bins[stock].area;
        }
    }
  if (search_cost >= budget)
    trade.score = -INFINITY;
  return trade;
}

/* Makes the best of some random trades, and says whether any kept within the budget. */
static gboolean
trade_stock (InlayDraft *draft, double budget, InlayRandom *random)
{
  guint dearest = dearest_sheet (draft);
  Trade best = { .score = -INFINITY };

  /* The number of tries varies, as the roomiest mix need not be one that the pieces fit. */
  for (guint tries = 1 + inlay_random_below (random, 2 * TRADES_TRIED); tries > 0; tries--)
    {
      Trade trade = random_trade (draft, dearest, budget, random);

      if (trade.score > best.score)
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
  while (draft->n_sheets > 0 && draft->search_cost >= budget)
    if (draft->problem->n_stocks == 1 || !trade_stock (draft, budget, random))
      inlay_draft_close (draft, dearest_sheet (draft));
}

static void
widen_offcut (InlayDraft *draft, double offcut, double step_fraction, InlayRandom *random)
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
      step_fraction * MAX (0, MIN (spare, inlay_draft_sheet_room (&draft->sheets[sheet])) - offcut);
  inlay_draft_limit (
      draft, sheet, axis,
      (gint64) MAX (0, (double) size[axis] - floor (offcut / (double) size[!axis]) - 1));
}

gboolean
inlay_free_target_apply (InlayFreeTarget target, InlayDraft *draft,
                         const InlayIndividual *incumbent, double bound, double step_fraction,
                         InlayRandom *random)
{
  double search_cost = incumbent->rank[INLAY_LAYOUT_PRICE];

  if (target == INLAY_FREE_TARGET_PLACE)
    {
      open_spare_stock (draft, random);
      return draft->n_sheets > 0;
    }
  if (draft->n_sheets == 0)
    return FALSE;

  if (target == INLAY_FREE_TARGET_GATHER)
    widen_offcut (draft, -incumbent->rank[INLAY_LAYOUT_OFFCUT], step_fraction, random);
  else if (draft->problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    inlay_draft_limit (draft, 0, INLAY_AXIS_X,
                       (gint64) (search_cost - 1 - floor (step_fraction * (search_cost - bound))));
  else
    cut_cost (draft, search_cost * (1 - ROUNDING) - step_fraction * MAX (0, search_cost - bound),
              random);
  return draft->n_sheets > 0 && spare_room (draft) >= 0;
}
