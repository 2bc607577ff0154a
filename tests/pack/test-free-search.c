#include <math.h>

#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "model/cost/summary.h"
#include "puzzles/dissection.h"
#include "solve/run.h"
#include "support/random-job.h"
#include "support/run-checks.h"

#define MM INLAY_MILLIMETRE
#define NO_LIMIT (-1)

static const InlayGoal goals[] = { INLAY_GOAL_CHEAPEST_STOCK, INLAY_GOAL_FILL,
                                   INLAY_GOAL_SHORTEST_LENGTH };

static InlayRunOptions
options_for (gint64 generations, guint threads)
{
  InlayRunOptions options = inlay_run_options_default ();

  options.generations = generations;
  options.threads = threads;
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

static InlaySummary
summary_after (const InlayJob *job, gint64 generations, InlayProgress *progress)
{
  g_autoptr (InlayPlan) plan = solve (job, options_for (generations, 2), progress);

  return inlay_plan_summarise (job, plan);
}

static InlayJob *
random_free_job (guint seed)
{
  return random_job_new_full (seed, goals[seed % G_N_ELEMENTS (goals)],
                              RANDOM_JOB_ALL & ~RANDOM_JOB_GUILLOTINE, 10);
}

static InlayJob *
free_job (InlayGoal goal, guint length, guint width)
{
  InlayJob *job = inlay_job_new (goal);

  job->cutting.guillotine = FALSE;
  inlay_job_add_stock (job, length * MM, width * MM);
  return job;
}

static InlayPiece *
add_fixed (InlayJob *job, guint length, guint width, guint quantity)
{
  InlayPiece *piece = inlay_job_add_piece (job, length * MM, width * MM, quantity);

  piece->rotate = FALSE;
  return piece;
}

/* Adds five pieces that fill a square of side 5 `unit`, but only by interlocking. */
static void
add_pinwheel (InlayJob *job, InlayLength unit, InlayLength kerf)
{
  inlay_job_add_piece (job, 3 * unit - kerf, 2 * unit - kerf, 2)->rotate = FALSE;
  inlay_job_add_piece (job, 2 * unit - kerf, 3 * unit - kerf, 2)->rotate = FALSE;
  inlay_job_add_piece (job, unit - kerf, unit - kerf, 1);
  job->cutting.kerf = kerf;
}

static void
assert_valid (const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GError) error = NULL;

  inlay_plan_validate (job, plan, &error);
  g_assert_no_error (error);
}

/* Writes the area placed and then the objective, such that more is better. */
static void
measure_plan (const InlayJob *job, const InlayPlan *plan, double measures[2])
{
  double objective = inlay_plan_summarise (job, plan).objective;

  measures[0] = 0;
  measures[1] = inlay_job_maximises (job) ? objective : -objective;
  for (guint i = 0; i < plan->unplaced->len && job->goal != INLAY_GOAL_FILL; i++)
    {
      const InlayUnplaced *unplaced = &g_array_index (plan->unplaced, InlayUnplaced, i);
      const InlayPiece *piece = inlay_job_piece (job, unplaced->piece);

      measures[0] -= (double) piece->length * (double) piece->width * unplaced->quantity;
    }
}

static void
assert_no_worse (const InlayJob *job, const InlayPlan *plan, const InlayPlan *before)
{
  double now[2], then[2];

  measure_plan (job, plan, now);
  measure_plan (job, before, then);
  /* A grain group is left out together with its kerfs, so only equal losses say anything. */
  if (now[0] == then[0])
    g_assert_cmpfloat (now[1], >=, then[1] - 1e-9 * fabs (then[1]));
  if (then[0] == 0)
    g_assert_cmpfloat (now[0], ==, 0);
}

static void
test_valid_and_only_improves (void)
{
  guint n_jobs = g_test_slow () ? 3000 : 45;

  for (guint seed = 0; seed < n_jobs; seed++)
    {
      g_autoptr (InlayJob) job = random_free_job (seed);
      InlayRunOptions options = options_for (2, 1);
      g_autoptr (InlayRun) run = inlay_run_new (job, &options, NULL);
      g_autoptr (InlayPlan) best = inlay_run_get_plan (run);
      g_autoptr (GPtrArray) population = NULL;

      assert_valid (job, best);
      while (inlay_run_step (run))
        {
          g_autoptr (InlayPlan) before = g_steal_pointer (&best);

          best = inlay_run_get_plan (run);
          assert_valid (job, best);
          assert_no_worse (job, best, before);
        }
      population = run_sample_plans (run, job, 16);
      for (guint i = 0; i < population->len; i++)
        assert_valid (job, g_ptr_array_index (population, i));
    }
}

static void
test_any_thread_count (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (goals); i++)
    {
      InlayDissection shape = { goals[i], 900, 700, i == 0 ? 3 : 1, 35, .rotate = TRUE };
      g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, i);
      InlayProgress progress;
      g_autoptr (InlayPlan) alone = solve (job, options_for (4, 1), &progress);
      g_autoptr (InlayPlan) together = solve (job, options_for (4, 3), NULL);
      g_autoptr (GBytes) first = inlay_plan_serialise (job, alone);
      g_autoptr (GBytes) second = inlay_plan_serialise (job, together);

      g_assert_true (g_bytes_equal (first, second));
      g_assert_cmpfloat (progress.diversity, >, 0);
      if (goals[i] == INLAY_GOAL_SHORTEST_LENGTH)
        g_assert_cmpfloat (progress.mean, >, progress.best);
    }
}

static void
test_finds_and_proves_optima (void)
{
  for (guint seed = 0; seed < 12; seed++)
    {
      InlayGoal goal = goals[seed % G_N_ELEMENTS (goals)];
      guint n_sheets = goal == INLAY_GOAL_CHEAPEST_STOCK ? 3 : 1;
      InlayDissection shape = { goal, 40, 30, n_sheets, n_sheets > 1 ? 7 : 14, .rotate = seed % 2 };
      g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, seed);
      InlayProgress progress;
      InlaySummary summary = summary_after (job, 500, &progress);

      g_assert_cmpfloat_with_epsilon (summary.share_used, 1, 1e-9);
      g_assert_true (progress.proven);
      g_assert_cmpuint (progress.generation, <, 500);
    }
}

static void
test_resumes (void)
{
  InlayDissection shape = { INLAY_GOAL_SHORTEST_LENGTH, 900, 700, 1, 40 };
  g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, 1);
  g_autoptr (InlayPlan) start = solve (job, options_for (3, 2), NULL);
  g_autoptr (InlayPlan) resumed = NULL;
  InlayRunOptions options = options_for (0, 1);
  double length = inlay_plan_summarise (job, start).objective;

  g_assert_cmpfloat (length, <, summary_after (job, 0, NULL).objective);
  options.start = start;
  options.resume = TRUE;
  resumed = solve (job, options, NULL);
  g_assert_cmpfloat (inlay_plan_summarise (job, resumed).objective, ==, length);
}

static void
test_resumes_random_jobs (void)
{
  for (guint seed = 100; seed < 115; seed++)
    {
      g_autoptr (InlayJob) job = random_free_job (seed);
      g_autoptr (InlayPlan) start = solve (job, options_for (1, 1), NULL);
      g_autoptr (InlayPlan) resumed = NULL;
      InlayRunOptions options = options_for (1, 1);

      options.start = start;
      options.resume = TRUE;
      options.seed = 2;
      resumed = solve (job, options, NULL);
      if (isinf (job->max_mass))
        assert_no_worse (job, resumed, start);
    }
}

/* The second unit has no common divisor with the kerf, so sizes need more than 32 bits. */
static void
test_pinwheel (void)
{
  static const InlayLength units[] = { 100 * MM, 1000 * MM + 1 }, slack[] = { 0, 100 };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    {
      g_autoptr (InlayJob) job = free_job (INLAY_GOAL_CHEAPEST_STOCK, 1, 1);
      InlayStock *stock = inlay_job_stock (job, 0);

      stock->length = stock->width = 5 * units[i] - 3 * MM + slack[i];
      stock->quantity = 1;
      add_pinwheel (job, units[i], 3 * MM);
      g_assert_cmpuint (summary_after (job, NO_LIMIT, NULL).n_unplaced, ==, 0);
    }
}

/* The sizes differ by less than the unit to which a large window is rounded. */
static void
test_nanometres_apart (void)
{
  for (guint seed = 0; seed < 12; seed++)
    {
      g_autoptr (InlayJob) job = free_job (INLAY_GOAL_FILL, 9000, 7000);
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      InlayRunOptions options = options_for (1, 1);
      g_autoptr (InlayRun) run = NULL;
      g_autoptr (GPtrArray) population = NULL;

      for (guint i = 0; i < 30; i++)
        {
          InlayLength length =
              MM * 1000 * g_rand_int_range (rand, 1, 4) + g_rand_int_range (rand, -2, 3);
          InlayLength width =
              MM * 1000 * g_rand_int_range (rand, 1, 4) + g_rand_int_range (rand, -2, 3);

          inlay_job_add_piece (job, length, width, 1);
        }
      run = inlay_run_new (job, &options, NULL);
      g_assert_true (inlay_run_step (run));
      population = run_sample_plans (run, job, 16);
      for (guint i = 0; i < population->len; i++)
        assert_valid (job, g_ptr_array_index (population, i));
    }
}

static void
test_packs_around_a_defect (void)
{
  g_autoptr (InlayJob) job = free_job (INLAY_GOAL_FILL, 500, 500);

  inlay_stock_add_defect (inlay_job_stock (job, 0),
                          (InlayRect){ 200 * MM, 200 * MM, 100 * MM, 100 * MM });
  add_pinwheel (job, 100 * MM, 0);
  g_assert_cmpuint (summary_after (job, 10, NULL).n_placed, ==, 4);
}

static void
test_gathers_the_waste (void)
{
  InlayDissection shape = { INLAY_GOAL_CHEAPEST_STOCK, 40, 30, 1, 9 };
  g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, 4);
  InlayRect offcut;

  inlay_job_stock (job, 0)->length = 70 * MM;
  job->cutting.offcut_length = job->cutting.offcut_width = MM;
  offcut = summary_after (job, NO_LIMIT, NULL).largest_offcut;
  g_assert_cmpint (offcut.length, ==, 30 * MM);
  g_assert_cmpint (offcut.width, ==, 30 * MM);
}

static void
test_buys_the_cheapest_mix (void)
{
  g_autoptr (InlayJob) job = free_job (INLAY_GOAL_CHEAPEST_STOCK, 1000, 1000);

  inlay_job_stock (job, 0)->cost = 10;
  inlay_job_add_stock (job, 500 * MM, 500 * MM)->cost = 4;
  add_fixed (job, 500, 500, 8);
  add_pinwheel (job, 100 * MM, 0);
  g_assert_cmpfloat (summary_after (job, NO_LIMIT, NULL).objective, ==, 24);
}

static void
test_uses_offcuts_first (void)
{
  g_autoptr (InlayJob) job = free_job (INLAY_GOAL_CHEAPEST_STOCK, 600, 500);
  InlayStock *offcut = inlay_job_add_stock (job, 500 * MM, 500 * MM);
  g_autoptr (InlayPlan) plan = NULL;

  offcut->offcut = TRUE;
  offcut->quantity = 1;
  inlay_job_stock (job, 0)->cost = 1;
  add_pinwheel (job, 100 * MM, 0);
  plan = solve (job, options_for (NO_LIMIT, 2), NULL);
  g_assert_cmpuint (plan->sheets->len, ==, 1);
  g_assert_cmpuint (inlay_plan_sheet (plan, 0)->stock, ==, 1);
}

static void
test_saves_when_stock_runs_out (void)
{
  g_autoptr (InlayJob) job = free_job (INLAY_GOAL_CHEAPEST_STOCK, 500, 500);
  InlaySummary summary;

  inlay_job_add_stock (job, 600 * MM, 600 * MM)->quantity = 1;
  add_fixed (job, 600, 600, 2);
  add_pinwheel (job, 100 * MM, 0);
  summary = summary_after (job, 10, NULL);
  g_assert_cmpuint (summary.n_unplaced, ==, 1);
  g_assert_cmpuint (summary.n_sheets, ==, 2);
}

/* The piece of the most value for its mass is not in the best load. */
static void
test_mass_limit (void)
{
  g_autoptr (InlayJob) job = free_job (INLAY_GOAL_FILL, 100, 100);
  InlayPiece *piece = add_fixed (job, 10, 10, 1);

  piece->mass = 0.25;
  piece->value = 28;
  piece = add_fixed (job, 10, 20, 5);
  piece->mass = 0.1;
  piece->value = 10;
  job->fill_measure = INLAY_FILL_VALUE;
  job->max_mass = 0.3;
  g_assert_cmpfloat (summary_after (job, 5, NULL).objective, ==, 30);
}

/* Five of these would fit by area, but a sheet holds four. */
static void
test_stalls_without_a_proof (void)
{
  g_autoptr (InlayJob) job = free_job (INLAY_GOAL_FILL, 100, 100);
  InlayProgress progress;

  job->fill_measure = INLAY_FILL_COUNT;
  add_fixed (job, 34, 34, 3);
  add_fixed (job, 35, 35, 1);
  add_fixed (job, 50, 50, 1);
  g_assert_cmpuint (summary_after (job, NO_LIMIT, &progress).n_placed, ==, 4);
  g_assert_cmpfloat (progress.bound, >=, 4);
  g_assert_cmpint (progress.proven, ==, progress.bound == 4);
}

/* The roll has more sizes than one beam takes, so it is built in slabs. */
static void
test_long_roll (void)
{
  InlayDissection shape = { INLAY_GOAL_SHORTEST_LENGTH, 9000, 600, 1, 900 };
  g_autoptr (InlayJob) job = inlay_dissection_job_new (&shape, 1);

  g_assert_cmpfloat (summary_after (job, 10, NULL).objective, <,
                     summary_after (job, 0, NULL).objective);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/free-search/valid-and-only-improves", test_valid_and_only_improves);
  g_test_add_func ("/free-search/any-thread-count", test_any_thread_count);
  g_test_add_func ("/free-search/finds-and-proves-optima", test_finds_and_proves_optima);
  g_test_add_func ("/free-search/resumes", test_resumes);
  g_test_add_func ("/free-search/resumes-random-jobs", test_resumes_random_jobs);
  g_test_add_func ("/free-search/pinwheel", test_pinwheel);
  g_test_add_func ("/free-search/nanometres-apart", test_nanometres_apart);
  g_test_add_func ("/free-search/packs-around-a-defect", test_packs_around_a_defect);
  g_test_add_func ("/free-search/gathers-the-waste", test_gathers_the_waste);
  g_test_add_func ("/free-search/buys-the-cheapest-mix", test_buys_the_cheapest_mix);
  g_test_add_func ("/free-search/uses-offcuts-first", test_uses_offcuts_first);
  g_test_add_func ("/free-search/saves-when-stock-runs-out", test_saves_when_stock_runs_out);
  g_test_add_func ("/free-search/mass-limit", test_mass_limit);
  g_test_add_func ("/free-search/stalls-without-a-proof", test_stalls_without_a_proof);
  g_test_add_func ("/free-search/long-roll", test_long_roll);
  return g_test_run ();
}
