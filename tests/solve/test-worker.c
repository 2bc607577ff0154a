#include "model/check/validate.h"
#include "solve/worker.h"
#include "support/random-job.h"

#define POLL_INTERVAL_US 500

/* Takes snapshots until one has reached the generation or is the last, and returns them all. */
static GPtrArray *
collect (InlayWorker *worker, guint64 generation)
{
  GPtrArray *all = inlay_worker_take_snapshots (worker);

  for (;;)
    {
      const InlaySnapshot *newest = all->len > 0 ? all->pdata[all->len - 1] : NULL;

      if (newest != NULL && (newest->last || newest->progress.generation >= generation))
        return all;
      g_usleep (POLL_INTERVAL_US);
      g_ptr_array_extend_and_steal (all, inlay_worker_take_snapshots (worker));
    }
}

static const InlaySnapshot *
newest_of (const GPtrArray *snapshots)
{
  g_assert_cmpuint (snapshots->len, >, 0);
  return snapshots->pdata[snapshots->len - 1];
}

static InlayRunOptions
options_for (gint64 generations)
{
  InlayRunOptions options = inlay_run_options_default ();

  options.generations = generations;
  options.threads = 2;
  return options;
}

/* No bound ever proves a plan of it best, so a run goes on until it is told otherwise. */
static InlayJob *
endless_job_new (void)
{
  const InlayCorner corners[] = { { 0, 0 }, { INLAY_METRE, 0 }, { 0, INLAY_METRE } };
  InlayJob *job = inlay_job_new (INLAY_GOAL_POINTS);

  g_array_append_vals (job->region, corners, G_N_ELEMENTS (corners));
  job->count = 4;
  return job;
}

static void
assert_valid (const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GError) error = NULL;

  inlay_plan_validate (job, plan, &error);
  g_assert_no_error (error);
}

static void
test_ends_as_a_plain_run_does (void)
{
  for (InlayGoal goal = 0; goal < INLAY_N_GOALS; goal++)
    {
      g_autoptr (InlayJob) job = random_job_new (goal + 1, goal);
      InlayRunOptions options = options_for (2);
      g_autoptr (InlayWorker) worker =
          inlay_worker_new (job, &options, (InlayPace){ .population = 3 });
      g_autoptr (GPtrArray) snapshots = collect (worker, G_MAXUINT64);
      InlayProgress progress;
      g_autoptr (InlayPlan) plan = inlay_solve (job, &options, &progress, NULL);
      const InlaySnapshot *last = newest_of (snapshots);

      g_assert_no_error (last->error);
      g_assert_nonnull (plan);
      g_assert_cmpfloat (last->progress.best, ==, progress.best);
      g_assert_cmpuint (last->progress.evaluations, ==, progress.evaluations);
      for (guint i = 0; i < snapshots->len; i++)
        assert_valid (job, ((InlaySnapshot *) snapshots->pdata[i])->plan);
      for (guint i = 0; i < last->population->parts->len; i++)
        {
          const InlayPartSample *part = inlay_population_part (last->population, i);
          g_autoptr (InlayPlan) best =
              inlay_population_assemble (last->population, job, i, &part->best);

          g_assert_cmpuint (part->islands->len, <=, 3);
          assert_valid (job, best);
          g_assert_cmpuint (best->sheets->len, ==, plan->sheets->len);
        }
    }
}

static void
test_steps_one_generation_at_a_time (void)
{
  g_autoptr (InlayJob) job = endless_job_new ();
  InlayRunOptions options = options_for (G_MAXINT64);
  g_autoptr (InlayWorker) worker = inlay_worker_new (job, &options, (InlayPace){ .paused = TRUE });
  g_autoptr (GPtrArray) resumed = NULL;

  for (guint generation = 0; generation < 4; generation++)
    {
      g_autoptr (GPtrArray) snapshots = NULL;

      if (generation > 0)
        inlay_worker_step (worker);
      snapshots = collect (worker, generation);
      g_assert_cmpuint (snapshots->len, ==, 1);
      g_assert_cmpuint (newest_of (snapshots)->progress.generation, ==, generation);
    }
  inlay_worker_set_pace (worker, (InlayPace){ 0 });
  resumed = collect (worker, 6);
  g_assert_false (newest_of (resumed)->last);
}

static void
test_stops_at_any_pace_with_a_plan (void)
{
  const InlayPace paces[] = { { 0 }, { .paused = TRUE }, { .delay = G_MAXINT } };
  g_autoptr (InlayJob) job = endless_job_new ();
  InlayRunOptions options = options_for (G_MAXINT64);

  for (guint round = 0; round < 12; round++)
    {
      g_autoptr (InlayWorker) worker =
          inlay_worker_new (job, &options, paces[round % G_N_ELEMENTS (paces)]);
      g_autoptr (GPtrArray) snapshots = NULL;

      if (round % 2 == 0)
        g_ptr_array_unref (collect (worker, 0));
      inlay_worker_stop (worker);
      snapshots = inlay_worker_take_snapshots (worker);
      g_assert_true (newest_of (snapshots)->last);
      assert_valid (job, newest_of (snapshots)->plan);
    }
}

static void
test_owns_its_job (void)
{
  g_autoptr (InlayJob) job = endless_job_new ();
  InlayRunOptions options = options_for (3);
  g_autoptr (InlayWorker) worker = inlay_worker_new (job, &options, (InlayPace){ .paused = TRUE });
  g_autoptr (GPtrArray) snapshots = NULL;

  job->count = 0;
  g_array_set_size (job->region, 0);
  inlay_worker_set_pace (worker, (InlayPace){ 0 });
  snapshots = collect (worker, G_MAXUINT64);
  g_assert_no_error (newest_of (snapshots)->error);
  g_assert_cmpuint (newest_of (snapshots)->plan->points->len, ==, 4);
}

static void
test_reports_a_refusal (void)
{
  g_autoptr (InlayJob) job = endless_job_new ();
  InlayRunOptions options = options_for (1);
  g_autoptr (InlayWorker) worker = NULL;
  g_autoptr (GPtrArray) snapshots = NULL;

  options.method = "unheard-of";
  worker = inlay_worker_new (job, &options, (InlayPace){ 0 });
  snapshots = collect (worker, G_MAXUINT64);
  g_assert_cmpuint (snapshots->len, ==, 1);
  g_assert_null (newest_of (snapshots)->plan);
  g_assert_nonnull (strstr (newest_of (snapshots)->error->message, "unheard-of"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/worker/ends-as-a-plain-run-does", test_ends_as_a_plain_run_does);
  g_test_add_func ("/worker/steps-one-generation-at-a-time", test_steps_one_generation_at_a_time);
  g_test_add_func ("/worker/stops-at-any-pace-with-a-plan", test_stops_at_any_pace_with_a_plan);
  g_test_add_func ("/worker/owns-its-job", test_owns_its_job);
  g_test_add_func ("/worker/reports-a-refusal", test_reports_a_refusal);
  return g_test_run ();
}
