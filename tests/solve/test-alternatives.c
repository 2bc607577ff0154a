#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "solve/alternatives.h"
#include "support/random-job.h"
#include "support/run-checks.h"

#define MM INLAY_MILLIMETRE

static GPtrArray *
find (const InlayJob *job, const InlayPlan *plan, guint threads)
{
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (GError) error = NULL;

  options.threads = threads;

  GPtrArray *alternatives = inlay_alternatives_find (job, plan, &options, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (alternatives->len, >, 0);
  return alternatives;
}

static void
check_alternatives (const InlayJob *job, const InlayPlan *plan, const GPtrArray *alternatives)
{
  InlaySummary given = inlay_plan_summarise (job, plan);

  for (guint i = 0; i < alternatives->len; i++)
    {
      const InlayAlternative *alternative = alternatives->pdata[i];
      const InlayAlternative *before = i > 0 ? alternatives->pdata[i - 1] : NULL;
      const InlaySummary *summary = &alternative->summary;
      g_autoptr (GError) error = NULL;

      inlay_plan_validate (job, alternative->plan, &error);
      g_assert_no_error (error);
      g_assert_cmpuint (summary->n_placed, ==, given.n_placed);
      g_assert_true (before == NULL || before->kind < alternative->kind);
      if (alternative->kind == INLAY_ALTERNATIVE_ONE_MORE_SHEET)
        g_assert_cmpuint (inlay_effort_total (summary->effort), <,
                          inlay_effort_total (before->summary.effort));
      else
        g_assert_cmpuint (summary->n_sheets, <=, given.n_sheets);
    }
}

static void
test_random_jobs (void)
{
  static const InlayGoal goals[] = { INLAY_GOAL_CHEAPEST_STOCK, INLAY_GOAL_FILL,
                                     INLAY_GOAL_SHORTEST_LENGTH };

  for (guint32 seed = 0; seed < 6; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, goals[seed % G_N_ELEMENTS (goals)]);
      InlayRunOptions options = run_on_two_islands (1);
      g_autoptr (InlayPlan) plan = inlay_solve (job, &options, NULL, NULL);
      g_autoptr (GPtrArray) alternatives = find (job, plan, 2);

      check_alternatives (job, plan, alternatives);
    }
}

/* Pieces of many sizes fill one sheet so well that it cannot be sawn in plain strips. */
static InlayJob *
new_cupboard (void)
{
  static const int sizes[][3] = { { 900, 400, 2 }, { 560, 380, 3 }, { 430, 180, 5 },
                                  { 700, 90, 4 },  { 310, 250, 4 }, { 520, 290, 2 } };
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  job->cutting.kerf = 3 * MM;
  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    inlay_job_add_piece (job, sizes[i][0] * MM, sizes[i][1] * MM, sizes[i][2]);
  return job;
}

static void
test_repeats_on_any_threads (void)
{
  g_autoptr (InlayJob) job = new_cupboard ();
  InlayRunOptions options = run_on_two_islands (10);
  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, NULL, NULL);
  g_autoptr (GPtrArray) alone = find (job, plan, 1), together = find (job, plan, 3);

  check_alternatives (job, plan, alone);
  g_assert_cmpuint (alone->len, >, 1);
  g_assert_cmpuint (alone->len, ==, together->len);
  for (guint i = 0; i < alone->len; i++)
    {
      const InlayAlternative *one = alone->pdata[i], *other = together->pdata[i];
      g_autoptr (GBytes) first = inlay_plan_serialise (job, one->plan);
      g_autoptr (GBytes) second = inlay_plan_serialise (job, other->plan);

      g_assert_true (g_bytes_equal (first, second));
    }
}

static void
test_bars_keep_their_numbers (void)
{
  g_autoptr (InlayJob) job = new_cupboard ();
  InlayRunOptions options = run_on_two_islands (10);
  InlayStock *bar = inlay_job_add_stock (job, 3000 * MM, 0);

  bar->is_bar = TRUE;
  inlay_set_text (&bar->material, "Pine");
  inlay_set_text (&inlay_job_add_piece (job, 1200 * MM, 0, 3)->material, "Pine");

  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, NULL, NULL);
  g_autoptr (GPtrArray) alternatives = find (job, plan, 1);

  check_alternatives (job, plan, alternatives);
  g_assert_cmpuint (alternatives->len, >, 1);
  for (guint i = 0; i < alternatives->len; i++)
    {
      const InlayAlternative *alternative = alternatives->pdata[i];

      for (guint k = 0;
           alternative->kind != INLAY_ALTERNATIVE_ONE_MORE_SHEET && k < plan->sheets->len; k++)
        g_assert_cmpuint (inlay_plan_sheet (alternative->plan, k)->stock, ==,
                          inlay_plan_sheet (plan, k)->stock);
    }
}

/* Each sheet has a wide and a narrow strip, but a ninth lets the narrow ones share a setting. */
static void
test_one_more_sheet_saves_work (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayRunOptions options = run_on_two_islands (10);

  inlay_job_add_stock (job, 2000 * MM, 1000 * MM);
  inlay_job_add_piece (job, 2000 * MM, 870 * MM, 8)->rotate = FALSE;
  inlay_job_add_piece (job, 2000 * MM, 110 * MM, 8)->rotate = FALSE;

  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, NULL, NULL);
  g_autoptr (GPtrArray) alternatives = find (job, plan, 1);
  const InlayAlternative *last = alternatives->pdata[alternatives->len - 1];

  check_alternatives (job, plan, alternatives);
  g_assert_cmpint (last->kind, ==, INLAY_ALTERNATIVE_ONE_MORE_SHEET);
  g_assert_cmpuint (last->summary.n_sheets, ==, 9);
}

static void
test_pins_and_cancelling (void)
{
  g_autoptr (InlayJob) job = new_cupboard ();
  InlayRunOptions options = run_on_two_islands (0);
  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, NULL, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < plan->sheets->len; i++)
    inlay_plan_sheet (plan, i)->pinned = TRUE;

  g_autoptr (GPtrArray) alternatives = find (job, plan, 1);

  g_assert_cmpuint (alternatives->len, ==, 1);
  g_assert_true (((InlayAlternative *) alternatives->pdata[0])->is_current);
  g_cancellable_cancel (cancellable);
  options.stop.cancellable = cancellable;
  g_assert_null (inlay_alternatives_find (job, plan, &options, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/alternatives/random-jobs", test_random_jobs);
  g_test_add_func ("/alternatives/repeats-on-any-threads", test_repeats_on_any_threads);
  g_test_add_func ("/alternatives/bars-keep-their-numbers", test_bars_keep_their_numbers);
  g_test_add_func ("/alternatives/one-more-sheet-saves-work", test_one_more_sheet_saves_work);
  g_test_add_func ("/alternatives/pins-and-cancelling", test_pins_and_cancelling);
  return g_test_run ();
}
