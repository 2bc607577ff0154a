/* Checks that the search lessens the work at the saw, and keeps within the saw's limits. */

#include "model/check/unplaced.h"
#include "model/cost/summary.h"
#include "model/fixture.h"
#include "model/saw/cuts.h"
#include "support/random-job.h"
#include "support/run-checks.h"

static InlayPlan *
solve (const InlayJob *job, gint64 generations)
{
  InlayRunOptions options = run_on_two_islands (generations);
  g_autoptr (GError) error = NULL;
  InlayPlan *plan = inlay_solve (job, &options, NULL, &error);

  g_assert_no_error (error);
  return plan;
}

static InlaySummary
outcome (const InlayJob *job, gint64 generations)
{
  g_autoptr (InlayPlan) plan = solve (job, generations);

  return inlay_plan_summarise (job, plan);
}

static void
test_equal_widths_are_ripped_at_one_setting (void)
{
  g_autoptr (InlayJob) job =
      fixture_job ("'kind': 'sheets', 'cutting': {'kerf': 4},"
                   "'stock': [{'length': 2500, 'width': 1250}],"
                   "'pieces': [{'length': 1900, 'width': 305, 'quantity': 2},"
                   "           {'length': 800, 'width': 305, 'quantity': 6}]",
                   NULL);
  g_autoptr (InlayPlan) plan = solve (job, -1);
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, inlay_plan_sheet (plan, 0));

  g_assert_cmpuint (g_array_index (steps, InlaySawStep, 0).run_length, ==, 4);
  g_assert_cmpuint (steps->len, ==, 4 + 8);
  for (guint i = 0; i < steps->len; i++)
    g_assert_cmpint (g_array_index (steps, InlaySawStep, i).kind, ==,
                     i < 4 ? INLAY_STEP_RIP : INLAY_STEP_CROSSCUT);
  g_assert_cmpuint (inlay_plan_summarise (job, plan).effort.settings, ==, 3);
}

static void
test_offcut_is_not_halved (void)
{
  g_autoptr (InlayJob) job =
      fixture_job ("'kind': 'sheets', 'cutting': {'kerf': 3, 'first_cut': 'rip'},"
                   "'stock': [{'length': 2440, 'width': 1220}],"
                   "'pieces': [{'length': 1700, 'width': 590, 'quantity': 2, 'rotate': false}]",
                   NULL);
  g_autoptr (InlayPlan) plan = solve (job, -1);
  InlaySummary summary = inlay_plan_summarise (job, plan);

  g_assert_cmpint (g_array_index (inlay_plan_sheet (plan, 0)->cuts, InlayCut, 0).axis, ==,
                   INLAY_AXIS_Y);
  g_assert_cmpuint (summary.effort.cuts, ==, 3);
  g_assert_cmpint (summary.largest_offcut.length, ==, 737 * MM);
  g_assert_cmpint (summary.largest_offcut.width, ==, 1183 * MM);
}

static void
test_priorities_trade_effort_for_offcut (void)
{
  g_autoptr (InlayJob) job = fixture_job (
      "'kind': 'sheets', 'cutting': {'kerf': 3}, 'stock': [{'length': 2440, 'width': 1220}],"
      "'pieces': [{'length': 1, 'width': 1, 'enabled': false}]",
      NULL);
  InlaySummary least, largest;

  for (guint i = 0; i < 9; i++)
    inlay_job_add_piece (job, (400 + i * 53) * MM, (200 + i % 3 * 130) * MM, 2 + i % 3);
  inlay_cutting_set_priority (&job->cutting, INLAY_PRIORITY_LEAST_SAWING);
  least = outcome (job, 20);
  inlay_cutting_set_priority (&job->cutting, INLAY_PRIORITY_LARGEST_OFFCUT);
  largest = outcome (job, 20);
  g_assert_cmpuint (least.n_sheets, ==, largest.n_sheets);
  g_assert_cmpuint (inlay_effort_total (least.effort), <, inlay_effort_total (largest.effort));
  g_assert_cmpfloat (inlay_rect_area (&least.largest_offcut), <,
                     inlay_rect_area (&largest.largest_offcut));
}

static void
assert_reason (const char *cutting, const char *piece, const char *expected)
{
  g_autofree char *fields = g_strdup_printf (
      "'kind': 'sheets', 'cutting': {%s}, 'stock': [{'length': 2000, 'width': 1000}],"
      "'pieces': [{'length': 400, 'width': 300}, %s]",
      cutting, piece);
  g_autoptr (InlayJob) job = fixture_job (fields, NULL);
  g_autoptr (InlayPlan) plan = solve (job, 1);
  g_auto (GStrv) reasons = inlay_unplaced_reasons (job, plan, FALSE);

  g_assert_cmpuint (inlay_plan_summarise (job, plan).n_placed, ==, 1);
  g_assert_cmpstr (reasons[0], ==, expected);
}

static void
test_misfits_name_the_limit (void)
{
  assert_reason ("'min_strip': 30", "{'length': 500, 'width': 20}",
                 "narrower than the narrowest strip of 30 mm");
  assert_reason ("'min_strip': 30", "{'length': 1500, 'width': 980}",
                 "would leave a strip narrower than the limit of 30 mm");
  assert_reason ("'max_cut': 1200", "{'length': 1500, 'width': 500}",
                 "needs a cut longer than the limit of 1200 mm");
  assert_reason (
      "'min_strip': 30",
      "{'length': 500, 'width': 200, 'group': 'G'}, {'length': 20, 'width': 200, 'group': 'G',"
      " 'rotate': false}",
      "as part of the group “G”: narrower than the narrowest strip of 30 mm");
}

/* The validator checks each cut of each plan against the limits. */
static void
test_random_jobs_keep_the_limits (void)
{
  static const InlayGoal goals[] = { INLAY_GOAL_CHEAPEST_STOCK, INLAY_GOAL_CHEAPEST_STOCK,
                                     INLAY_GOAL_FILL, INLAY_GOAL_SHORTEST_LENGTH };
  guint n_placed = 0;

  for (guint32 seed = 0; seed < (g_test_slow () ? 2000 : 100); seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, goals[seed % G_N_ELEMENTS (goals)]);
      const InlayStock *stock = inlay_job_stock (job, 0);
      InlayLength side = MAX (stock->length, stock->width);

      job->cutting.guillotine = TRUE;
      job->cutting.min_strip = seed % 3 != 0 ? stock->width / (10 + seed % 40) : 0;
      job->cutting.max_cut = seed % 3 != 1 ? (side + stock->width) / 2 : 0;
      job->cutting.max_stack = 1 + seed % 5;
      job->cutting.priority = seed / 3 % 3;
      if (job->cutting.max_cut > 0)
        job->cutting.first_cut = INLAY_FIRST_CUT_ANY;
      g_test_message ("seed %u", seed);
      n_placed += outcome (job, 1).n_placed;
    }
  g_assert_cmpuint (n_placed, >, 500);
}

static void
test_limits_cost_no_sheet_here (void)
{
  g_autoptr (InlayJob) job =
      fixture_job ("'kind': 'sheets', 'cutting': {'min_strip': 25, 'max_cut': 1300},"
                   "'stock': [{'length': 2400, 'width': 1200}],"
                   "'pieces': [{'length': 700, 'width': 390, 'quantity': 8},"
                   "           {'length': 690, 'width': 380, 'quantity': 8}]",
                   NULL);
  InlaySummary summary = outcome (job, 10);

  g_assert_cmpuint (summary.n_unplaced, ==, 0);
  g_assert_cmpuint (summary.n_sheets, ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sawing/equal-widths-are-ripped-at-one-setting",
                   test_equal_widths_are_ripped_at_one_setting);
  g_test_add_func ("/sawing/offcut-is-not-halved", test_offcut_is_not_halved);
  g_test_add_func ("/sawing/priorities-trade-effort-for-offcut",
                   test_priorities_trade_effort_for_offcut);
  g_test_add_func ("/sawing/misfits-name-the-limit", test_misfits_name_the_limit);
  g_test_add_func ("/sawing/random-jobs-keep-the-limits", test_random_jobs_keep_the_limits);
  g_test_add_func ("/sawing/limits-cost-no-sheet-here", test_limits_cost_no_sheet_here);
  return g_test_run ();
}
