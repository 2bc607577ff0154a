#include "pack/common/bounds.h"

#include <math.h>

#include "pack/common/dual-feasible.h"
#include "pack/common/stock-mix.h"

/* Sums of shares are rounded, and a bound must never be rounded up by accident. */
#define SLACK 1e-9
/* Beyond this many bins, only their plain areas are used. */
#define MAX_BINS_STUDIED 16

static double
round_up (double value)
{
  return ceil (value * (1 - SLACK));
}

/* The part of the bin that rows and columns of pieces can fill. */
static void
fillable_size (const InlayPackProblem *problem, const InlayPackBin *bin, gint64 size[2])
{
  for (InlayAxis axis = 0; axis < 2; axis++)
    size[axis] = problem->n_bins <= MAX_BINS_STUDIED
                     ? inlay_pack_fillable_length (problem, axis, bin->size[axis])
                     : bin->size[axis];
}

/* Defects may overlap each other, so only the largest is sure to be lost. */
static double
capacity (const InlayPackBin *bin, const gint64 fillable[2])
{
  double lost = 0;

  for (guint i = 0; i < bin->n_defects; i++)
    {
      const InlayPackDefect *defect = &bin->defects[i];
      double area = 1;

      for (InlayAxis axis = 0; axis < 2; axis++)
        area *= (double) MAX (0, MIN (defect->high[axis], bin->size[axis])
                                     - MAX (defect->low[axis], 0));
      lost = MAX (lost, area);
    }
  return MIN (bin->area - lost, (double) fillable[0] * (double) fillable[1]);
}

double
inlay_pack_cost_bound (const InlayPackProblem *problem)
{
  g_autofree double *capacities = g_new (double, problem->n_bins);
  gint64 envelope[2] = { 0, 0 };
  double by_area, n_sheets;

  for (guint i = 0; i < problem->n_bins; i++)
    {
      gint64 size[2];

      fillable_size (problem, &problem->bins[i], size);
      capacities[i] = capacity (&problem->bins[i], size);
      envelope[0] = MAX (envelope[0], size[0]);
      envelope[1] = MAX (envelope[1], size[1]);
    }
  by_area = inlay_stock_mix_least_cost (problem, capacities, problem->area);
  if (isinf (by_area))
    return by_area;

  /* No fewer sheets are needed than of one as long as the longest and as wide as the widest. */
  n_sheets = round_up (inlay_pack_sheets_needed (problem, envelope));
  for (guint i = 0; i < problem->n_bins; i++)
    capacities[i] = capacities[i] > 0;
  return fmax (by_area, inlay_stock_mix_least_cost (problem, capacities, n_sheets));
}

gint64
inlay_pack_reach_bound (const InlayPackProblem *problem)
{
  gint64 width =
      inlay_pack_fillable_length (problem, INLAY_AXIS_Y, problem->bins[0].size[INLAY_AXIS_Y]);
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
  double worth, weight;
  guint count;
} Load;

static int
compare_loads (gconstpointer first, gconstpointer second)
{
  const Load *a = first, *b = second;
  double difference = b->worth * a->weight - a->worth * b->weight;

  return (difference > 0) - (difference < 0);
}

/* The most worth within one limit, if the last piece may be taken in part. */
static double
fractional_knapsack (const InlayPackProblem *problem, gboolean by_mass, double room)
{
  g_autoptr (GArray) loads = g_array_new (FALSE, FALSE, sizeof (Load));
  double worth = 0;

  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayPackType *type = &problem->types[i];
      Load load = { type->worth, by_mass ? type->mass : type->area, type->count };

      if (load.worth > 0)
        g_array_append_val (loads, load);
    }
  g_array_sort (loads, compare_loads);
  for (guint i = 0; i < loads->len; i++)
    {
      const Load *load = &g_array_index (loads, Load, i);

      if (load->weight * load->count > room)
        return worth + room / load->weight * load->worth;
      worth += load->worth * load->count;
      room -= load->weight * load->count;
    }
  return worth;
}

static double
worth_bound (const InlayPackProblem *problem)
{
  gboolean whole = TRUE;
  double room = 0, worth;

  for (guint i = 0; i < problem->n_bins; i++)
    {
      gint64 size[2];

      fillable_size (problem, &problem->bins[i], size);
      room += capacity (&problem->bins[i], size) * problem->bins[i].count;
    }
  worth = fmin (fractional_knapsack (problem, FALSE, room),
                fractional_knapsack (problem, TRUE, problem->job->max_mass));
  for (guint i = 0; i < problem->n_types; i++)
    whole = whole && problem->types[i].worth == floor (problem->types[i].worth);
  /* Whole worths add up to a whole number. The sum above is good to about 12 digits. */
  return whole ? floor (worth * (1 + 1e-12)) : worth;
}

double
inlay_pack_bound (const InlayPackProblem *problem)
{
  if (problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return inlay_pack_roll_score (problem, inlay_pack_reach_bound (problem));
  if (problem->job->goal == INLAY_GOAL_FILL)
    return worth_bound (problem);
  return inlay_pack_cost_bound (problem);
}

double
inlay_pack_price_bound (const InlayPackProblem *problem, double bound)
{
  InlayPackProblem priced = *problem;
  g_autofree InlayPackBin *bins = g_memdup2 (problem->bins, problem->n_bins * sizeof *bins);
  gboolean differs = FALSE;

  if (problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return (double) inlay_pack_reach_bound (problem);
  /* A fill job need not place every piece. */
  if (problem->job->goal == INLAY_GOAL_FILL)
    return 0;
  for (guint bin = 0; bin < problem->n_bins; bin++)
    {
      differs |= bins[bin].cost != bins[bin].price;
      bins[bin].cost = bins[bin].price;
    }
  priced.bins = bins;
  return differs ? inlay_pack_cost_bound (&priced) : bound;
}
