#include "pack/common/stock-mix.h"

#include <math.h>

/* Branches tried before the rest is bounded by fractions of sheets: about a millisecond. */
#define BRANCH_BUDGET 100000
/* Forgives the rounding of large areas, always in favour of a lower bound. */
#define AREA_SLACK 1e-11

typedef struct
{
  double capacity, cost;
  guint count;
} Offer;

typedef struct
{
  const Offer *offers; /* cheapest by area first */
  guint n_offers;
  gint64 budget;
  double least;
} Search;

static int
compare_offers (gconstpointer first, gconstpointer second)
{
  const Offer *a = first, *b = second;
  double difference = a->cost / a->capacity - b->cost / b->capacity;

  return (difference > 0) - (difference < 0);
}

static double
fractional_cost (Search *search, guint first, double area)
{
  double cost = 0;

  for (guint i = first; i < search->n_offers && area > 0; i++, search->budget--)
    {
      const Offer *offer = &search->offers[i];
      double taken = MIN (area, offer->capacity * offer->count);

      cost += taken / offer->capacity * offer->cost;
      area -= taken;
    }
  return area > 0 ? INFINITY : cost;
}

static void
branch (Search *search, guint first, double area, double spent)
{
  double bound = spent + fractional_cost (search, first, area);
  const Offer *offer = &search->offers[first];

  if (bound >= search->least)
    return;
  if (area <= 0 || search->budget <= 0)
    {
      search->least = bound;
      return;
    }
  for (gint64 count = (gint64) MIN (offer->count, ceil (area / offer->capacity)); count >= 0;
       count--)
    branch (search, first + 1, area - (double) count * offer->capacity,
            spent + (double) count * offer->cost);
}

double
inlay_stock_mix_least_cost (const InlayPackProblem *problem, const double *capacities, double area)
{
  g_autoptr (GArray) offers = g_array_new (FALSE, FALSE, sizeof (Offer));
  Search search = { .budget = BRANCH_BUDGET, .least = INFINITY };

  for (guint i = 0; i < problem->n_bins; i++)
    if (capacities[i] > 0)
      g_array_append_vals (
          offers, &(Offer){ capacities[i], problem->bins[i].cost, problem->bins[i].count }, 1);
  if (offers->len == 0)
    return INFINITY;
  g_array_sort (offers, compare_offers);
  search.offers = (const Offer *) offers->data;
  search.n_offers = offers->len;
  branch (&search, 0, area * (1 - AREA_SLACK), 0);
  return search.least;
}
