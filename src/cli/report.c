#include "cli/report.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"
#include "cli/console.h"
#include "io/json/writer.h"
#include "model/cost/cost.h"
#include "model/cost/summary.h"
#include "text/names.h"
#include "text/objective.h"
#include "text/plan-summary.h"
#include "text/quantities.h"
#include "text/stock.h"

void
inlay_report_add_option (GOptionContext *context, gboolean *as_json)
{
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, as_json, _ ("Print the summary as JSON, for scripts") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, NULL);
}

static gboolean
lacks_pieces (const InlayJob *job, const InlayPlan *plan)
{
  return job->goal != INLAY_GOAL_FILL && plan->unplaced->len > 0;
}

InlayExit
inlay_report_status (const InlayJob *job, const InlayPlan *plan)
{
  return lacks_pieces (job, plan) ? INLAY_EXIT_LEFT_OUT : INLAY_EXIT_DONE;
}

static void
print_bill (const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);

  for (guint i = 0; i < bill->stock->len; i++)
    {
      const InlayStockPurchase *purchase = &g_array_index (bill->stock, InlayStockPurchase, i);
      const InlayStock *stock = inlay_job_stock (job, purchase->stock);
      g_autofree char *name = inlay_describe_stock (job, stock);
      g_autofree char *line = INLAY_JOIN_PARTS (name, inlay_missing_price_note (bill, stock));

      /* The summary line has already given the length of a roll. */
      if (!inlay_stock_is_sold_by_length (stock))
        g_print ("  %u × %s\n", purchase->n_sheets, line);
    }
  for (guint i = 0; i < bill->bands->len; i++)
    {
      const InlayBandPurchase *band = &g_array_index (bill->bands, InlayBandPurchase, i);
      g_autofree char *length = inlay_describe_distance ((double) band->length, job->unit);
      g_autofree char *name = inlay_describe_material (band->name, band->thickness, job->unit);
      g_autofree char *banding = g_strdup_printf (_ ("%s of edge banding"), length);
      g_autofree char *line = INLAY_JOIN_PARTS (banding, name);

      g_print ("  %s\n", line);
    }
}

static void
print_effort (const InlayJob *job, const InlayPlan *plan)
{
  InlayEffort effort = inlay_plan_summarise (job, plan).effort;

  if (effort.cuts > 0)
    /* Translators: the first number is the sum of the other three. */
    g_print (_ ("Effort at the saw: %u (cuts without trims: %u, fence settings: %u, panels picked "
                "up: %u)\n"),
             inlay_effort_total (effort), effort.cuts, effort.settings, effort.pick_ups);
}

static void
print_run (const InlayJob *job, const InlayPlan *plan, const InlayRunReport *run)
{
  const InlayProgress *progress = &run->progress;
  g_autofree char *seconds = inlay_number_format (run->seconds, 2);

  /* A bound of 0 on the cost of stock tells nothing. */
  if (!progress->proven && isfinite (progress->bound) && !lacks_pieces (job, plan)
      && (job->goal != INLAY_GOAL_CHEAPEST_STOCK || progress->bound > 0))
    {
      g_autofree char *bound = inlay_describe_objective_bound (job, progress->bound);

      /* Translators: %s is such as "6 sheets" or "2410 mm". */
      g_print (_ ("No plan can be better than: %s\n"), bound);
    }
  if (run->remark != NULL)
    g_print ("%s\n", run->remark);
  g_print (ngettext ("Searched for %lu generation in %s s\n",
                     "Searched for %lu generations in %s s\n", progress->generation),
           (gulong) progress->generation, seconds);
}

static void
print_text (const InlayJob *job, const InlayPlan *plan, const InlayShortage *shortage,
            const InlayRunReport *run)
{
  g_autofree char *line = inlay_describe_plan (job, plan, run != NULL && run->progress.proven);

  g_print ("%s\n", line);
  if (inlay_job_has_pieces (job))
    {
      print_bill (job, plan);
      print_effort (job, plan);
    }
  if (lacks_pieces (job, plan))
    {
      g_auto (GStrv) lines = inlay_describe_unplaced (job, plan);
      g_autofree char *list = g_strjoinv ("\n  ", lines);

      g_print ("%s\n  %s\n", _ ("Left out:"), list);
    }
  if (shortage != NULL)
    {
      g_autofree char *advice = inlay_shortage_describe (shortage, job);

      g_print ("%s\n", advice);
    }
  if (run != NULL)
    print_run (job, plan, run);
}

static guint
count_unpriced_bars (const InlayBill *bill)
{
  guint n_bars = 0;

  for (guint i = 0; i < bill->materials->len; i++)
    {
      const InlayMaterialCost *material = &g_array_index (bill->materials, InlayMaterialCost, i);

      n_bars += material->key.is_bar ? material->cost.n_unpriced : 0;
    }
  return n_bars;
}

static void
put_bars (InlayJsonWriter *writer, const InlayJob *job, const InlayBill *bill,
          const InlaySummary *summary)
{
  inlay_json_put_number (writer, "bars", summary->n_bars);
  inlay_json_put_number (writer, "bar_share_used", summary->bar_share_used);
  inlay_json_put_number (writer, "longest_bar_offcut",
                         inlay_length_in_unit (summary->longest_bar_offcut, job->unit));
  inlay_json_put_number (writer, "unpriced_bars", count_unpriced_bars (bill));
}

static void
put_shortage (InlayJsonWriter *writer, const InlayJob *job, const InlayShortage *shortage)
{
  guint n_bars = inlay_shortage_count_bars (shortage, job);

  inlay_json_put_number (writer, "more_sheets", shortage->n_sheets - n_bars);
  if (inlay_job_has_bars (job))
    inlay_json_put_number (writer, "more_bars", n_bars);
}

static void
put_pieces (InlayJsonWriter *writer, const InlayJob *job, const InlayPlan *plan,
            const InlaySummary *summary)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);

  inlay_json_put_number (writer, "sheets", summary->n_sheets);
  if (inlay_job_has_bars (job))
    put_bars (writer, job, bill, summary);
  inlay_json_put_number (writer, "placed", summary->n_placed);
  inlay_json_put_number (writer, "left_out", summary->n_unplaced);
  inlay_json_put_number (writer, "cuts", summary->n_cuts);
  inlay_json_begin_object (writer, "effort", INLAY_JSON_ONE_LINE);
  inlay_json_put_number (writer, "cuts", summary->effort.cuts);
  inlay_json_put_number (writer, "settings", summary->effort.settings);
  inlay_json_put_number (writer, "pick_ups", summary->effort.pick_ups);
  inlay_json_put_number (writer, "total", inlay_effort_total (summary->effort));
  inlay_json_end_object (writer, NULL);
  inlay_json_put_number (writer, "cut_length",
                         summary->cut_length / (double) inlay_unit_size (job->unit));
  inlay_json_put_number (writer, "largest_offcut_area",
                         inlay_area_in_unit (summary->largest_offcut.length,
                                             summary->largest_offcut.width, job->unit));
  inlay_json_begin_object (writer, "cost", INLAY_JSON_ONE_LINE);
  inlay_json_put_number (writer, "stock", bill->cost.stock);
  inlay_json_put_number (writer, "banding", bill->cost.banding);
  inlay_json_put_number (writer, "cutting", bill->cost.cutting);
  inlay_json_put_number (writer, "total", bill->cost.total);
  inlay_json_end_object (writer, NULL);
  inlay_json_put_switch (writer, "cost_incomplete", bill->cost.n_unpriced > 0);
  inlay_json_put_number (writer, "unpriced_sheets",
                         bill->cost.n_unpriced - count_unpriced_bars (bill));
  inlay_json_put_unplaced (writer, job, plan);
}

static void
put_run (InlayJsonWriter *writer, const InlayRunReport *run)
{
  inlay_json_put_number (writer, "bound", run->progress.bound);
  inlay_json_put_switch (writer, "proven", run->progress.proven);
  inlay_json_put_text (writer, "method", run->method);
  inlay_json_put_number (writer, "seed", (double) run->seed);
  inlay_json_put_number (writer, "generations", (double) run->progress.generation);
  inlay_json_put_number (writer, "evaluations", (double) run->progress.evaluations);
  inlay_json_put_number (writer, "seconds", run->seconds);
  inlay_json_put_switch (writer, "interrupted", run->interrupted);
}

static void
print_json (const InlayJob *job, const InlayPlan *plan, const InlayShortage *shortage,
            const InlayRunReport *run)
{
  InlayJsonWriter writer = inlay_json_writer (job->unit);
  InlaySummary summary = inlay_plan_summarise (job, plan);

  inlay_json_begin_format (&writer, NULL, "inlay-summary");
  inlay_json_put_text (&writer, "name", job->name);
  inlay_json_put_text (&writer, "kind", inlay_goal_names[job->goal]);
  inlay_json_put_text (&writer, "unit", inlay_unit_name (job->unit));
  inlay_json_put_number (&writer, "objective", summary.objective);
  inlay_json_put_switch (&writer, "maximised", inlay_job_maximises (job));
  inlay_json_put_number (&writer, "share_used", summary.share_used);
  if (inlay_job_has_pieces (job))
    put_pieces (&writer, job, plan, &summary);
  if (shortage != NULL)
    put_shortage (&writer, job, shortage);
  if (run != NULL)
    put_run (&writer, run);
  inlay_json_end_object (&writer, NULL);

  g_autoptr (GBytes) bytes = inlay_json_finish (&writer);

  inlay_console_print_bytes (bytes);
}

void
inlay_report_print (const InlayJob *job, const InlayPlan *plan, const InlayRunReport *run,
                    gboolean as_json)
{
  g_autofree InlayShortage *counted = run == NULL ? inlay_shortage_find (job, plan, NULL) : NULL;
  const InlayShortage *shortage = run != NULL ? run->shortage : counted;

  if (as_json)
    print_json (job, plan, shortage, run);
  else
    print_text (job, plan, shortage, run);
}
