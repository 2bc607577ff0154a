/* The words for a plan as a whole. */

#include "text/wording.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"
#include "base/text.h"
#include "model/check/unplaced.h"
#include "model/cost/stock-price.h"
#include "model/cost/summary.h"

/* Enough to tell two good plans of points apart. */
#define POINT_DIGITS 6

static char *
format_significant (double number, int digits)
{
  int whole_digits = isnormal (number) ? (int) floor (log10 (fabs (number))) + 1 : 1;

  return inlay_number_format (number, CLAMP (digits - whole_digits, 0, 15));
}

static char *
format_count (guint count)
{
  return g_strdup_printf ("%u", count);
}

/* A square metre or foot, in the job's square units. */
static double
large_area (const InlayJob *job)
{
  InlayLength side = job->unit == INLAY_UNIT_IN ? 12 * INLAY_INCH : INLAY_METRE;

  return inlay_area_in_unit (side, side, job->unit);
}

/* From the job's square units. */
static char *
describe_area (const InlayJob *job, double area)
{
  g_autofree char *number = format_significant (area / large_area (job), 4);

  /* Translators: an area in square feet, and one in square metres. */
  return g_strdup_printf (job->unit == INLAY_UNIT_IN ? _ ("%s ft²") : _ ("%s m²"), number);
}

/* Whether the stock cost is an amount of money rather than an area. */
static gboolean
cost_is_money (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (isnan (inlay_stock_price (job, inlay_job_stock (job, row))))
      return FALSE;
  return inlay_job_has_prices (job);
}

/* Whether the job has prices for some of its whole sheets only. */
static gboolean
cost_is_estimated (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_lacks_price (inlay_job_stock (job, row)))
      return inlay_job_has_prices (job);
  return FALSE;
}

/* What every sheet costs, or NAN if they differ. */
static double
common_sheet_cost (const InlayJob *job)
{
  double cost = job->stock->len > 0 ? inlay_stock_cost (job, inlay_job_stock (job, 0)) : NAN;

  for (guint row = 1; row < job->stock->len; row++)
    if (inlay_stock_cost (job, inlay_job_stock (job, row)) != cost)
      return NAN;
  return cost;
}

/* Whether the best plan is also the one of the fewest sheets. Free sheets are ranked by area. */
static gboolean
cost_counts_sheets (const InlayJob *job)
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
              (double) first->length * first->width == (double) second->length * second->width;

          if (first->thickness == second->thickness
              && strcmp (first->material, second->material) == 0
              && (costs[a] != costs[b] || (costs[a] == 0 && !same_area)))
            return FALSE;
        }
    }
  return TRUE;
}

double
inlay_objective_scale (const InlayJob *job)
{
  if (job->goal == INLAY_GOAL_CHEAPEST_STOCK && !cost_is_money (job))
    return isnan (common_sheet_cost (job)) ? large_area (job) : common_sheet_cost (job);
  return job->goal == INLAY_GOAL_FILL && job->fill_measure == INLAY_FILL_AREA ? large_area (job)
                                                                              : 1;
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
      return isnan (common_sheet_cost (job)) ? g_strdup_printf (_ ("Stock area (%s²)"), large_unit)
                                             : g_strdup (_ ("Sheets"));
    case INLAY_GOAL_FILL:
      if (job->fill_measure == INLAY_FILL_AREA)
        return g_strdup_printf (_ ("Area placed (%s²)"), large_unit);
      return g_strdup (job->fill_measure == INLAY_FILL_COUNT ? _ ("Pieces placed") : _ ("Value"));
    case INLAY_GOAL_SHORTEST_LENGTH:
      return g_strdup_printf (_ ("Length (%s)"), unit);
    case INLAY_GOAL_SQUARES:
      return g_strdup (_ ("Uncovered area"));
    case INLAY_GOAL_POINTS:
    default:
      return job->points_measure == INLAY_POINTS_SPACING ? g_strdup_printf (_ ("Radius (%s)"), unit)
                                                         : g_strdup (_ ("Potential"));
    }
}

static char *
describe_stock_objective (const InlayJob *job, double objective)
{
  double sheets = objective / common_sheet_cost (job);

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
  return g_strdup_printf (ngettext ("%s sheet", "%s sheets", (gulong) ceil (sheets - 0.005)),
                          number);
}

static char *
describe_measure (const InlayJob *job, double measure)
{
  g_autofree char *number = format_significant (measure, POINT_DIGITS);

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
      return describe_measure (job, objective);
    case INLAY_GOAL_SQUARES:
      return inlay_number_format (objective, 1);
    case INLAY_GOAL_POINTS:
    default:
      return job->points_measure == INLAY_POINTS_SPACING
                 ? describe_measure (job, objective)
                 : format_significant (objective, POINT_DIGITS);
    }
}

char *
inlay_describe_total (const InlayCost *cost)
{
  g_autofree char *amount = inlay_cost_format (cost->total);

  /* Translators: %s is an amount of money that leaves out the stock without a price. */
  return cost->n_unpriced > 0 ? g_strdup_printf (_ ("%s (incomplete)"), amount)
                              : g_steal_pointer (&amount);
}

const char *
inlay_missing_price_note (const InlayBill *bill, const InlayStock *stock)
{
  return bill->cost.total > 0 && inlay_stock_lacks_price (stock) ? _ ("no price") : NULL;
}

static const char *
proof_of (const InlayJob *job)
{
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return _ ("shortest possible");
  if (job->goal != INLAY_GOAL_CHEAPEST_STOCK)
    return _ ("best possible");
  if (cost_counts_sheets (job))
    /* Translators: of sheets. No plan needs fewer. */
    return _ ("fewest possible");
  if (!inlay_job_has_prices (job) || common_sheet_cost (job) == 0)
    /* Translators: no plan needs a smaller area of stock. */
    return _ ("least area possible");
  if (cost_is_estimated (job))
    return _ ("cheapest at estimated prices");
  /* The cost beside these words then includes sawing, which the proof does not cover. */
  if (job->cutting.cost_per_cut > 0 || job->cutting.cost_per_metre > 0)
    return _ ("cheapest stock possible");
  return _ ("cheapest possible");
}

/* Each adds a part of the summary line. The second takes over `value`. */
static void
add_counted (GPtrArray *parts, const char *format, guint count)
{
  g_ptr_array_add (parts, g_strdup_printf (format, count));
}

static void
add_worded (GPtrArray *parts, const char *format, char *value)
{
  g_ptr_array_add (parts, g_strdup_printf (format, value));
  g_free (value);
}

static void
add_pieces_parts (GPtrArray *parts, const InlayJob *job, const InlayPlan *plan,
                  const InlaySummary *summary)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);
  guint wanted = summary->n_placed + summary->n_unplaced;

  if (job->goal == INLAY_GOAL_CHEAPEST_STOCK)
    add_counted (parts, ngettext ("%u sheet", "%u sheets", summary->n_sheets), summary->n_sheets);
  else if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    add_worded (parts, _ ("%s long"),
                inlay_length_format_with_unit (summary->roll_length, job->unit));
  else
    g_ptr_array_add (parts, g_strdup_printf (ngettext ("%u of %u piece", "%u of %u pieces", wanted),
                                             summary->n_placed, wanted));

  if (job->goal == INLAY_GOAL_FILL && job->fill_measure == INLAY_FILL_VALUE)
    add_worded (parts, _ ("value %s"), inlay_describe_objective (job, summary->objective));
  /* Translators: %s is a percentage of the stock. */
  add_worded (parts, _ ("%s used"), inlay_share_format (summary->share_used));
  if (summary->n_cuts > 0)
    add_counted (parts, ngettext ("%u cut", "%u cuts", summary->n_cuts), summary->n_cuts);
  if (bill->cost.total > 0)
    add_worded (parts, _ ("cost %s"), inlay_describe_total (&bill->cost));
  if (job->goal != INLAY_GOAL_FILL && summary->n_unplaced > 0)
    add_counted (parts, ngettext ("%u piece left out", "%u pieces left out", summary->n_unplaced),
                 summary->n_unplaced);
}

char *
inlay_describe_plan (const InlayJob *job, const InlayPlan *plan, gboolean proven)
{
  InlaySummary summary = inlay_plan_summarise (job, plan);
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);

  if (inlay_job_has_pieces (job))
    add_pieces_parts (parts, job, plan, &summary);
  else if (job->goal == INLAY_GOAL_SQUARES)
    {
      guint n = plan->squares->len, cells = summary.objective;

      add_counted (parts, ngettext ("%u square", "%u squares", n), n);
      add_counted (parts, ngettext ("%u cell uncovered", "%u cells uncovered", cells), cells);
      add_worded (parts, _ ("%s covered"), inlay_share_format (summary.share_used));
    }
  else
    {
      add_counted (parts, ngettext ("%u point", "%u points", plan->points->len), plan->points->len);
      add_worded (
          parts, job->points_measure == INLAY_POINTS_SPACING ? _ ("radius %s") : _ ("potential %s"),
          inlay_describe_objective (job, summary.objective));
    }

  if (proven)
    g_ptr_array_add (parts, g_strdup (proof_of (job)));
  return inlay_join_parts ((const char *const *) parts->pdata, parts->len);
}

static void
clear_fact (gpointer data)
{
  InlayFact *fact = data;

  g_free (fact->name);
  g_free (fact->value);
}

/* Takes over `value`. */
static void
add_fact (GArray *facts, const char *name, char *value)
{
  InlayFact fact = { .name = g_strdup (name) };

  fact.value = value;
  g_array_append_val (facts, fact);
}

static void
add_pieces_facts (GArray *facts, const InlayJob *job, const InlayPlan *plan,
                  const InlaySummary *summary)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);
  InlayRect offcut = summary->largest_offcut;
  double banding = 0;

  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    add_fact (facts, _ ("Roll length"),
              inlay_length_format_with_unit (summary->roll_length, job->unit));
  else
    add_fact (facts, _ ("Sheets"), format_count (summary->n_sheets));
  add_fact (facts, _ ("Share used"), inlay_share_format (summary->share_used));
  if (bill->cost.total > 0)
    add_fact (facts, bill->cost.n_unpriced > 0 ? _ ("Cost (incomplete)") : _ ("Cost"),
              inlay_cost_format (bill->cost.total));
  add_fact (facts, _ ("Pieces placed"), format_count (summary->n_placed));
  if (summary->n_unplaced > 0)
    add_fact (facts, _ ("Pieces left out"), format_count (summary->n_unplaced));

  if (job->goal == INLAY_GOAL_FILL && job->fill_measure != INLAY_FILL_COUNT)
    add_fact (facts, job->fill_measure == INLAY_FILL_VALUE ? _ ("Value") : _ ("Area placed"),
              inlay_describe_objective (job, summary->objective));
  if (job->goal == INLAY_GOAL_FILL && summary->mass > 0)
    add_fact (facts, _ ("Mass"), inlay_number_format (summary->mass, 3));

  if (summary->n_cuts > 0)
    {
      add_fact (facts, _ ("Cuts"), format_count (summary->n_cuts));
      add_fact (facts, _ ("Length of cuts"),
                inlay_describe_distance (summary->cut_length, job->unit));
    }
  for (guint i = 0; i < bill->bands->len; i++)
    banding += g_array_index (bill->bands, InlayBandPurchase, i).length;
  if (banding > 0)
    add_fact (facts, _ ("Banding to buy"), inlay_describe_distance (banding, job->unit));
  if (offcut.length > 0)
    add_fact (facts, _ ("Largest offcut"),
              inlay_describe_size (offcut.length, offcut.width, job->unit));
}

GArray *
inlay_plan_facts (const InlayJob *job, const InlayPlan *plan)
{
  InlaySummary summary = inlay_plan_summarise (job, plan);
  GArray *facts = g_array_new (FALSE, FALSE, sizeof (InlayFact));

  g_array_set_clear_func (facts, clear_fact);
  if (inlay_job_has_pieces (job))
    add_pieces_facts (facts, job, plan, &summary);
  else if (job->goal == INLAY_GOAL_SQUARES)
    {
      add_fact (facts, _ ("Board"), g_strdup_printf ("%u × %u", job->side, job->side));
      add_fact (facts, _ ("Squares"), format_count (plan->squares->len));
      add_fact (facts, _ ("Uncovered area"), inlay_describe_objective (job, summary.objective));
      add_fact (facts, _ ("Share covered"), inlay_share_format (summary.share_used));
    }
  else
    {
      gboolean spacing = job->points_measure == INLAY_POINTS_SPACING;

      add_fact (facts, _ ("Points"), format_count (plan->points->len));
      add_fact (facts, spacing ? _ ("Radius") : _ ("Potential"),
                inlay_describe_objective (job, summary.objective));
      if (spacing)
        add_fact (facts, _ ("Share covered"), inlay_share_format (summary.share_used));
    }
  return facts;
}

GStrv
inlay_describe_unplaced (const InlayJob *job, const InlayPlan *plan)
{
  g_auto (GStrv) reasons = inlay_unplaced_reasons (job, plan, TRUE);
  GStrv lines = g_new0 (char *, plan->unplaced->len + 1);

  for (guint i = 0; i < plan->unplaced->len; i++)
    {
      const InlayUnplaced *unplaced = &g_array_index (plan->unplaced, InlayUnplaced, i);
      const InlayPiece *piece = inlay_job_piece (job, unplaced->piece);
      g_autofree char *label = inlay_piece_name (job, unplaced->piece);
      g_autofree char *name = inlay_text_on_one_line (label);
      g_autofree char *size = inlay_size_format (piece->length, piece->width, job->unit);

      /* Translators: a quantity, a piece's name, its size, and why it is left out. */
      lines[i] =
          g_strdup_printf (_ ("%u × %s (%s): %s"), unplaced->quantity, name, size, reasons[i]);
    }
  return lines;
}
