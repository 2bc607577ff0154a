/* These bounds say what no solution of bars can beat. */

#pragma once

#include "pack/bars/solution.h"

typedef struct
{
  /* No solution that places every piece has a lower cost, or a lower price. */
  double cost, search_cost;
  /* No solution places more profit. */
  double profit;
  /* Every sum of profits is a multiple of this, or it is 0. */
  double profit_step;
} InlayBarBounds;

/* Returns the bounds that need no linear program. */
InlayBarBounds inlay_bar_bounds_new (const InlayBarProblem *problem);
/* Returns whether no solution can place more than a rated one or, in a `sheets` job, be cheaper. */
gboolean inlay_bar_bounds_are_met (const InlayBarBounds *bounds, const InlayIndividual *rated);
/* Rounds a bound on the profit down to a sum that can occur. */
double inlay_bar_bounds_round_profit (const InlayBarBounds *bounds, double profit);

/* Let the pieces that are left be worth `needed`, at any values, and let no bar of a stock hold
 * more value than `holds` says. Returns the least price of whole bars that hold enough between
 * them. */
double inlay_bar_least_price (const InlayBarSolution *solution, const double *holds, double needed);
/* Returns the least cost likewise. */
double inlay_bar_least_cost (const InlayBarSolution *solution, const double *holds, double needed);

/* Purchases are listed for up to this many stocks, since their number grows exponentially. */
#define INLAY_MAX_PURCHASE_STOCKS 12

/* A purchase is a number of bars of each stock, with their total price or cost. */
typedef struct
{
  guint counts[INLAY_MAX_PURCHASE_STOCKS];
  double total;
} InlayBarPurchase;

/* Returns each InlayBarPurchase that holds enough in that sense and has a total below `limit`, the
 * cheapest first. Where they are too many, it lowers `limit`, if need be to 0. */
GArray *inlay_bar_list_purchases (const InlayBarSolution *solution, const double *holds,
                                  double needed, gboolean by_price, double *limit, guint64 *work);
