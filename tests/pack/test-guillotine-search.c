#include "model/cost/summary.h"
#include "puzzles/dissection.h"
#include "solve/run.h"

#define MM INLAY_MILLIMETRE
#define NO_LIMIT (-1)

/* `setting` and `progress` may be NULL. */
static InlayPlan *
solve (const InlayJob *job, gint64 generations, const char *setting, InlayProgress *progress)
{
  const char *settings[] = { setting, NULL };
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (GError) error = NULL;
  InlayPlan *plan;

  options.generations = generations;
  options.settings = settings;
  plan = inlay_solve (job, &options, progress, &error);
  g_assert_no_error (error);
  return plan;
}

static InlaySummary
outcome (const InlayJob *job, gint64 generations, const char *setting)
{
  g_autoptr (InlayPlan) plan = solve (job, generations, setting, NULL);

  return inlay_plan_summarise (job, plan);
}

static InlayJob *
job_on (InlayGoal goal, guint length, guint width)
{
  InlayJob *job = inlay_job_new (goal);

  inlay_job_add_stock (job, length * MM, width * MM);
  return job;
}

static InlayPiece *
add_grained (InlayJob *job, guint length, guint width, guint quantity)
{
  InlayPiece *piece = inlay_job_add_piece (job, length * MM, width * MM, quantity);

  piece->rotate = FALSE;
  return piece;
}

static void
test_proves_perfect_packings (void)
{
  for (guint seed = 0; seed < 9; seed++)
    {
      InlayGoal goal = (InlayGoal) (seed % 3);
      InlayDissection shape = { goal, 400,  300,     goal == INLAY_GOAL_CHEAPEST_STOCK ? 4 : 1,
                                7,    TRUE, seed % 2 };
      g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, seed);
      InlayProgress progress;
      g_autoptr (InlayPlan) plan = solve (job, 1000, NULL, &progress);

      g_assert_cmpfloat_with_epsilon (inlay_plan_summarise (job, plan).share_used, 1, 1e-9);
      g_assert_true (progress.proven);
      g_assert_cmpuint (progress.generation, <, 1000);
    }
}

static void
test_repeats_sheets_for_many_copies (void)
{
  InlayDissection shape = { INLAY_GOAL_CHEAPEST_STOCK, 400, 300, 3, 5, TRUE };
  g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, 2);
  g_autoptr (InlayPlan) plan = NULL;

  for (guint row = 0; row < job->pieces->len; row++)
    inlay_job_piece (job, row)->quantity = 100;
  plan = solve (job, 40, "squeeze=off", NULL);
  g_assert_cmpuint (outcome (job, 0, NULL).n_sheets, >, 300);
  g_assert_cmpuint (inlay_plan_summarise (job, plan).n_sheets, ==, 300);
  g_assert_cmpuint (plan->sheets->len, <=, 2 * job->pieces->len);
}

/* The best plan has two strips, one of which is divided again across and then along. */
static void
test_stages_and_first_cut (void)
{
  g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 100, 100);

  add_grained (job, 100, 40, 1);
  add_grained (job, 70, 60, 1);
  add_grained (job, 30, 30, 2);
  job->cutting.max_stages = 3;
  g_assert_cmpuint (outcome (job, NO_LIMIT, NULL).n_sheets, ==, 1);
  job->cutting.first_cut = INLAY_FIRST_CUT_CROSS;
  g_assert_cmpuint (outcome (job, 5, NULL).n_sheets, ==, 2);
  job->cutting.first_cut = INLAY_FIRST_CUT_ANY;
  job->cutting.max_stages = 2;
  g_assert_cmpuint (outcome (job, 5, NULL).n_sheets, ==, 2);
}

static void
test_defect_in_any_corner (void)
{
  for (guint corner = 0; corner < 4; corner++)
    {
      g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 80, 50);

      inlay_stock_add_defect (
          inlay_job_stock (job, 0),
          (InlayRect){ corner % 2 * 60 * MM, corner / 2 * 40 * MM, 20 * MM, 10 * MM });
      add_grained (job, 60, 50, 1);
      add_grained (job, 20, 40, 1);
      g_assert_cmpuint (outcome (job, NO_LIMIT, NULL).n_sheets, ==, 1);
    }
}

static void
test_buys_the_cheapest_mix (void)
{
  g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 100, 100);
  InlayStock *offcut;

  inlay_job_stock (job, 0)->cost = 10;
  inlay_job_add_stock (job, 50 * MM, 50 * MM)->cost = 4;
  add_grained (job, 50, 50, 9);
  g_assert_cmpfloat (outcome (job, NO_LIMIT, NULL).objective, ==, 24);

  /* An offcut is spared while it costs more than the sheet that it would replace. */
  offcut = inlay_job_add_stock (job, 60 * MM, 60 * MM);
  offcut->offcut = TRUE;
  offcut->quantity = 1;
  offcut->cost = 7;
  g_assert_cmpfloat (outcome (job, NO_LIMIT, NULL).objective, ==, 24);
  offcut->cost = 3;
  g_assert_cmpfloat (outcome (job, NO_LIMIT, NULL).objective, ==, 23);
}

static void
test_saves_stock_when_some_runs_out (void)
{
  InlayDissection shape = { INLAY_GOAL_CHEAPEST_STOCK, 400, 300, 3, 7, TRUE };
  g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, 3);
  InlaySummary summary;

  inlay_job_add_stock (job, 500 * MM, 500 * MM)->quantity = 1;
  add_grained (job, 500, 500, 2);
  summary = outcome (job, 200, NULL);
  g_assert_cmpuint (summary.n_unplaced, ==, 1);
  g_assert_cmpuint (summary.n_sheets, ==, 4);
}

static void
test_gathers_the_waste (void)
{
  InlayDissection shape = { INLAY_GOAL_CHEAPEST_STOCK, 400, 300, 1, 7, TRUE };
  g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, 4);
  InlayRect offcut;

  inlay_job_stock (job, 0)->length = 700 * MM;
  offcut = outcome (job, NO_LIMIT, NULL).largest_offcut;
  g_assert_cmpint (offcut.length, ==, 300 * MM);
  g_assert_cmpint (offcut.width, ==, 300 * MM);
}

static void
test_saves_effort (void)
{
  g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 2440, 1220);
  InlaySummary plain, tidy, tidiest;

  for (guint i = 0; i < 12; i++)
    inlay_job_add_piece (job, (400 + i * 53) * MM, (200 + i % 3 * 130) * MM, 2 + i % 3);
  plain = outcome (job, 15, "tidy=off");
  tidy = outcome (job, 15, NULL);
  job->cutting.fewer_cuts_first = TRUE;
  tidiest = outcome (job, 15, NULL);
  g_assert_cmpuint (tidy.n_sheets, ==, plain.n_sheets);
  g_assert_cmpuint (tidiest.n_sheets, ==, plain.n_sheets);
  g_assert_cmpuint (inlay_effort_total (tidiest.effort), <, inlay_effort_total (plain.effort));
  g_assert_cmpuint (inlay_effort_total (tidiest.effort), <, inlay_effort_total (tidy.effort));
}

/* The job has more types than one island takes on, so it is partitioned. */
static void
test_shares_out_a_large_job (void)
{
  InlayDissection shape = { INLAY_GOAL_CHEAPEST_STOCK, 2000, 1000, 80, 6, TRUE };
  g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, 5);

  g_assert_cmpuint (outcome (job, 20, NULL).n_sheets, <, outcome (job, 0, NULL).n_sheets);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/guillotine/proves-perfect-packings", test_proves_perfect_packings);
  g_test_add_func ("/guillotine/repeats-sheets-for-many-copies",
                   test_repeats_sheets_for_many_copies);
  g_test_add_func ("/guillotine/stages-and-first-cut", test_stages_and_first_cut);
  g_test_add_func ("/guillotine/defect-in-any-corner", test_defect_in_any_corner);
  g_test_add_func ("/guillotine/buys-the-cheapest-mix", test_buys_the_cheapest_mix);
  g_test_add_func ("/guillotine/saves-stock-when-some-runs-out",
                   test_saves_stock_when_some_runs_out);
  g_test_add_func ("/guillotine/gathers-the-waste", test_gathers_the_waste);
  g_test_add_func ("/guillotine/saves-effort", test_saves_effort);
  g_test_add_func ("/guillotine/shares-out-a-large-job", test_shares_out_a_large_job);
  return g_test_run ();
}
