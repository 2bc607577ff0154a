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

GPtrArray *
run_sample_plans (const InlayRun *run, const InlayJob *job, guint most)
{
  g_autoptr (InlayPopulation) population = inlay_run_get_population (run, most);
  GPtrArray *plans = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_plan_unref);

  for (guint i = 0; i < population->parts->len; i++)
    for (guint k = 0; k < inlay_population_part (population, i)->islands->len; k++)
      {
        const InlayIslandSample *island =
            inlay_part_sample_island (inlay_population_part (population, i), k);

        for (guint place = 0; place < island->members->len; place++)
          g_ptr_array_add (plans,
                           inlay_population_assemble (population, job, i,
                                                      inlay_island_sample_member (island, place)));
      }
  return plans;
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
  g_autoptr (GPtrArray) population = run_sample_plans (run, job, 4);
  double slack = ROUNDING * fabs (progress->best) + G_MINDOUBLE;

  assert_valid (job, plan);
  for (guint i = 0; i < population->len; i++)
    assert_valid (job, population->pdata[i]);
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
