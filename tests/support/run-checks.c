#include "support/run-checks.h"

#include <math.h>

#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "model/cost/summary.h"
#include "model/saw/cuts.h"

#define ROUNDING 1e-7

static void
assert_valid (const InlayJob *job, InlayPlan *plan)
{
  g_autoptr (GError) error = NULL;

  inlay_plan_add_cuts (job, plan);
  inlay_plan_validate (job, plan, &error);
  g_assert_no_error (error);
}

/* Checks the least fit member of each part's first island. */
static void
assert_population_valid (const InlayJob *job, const InlayPopulation *population)
{
  for (guint i = 0; i < population->parts->len; i++)
    {
      const InlayIslandSample *island =
          inlay_part_sample_island (inlay_population_part (population, i), 0);
      g_autoptr (InlayPlan) plan = inlay_population_assemble (
          population, job, i, inlay_island_sample_member (island, island->members->len - 1));

      assert_valid (job, plan);
    }
}

/* Returns the plan as a file. */
static GBytes *
run_to_end (const InlayJob *job, const InlayRunOptions *options, InlayProgress *progress)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayRun) run = inlay_run_new (job, options, &error);
  double sign = inlay_job_maximises (job) ? -1 : 1;

  g_assert_no_error (error);
  *progress = inlay_run_get_progress (run);
  while (inlay_run_step (run))
    {
      double before = progress->best;

      *progress = inlay_run_get_progress (run);
      g_assert_cmpfloat (sign * progress->best, <=, sign * before);
      g_assert_true (progress->diversity >= 0 && progress->diversity <= 1);
    }

  g_autoptr (InlayPlan) plan = inlay_run_get_plan (run);
  g_autoptr (InlayPopulation) population = inlay_run_get_population (run, 6);
  double slack = ROUNDING * fabs (progress->best) + G_MINDOUBLE;

  assert_valid (job, plan);
  assert_population_valid (job, population);
  g_assert_cmpuint (progress->min_sheets, <=, inlay_plan_summarise (job, plan).n_sheets);
  g_assert_cmpuint (progress->min_bars, <=, inlay_plan_summarise (job, plan).n_bars);
  g_assert_cmpfloat_with_epsilon (inlay_plan_summarise (job, plan).objective, progress->best,
                                  slack);
  g_assert_false (sign * (progress->bound - progress->best) > slack);
  return inlay_plan_serialise (job, plan);
}

double
run_check (const InlayJob *job, InlayRunOptions options)
{
  InlayProgress progress;

  options.threads = 1;

  g_autoptr (GBytes) alone = run_to_end (job, &options, &progress);

  options.threads = 3;

  g_autoptr (GBytes) together = run_to_end (job, &options, &progress);

  g_assert_true (g_bytes_equal (alone, together));
  return progress.best;
}

guint64
run_check_cancelled (const InlayJob *job, InlayRunOptions options)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  InlayProgress progress;

  g_cancellable_cancel (cancellable);
  options.stop.cancellable = cancellable;
  g_bytes_unref (run_to_end (job, &options, &progress));
  g_assert_cmpuint (progress.generation, ==, 0);
  return progress.evaluations;
}

InlayRunOptions
run_on_two_islands (gint64 generations)
{
  static const char *const two_islands[] = { "islands=2", NULL };
  InlayRunOptions options = inlay_run_options_default ();

  options.generations = generations;
  options.settings = two_islands;
  return options;
}
