#include "pack/common/stock-cost.h"

#include <math.h>

#include "model/cost/stock-price.h"

/* Estimates and areas are not round numbers. Their sums count as equal if they differ by less than
 * about this share of the cheapest sheet. */
#define FINEST_STEP 1e-4
/* Area never outweighs cost between plans that differ by fewer than this many of the largest
 * sheet. With more, the area of a small offcut would be lost in the rounding of a sum. */
#define MAX_SHEETS_APART 100
/* Two numbers that differ by less than this share are only rounded differently. */
#define ROUNDING 1e-12

/* The unit is fixed, so that the job's own cannot change a choice even by rounding. */
static double
area_of_stock (const InlayJob *job, guint stock)
{
  return inlay_stock_square_millimetres (inlay_job_stock (job, stock));
}

/* Returns what ranks first: money, or else the area that has to be bought. */
static double
primary_cost_of_stock (const InlayJob *job, guint stock)
{
  double price = inlay_stock_price (job, inlay_job_stock (job, stock));

  if (!isnan (price))
    return price;
  return inlay_job_stock (job, stock)->offcut ? 0 : area_of_stock (job, stock);
}

static gboolean
nearly_equal (double a, double b)
{
  return fabs (a - b) <= ROUNDING * fmax (a, b);
}

static gboolean
are_multiples (const double *primary_costs, guint n_stocks, double step)
{
  for (guint stock = 0; stock < n_stocks; stock++)
    if (!nearly_equal (primary_costs[stock], round (primary_costs[stock] / step) * step))
      return FALSE;
  return TRUE;
}

/* Returns the least by which two sums of costs can differ, such as 0.01 for prices in cents. Some
 * cost must be above 0. */
static double
find_least_difference (const double *primary_costs, guint n_stocks)
{
  double cheapest = INFINITY, step;

  for (guint stock = 0; stock < n_stocks; stock++)
    if (primary_costs[stock] > 0)
      cheapest = fmin (cheapest, primary_costs[stock]);
  step = pow (10, floor (log10 (cheapest)));
  while (step > FINEST_STEP * cheapest && !are_multiples (primary_costs, n_stocks, step))
    step /= 10;
  return step;
}

/* Returns what each square millimetre adds to the search cost, in order to settle ties. */
static double
find_area_weight (const InlayJob *job, guint n_pieces, const double *primary_costs)
{
  gboolean all_free = TRUE, proportional = TRUE;
  double largest = 0;

  for (guint stock = 0; stock < job->stock->len; stock++)
    {
      double area = area_of_stock (job, stock);

      all_free = all_free && primary_costs[stock] == 0;
      proportional =
          proportional
          && nearly_equal (primary_costs[stock] * area_of_stock (job, 0), primary_costs[0] * area);
      largest = fmax (largest, area);
    }
  if (all_free)
    return 1;
  /* Plans of equal cost then have equal areas too. */
  if (proportional)
    return 0;
  return find_least_difference (primary_costs, job->stock->len)
         / (largest * MIN (n_pieces + 1, MAX_SHEETS_APART));
}

static gboolean
stocks_are_alike (const InlayJob *job, const double *primary_costs)
{
  for (guint stock = 1; stock < job->stock->len; stock++)
    if (primary_costs[stock] != primary_costs[0]
        || area_of_stock (job, stock) != area_of_stock (job, 0))
      return FALSE;
  return TRUE;
}

InlayStockCost *
inlay_stock_costs_new (const InlayJob *job, guint n_pieces)
{
  guint n_stocks = job->stock->len;
  InlayStockCost *costs = g_new (InlayStockCost, n_stocks);
  g_autofree double *primary_costs = g_new (double, n_stocks);
  double area_weight;
  gboolean alike;

  for (guint stock = 0; stock < n_stocks; stock++)
    primary_costs[stock] = primary_cost_of_stock (job, stock);
  area_weight = find_area_weight (job, n_pieces, primary_costs);
  alike = stocks_are_alike (job, primary_costs);
  for (guint stock = 0; stock < n_stocks; stock++)
    {
      double cost = inlay_stock_cost (job, inlay_job_stock (job, stock));

      costs[stock].cost = cost;
      costs[stock].is_free = primary_costs[stock] == 0;
      /* With nothing to choose between, the cost serves, and one bound does for both. */
      costs[stock].search_cost =
          alike && cost > 0 ? cost
                            : primary_costs[stock] + area_weight * area_of_stock (job, stock);
    }
  return costs;
}
