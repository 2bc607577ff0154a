#include "text/progress.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"
#include "text/names.h"
#include "text/objective.h"
#include "text/quantities.h"

/* A smaller difference would be shown as 0, with its two decimals. */
#define MIN_SHOWN 0.005
/* Two objectives that differ by less than this share are equal but for rounding. */
#define SAME_OBJECTIVE 1e-9
/* A gain in length or potential is told with this many digits, since more would only flicker. */
#define GAIN_DIGITS 3

static const char *
describe_stock_activity (const InlayJob *job, const InlayPlan *best, const InlayProgress *progress)
{
  gboolean has_sheets = inlay_criterion_applies (INLAY_CRITERION_OFFCUT, job);

  if (progress->proven)
    return inlay_criterion_applies (INLAY_CRITERION_EFFORT, job)
               ? _ ("Improving sawing and offcut")
               : _ ("Looking for a larger offcut");
  if (best->unplaced->len > 0)
    return _ ("Looking for a better plan");
  if (!inlay_cost_counts_sheets (job) || (has_sheets && inlay_job_has_bars (job)))
    return _ ("Trying to save stock");
  return has_sheets ? _ ("Trying to save a sheet") : _ ("Trying to save a bar");
}

const char *
inlay_describe_activity (const InlayJob *job, const InlayPlan *best, const InlayProgress *progress)
{
  if (progress->proven && job->goal != INLAY_GOAL_CHEAPEST_STOCK)
    return _ ("Tidying the plan");
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
      return describe_stock_activity (job, best, progress);
    case INLAY_GOAL_SHORTEST_LENGTH:
      return _ ("Trying to use less of the roll");
    case INLAY_GOAL_FILL:
      return _ ("Trying to fit more in");
    case INLAY_GOAL_SQUARES:
      return _ ("Trying to cover more of the board");
    case INLAY_GOAL_POINTS:
      return _ ("Spreading the points");
    }
  g_assert_not_reached ();
}

static guint
difference (guint a, guint b)
{
  return MAX (a, b) - MIN (a, b);
}

/* The gains are told before what they have cost. */
typedef struct
{
  GPtrArray *gains, *losses;
} Changes;

/* Adds a part that tells of a count, unless that is 0. */
static void
add_count (GPtrArray *parts, const char *format, guint count)
{
  if (count > 0)
    g_ptr_array_add (parts, g_strdup_printf (format, count));
}

/* Adds a gain or a loss, and frees `amount`. */
static void
add_amount (Changes changes, gboolean is_gain, const char *format, char *amount)
{
  g_ptr_array_add (is_gain ? changes.gains : changes.losses, g_strdup_printf (format, amount));
  g_free (amount);
}

static void
add_stock_counts (Changes changes, const InlaySummary *first, const InlaySummary *now)
{
  guint n = difference (first->n_sheets, now->n_sheets);

  if (now->n_sheets + 1 == first->n_sheets)
    g_ptr_array_add (changes.gains, g_strdup (_ ("saved a sheet")));
  else if (now->n_sheets < first->n_sheets)
    add_count (changes.gains, ngettext ("saved %u sheet", "saved %u sheets", n), n);
  else
    add_count (changes.losses, ngettext ("%u more sheet", "%u more sheets", n), n);
  n = difference (first->n_bars, now->n_bars);
  if (now->n_bars + 1 == first->n_bars)
    g_ptr_array_add (changes.gains, g_strdup (_ ("saved a bar")));
  else if (now->n_bars < first->n_bars)
    add_count (changes.gains, ngettext ("saved %u bar", "saved %u bars", n), n);
  else
    add_count (changes.losses, ngettext ("%u more bar", "%u more bars", n), n);
}

static void
add_stock_gain (Changes changes, const InlayJob *job, const InlayPlanFigures *first,
                const InlayPlanFigures *now)
{
  double saved = first->cost.total - now->cost.total;
  double share = now->summary.share_used - first->summary.share_used;

  add_stock_counts (changes, &first->summary, &now->summary);
  if (inlay_criterion_applies (INLAY_CRITERION_COST, job) && fabs (saved) >= MIN_SHOWN)
    /* Translators: %s is an amount of money. */
    add_amount (changes, saved > 0, saved > 0 ? _ ("costs %s less") : _ ("costs %s more"),
                inlay_cost_format (fabs (saved)));
  if (inlay_criterion_applies (INLAY_CRITERION_SHARE_USED, job) && share >= MIN_SHOWN / 10)
    /* Translators: %s is a percentage. */
    add_amount (changes, TRUE, _ ("%s less stock"),
                inlay_share_format (share / now->summary.share_used));
}

static void
add_objective_gain (Changes changes, const InlayJob *job, const InlayPlanFigures *first,
                    const InlayPlanFigures *now)
{
  double before = first->summary.objective, change = now->summary.objective - before;
  const char *format = NULL;

  if (fabs (change) <= SAME_OBJECTIVE * fabs (before))
    return;
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
      return;
    case INLAY_GOAL_SHORTEST_LENGTH:
      /* Translators: %s is a length of roll. */
      format = change < 0 ? _ ("%s shorter") : _ ("%s longer");
      break;
    case INLAY_GOAL_FILL:
      /* Translators: %s is a value, or else an area or a number of pieces. */
      format = job->fill_measure == INLAY_FILL_VALUE ? _ ("value up by %s") : _ ("%s more placed");
      break;
    case INLAY_GOAL_SQUARES:
      format = _ ("uncovered cells down by %s");
      break;
    case INLAY_GOAL_POINTS:
      format = job->points_measure == INLAY_POINTS_SPACING ? _ ("radius up by %s")
                                                           : _ ("potential down by %s");
      break;
    }
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH || job->goal == INLAY_GOAL_POINTS)
    {
      double step = pow (10, floor (log10 (fabs (change))) + 1 - GAIN_DIGITS);

      change = round (change / step) * step;
    }
  add_amount (changes, (change > 0) == inlay_job_maximises (job), format,
              inlay_describe_objective (job, fabs (change)));
}

static void
add_sawing_gain (Changes changes, const InlaySummary *first, const InlaySummary *now)
{
  guint n = difference (first->n_cuts, now->n_cuts);

  if (now->n_cuts < first->n_cuts)
    add_count (changes.gains, ngettext ("%u cut fewer", "%u fewer cuts", n), n);
  else
    add_count (changes.losses, ngettext ("%u more cut", "%u more cuts", n), n);
  n = difference (first->effort.settings, now->effort.settings);
  if (now->effort.settings < first->effort.settings)
    /* Translators: settings of the saw's fence. */
    add_count (changes.gains, ngettext ("%u setting fewer", "%u fewer settings", n), n);
  else
    add_count (changes.losses, ngettext ("%u more setting", "%u more settings", n), n);
}

static void
add_offcut_gain (Changes changes, const InlayJob *job, const InlayPlanFigures *first,
                 const InlayPlanFigures *now)
{
  double area = inlay_criterion_value (INLAY_CRITERION_OFFCUT, job, now)
                - inlay_criterion_value (INLAY_CRITERION_OFFCUT, job, first);
  InlayLength length = now->summary.longest_bar_offcut - first->summary.longest_bar_offcut;
  g_autofree char *number = inlay_criterion_format (INLAY_CRITERION_OFFCUT, fabs (area));
  gboolean saves = now->summary.n_sheets < first->summary.n_sheets
                   || now->summary.n_bars < first->summary.n_bars;

  /* A saved sheet or bar takes its offcut with it, which is no loss. */
  if (saves && (area < 0 || length < 0))
    return;
  if (inlay_criterion_applies (INLAY_CRITERION_OFFCUT, job) && fabs (area) >= MIN_SHOWN)
    /* Translators: %s is an area. */
    add_amount (changes, area > 0, area > 0 ? _ ("offcut %s larger") : _ ("offcut %s smaller"),
                g_strdup_printf (job->unit == INLAY_UNIT_IN ? _ ("%s ft²") : _ ("%s m²"), number));
  if (inlay_criterion_applies (INLAY_CRITERION_BAR_OFFCUT, job) && length != 0)
    add_amount (changes, length > 0, length > 0 ? _ ("offcut %s longer") : _ ("offcut %s shorter"),
                inlay_length_format_with_unit (ABS (length), job->unit));
}

char *
inlay_describe_gain (const InlayJob *job, const InlayPlanFigures *first,
                     const InlayPlanFigures *now)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);
  Changes changes = { parts, g_ptr_array_new () };

  /* The other goals leave pieces or squares out by design, and their objective tells the gain. */
  if ((job->goal == INLAY_GOAL_CHEAPEST_STOCK || job->goal == INLAY_GOAL_SHORTEST_LENGTH)
      && now->summary.n_placed > first->summary.n_placed)
    {
      guint n = now->summary.n_placed - first->summary.n_placed;

      add_count (parts, ngettext ("placed %u more piece", "placed %u more pieces", n), n);
    }
  if (job->goal == INLAY_GOAL_CHEAPEST_STOCK)
    add_stock_gain (changes, job, first, now);
  add_objective_gain (changes, job, first, now);
  add_sawing_gain (changes, &first->summary, &now->summary);
  add_offcut_gain (changes, job, first, now);
  g_ptr_array_extend_and_steal (parts, changes.losses);
  return inlay_join_parts ((const char *const *) parts->pdata, parts->len);
}
