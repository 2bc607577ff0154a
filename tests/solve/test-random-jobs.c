/* Random jobs of every kind, through every method that takes them. INLAY_JOBS=FIRST:COUNT chooses
 * other jobs for the tests of every method and of outlines than the few of an ordinary run. */

#include <math.h>

#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "model/cost/summary.h"
#include "model/saw/cuts.h"
#include "support/random-job.h"
#include "support/run-checks.h"

static InlayRunOptions
options_for (gint64 generations, guint threads, const char *const *settings)
{
  InlayRunOptions options = inlay_run_options_default ();

  options.generations = generations;
  options.threads = threads;
  options.settings = settings;
  return options;
}

static InlayPlan *
solve (const InlayJob *job, InlayRunOptions options, InlayProgress *progress)
{
  g_autoptr (GError) error = NULL;
  InlayPlan *plan = inlay_solve (job, &options, progress, &error);

  g_assert_no_error (error);
  return plan;
}

/* Mostly rectangles, and some of them plain enough for the published methods. */
static InlayJob *
job_of_any_kind (guint seed)
{
  InlayGoal goal = seed % 20 < 18 ? (InlayGoal) (seed % 3) : INLAY_GOAL_SQUARES + seed % 2;

  if (seed % 4 == 1)
    return random_job_new_full (seed, goal, RANDOM_JOB_ALL | RANDOM_JOB_BARS, 8);
  return seed % 7 == 0 ? random_job_new_full (seed, goal, RANDOM_JOB_FREE_CUTS, 8)
                       : random_job_new (seed, goal);
}

static void
check_method (const InlayJob *job, const InlayMethod *method, guint seed)
{
  static const char *const one_island[] = { "islands=1", NULL };
  InlayRunOptions options = options_for (1, 1, method == inlay_methods ()[0] ? one_island : NULL);
  double sign = inlay_job_maximises (job) ? -1 : 1;
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  InlayProgress progress;

  options.method = method->name;
  options.seed = seed;
  plan = inlay_solve (job, &options, &progress, &error);
  if (plan == NULL)
    g_test_fail_printf ("job %u, %s: %s", seed, method->name, error->message);
  /* The bound is on plans that place everything. */
  else if ((plan->unplaced->len == 0 || job->goal == INLAY_GOAL_FILL)
           && sign * (progress.bound - inlay_plan_summarise (job, plan).objective)
                  > 1e-9 * fabs (progress.bound))
    g_test_fail_printf ("job %u, %s: %g is beyond the bound %g", seed, method->name, progress.best,
                        progress.bound);
}

/* Replaces the range of seeds by that of INLAY_JOBS, if it is set. */
static void
choose_seeds (guint *first, guint *count)
{
  g_auto (GStrv) range = g_strsplit (g_getenv ("INLAY_JOBS") ?: "", ":", 2);

  if (g_strv_length (range) < 2)
    return;
  *first = g_ascii_strtoull (range[0], NULL, 10);
  *count = g_ascii_strtoull (range[1], NULL, 10);
}

static void
test_every_method (void)
{
  guint first = 0, count = 200;

  choose_seeds (&first, &count);
  for (const InlayMethod *const *method = inlay_methods (); *method != NULL; method++)
    {
      guint n_taken = 0;

      for (guint seed = first; seed < first + count && !g_test_failed (); seed++)
        {
          g_autoptr (InlayJob) job = job_of_any_kind (seed);

          if (inlay_method_accepts (*method, job, NULL))
            {
              check_method (job, *method, seed);
              n_taken++;
            }
        }
      g_test_message ("%s took %u jobs", (*method)->name, n_taken);
      g_assert_true (n_taken > 0 || g_test_failed ());
    }
}

static InlayJob *
guillotine_job (guint seed, guint most_rows)
{
  return random_job_new_full (
      seed, seed % 2 ? INLAY_GOAL_CHEAPEST_STOCK : (InlayGoal) (seed % 3),
      (RANDOM_JOB_ALL & ~RANDOM_JOB_FREE_CUTS) | (seed % 3 == 0 ? RANDOM_JOB_BARS : 0), most_rows);
}

static GBytes *
plan_file (const InlayJob *job, InlayRunOptions options)
{
  g_autoptr (InlayPlan) plan = solve (job, options, NULL);

  return inlay_plan_serialise (job, plan);
}

static void
test_same_at_any_thread_count (void)
{
  for (guint seed = 0; seed < 12; seed++)
    {
      g_autoptr (InlayJob) job =
          seed < 10 ? guillotine_job (seed, 16) : random_job_new (seed, INLAY_GOAL_CHEAPEST_STOCK);
      g_autoptr (GBytes) alone = plan_file (job, options_for (3, 1, NULL));

      for (guint threads = 2; threads <= 4; threads *= 2)
        {
          g_autoptr (GBytes) together = plan_file (job, options_for (3, threads, NULL));

          g_assert_true (g_bytes_equal (alone, together));
        }
    }
}

static void
test_same_without_vectors (void)
{
  static const char *const portable[] = { "vectorise=off", NULL };

  for (guint seed = 20; seed < 30; seed++)
    {
      g_autoptr (InlayJob) job = guillotine_job (seed, 20);
      g_autoptr (GBytes) with = plan_file (job, options_for (2, 1, NULL));
      g_autoptr (GBytes) without = plan_file (job, options_for (2, 1, portable));

      g_assert_true (g_bytes_equal (with, without));
    }
}

static void
test_only_improves (void)
{
  for (guint seed = 40; seed < 52; seed++)
    {
      /* Where stock runs out, a better plan may place more and so cost more. */
      g_autoptr (InlayJob) job = random_job_new_full (
          seed, (InlayGoal) (seed % 3),
          RANDOM_JOB_GUILLOTINE | RANDOM_JOB_DEFECTS | RANDOM_JOB_MATERIALS, 12);

      run_check (job, options_for (3, 1, NULL));
      run_check_cancelled (job, options_for (3, 1, NULL));
    }
}

static void
test_goes_on_from_a_plan (void)
{
  for (guint seed = 60; seed < 80; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new_full (
          seed, seed % 2 ? INLAY_GOAL_CHEAPEST_STOCK : INLAY_GOAL_SHORTEST_LENGTH,
          RANDOM_JOB_GUILLOTINE | RANDOM_JOB_MATERIALS, 12);
      InlayRunOptions options = options_for (0, 1, NULL);
      InlayProgress before, after;
      g_autoptr (InlayPlan) start = solve (job, options_for (2, 1, NULL), &before);
      g_autoptr (InlayPlan) resumed = NULL;

      options.start = start;
      options.resume = TRUE;
      resumed = solve (job, options, &after);
      g_assert_cmpuint (resumed->unplaced->len, <=, start->unplaced->len);
      if (start->unplaced->len == 0)
        g_assert_cmpfloat (after.best, <=, before.best);
    }
}

static void
check_pinned_sheet_is_kept (const InlayJob *job, InlayRunOptions options)
{
  g_autoptr (InlayPlan) start = solve (job, options_for (0, 1, NULL), NULL);
  g_autoptr (InlayPlan) plan = NULL;
  const InlaySheet *kept = NULL;
  InlaySheet *pinned;

  if (start->sheets->len == 0)
    return;
  pinned = inlay_plan_sheet (start, start->sheets->len - 1);
  pinned->pinned = TRUE;
  options.start = start;
  plan = solve (job, options, NULL);
  for (guint i = 0; i < plan->sheets->len; i++)
    if (inlay_plan_sheet (plan, i)->pinned)
      kept = inlay_plan_sheet (plan, i);
  g_assert_nonnull (kept);
  g_assert_cmpuint (kept->count, ==, pinned->count);
  g_assert_cmpuint (kept->placements->len, ==, pinned->placements->len);
  for (guint i = 0; i < kept->placements->len; i++)
    {
      InlayRect now = inlay_placement_rect (job, inlay_sheet_placement (kept, i));
      InlayRect then = inlay_placement_rect (job, inlay_sheet_placement (pinned, i));

      g_assert_cmpmem (&now, sizeof now, &then, sizeof then);
    }
}

static void
test_keeps_pinned_sheets (void)
{
  for (guint seed = 81; seed < 101; seed += 2)
    {
      g_autoptr (InlayJob) job = guillotine_job (seed, 12);
      InlayRunOptions options = options_for (1, 1, NULL);

      options.resume = seed % 4 == 1;
      check_pinned_sheet_is_kept (job, options);
    }
}

/* Most of these jobs have free cuts, and so are nested. */
static InlayJob *
job_of_outlines (guint seed)
{
  RandomJobOptions options = RANDOM_JOB_ALL | RANDOM_JOB_OUTLINES;

  if (seed % 5 != 0)
    options &= ~RANDOM_JOB_GUILLOTINE;
  return random_job_new_full (seed, (InlayGoal) (seed % 3),
                              options | (seed % 4 == 0 ? RANDOM_JOB_BARS : 0), 8);
}

/* Checks the population too. Returns the best plan, and the objective in `best`. */
static InlayPlan *
solve_and_check (const InlayJob *job, InlayRunOptions options, double *best)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayRun) run = inlay_run_new (job, &options, &error);
  g_autoptr (GPtrArray) plans = NULL;
  InlayProgress progress;
  InlayPlan *plan;

  g_assert_no_error (error);
  while (inlay_run_step (run))
    continue;
  progress = inlay_run_get_progress (run);
  plan = inlay_run_get_plan (run);
  plans = run_sample_plans (run, job, 4);
  g_ptr_array_add (plans, inlay_plan_ref (plan));
  for (guint i = 0; i < plans->len; i++)
    {
      inlay_plan_add_cuts (job, plans->pdata[i]);
      inlay_plan_validate (job, plans->pdata[i], &error);
      g_assert_no_error (error);
    }
  *best = inlay_plan_summarise (job, plan).objective;
  g_assert_cmpfloat_with_epsilon (progress.best, *best, 1e-7 * *best + G_MINDOUBLE);
  if (plan->unplaced->len == 0 || job->goal == INLAY_GOAL_FILL)
    g_assert_false ((inlay_job_maximises (job) ? -1 : 1) * (progress.bound - *best) > 1e-9 * *best);
  return plan;
}

static void
test_outlines (void)
{
  static const char *const one_island[] = { "islands=1", NULL };
  guint first = 0, count = 30;

  choose_seeds (&first, &count);
  for (guint seed = first; seed < first + count; seed++)
    {
      g_autoptr (InlayJob) job = job_of_outlines (seed);
      InlayRunOptions options = options_for (0, 1, one_island);
      g_autoptr (InlayPlan) start = NULL;
      g_autoptr (InlayPlan) resumed = NULL;
      double before, after;

      g_test_message ("job %u", seed);
      start = solve_and_check (job, options_for (2, 1, one_island), &before);
      options.start = start;
      options.resume = TRUE;
      resumed = solve_and_check (job, options, &after);
      if (job->goal != INLAY_GOAL_FILL && start->unplaced->len == 0)
        {
          g_assert_cmpuint (resumed->unplaced->len, ==, 0);
          g_assert_cmpfloat (after, <=, before * (1 + 1e-9));
        }
      options.generations = 1;
      options.resume = seed % 2;
      if (seed % 3 != INLAY_GOAL_SHORTEST_LENGTH && seed % 4 < 2)
        check_pinned_sheet_is_kept (job, options);
    }
}

static void
test_outlines_repeat (void)
{
  for (guint seed = 1; seed < 5; seed++)
    {
      g_autoptr (InlayJob) job = job_of_outlines (seed);
      const char *settings[] = { "islands=3", NULL, NULL };
      g_autoptr (GBytes) alone = plan_file (job, options_for (2, 1, settings));

      for (guint threads = 2; threads <= 4; threads *= 2)
        {
          g_autoptr (GBytes) together = NULL;

          settings[1] = threads == 4 ? "vectorise=off" : NULL;
          together = plan_file (job, options_for (2, threads, settings));
          g_assert_true (g_bytes_equal (alone, together));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/random-jobs/every-method", test_every_method);
  g_test_add_func ("/random-jobs/same-at-any-thread-count", test_same_at_any_thread_count);
  g_test_add_func ("/random-jobs/same-without-vectors", test_same_without_vectors);
  g_test_add_func ("/random-jobs/only-improves", test_only_improves);
  g_test_add_func ("/random-jobs/goes-on-from-a-plan", test_goes_on_from_a_plan);
  g_test_add_func ("/random-jobs/keeps-pinned-sheets", test_keeps_pinned_sheets);
  g_test_add_func ("/random-jobs/outlines", test_outlines);
  g_test_add_func ("/random-jobs/outlines-repeat", test_outlines_repeat);
  return g_test_run ();
}
