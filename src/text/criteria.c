#include "text/criteria.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"
#include "model/cost/stock-price.h"
#include "text/names.h"
#include "text/objective.h"
#include "text/quantities.h"

InlayPlanFigures
inlay_plan_figures (const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);

  return (InlayPlanFigures){ inlay_plan_summarise (job, plan), bill->cost };
}

static gboolean
has_sheets (const InlayJob *job)
{
  for (guint row = 0; inlay_job_has_pieces (job) && row < job->stock->len; row++)
    if (inlay_stock_form (inlay_job_stock (job, row)) != INLAY_FORM_BAR)
      return TRUE;
  return FALSE;
}

gboolean
inlay_criterion_applies (InlayCriterion criterion, const InlayJob *job)
{
  gboolean saves_stock = job->goal == INLAY_GOAL_CHEAPEST_STOCK;
  gboolean counts_stock = saves_stock && !inlay_job_is_fully_priced (job);
  gboolean has_bars = inlay_job_has_pieces (job) && inlay_job_has_bars (job);

  switch (criterion)
    {
    case INLAY_CRITERION_COST:
      return saves_stock && !counts_stock;
    case INLAY_CRITERION_SHEETS:
      return counts_stock && has_sheets (job);
    case INLAY_CRITERION_BARS:
      return counts_stock && has_bars;
    case INLAY_CRITERION_SHARE_USED:
      /* With several sizes of stock, a search can gain without changing the count. */
      return counts_stock && !inlay_cost_counts_sheets (job);
    case INLAY_CRITERION_OBJECTIVE:
      return !saves_stock;
    case INLAY_CRITERION_EFFORT:
      return has_bars || (has_sheets (job) && job->cutting.guillotine);
    case INLAY_CRITERION_OFFCUT:
      return has_sheets (job) && job->goal != INLAY_GOAL_SHORTEST_LENGTH;
    case INLAY_CRITERION_BAR_OFFCUT:
      return has_bars && !has_sheets (job);
    }
  g_assert_not_reached ();
}

char *
inlay_criterion_name (InlayCriterion criterion, const InlayJob *job)
{
  switch (criterion)
    {
    case INLAY_CRITERION_COST:
      return g_strdup (_ ("Cost"));
    case INLAY_CRITERION_SHEETS:
      return g_strdup (_ ("Sheets"));
    case INLAY_CRITERION_BARS:
      return g_strdup (_ ("Bars"));
    case INLAY_CRITERION_SHARE_USED:
      /* xgettext:no-c-format */
      return g_strdup (_ ("Used (%)"));
    case INLAY_CRITERION_OBJECTIVE:
      return inlay_objective_name (job);
    case INLAY_CRITERION_EFFORT:
      return g_strdup (_ ("Sawing effort"));
    case INLAY_CRITERION_OFFCUT:
      return g_strdup_printf (_ ("Offcut (%s)"), job->unit == INLAY_UNIT_IN ? "ft²" : "m²");
    case INLAY_CRITERION_BAR_OFFCUT:
      /* Translators: %s is a unit. */
      return g_strdup_printf (_ ("Offcut (%s)"), inlay_unit_name (job->unit));
    }
  g_assert_not_reached ();
}

gboolean
inlay_criterion_is_whole (InlayCriterion criterion)
{
  return criterion == INLAY_CRITERION_SHEETS || criterion == INLAY_CRITERION_BARS
         || criterion == INLAY_CRITERION_EFFORT;
}

/* A nest's length is rounded as in the headline. */
static double
shown_objective (const InlayJob *job, const InlaySummary *summary)
{
  if (job->goal != INLAY_GOAL_SHORTEST_LENGTH || !inlay_job_has_outlines (job))
    return summary->objective / inlay_objective_scale (job);
  return inlay_length_in_unit (
      inlay_rect_round_measurable ((InlayRect){ .length = summary->roll_length }, job->unit).length,
      job->unit);
}

double
inlay_criterion_value (InlayCriterion criterion, const InlayJob *job,
                       const InlayPlanFigures *figures)
{
  const InlaySummary *summary = &figures->summary;
  double side = job->unit == INLAY_UNIT_IN ? 12 * INLAY_INCH : INLAY_METRE;

  switch (criterion)
    {
    case INLAY_CRITERION_COST:
      return figures->cost.total;
    case INLAY_CRITERION_SHEETS:
      return summary->n_sheets;
    case INLAY_CRITERION_BARS:
      return summary->n_bars;
    case INLAY_CRITERION_SHARE_USED:
      return 100 * summary->share_used;
    case INLAY_CRITERION_OBJECTIVE:
      return shown_objective (job, summary);
    case INLAY_CRITERION_EFFORT:
      return inlay_effort_total (summary->effort);
    case INLAY_CRITERION_OFFCUT:
      return inlay_rect_area (&summary->largest_offcut) / (side * side);
    case INLAY_CRITERION_BAR_OFFCUT:
      return inlay_length_in_unit (summary->longest_bar_offcut, job->unit);
    }
  g_assert_not_reached ();
}

char *
inlay_criterion_format (InlayCriterion criterion, double value)
{
  switch (criterion)
    {
    case INLAY_CRITERION_COST:
      return inlay_cost_format (value);
    case INLAY_CRITERION_OBJECTIVE:
      return inlay_objective_format (value);
    case INLAY_CRITERION_OFFCUT:
      return inlay_number_format (value, 2);
    case INLAY_CRITERION_SHEETS:
    case INLAY_CRITERION_BARS:
    case INLAY_CRITERION_SHARE_USED:
    case INLAY_CRITERION_EFFORT:
    case INLAY_CRITERION_BAR_OFFCUT:
      return inlay_number_format (value, 1);
    }
  g_assert_not_reached ();
}

double
inlay_criterion_from_score (InlayCriterion criterion, const InlayJob *job,
                            const InlayPlanFigures *figures, double score)
{
  switch (criterion)
    {
    case INLAY_CRITERION_COST:
      return score + figures->cost.banding + figures->cost.cutting;
    case INLAY_CRITERION_SHEETS:
    case INLAY_CRITERION_BARS:
      return has_sheets (job) && inlay_job_has_bars (job) ? NAN
                                                          : score / inlay_common_sheet_cost (job);
    case INLAY_CRITERION_OBJECTIVE:
      return score / inlay_objective_scale (job);
    case INLAY_CRITERION_SHARE_USED:
    case INLAY_CRITERION_EFFORT:
    case INLAY_CRITERION_OFFCUT:
    case INLAY_CRITERION_BAR_OFFCUT:
      return NAN;
    }
  g_assert_not_reached ();
}

double
inlay_criterion_bound (InlayCriterion criterion, const InlayJob *job,
                       const InlayPlanFigures *figures, const InlayProgress *progress)
{
  if (!isfinite (progress->bound) || !inlay_criterion_applies (criterion, job))
    return NAN;
  switch (criterion)
    {
    case INLAY_CRITERION_COST:
      /* Another plan needs the same banding, but may need less sawing. */
      return progress->bound + figures->cost.banding;
    case INLAY_CRITERION_SHEETS:
      return progress->min_sheets > 0 ? progress->min_sheets : NAN;
    case INLAY_CRITERION_BARS:
      return progress->min_bars > 0 ? progress->min_bars : NAN;
    case INLAY_CRITERION_OBJECTIVE:
      return inlay_objective_round_bound (job, progress->bound) / inlay_objective_scale (job);
    case INLAY_CRITERION_SHARE_USED:
    case INLAY_CRITERION_EFFORT:
    case INLAY_CRITERION_OFFCUT:
    case INLAY_CRITERION_BAR_OFFCUT:
      return NAN;
    }
  g_assert_not_reached ();
}

/* Returns a text such as "5 sheets · 3 bars", without a count that is 0. */
static char *
describe_counts (guint n_sheets, guint n_bars)
{
  g_autofree char *sheets =
      g_strdup_printf (ngettext ("%u sheet", "%u sheets", n_sheets), n_sheets);
  g_autofree char *bars = g_strdup_printf (ngettext ("%u bar", "%u bars", n_bars), n_bars);

  return INLAY_JOIN_PARTS (n_sheets > 0 ? sheets : NULL, n_bars > 0 ? bars : NULL);
}

char *
inlay_describe_bound (const InlayJob *job, const InlayPlanFigures *figures,
                      const InlayProgress *progress)
{
  g_autofree char *value = NULL;

  if (!isfinite (progress->bound) || progress->bound == 0)
    return NULL;
  if (inlay_criterion_applies (INLAY_CRITERION_COST, job))
    {
      value =
          inlay_cost_format (inlay_criterion_bound (INLAY_CRITERION_COST, job, figures, progress));
      return g_strdup_printf (_ ("Costs at least %s"), value);
    }
  value = job->goal == INLAY_GOAL_CHEAPEST_STOCK
              ? describe_counts (progress->min_sheets, progress->min_bars)
              : inlay_describe_objective_bound (job, progress->bound);
  if (*value == '\0')
    return NULL;
  if (job->goal == INLAY_GOAL_SQUARES)
    /* Translators: %s is a number of cells of a board. */
    return g_strdup_printf (_ ("At least %s uncovered"), value);
  /* Translators: what no plan can beat, such as "7 sheets" or "2410 mm". */
  return g_strdup_printf (inlay_job_maximises (job) ? _ ("At most %s") : _ ("At least %s"), value);
}

char *
inlay_describe_result (const InlayJob *job, const InlayPlanFigures *figures)
{
  const InlaySummary *summary = &figures->summary;
  guint effort = inlay_effort_total (summary->effort);
  g_autofree char *cost = inlay_cost_format (figures->cost.total);
  g_autofree char *sawing = effort > 0 ? g_strdup_printf (_ ("effort %u"), effort) : NULL;
  g_autofree char *score = NULL;

  if (inlay_criterion_applies (INLAY_CRITERION_COST, job))
    score = g_strdup_printf (_ ("cost %s"), cost);
  else if (job->goal == INLAY_GOAL_CHEAPEST_STOCK)
    score = describe_counts (summary->n_sheets, summary->n_bars);
  else
    score = inlay_describe_objective (job, summary->objective);
  return INLAY_JOIN_PARTS (score, sawing);
}
