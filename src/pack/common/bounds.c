#include "pack/common/bounds.h"

#include <math.h>

#include "pack/common/dual-feasible.h"

/* Sums of shares are rounded, and a bound must never be rounded up by accident. */
#define SLACK 1e-9
/* With more stock sizes than this, only their plain areas are used, which saves time. */
#define MAX_STOCKS_STUDIED 16
/* After this many branches, about a millisecond, fractions of sheets bound the remainder. */
#define BRANCH_BUDGET 100000
/* This forgives the rounding of large areas, always in favour of a lower bound. */
#define AREA_SLACK 1e-11

typedef struct
{
  double capacity, cost;
  guint count;
} Supply;

typedef struct
{
  /* The supplies are sorted so that the cheapest for its area comes first. */
  const Supply *supplies;
  guint n_supplies;
  gint64 budget;
  double least;
} MixSearch;

static int
compare_supplies (gconstpointer first, gconstpointer second)
{
  const Supply *a = first, *b = second;
  double difference = a->cost / a->capacity - b->cost / b->capacity;

  return (difference > 0) - (difference < 0);
}

static double
fractional_cost (MixSearch *search, guint first, double area)
{
  double cost = 0;

  for (guint i = first; i < search->n_supplies && area > 0; i++, search->budget--)
    {
      const Supply *supply = &search->supplies[i];
      double taken = MIN (area, supply->capacity * supply->count);

      cost += taken / supply->capacity * supply->cost;
      area -= taken;
    }
  return area > 0 ? INFINITY : cost;
}

static void
branch (MixSearch *search, guint first, double area, double spent)
{
  double bound = spent + fractional_cost (search, first, area);
  const Supply *supply = &search->supplies[first];

  if (bound >= search->least)
    return;
  if (area <= 0 || search->budget <= 0)
    {
      search->least = bound;
      return;
    }
  for (gint64 count = (gint64) MIN (supply->count, ceil (area / supply->capacity)); count >= 0;
       count--)
    branch (search, first + 1, area - (double) count * supply->capacity,
            spent + (double) count * supply->cost);
}

double
inlay_pack_cheapest_mix (const InlayPackProblem *problem, const double *capacities, double area)
{
  g_autoptr (GArray) supplies = g_array_new (FALSE, FALSE, sizeof (Supply));
  MixSearch search = { .budget = BRANCH_BUDGET, .least = INFINITY };

  for (guint i = 0; i < problem->n_stocks; i++)
    if (capacities[i] > 0)
      g_array_append_vals (
          supplies, &(Supply){ capacities[i], problem->stocks[i].cost, problem->stocks[i].count },
          1);
  if (supplies->len == 0)
    return INFINITY;
  g_array_sort (supplies, compare_supplies);
  search.supplies = (const Supply *) supplies->data;
  search.n_supplies = supplies->len;
  branch (&search, 0, area * (1 - AREA_SLACK), 0);
  return search.least;
}

static double
round_up (double value)
{
  return ceil (value * (1 - SLACK));
}

/* Finds the part of a sheet that rows and columns of pieces can fill. */
static void
fillable_size (const InlayPackProblem *problem, const InlayPackStock *stock, gint64 size[2])
{
  for (InlayAxis axis = 0; axis < 2; axis++)
    size[axis] = problem->n_stocks <= MAX_STOCKS_STUDIED
                     ? inlay_pack_fillable_length (problem, axis, stock->size[axis])
                     : stock->size[axis];
}

/* Defects may overlap each other, so only the largest is sure to be lost. */
static double
capacity (const InlayPackStock *stock, const gint64 fillable[2])
{
  double lost = 0;

  for (guint i = 0; i < stock->n_defects; i++)
    {
      const InlayPackDefect *defect = &stock->defects[i];
      double area = 1;

      for (InlayAxis axis = 0; axis < 2; axis++)
        area *= (double) MAX (0, MIN (defect->high[axis], stock->size[axis])
                                     - MAX (defect->low[axis], 0));
      lost = MAX (lost, area);
    }
  return MIN (stock->area - lost, (double) fillable[0] * (double) fillable[1]);
}

double
inlay_pack_cost_bound (const InlayPackProblem *problem)
{
  g_autofree double *capacities = g_new (double, problem->n_stocks);
  gint64 envelope[2] = { 0, 0 };
  double by_area, n_sheets;

  for (guint i = 0; i < problem->n_stocks; i++)
    {
      gint64 size[2];

      fillable_size (problem, &problem->stocks[i], size);
      capacities[i] = capacity (&problem->stocks[i], size);
      envelope[0] = MAX (envelope[0], size[0]);
      envelope[1] = MAX (envelope[1], size[1]);
    }
  by_area = inlay_pack_cheapest_mix (problem, capacities, problem->area);
  if (isinf (by_area))
    return by_area;

  /* The job needs at least as many sheets as it would if each had the greatest length and width. */
  n_sheets = round_up (inlay_pack_sheets_needed (problem, envelope));
  for (guint i = 0; i < problem->n_stocks; i++)
    capacities[i] = capacities[i] > 0;
  return fmax (by_area, inlay_pack_cheapest_mix (problem, capacities, n_sheets));
}

gint64
inlay_pack_reach_bound (const InlayPackProblem *problem)
{
  gint64 width =
      inlay_pack_fillable_length (problem, INLAY_AXIS_Y, problem->stocks[0].size[INLAY_AXIS_Y]);
  gint64 reach = (gint64) round_up (inlay_pack_reach_needed (problem, width));

  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayPackType *type = &problem->types[i];
      gint64 along = type->size[1] <= width ? type->size[0] : type->size[1];

      if (type->turns && type->size[0] <= width)
        along = MIN (along, type->size[1]);
      reach = MAX (reach, along);
    }
  return reach;
}

typedef struct
{
  double value, weight;
  guint count;
} KnapsackEntry;

static int
compare_densities (gconstpointer first, gconstpointer second)
{
  const KnapsackEntry *a = first, *b = second;
  double difference = b->value * a->weight - a->value * b->weight;

  return (difference > 0) - (difference < 0);
}

/* Returns the most value that fits within one limit, if the last piece may be taken in part. */
static double
fractional_knapsack (const InlayPackProblem *problem, gboolean by_mass, double room)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (KnapsackEntry));
  double value = 0;

  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayPackType *type = &problem->types[i];
      KnapsackEntry entry = { type->value, by_mass ? type->mass : type->area, type->count };

      if (entry.value > 0)
        g_array_append_val (entries, entry);
    }
  g_array_sort (entries, compare_densities);
  for (guint i = 0; i < entries->len; i++)
    {
      const KnapsackEntry *entry = &g_array_index (entries, KnapsackEntry, i);

      if (entry->weight * entry->count > room)
        return value + room / entry->weight * entry->value;
      value += entry->value * entry->count;
      room -= entry->weight * entry->count;
    }
  return value;
}

double
inlay_pack_most_value (const InlayPackProblem *problem, double room)
{
  gboolean whole = TRUE;
  double value;

  value = fmin (fractional_knapsack (problem, FALSE, room),
                fractional_knapsack (problem, TRUE, problem->job->max_mass));
  for (guint i = 0; i < problem->n_types; i++)
    whole = whole && problem->types[i].value == floor (problem->types[i].value);
  /* Whole values add up to a whole number. The sum above is good to about 12 digits. */
  return whole ? floor (value * (1 + 1e-12)) : value;
}

static double
value_bound (const InlayPackProblem *problem)
{
  double room = 0;

  for (guint i = 0; i < problem->n_stocks; i++)
    {
      gint64 size[2];

      fillable_size (problem, &problem->stocks[i], size);
      room += capacity (&problem->stocks[i], size) * problem->stocks[i].count;
    }
  return inlay_pack_most_value (problem, room);
}

double
inlay_pack_bound (const InlayPackProblem *problem)
{
  if (inlay_pack_is_roll (problem))
    return inlay_pack_roll_score (problem, inlay_pack_reach_bound (problem));
  if (problem->job->goal == INLAY_GOAL_FILL)
    return value_bound (problem);
  return inlay_pack_cost_bound (problem);
}

/* `bound` is the result of inlay_pack_bound(), which often saves the work. */
static double
search_cost_bound (const InlayPackProblem *problem, double bound)
{
  InlayPackProblem ranked = *problem;
  g_autofree InlayPackStock *stocks =
      g_memdup2 (problem->stocks, problem->n_stocks * sizeof *stocks);
  gboolean differs = FALSE;

  if (inlay_pack_is_roll (problem))
    return (double) inlay_pack_reach_bound (problem);
  /* A fill job need not place every piece. */
  if (problem->job->goal == INLAY_GOAL_FILL)
    return 0;
  for (guint stock = 0; stock < problem->n_stocks; stock++)
    {
      differs |= stocks[stock].cost != stocks[stock].search_cost;
      stocks[stock].cost = stocks[stock].search_cost;
    }
  ranked.stocks = stocks;
  return differs ? inlay_pack_cost_bound (&ranked) : bound;
}

InlayPlanBounds
inlay_pack_bounds (const InlayPackProblem *problem)
{
  double bound = inlay_pack_bound (problem);

  return (InlayPlanBounds){ .score = bound, .search_cost = search_cost_bound (problem, bound) };
}
