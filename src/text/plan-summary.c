#include "text/plan-summary.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "base/text.h"
#include "model/check/unplaced.h"
#include "model/cost/summary.h"
#include "text/names.h"
#include "text/objective.h"
#include "text/points.h"
#include "text/quantities.h"

static char *
format_count (guint count)
{
  return g_strdup_printf ("%u", count);
}

static void
add_count_part (GPtrArray *parts, const char *format, guint count)
{
  g_ptr_array_add (parts, g_strdup_printf (format, count));
}

/* Adds a part to the summary line, and frees `value`. */
static void
add_text_part (GPtrArray *parts, const char *format, char *value)
{
  g_ptr_array_add (parts, g_strdup_printf (format, value));
  g_free (value);
}

static gboolean
is_mixed (const InlaySummary *summary)
{
  return summary->n_sheets > 0 && summary->n_bars > 0;
}

/* The user's own offcuts count neither as sheets nor as bars. */
typedef struct
{
  guint n_sheets, n_bars, n_offcuts;
  gboolean mentions_sheets, mentions_bars;
} StockCount;

static StockCount
count_stock (const InlayJob *job, const InlayPlan *plan)
{
  StockCount count = { 0 };

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      if (inlay_job_stock (job, sheet->stock)->offcut)
        count.n_offcuts += sheet->count;
      else if (inlay_sheet_is_bar (job, sheet))
        count.n_bars += sheet->count;
      else
        count.n_sheets += sheet->count;
    }

  /* A plan that takes no stock at all still says so, in the words that suit its job. */
  gboolean is_empty = plan->sheets->len == 0;

  count.mentions_bars = count.n_bars > 0 || (is_empty && inlay_job_has_bars (job));
  count.mentions_sheets = count.n_sheets > 0 || (is_empty && !count.mentions_bars);
  return count;
}

static void
add_stock_parts (GPtrArray *parts, StockCount count)
{
  if (count.mentions_sheets)
    add_count_part (parts, ngettext ("%u sheet", "%u sheets", count.n_sheets), count.n_sheets);
  if (count.mentions_bars)
    add_count_part (parts, ngettext ("%u bar", "%u bars", count.n_bars), count.n_bars);
  if (count.n_offcuts > 0)
    add_count_part (parts, ngettext ("%u offcut", "%u offcuts", count.n_offcuts), count.n_offcuts);
}

/* Adds the parts that every plan of pieces has after the amount of its stock or pieces. */
static void
add_pieces_parts (GPtrArray *parts, const InlayJob *job, const InlayPlan *plan,
                  const InlaySummary *summary)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);

  if (is_mixed (summary))
    {
      /* Translators: %s is a percentage. */
      add_text_part (parts, _ ("%s of sheets used"), inlay_share_format (summary->share_used));
      add_text_part (parts, _ ("%s of bars used"), inlay_share_format (summary->bar_share_used));
    }
  else
    /* Translators: %s is a percentage of the stock. */
    add_text_part (parts, _ ("%s used"), inlay_share_format (summary->share_used));
  if (summary->n_cuts > 0)
    add_count_part (parts, ngettext ("%u cut", "%u cuts", summary->n_cuts), summary->n_cuts);
  if (bill->cost.total > 0)
    add_text_part (parts, _ ("cost %s"), inlay_describe_total (&bill->cost));
  if (job->goal != INLAY_GOAL_FILL && summary->n_unplaced > 0)
    add_count_part (parts,
                    ngettext ("%u piece left out", "%u pieces left out", summary->n_unplaced),
                    summary->n_unplaced);
}

static void
add_fill_parts (GPtrArray *parts, const InlayJob *job, const InlaySummary *summary)
{
  guint wanted = summary->n_placed + summary->n_unplaced;

  g_ptr_array_add (parts, g_strdup_printf (ngettext ("%u of %u piece", "%u of %u pieces", wanted),
                                           summary->n_placed, wanted));
  if (job->fill_measure == INLAY_FILL_VALUE)
    add_text_part (parts, _ ("value %s"), inlay_describe_objective (job, summary->objective));
}

static void
add_squares_parts (GPtrArray *parts, const InlayPlan *plan, const InlaySummary *summary)
{
  guint n = plan->squares->len, cells = summary->objective;

  add_count_part (parts, ngettext ("%u square", "%u squares", n), n);
  add_count_part (parts, ngettext ("%u cell uncovered", "%u cells uncovered", cells), cells);
  add_text_part (parts, _ ("%s covered"), inlay_share_format (summary->share_used));
}

static void
add_points_parts (GPtrArray *parts, const InlayJob *job, const InlayPlan *plan,
                  const InlaySummary *summary)
{
  char *distance = inlay_describe_least_distance (job, plan->points);

  add_count_part (parts, ngettext ("%u point", "%u points", plan->points->len), plan->points->len);
  if (distance != NULL)
    /* Translators: %s is the distance between the two nearest points. */
    add_text_part (parts, _ ("at least %s apart"), distance);
  add_text_part (parts,
                 job->points_measure == INLAY_POINTS_SPACING ? _ ("radius %s") : _ ("potential %s"),
                 inlay_describe_objective (job, summary->objective));
}

/* Rounds a box whose size may come from outlines. */
static InlayRect
shown_rect (const InlayJob *job, InlayRect rect)
{
  return inlay_job_has_outlines (job) ? inlay_rect_round_measurable (rect, job->unit) : rect;
}

static char *
describe_roll_length (const InlayJob *job, const InlaySummary *summary)
{
  return inlay_length_format_with_unit (
      shown_rect (job, (InlayRect){ .length = summary->roll_length }).length, job->unit);
}

char *
inlay_describe_plan (const InlayJob *job, const InlayPlan *plan, gboolean proven)
{
  InlaySummary summary = inlay_plan_summarise (job, plan);
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);

  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
      add_stock_parts (parts, count_stock (job, plan));
      break;
    case INLAY_GOAL_SHORTEST_LENGTH:
      add_text_part (parts, _ ("%s long"), describe_roll_length (job, &summary));
      break;
    case INLAY_GOAL_FILL:
      add_fill_parts (parts, job, &summary);
      break;
    case INLAY_GOAL_SQUARES:
      add_squares_parts (parts, plan, &summary);
      break;
    case INLAY_GOAL_POINTS:
      add_points_parts (parts, job, plan, &summary);
      break;
    }
  if (inlay_job_has_pieces (job))
    add_pieces_parts (parts, job, plan, &summary);
  if (proven)
    g_ptr_array_add (parts, g_strdup (inlay_describe_proof (job)));
  return inlay_join_parts ((const char *const *) parts->pdata, parts->len);
}

static void
clear_fact (gpointer data)
{
  InlayFact *fact = data;

  g_free (fact->name);
  g_free (fact->value);
}

/* Adds a fact that owns `value`. */
static void
add_fact (GArray *facts, const char *name, char *value)
{
  InlayFact fact = { .name = g_strdup (name) };

  fact.value = value;
  g_array_append_val (facts, fact);
}

static void
add_stock_facts (GArray *facts, StockCount count)
{
  if (count.mentions_sheets)
    add_fact (facts, _ ("Sheets"), format_count (count.n_sheets));
  if (count.mentions_bars)
    add_fact (facts, _ ("Bars"), format_count (count.n_bars));
  if (count.n_offcuts > 0)
    add_fact (facts, _ ("Offcuts used"), format_count (count.n_offcuts));
}

static void
add_effort_facts (GArray *facts, InlayEffort effort)
{
  guint total = inlay_effort_total (effort);

  if (total == 0)
    return;
  add_fact (facts, _ ("Fence settings"), format_count (effort.settings));
  /* Translators: the work at the saw, as the sum of cuts, settings and panels picked up. */
  add_fact (facts, _ ("Effort"), g_strdup_printf (ngettext ("%u step", "%u steps", total), total));
}

static void
add_pieces_facts (GArray *facts, const InlayJob *job, const InlayPlan *plan,
                  const InlaySummary *summary)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);
  InlayRect offcut = inlay_offcut_round_down (summary->largest_offcut, job->unit);
  InlayRect bar_offcut =
      inlay_offcut_round_down ((InlayRect){ .length = summary->longest_bar_offcut }, job->unit);
  double banding = 0;

  add_fact (facts, is_mixed (summary) ? _ ("Share of sheets used") : _ ("Share used"),
            inlay_share_format (summary->share_used));
  if (is_mixed (summary))
    add_fact (facts, _ ("Share of bars used"), inlay_share_format (summary->bar_share_used));
  if (bill->cost.total > 0)
    add_fact (facts, bill->cost.n_unpriced > 0 ? _ ("Cost (incomplete)") : _ ("Cost"),
              inlay_cost_format (bill->cost.total));
  add_fact (facts, _ ("Pieces placed"), format_count (summary->n_placed));
  if (summary->n_unplaced > 0)
    add_fact (facts, _ ("Pieces left out"), format_count (summary->n_unplaced));

  if (job->goal == INLAY_GOAL_FILL && job->fill_measure != INLAY_FILL_COUNT)
    add_fact (facts,
              job->fill_measure == INLAY_FILL_VALUE ? _ ("Value")
              : inlay_job_measures_length (job)     ? _ ("Length placed")
                                                    : _ ("Area placed"),
              inlay_describe_objective (job, summary->objective));
  if (job->goal == INLAY_GOAL_FILL && summary->mass > 0)
    add_fact (facts, _ ("Mass"), inlay_number_format (summary->mass, 3));

  if (summary->n_cuts > 0)
    add_fact (facts, _ ("Cuts"), format_count (summary->n_cuts));
  add_effort_facts (facts, summary->effort);
  if (summary->n_cuts > 0 && summary->n_sheets > 0)
    add_fact (facts, _ ("Length of cuts"),
              inlay_describe_distance (summary->cut_length, job->unit));
  for (guint i = 0; i < bill->bands->len; i++)
    banding += g_array_index (bill->bands, InlayBandPurchase, i).length;
  if (banding > 0)
    add_fact (facts, _ ("Banding to buy"), inlay_describe_distance (banding, job->unit));
  if (offcut.length > 0)
    add_fact (facts, _ ("Largest offcut"),
              inlay_describe_size (offcut.length, offcut.width, job->unit));
  if (bar_offcut.length > 0)
    add_fact (facts, _ ("Longest bar offcut"),
              inlay_length_format_with_unit (bar_offcut.length, job->unit));
}

static void
add_squares_facts (GArray *facts, const InlayJob *job, const InlayPlan *plan,
                   const InlaySummary *summary)
{
  add_fact (facts, _ ("Board"), g_strdup_printf ("%u × %u", job->side, job->side));
  add_fact (facts, _ ("Squares"), format_count (plan->squares->len));
  add_fact (facts, _ ("Uncovered area"), inlay_describe_objective (job, summary->objective));
  add_fact (facts, _ ("Share covered"), inlay_share_format (summary->share_used));
}

static void
add_points_facts (GArray *facts, const InlayJob *job, const InlayPlan *plan,
                  const InlaySummary *summary)
{
  gboolean spacing = job->points_measure == INLAY_POINTS_SPACING;

  add_fact (facts, _ ("Points"), format_count (plan->points->len));
  if (plan->points->len > 1)
    add_fact (facts, _ ("Least distance apart"), inlay_describe_least_distance (job, plan->points));
  if (plan->points->len > 0 && !spacing)
    add_fact (facts, _ ("Least distance from an edge"),
              inlay_describe_least_edge_distance (job, plan->points));
  add_fact (facts, spacing ? _ ("Radius") : _ ("Potential"),
            inlay_describe_objective (job, summary->objective));
  if (spacing)
    add_fact (facts, _ ("Share covered"), inlay_share_format (summary->share_used));
}

GArray *
inlay_plan_facts (const InlayJob *job, const InlayPlan *plan)
{
  InlaySummary summary = inlay_plan_summarise (job, plan);
  GArray *facts = g_array_new (FALSE, FALSE, sizeof (InlayFact));

  g_array_set_clear_func (facts, clear_fact);
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
      add_stock_facts (facts, count_stock (job, plan));
      add_pieces_facts (facts, job, plan, &summary);
      break;
    case INLAY_GOAL_SHORTEST_LENGTH:
      add_fact (facts, _ ("Roll length"), describe_roll_length (job, &summary));
      add_pieces_facts (facts, job, plan, &summary);
      break;
    case INLAY_GOAL_SQUARES:
      add_squares_facts (facts, job, plan, &summary);
      break;
    case INLAY_GOAL_POINTS:
      add_points_facts (facts, job, plan, &summary);
      break;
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
      g_autofree char *size = inlay_piece_size_format (piece, job->unit);

      /* Translators: a quantity, a piece's name, its size, and why it is left out. */
      lines[i] =
          g_strdup_printf (_ ("%u × %s (%s): %s"), unplaced->quantity, name, size, reasons[i]);
    }
  return lines;
}
