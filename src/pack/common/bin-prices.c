#include "pack/common/bin-prices.h"

#include <math.h>

#include "model/cost/stock-price.h"

/* Estimates and areas are no round numbers. Their sums count as equal if they differ by less than
 * about this share of the cheapest sheet. */
#define FINEST_STEP 1e-4
/* Area never outweighs cost between plans that differ by fewer than this many of the largest
 * sheet. With more, the area of a small offcut would be lost in the rounding of a sum. */
#define MAX_SHEETS_APART 100
/* Two numbers that differ by less than this share are only rounded differently. */
#define ROUNDING 1e-12

/* The unit is fixed, so that the job's own cannot change a choice even by rounding. */
static double
area_of_bin (const InlayPackProblem *problem, guint bin)
{
  const InlayStock *stock = inlay_job_stock (problem->job, bin);

  return inlay_area_in_unit (stock->length, stock->width, INLAY_UNIT_MM);
}

/* Returns what ranks first: money, or else the area that has to be bought. */
static double
expense_of_bin (const InlayPackProblem *problem, guint bin)
{
  double price = inlay_stock_price (problem->job, inlay_job_stock (problem->job, bin));

  if (!isnan (price))
    return price;
  return problem->bins[bin].is_offcut ? 0 : area_of_bin (problem, bin);
}

static gboolean
nearly_equal (double a, double b)
{
  return fabs (a - b) <= ROUNDING * fmax (a, b);
}

static gboolean
are_multiples (const double *expenses, guint n_bins, double step)
{
  for (guint bin = 0; bin < n_bins; bin++)
    if (!nearly_equal (expenses[bin], round (expenses[bin] / step) * step))
      return FALSE;
  return TRUE;
}

/* Returns the least by which two sums of expenses can differ, such as 0.01 for prices in cents.
 * Some expense must be above 0. */
static double
find_least_difference (const double *expenses, guint n_bins)
{
  double cheapest = INFINITY, step;

  for (guint bin = 0; bin < n_bins; bin++)
    if (expenses[bin] > 0)
      cheapest = fmin (cheapest, expenses[bin]);
  step = pow (10, floor (log10 (cheapest)));
  while (step > FINEST_STEP * cheapest && !are_multiples (expenses, n_bins, step))
    step /= 10;
  return step;
}

/* Returns what each square millimetre adds to a price, in order to settle ties. */
static double
find_area_weight (const InlayPackProblem *problem, const double *expenses)
{
  gboolean all_free = TRUE, proportional = TRUE;
  double largest = 0;

  for (guint bin = 0; bin < problem->n_bins; bin++)
    {
      double area = area_of_bin (problem, bin);

      all_free = all_free && expenses[bin] == 0;
      proportional = proportional
                     && nearly_equal (expenses[bin] * area_of_bin (problem, 0), expenses[0] * area);
      largest = fmax (largest, area);
    }
  if (all_free)
    return 1;
  /* Plans of equal expense then have equal areas too. */
  if (proportional)
    return 0;
  return find_least_difference (expenses, problem->n_bins)
         / (largest * MIN (problem->n_pieces + 1, MAX_SHEETS_APART));
}

static gboolean
bins_are_alike (const InlayPackProblem *problem, const double *expenses)
{
  for (guint bin = 1; bin < problem->n_bins; bin++)
    if (expenses[bin] != expenses[0] || area_of_bin (problem, bin) != area_of_bin (problem, 0))
      return FALSE;
  return TRUE;
}

void
inlay_pack_price_bins (InlayPackProblem *problem)
{
  g_autofree double *expenses = g_new (double, problem->n_bins);
  double area_weight;
  gboolean alike;

  for (guint bin = 0; bin < problem->n_bins; bin++)
    expenses[bin] = expense_of_bin (problem, bin);
  area_weight = find_area_weight (problem, expenses);
  alike = bins_are_alike (problem, expenses);
  for (guint i = 0; i < problem->n_bins; i++)
    {
      InlayPackBin *bin = &problem->bins[i];

      bin->cost = inlay_stock_cost (problem->job, inlay_job_stock (problem->job, i));
      bin->is_free = expenses[i] == 0;
      /* With nothing to choose between, the cost serves, and one bound does for both. */
      bin->price =
          alike && bin->cost > 0 ? bin->cost : expenses[i] + area_weight * area_of_bin (problem, i);
    }
}
