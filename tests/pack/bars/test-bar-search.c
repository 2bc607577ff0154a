#include <math.h>

#include "model/cost/summary.h"
#include "model/extent.h"
#include "pack/bars/bar-runs.h"
#include "pack/bars/problem.h"

static const BarRunOptions until_done = { .seed = 1, .generations = 300 };

static void
assert_same_plan (const InlayPlan *a, const InlayPlan *b)
{
  g_assert_cmpuint (a->sheets->len, ==, b->sheets->len);
  for (guint i = 0; i < a->sheets->len; i++)
    {
      const InlaySheet *first = inlay_plan_sheet (a, i), *second = inlay_plan_sheet (b, i);

      g_assert_cmpuint (first->stock, ==, second->stock);
      g_assert_cmpuint (first->count, ==, second->count);
      g_assert_cmpuint (first->placements->len, ==, second->placements->len);
      for (guint k = 0; k < first->placements->len; k++)
        {
          g_assert_cmpuint (inlay_sheet_placement (first, k)->piece, ==,
                            inlay_sheet_placement (second, k)->piece);
          g_assert_cmpint (inlay_sheet_placement (first, k)->x, ==,
                           inlay_sheet_placement (second, k)->x);
        }
    }
}

static void
assert_proves (const InlayJob *job, double score)
{
  g_auto (BarRun) run = bar_run (job, until_done);

  g_assert_true (run.is_done);
  g_assert_cmpfloat_with_epsilon (run.score, score, 1e-9);
  g_assert_cmpfloat_with_epsilon (run.bound, score, 1e-9);
}

static void
test_random_jobs (void)
{
  for (guint seed = 0; seed < (g_test_thorough () ? 600 : 24); seed++)
    {
      InlayRandom random = inlay_random_new (seed, 1);
      g_autoptr (InlayJob) job = bar_job_new_random (&random, 10 + seed % 24 * 5, 300, 20);
      BarRunOptions options = { .seed = seed, .generations = 2 };
      g_auto (BarRun) run = bar_run (job, options);
      g_auto (BarRun) again = { 0 };
      g_auto (BarRun) resumed = bar_run (job, (BarRunOptions){ .start = run.plan });
      double sign = job->goal == INLAY_GOAL_FILL ? -1 : 1;

      options.threads = 3;
      options.setting = "vectorise=off";
      again = bar_run (job, options);
      assert_same_plan (run.plan, again.plan);
      g_assert_cmpfloat_with_epsilon (inlay_plan_summarise (job, run.plan).objective, run.score,
                                      1e-6);
      if (job->goal == INLAY_GOAL_CHEAPEST_STOCK && run.plan->unplaced->len > 0)
        continue;
      g_assert_cmpfloat (sign * run.bound, <=, sign * run.score + 1e-6);
      g_assert_cmpfloat (sign * resumed.score, <=, sign * run.score + 1e-6);
    }
}

static void
test_kerf_between_pieces_only (void)
{
  for (guint shortfall = 0; shortfall < 2; shortfall++)
    {
      g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, 4);

      bar_job_add_stock (job, 3008 - shortfall, 1, INLAY_UNLIMITED);
      bar_job_add_piece (job, 1000, 3);
      assert_proves (job, 1 + shortfall);
    }
}

/* Either piece can touch the knot, but not both, since they would be less than a kerf apart. */
static void
test_knot_shorter_than_kerf (void)
{
  for (guint kerf = 1; kerf <= 2; kerf++)
    {
      g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, kerf);
      g_auto (BarRun) run = { 0 };

      bar_stock_add_knot (bar_job_add_stock (job, 201, 1, INLAY_UNLIMITED), 100, 1);
      bar_job_add_piece (job, 100, 2);
      run = bar_run (job, (BarRunOptions){ .generations = 3 });
      g_assert_cmpfloat (run.score, ==, kerf);
    }
}

static void
test_offcuts_first (void)
{
  g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);
  g_auto (BarRun) run = { 0 };

  bar_job_add_stock (job, 1000, NAN, INLAY_UNLIMITED);
  bar_job_add_stock (job, 700, NAN, 2)->offcut = TRUE;
  bar_job_add_piece (job, 450, 2);
  run = bar_run (job, until_done);
  g_assert_true (run.is_done);
  g_assert_cmpuint (run.plan->sheets->len, ==, 1);
  g_assert_cmpuint (inlay_plan_sheet (run.plan, 0)->stock, ==, 1);
}

static void
test_missing_width (void)
{
  g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_FILL, 0);
  g_autoptr (InlayBarProblem) problem = NULL;

  bar_job_add_stock (job, 1000, NAN, 1)->width = 0;
  bar_job_add_piece (job, 450, 2)->width = 0;
  problem = inlay_bar_problem_new (job, TRUE);
  g_assert_cmpfloat (problem->stocks[0].cost, ==, 1000);
  g_assert_cmpfloat (problem->types[0].profit, ==, 450);
}

/* The pieces are cut three to a bar with no waste, which greedy methods almost never find again.
 */
static void
test_triplets (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);

  bar_job_add_stock (job, 1000, 1, INLAY_UNLIMITED);
  for (guint bar = 0; bar < 30; bar++)
    {
      guint first = 380 + inlay_random_below (&random, 110);
      guint second = 251 + inlay_random_below (&random, (1000 - first) / 2 - 250);

      bar_job_add_piece (job, first, 1);
      bar_job_add_piece (job, second, 1);
      bar_job_add_piece (job, 1000 - first - second, 1);
    }
  assert_proves (job, 30);
}

/* Length alone asks for 83 bars. But a bar holds one of 650 and nothing else, or two of the rest.
 */
static void
test_bound_beyond_length (void)
{
  g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);

  bar_job_add_stock (job, 1000, 1, INLAY_UNLIMITED);
  bar_job_add_piece (job, 650, 60);
  bar_job_add_piece (job, 360, 81);
  bar_job_add_piece (job, 370, 40);
  assert_proves (job, 60 + 61);
}

static void
test_one_long_offcut (void)
{
  g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);
  g_auto (BarRun) run = { 0 };
  const InlaySheet *last;

  bar_job_add_stock (job, 1000, 1, INLAY_UNLIMITED);
  bar_job_add_piece (job, 330, 6);
  bar_job_add_piece (job, 400, 1);
  run = bar_run (job, until_done);
  g_assert_cmpfloat (run.score, ==, 3);
  last = inlay_plan_sheet (run.plan, run.plan->sheets->len - 1);
  g_assert_cmpint (inlay_sheet_reach (job, last), ==, 400 * INLAY_MILLIMETRE);
}

/* Many mixes fill every bar, and one of them needs a single pattern. */
static void
test_few_patterns (void)
{
  g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);
  g_auto (BarRun) run = { 0 };

  bar_job_add_stock (job, 1000, 1, INLAY_UNLIMITED);
  for (guint length = 100; length <= 400; length += 100)
    bar_job_add_piece (job, length, 12);
  run = bar_run (job, until_done);
  g_assert_cmpuint (run.plan->sheets->len, ==, 1);
  g_assert_cmpuint (inlay_plan_sheet (run.plan, 0)->count, ==, 12);
}

/* The job has more lengths than a linear program takes. */
static void
test_many_lengths (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  g_autoptr (InlayJob) job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, 3);
  g_auto (BarRun) run = { 0 };

  bar_job_add_stock (job, 6000, 1, INLAY_UNLIMITED);
  for (guint row = 0; row < 1500; row++)
    bar_job_add_piece (job, 900 + 0.1 * inlay_random_below (&random, 15000), 2);
  run = bar_run (job, (BarRunOptions){ .generations = 5 });
  g_assert_cmpuint (run.plan->unplaced->len, ==, 0);
  g_assert_cmpfloat (run.score, <=, 1.02 * run.bound);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bars/search/random-jobs", test_random_jobs);
  g_test_add_func ("/bars/search/kerf-between-pieces-only", test_kerf_between_pieces_only);
  g_test_add_func ("/bars/search/knot-shorter-than-kerf", test_knot_shorter_than_kerf);
  g_test_add_func ("/bars/search/offcuts-first", test_offcuts_first);
  g_test_add_func ("/bars/search/missing-width", test_missing_width);
  g_test_add_func ("/bars/search/triplets", test_triplets);
  g_test_add_func ("/bars/search/bound-beyond-length", test_bound_beyond_length);
  g_test_add_func ("/bars/search/one-long-offcut", test_one_long_offcut);
  g_test_add_func ("/bars/search/few-patterns", test_few_patterns);
  g_test_add_func ("/bars/search/many-lengths", test_many_lengths);
  return g_test_run ();
}
