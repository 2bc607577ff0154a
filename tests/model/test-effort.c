/* Checks the count of effort, the steps that must agree with it, and the limits of the saw. */

#include "io/json/version.h"
#include "model/check/validate.h"
#include "model/cost/summary.h"
#include "model/fixture.h"
#include "model/random-plan.h"
#include "model/saw/cuts.h"
#include "model/saw/presets.h"
#include "support/random-job.h"

/* Two strips of 100 are ripped from a sheet of 1000 × 500, and then crosscut to 300 and 400. */
static InlayJob *
two_strips (const char *cutting, InlayPlan **plan)
{
  g_autofree char *fields = g_strdup_printf (
      "'kind': 'sheets', 'cutting': {%s}, 'stock': [{'length': 1000, 'width': 500}],"
      "'pieces': [{'length': 300, 'width': 100, 'quantity': 5},"
      "           {'length': 400, 'width': 100, 'quantity': 5}],"
      "'plan': {'sheets': [{'stock': 0, 'count': 5, 'placements':"
      "  [{'piece': 0, 'x': 0, 'y': 0}, {'piece': 1, 'x': 0, 'y': 100}], 'cuts':"
      "  [{'axis': 'y', 'at': 100, 'from': 0, 'to': 1000},"
      "   {'axis': 'y', 'at': 200, 'from': 0, 'to': 1000},"
      "   {'axis': 'x', 'at': 400, 'from': 100, 'to': 200},"
      "   {'axis': 'x', 'at': 300, 'from': 0, 'to': 100}]}]}",
      cutting);

  return fixture_job (fields, plan);
}

static void
test_counts_and_stacks (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = two_strips ("", &plan);
  InlayEffort effort = inlay_plan_summarise (job, plan).effort;

  /* The second rip is 300 from the far edge, but that distance does not suit the first. */
  g_assert_cmpuint (effort.cuts, ==, 5 * 4);
  g_assert_cmpuint (effort.settings, ==, 5 * 3);
  g_assert_cmpuint (effort.pick_ups, ==, 5 * 1);
  job->cutting.max_stack = 3;
  g_assert_cmpuint (inlay_effort_total (inlay_plan_summarise (job, plan).effort), ==, 2 * 8);
}

static void
check_steps (const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);
  g_autoptr (GArray) aside = g_array_new (FALSE, FALSE, sizeof (InlayRect));
  guint n_stacks = inlay_cutting_count_stacks (&job->cutting, sheet->count), left_in_run = 0;
  InlayEffort counted = { 0 }, effort = inlay_sheet_effort (job, sheet);

  for (guint i = 0; i < steps->len; i++)
    {
      const InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

      g_assert_cmpint (step->run_length > 0, ==, left_in_run == 0);
      g_assert_true (step->run_length > 0 || step->fence == step[-1].fence);
      left_in_run += step->run_length - 1;
      if (step->kind == INLAY_STEP_RIP)
        g_assert_cmpint (step->cut.to - step->cut.from, ==,
                         MAX (step->panel.length, step->panel.width));
      if (step->picks_up > 0)
        {
          g_assert_cmpuint (step->picks_up, <=, aside->len);
          g_assert_cmpmem (&g_array_index (aside, InlayRect, step->picks_up - 1),
                           sizeof (InlayRect), &step->panel, sizeof (InlayRect));
        }
      for (guint k = 0; k < step->n_set_aside; k++)
        {
          g_array_append_val (aside, step->set_aside[k].rect);
          g_assert_cmpuint (step->set_aside[k].number, ==, aside->len);
        }
      counted.cuts += n_stacks * !step->is_trim;
      counted.settings += n_stacks * (!step->is_trim && step->run_length > 0);
      counted.pick_ups += n_stacks * (step->picks_up > 0);
    }
  g_assert_cmpuint (left_in_run, ==, 0);
  g_assert_cmpuint (aside->len * n_stacks, ==, effort.pick_ups);
  g_assert_cmpmem (&counted, sizeof counted, &effort, sizeof effort);
}

static void
test_steps_agree_with_effort (void)
{
  guint n_pick_ups = 0;

  for (guint32 seed = 0; seed < 300; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, INLAY_GOAL_CHEAPEST_STOCK);
      g_autoptr (InlayPlan) plan = random_plan_new (seed, job);

      inlay_plan_add_cuts (job, plan);
      for (guint i = 0; i < plan->sheets->len; i++)
        check_steps (job, inlay_plan_sheet (plan, i));
      n_pick_ups += inlay_plan_summarise (job, plan).effort.pick_ups;
    }
  g_assert_cmpuint (n_pick_ups, >, 100);
}

static void
test_names_of_steps (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = fixture_job (
      "'kind': 'sheets', 'cutting': {'kerf': 3},"
      "'stock': [{'length': 2000, 'width': 1000, 'trim': {'left': 10}}],"
      "'pieces': [{'length': 80, 'width': 900}],"
      "'plan': {'sheets': [{'stock': 0, 'placements': [{'piece': 0, 'x': 10, 'y': 0}], 'cuts':"
      "  [{'axis': 'x', 'at': 90, 'from': 0, 'to': 1000},"
      "   {'axis': 'y', 'at': 900, 'from': 10, 'to': 90}]}]}",
      &plan);
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, inlay_plan_sheet (plan, 0));
  g_autofree char *last_single = inlay_panel_letters (26), *first_pair = inlay_panel_letters (27);

  g_assert_cmpint (g_array_index (steps, InlaySawStep, 0).trim, ==, 10 * MM);
  /* The last cut runs along the grain, but across a strip that is 80 wide. */
  g_assert_cmpint (g_array_index (steps, InlaySawStep, 2).kind, ==, INLAY_STEP_CROSSCUT);
  g_assert_cmpstr (last_single, ==, "Z");
  g_assert_cmpstr (first_pair, ==, "AA");
}

static void
assert_verdict (const char *cutting, gboolean with_cuts, const char *message)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = two_strips (cutting, &plan);
  g_autoptr (GError) error = NULL;

  if (!with_cuts)
    inlay_sheet_forget_cuts (inlay_plan_sheet (plan, 0));
  inlay_sheet_validate (job, inlay_plan_sheet (plan, 0), &error);
  g_assert_cmpint (error == NULL, ==, message == NULL);
  g_assert_true (message == NULL || g_str_has_prefix (error->message, message));
}

static void
test_validator_checks_limits (void)
{
  assert_verdict ("'max_cut': 1000, 'min_strip': 100", TRUE, NULL);
  assert_verdict ("'max_cut': 999", TRUE, "Cut 1 is longer than the limit");
  assert_verdict ("'min_strip': 101", TRUE, "Cut 1 leaves a strip narrower than the limit");
  assert_verdict ("'max_cut': 500", FALSE, NULL);
  assert_verdict ("'max_cut': 499", FALSE, "The sheet cannot be sawn without too long a cut");
  assert_verdict ("'max_cut': 500, 'max_stages': 1", FALSE, "The sheet cannot be sawn without");
  assert_verdict ("'min_strip': 101", FALSE, "The sheet cannot be sawn without leaving too narrow");
  assert_verdict ("'min_strip': 101, 'guillotine': false", FALSE, NULL);
}

static void
test_only_limits_need_version_2 (void)
{
  g_autoptr (InlayJob) job = two_strips ("'priority': 'largest-offcut', 'max_stack': 4", NULL);

  g_assert_cmpint (inlay_cutting_get_priority (&job->cutting), ==, INLAY_PRIORITY_LARGEST_OFFCUT);
  g_assert_cmpuint (inlay_job_format_version (job), ==, 1);
  job->cutting.min_strip = MM;
  g_assert_cmpuint (inlay_job_format_version (job), ==, 2);
}

static void
test_presets_are_recognised (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  g_assert_null (inlay_saw_preset_match (&job->cutting, INLAY_UNIT_MM));
  for (guint i = 0; i < INLAY_N_SAW_PRESETS; i++)
    {
      inlay_saw_preset_apply (&inlay_saw_presets[i], INLAY_UNIT_IN, &job->cutting);
      g_assert_true (inlay_saw_preset_match (&job->cutting, INLAY_UNIT_IN)
                     == &inlay_saw_presets[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/effort/counts-and-stacks", test_counts_and_stacks);
  g_test_add_func ("/effort/steps-agree-with-effort", test_steps_agree_with_effort);
  g_test_add_func ("/effort/names-of-steps", test_names_of_steps);
  g_test_add_func ("/effort/validator-checks-limits", test_validator_checks_limits);
  g_test_add_func ("/effort/only-limits-need-version-2", test_only_limits_need_version_2);
  g_test_add_func ("/effort/presets-are-recognised", test_presets_are_recognised);
  return g_test_run ();
}
