#include "text/objective.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"
#include "model/cost/stock-price.h"
#include "model/material/key.h"
#include "text/names.h"
#include "text/quantities.h"

/* This many significant digits tell two good plans of points apart. */
#define POINT_DIGITS 6
/* More decimals than this are too many zeros to count. */
#define MAX_DECIMALS 15

static char *
format_significant (double number, int digits)
{
  int whole_digits = isnormal (number) ? (int) floor (log10 (fabs (number))) + 1 : 1;

  /* A potential with a high exponent is too small to write out. */
  if (digits - whole_digits > MAX_DECIMALS)
    return g_strdup_printf ("%.*g", digits, number);
  return inlay_number_format (number, MAX (digits - whole_digits, 0));
}

gboolean
inlay_job_measures_length (const InlayJob *job)
{
  for (guint row = 1; row < job->stock->len; row++)
    if (inlay_job_stock (job, row)->width != inlay_job_stock (job, 0)->width)
      return FALSE;
  return inlay_job_has_only_bars (job);
}

/* Returns a square metre or a square foot in the job's square units, or else the area of a metre or
 * a foot of its bars. */
static double
large_area (const InlayJob *job)
{
  InlayLength side = job->unit == INLAY_UNIT_IN ? 12 * INLAY_INCH : INLAY_METRE;

  if (inlay_job_measures_length (job))
    {
      const InlayStock *bar = inlay_job_stock (job, 0);

      return inlay_stock_area_in_unit (job, bar) * side / MAX (bar->length, 1);
    }
  return inlay_area_in_unit (side, side, job->unit);
}

/* Converts an area in the job's square units to square metres or feet, or to a length of bar. */
static char *
describe_area (const InlayJob *job, double area)
{
  g_autofree char *number = format_significant (area / large_area (job), 4);

  if (inlay_job_measures_length (job))
    return g_strdup_printf (job->unit == INLAY_UNIT_IN ? _ ("%s ft") : _ ("%s m"), number);
  /* Translators: an area in square feet, and one in square metres. */
  return g_strdup_printf (job->unit == INLAY_UNIT_IN ? _ ("%s ft²") : _ ("%s m²"), number);
}

/* Tells whether the stock cost is an amount of money rather than an area. */
static gboolean
cost_is_money (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (isnan (inlay_stock_price (job, inlay_job_stock (job, row))))
      return FALSE;
  return inlay_job_has_prices (job);
}

/* Tells whether only some of the job's whole sheets have prices. */
static gboolean
cost_is_estimated (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_lacks_price (inlay_job_stock (job, row)))
      return inlay_job_has_prices (job);
  return FALSE;
}

gboolean
inlay_job_is_fully_priced (const InlayJob *job)
{
  return cost_is_money (job) && !cost_is_estimated (job) && inlay_common_sheet_cost (job) != 0;
}

double
inlay_common_sheet_cost (const InlayJob *job)
{
  double cost = job->stock->len > 0 ? inlay_stock_cost (job, inlay_job_stock (job, 0)) : NAN;

  for (guint row = 1; row < job->stock->len; row++)
    if (inlay_stock_cost (job, inlay_job_stock (job, row)) != cost)
      return NAN;
  return cost;
}

/* Free sheets are ranked by area. */
gboolean
inlay_cost_counts_sheets (const InlayJob *job)
{
  g_autofree double *costs = g_new (double, job->stock->len);

  for (guint a = 0; a < job->stock->len; a++)
    {
      const InlayStock *first = inlay_job_stock (job, a);

      costs[a] = inlay_stock_cost (job, first);
      for (guint b = 0; b < a; b++)
        {
          const InlayStock *second = inlay_job_stock (job, b);
          gboolean same_area =
              inlay_stock_area_in_unit (job, first) == inlay_stock_area_in_unit (job, second);

          if (inlay_material_key_equal (inlay_stock_material_key (first),
                                        inlay_stock_material_key (second))
              && (costs[a] != costs[b] || (costs[a] == 0 && !same_area)))
            return FALSE;
        }
    }
  return TRUE;
}

double
inlay_objective_scale (const InlayJob *job)
{
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
      if (cost_is_money (job))
        return 1;
      return isnan (inlay_common_sheet_cost (job)) ? large_area (job)
                                                   : inlay_common_sheet_cost (job);
    case INLAY_GOAL_FILL:
      return job->fill_measure == INLAY_FILL_AREA ? large_area (job) : 1;
    case INLAY_GOAL_SHORTEST_LENGTH:
    case INLAY_GOAL_SQUARES:
    case INLAY_GOAL_POINTS:
      return 1;
    }
  g_assert_not_reached ();
}

char *
inlay_objective_name (const InlayJob *job)
{
  const char *unit = inlay_unit_name (job->unit);
  const char *large_unit = job->unit == INLAY_UNIT_IN ? "ft" : "m";

  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
      if (cost_is_money (job))
        return g_strdup (cost_is_estimated (job) ? _ ("Estimated stock cost") : _ ("Stock cost"));
      if (!isnan (inlay_common_sheet_cost (job)))
        return g_strdup (inlay_job_has_only_bars (job) ? _ ("Bars") : _ ("Sheets"));
      return g_strdup_printf (inlay_job_measures_length (job) ? _ ("Stock length (%s)")
                                                              : _ ("Stock area (%s²)"),
                              large_unit);
    case INLAY_GOAL_FILL:
      if (job->fill_measure == INLAY_FILL_AREA)
        return g_strdup_printf (inlay_job_measures_length (job) ? _ ("Length placed (%s)")
                                                                : _ ("Area placed (%s²)"),
                                large_unit);
      return g_strdup (job->fill_measure == INLAY_FILL_COUNT ? _ ("Pieces placed") : _ ("Value"));
    case INLAY_GOAL_SHORTEST_LENGTH:
      return g_strdup_printf (_ ("Length (%s)"), unit);
    case INLAY_GOAL_SQUARES:
      return g_strdup (_ ("Uncovered area"));
    case INLAY_GOAL_POINTS:
      return job->points_measure == INLAY_POINTS_SPACING ? g_strdup_printf (_ ("Radius (%s)"), unit)
                                                         : g_strdup (_ ("Potential"));
    }
  g_assert_not_reached ();
}

static char *
describe_stock_objective (const InlayJob *job, double objective)
{
  double sheets = objective / inlay_common_sheet_cost (job);

  if (cost_is_money (job))
    {
      g_autofree char *amount = inlay_cost_format (objective);

      /* Translators: %s is an amount of money, for which missing prices were estimated. */
      return cost_is_estimated (job) ? g_strdup_printf (_ ("%s (estimated)"), amount)
                                     : g_steal_pointer (&amount);
    }
  if (!isfinite (sheets))
    return describe_area (job, objective);

  g_autofree char *number = inlay_number_format (sheets, 2);
  gulong n = (gulong) ceil (sheets - 0.005);

  return g_strdup_printf (inlay_job_has_only_bars (job) ? ngettext ("%s bar", "%s bars", n)
                                                        : ngettext ("%s sheet", "%s sheets", n),
                          number);
}

char *
inlay_objective_format (double value)
{
  return format_significant (value, POINT_DIGITS);
}

static char *
describe_length (const InlayJob *job, double length)
{
  g_autofree char *number = format_significant (length, POINT_DIGITS);

  return g_strdup_printf ("%s %s", number, inlay_unit_name (job->unit));
}

char *
inlay_describe_objective (const InlayJob *job, double objective)
{
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
      return describe_stock_objective (job, objective);
    case INLAY_GOAL_FILL:
      return job->fill_measure == INLAY_FILL_AREA ? describe_area (job, objective)
                                                  : inlay_number_format (objective, 2);
    case INLAY_GOAL_SHORTEST_LENGTH:
      return describe_length (job, objective);
    case INLAY_GOAL_SQUARES:
      return inlay_number_format (objective, 1);
    case INLAY_GOAL_POINTS:
      return job->points_measure == INLAY_POINTS_SPACING
                 ? describe_length (job, objective)
                 : format_significant (objective, POINT_DIGITS);
    }
  g_assert_not_reached ();
}

double
inlay_objective_round_bound (const InlayJob *job, double bound)
{
  if (job->goal != INLAY_GOAL_SHORTEST_LENGTH)
    return bound;
  return inlay_length_in_unit (
      inlay_length_round_down (inlay_length_from_unit (bound, job->unit), job->unit), job->unit);
}

char *
inlay_describe_objective_bound (const InlayJob *job, double bound)
{
  if (job->goal != INLAY_GOAL_SHORTEST_LENGTH)
    return inlay_describe_objective (job, bound);
  return inlay_length_format_with_unit (
      inlay_length_from_unit (inlay_objective_round_bound (job, bound), job->unit), job->unit);
}

static const char *
describe_stock_proof (const InlayJob *job)
{
  if (inlay_cost_counts_sheets (job))
    /* Translators: of sheets. No plan needs fewer. */
    return _ ("fewest possible");
  if (!inlay_job_has_prices (job) || inlay_common_sheet_cost (job) == 0)
    /* Translators: no plan needs less stock, or a smaller area of it. */
    return inlay_job_has_bars (job) ? _ ("least stock possible") : _ ("least area possible");
  if (cost_is_estimated (job))
    return _ ("cheapest at estimated prices");
  /* The cost beside these words then includes sawing, which the proof does not cover. */
  if (job->cutting.cost_per_cut > 0 || job->cutting.cost_per_metre > 0)
    return _ ("cheapest stock possible");
  return _ ("cheapest possible");
}

const char *
inlay_describe_proof (const InlayJob *job)
{
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
      return describe_stock_proof (job);
    case INLAY_GOAL_SHORTEST_LENGTH:
      return _ ("shortest possible");
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SQUARES:
    case INLAY_GOAL_POINTS:
      return _ ("best possible");
    }
  g_assert_not_reached ();
}
