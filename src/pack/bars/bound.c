#include "pack/bars/bound.h"

#include <math.h>

#include "pack/common/bounds.h"

/* Profits are searched for a common step down to this many decimal places. */
#define MAX_DECIMALS 6
/* A profit is a whole number of steps if it misses one by less than this share. */
#define ROUNDING 1e-14
/* A bound is raised by this share before it is rounded down, since it is a rounded sum itself. */
#define PROFIT_SLACK 1e-11
/* Listing purchases may take this many steps, some 3 ms, and keeps the cheapest so many. */
#define MAX_LISTING_STEPS 300000
#define MAX_PURCHASES 100
/* Totals that differ by less than this share are only rounded differently. */
#define SAME_TOTAL 1e-12
/* A purchase holds enough if it falls short by less than this share, which can be rounding. */
#define VALUE_SLACK 1e-11

/* Returns the common divisor of the profits times `scale`, or 0 if they are not all whole. */
static gint64
find_scaled_step (const InlayBarProblem *problem, double scale)
{
  gint64 step = 0;

  for (guint type = 0; type < problem->n_types; type++)
    {
      double profit = problem->types[type].profit * scale;

      if (profit > 0x1p53 || fabs (profit - round (profit)) > ROUNDING * profit)
        return 0;
      step = inlay_bar_common_divisor (llround (profit), step);
    }
  return step;
}

double
inlay_bar_bounds_round_profit (const InlayBarBounds *bounds, double profit)
{
  if (bounds->profit_step == 0)
    return profit;
  return floor (profit * (1 + PROFIT_SLACK) / bounds->profit_step) * bounds->profit_step;
}

InlayBarBounds
inlay_bar_bounds_new (const InlayBarProblem *problem)
{
  InlayBarBounds bounds = { 0 };
  InlayPlanBounds by_size = inlay_pack_bounds (&problem->rectangles);
  double scale = 1;

  for (guint decimals = 0; decimals <= MAX_DECIMALS && bounds.profit_step == 0; decimals++)
    {
      bounds.profit_step = (double) find_scaled_step (problem, scale) / scale;
      scale *= 10;
    }
  if (problem->is_fill)
    {
      bounds.profit = inlay_bar_bounds_round_profit (&bounds, by_size.score);
      return bounds;
    }
  bounds.cost = by_size.score;
  bounds.search_cost = by_size.search_cost;
  for (guint type = 0; type < problem->n_types; type++)
    bounds.profit += problem->types[type].profit * problem->types[type].count;
  return bounds;
}

gboolean
inlay_bar_bounds_are_met (const InlayBarBounds *bounds, const InlayIndividual *rated)
{
  const InlayBarSolution *solution = rated->genome;

  return inlay_ranking_meets_bounds (
      solution->problem->job, &(InlayPlanBounds){ bounds->profit, bounds->search_cost }, rated);
}

static double
least_total (const InlayBarSolution *solution, const double *holds, double needed,
             gboolean of_prices)
{
  InlayPackProblem rest = solution->problem->rectangles;
  g_autofree InlayPackStock *stocks = g_memdup2 (rest.stocks, rest.n_stocks * sizeof *stocks);

  if (needed <= 0)
    return 0;
  for (guint i = 0; i < rest.n_stocks; i++)
    {
      stocks[i].count = solution->bars_left[i];
      stocks[i].cost = of_prices ? stocks[i].search_cost : stocks[i].cost;
    }
  rest.stocks = stocks;
  return inlay_pack_cheapest_mix (&rest, holds, needed);
}

double
inlay_bar_least_price (const InlayBarSolution *solution, const double *holds, double needed)
{
  return least_total (solution, holds, needed, TRUE);
}

double
inlay_bar_least_cost (const InlayBarSolution *solution, const double *holds, double needed)
{
  return least_total (solution, holds, needed, FALSE);
}

typedef struct
{
  const InlayBarSolution *solution;
  const double *holds;
  /* A weight is a bar's price or its cost. */
  double weights[INLAY_MAX_PURCHASE_STOCKS];
  /* Every purchase that holds enough and has a total below `limit` is listed, the cheapest first.
   */
  GArray *purchases;
  double limit;
  gint64 steps_left;
} Listing;

static void
insert_purchase (Listing *listing, const InlayBarPurchase *purchase)
{
  GArray *purchases = listing->purchases;
  guint index = purchases->len;

  while (index > 0
         && g_array_index (purchases, InlayBarPurchase, index - 1).total > purchase->total)
    index--;
  g_array_insert_vals (purchases, index, purchase, 1);
  listing->steps_left -= purchases->len - index;
  if (purchases->len <= MAX_PURCHASES)
    return;
  listing->limit = g_array_index (purchases, InlayBarPurchase, MAX_PURCHASES).total;
  g_array_set_size (purchases, MAX_PURCHASES);
}

/* Tries each count of `stock` and the stocks after it. */
static void
list_purchases (Listing *listing, InlayBarPurchase purchase, guint stock, double needed)
{
  const InlayBarProblem *problem = listing->solution->problem;
  double total = purchase.total, rate = INFINITY;
  guint count = 0;

  for (guint i = stock; i < problem->n_stocks; i++)
    if (listing->holds[i] > 0)
      rate = fmin (rate, listing->weights[i] / listing->holds[i]);
  if (total + (needed > 0 ? needed * rate : 0) >= listing->limit * (1 - SAME_TOTAL))
    return;
  if (stock == problem->n_stocks)
    {
      insert_purchase (listing, &purchase);
      return;
    }
  if (stock + 1 == problem->n_stocks && needed > 0)
    count = (guint) fmin (needed / listing->holds[stock], G_MAXINT);
  for (; count <= listing->solution->bars_left[stock] && --listing->steps_left >= 0; count++)
    {
      purchase.counts[stock] = count;
      purchase.total = total + count * listing->weights[stock];
      if (purchase.total >= listing->limit)
        return;
      list_purchases (listing, purchase, stock + 1, needed - count * listing->holds[stock]);
    }
}

GArray *
inlay_bar_list_purchases (const InlayBarSolution *solution, const double *holds, double needed,
                          gboolean by_price, double *limit, guint64 *work)
{
  const InlayBarProblem *problem = solution->problem;
  GArray *purchases = g_array_new (FALSE, FALSE, sizeof (InlayBarPurchase));
  Listing listing = { solution, holds, { 0 }, purchases, *limit, MAX_LISTING_STEPS };

  *limit = 0;
  if (problem->n_stocks > INLAY_MAX_PURCHASE_STOCKS)
    return purchases;
  for (guint i = 0; i < problem->n_stocks; i++)
    listing.weights[i] = by_price ? problem->stocks[i].search_cost : problem->stocks[i].cost;
  list_purchases (&listing, (InlayBarPurchase){ 0 }, 0, needed * (1 - VALUE_SLACK));
  *work += 10 * (guint64) (MAX_LISTING_STEPS - listing.steps_left);
  if (listing.steps_left < 0)
    g_array_set_size (purchases, 0);
  else
    *limit = listing.limit;
  return purchases;
}
