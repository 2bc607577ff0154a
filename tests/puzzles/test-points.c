#include <math.h>

#include "base/maxima.h"
#include "geometry/region-presets.h"
#include "geometry/region.h"
#include "model/point-measures.h"
#include "puzzles/points/discs.h"
#include "puzzles/points/measure.h"
#include "puzzles/points/moves.h"
#include "support/random-job.h"
#include "support/run-checks.h"

static InlayJob *
job_of (InlayRegionShape shape, guint count, InlayPointsMeasure measure)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_POINTS);

  inlay_region_set_shape (job->region, shape, INLAY_METRE);
  job->count = count;
  job->points_measure = measure;
  return job;
}

static void
test_known_optima (void)
{
  const struct
  {
    guint count;
    InlayPointsMeasure measure;
    double best;
  } cases[] = {
    { 1, INLAY_POINTS_POTENTIAL, 1.0 / 500 },
    { 1, INLAY_POINTS_SPACING, 500 },
    { 2, INLAY_POINTS_SPACING, 1000 / (2 + G_SQRT2) },
    { 5, INLAY_POINTS_SPACING, 500 * (G_SQRT2 - 1) },
    { 9, INLAY_POINTS_SPACING, 1000.0 / 6 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (InlayJob) job = job_of (INLAY_REGION_SQUARE, cases[i].count, cases[i].measure);

      g_assert_cmpfloat_with_epsilon (run_check (job, run_on_two_islands (1)) / cases[i].best, 1,
                                      1e-8);
    }
}

static double
potential_of (gpointer polygon, const InlayPoint *at, InlayPoint *gradient)
{
  return inlay_polygon_potential (polygon, at, gradient);
}

static void
assert_gradient (double (*evaluate) (gpointer, const InlayPoint *, InlayPoint *), gpointer data,
                 InlayPoint *at, guint n_values)
{
  const double step = 1e-7;
  InlayPoint gradient[10], unused[10];

  evaluate (data, at, gradient);
  for (guint i = 0; i < n_values; i++)
    {
      double *value = i % 2 == 0 ? &at[i / 2].x : &at[i / 2].y;
      double slope = i % 2 == 0 ? gradient[i / 2].x : gradient[i / 2].y;
      double rise;

      *value += step;
      rise = evaluate (data, at, unused);
      *value -= 2 * step;
      rise -= evaluate (data, at, unused);
      *value += step;
      g_assert_cmpfloat_with_epsilon (rise / (2 * step), slope, 1e-5 * (1 + fabs (slope)));
    }
}

static void
test_gradients (void)
{
  for (InlayRegionShape shape = 0; shape < INLAY_N_REGIONS; shape++)
    {
      g_autoptr (InlayJob) job = job_of (shape, 9, INLAY_POINTS_POTENTIAL);

      job->edge_weight = 1.0 / (1 + shape);
      job->exponent = 1 + shape / 2.0;

      g_autoptr (InlayPolygon) polygon = inlay_polygon_new (job);
      InlayDiscs *discs = inlay_discs_new (polygon);
      InlayRandom random = inlay_random_new (shape, 0);
      InlayPoint at[10] = { 0 };

      inlay_points_scatter (polygon, &random, at);
      assert_gradient (potential_of, polygon, at, 18);
      inlay_discs_set_pressure (discs, 0.17, 0.1);
      assert_gradient (inlay_discs_energy, discs, at, 19);
      inlay_discs_free (discs);
    }
}

/* Each move keeps the points inside, and the search's measures agree with the model's. */
static void
test_moves (void)
{
  for (guint32 seed = 0; seed < 200; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, INLAY_GOAL_POINTS);

      job->edge_weight = 1.0 / (1 + seed % 4);
      job->exponent = 0.5 + seed % 3 / 2.0;

      g_autoptr (InlayPolygon) polygon = inlay_polygon_new (job);
      g_autofree InlayPoint *points = g_new (InlayPoint, job->count);
      g_autofree InlayPoint *father = g_new (InlayPoint, job->count);
      InlayRandom random = inlay_random_new (seed, 0);
      double expected;

      inlay_points_scatter (polygon, &random, points);
      if (!inlay_points_lay_lattice (polygon, &random, father))
        inlay_points_scatter (polygon, &random, father);
      inlay_points_splice (polygon, &random, father, points);
      inlay_points_shake (polygon, &random, points);
      inlay_points_relocate (polygon, &random, points);

      g_autoptr (InlayPlan) plan = inlay_polygon_to_plan (polygon, points);

      for (guint i = 0; i < job->count; i++)
        g_assert_true (
            inlay_region_contains (job->region, g_array_index (plan->points, InlayPoint, i)));
      expected =
          job->points_measure == INLAY_POINTS_POTENTIAL
              ? inlay_points_potential (job, plan->points)
              : inlay_points_radius (job, plan->points) / (double) inlay_unit_size (job->unit);
      g_assert_cmpfloat_with_epsilon (inlay_polygon_individual (polygon, points).score / expected,
                                      1, 1e-7);
    }
}

static void
test_random_jobs (void)
{
  for (guint32 seed = 0; seed < 10; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, INLAY_GOAL_POINTS);

      run_check (job, run_on_two_islands (1));
    }
}

/* One point lies in the middle whatever the potential, and several must converge at the limits too.
 */
static void
test_other_potentials (void)
{
  for (guint i = 0; i < 4; i++)
    {
      g_autoptr (InlayJob) job = job_of (INLAY_REGION_SQUARE, 1, INLAY_POINTS_POTENTIAL);

      job->edge_weight = i % 2 == 0 ? INLAY_MIN_EDGE_WEIGHT : INLAY_MAX_EDGE_WEIGHT;
      job->exponent = i / 2 == 0 ? INLAY_MIN_EXPONENT : INLAY_MAX_EXPONENT;
      g_assert_cmpfloat_with_epsilon (run_check (job, run_on_two_islands (1))
                                          * pow (500, job->exponent) / job->edge_weight,
                                      1, 1e-8);
      job->count = 12;
      g_assert_cmpfloat (run_check (job, run_on_two_islands (1)), <,
                         run_check (job, run_on_two_islands (0)));
    }
}

static void
test_resumes (void)
{
  g_autoptr (InlayJob) job = job_of (INLAY_REGION_HOURGLASS, 8, INLAY_POINTS_SPACING);
  InlayRunOptions options = run_on_two_islands (1);
  InlayProgress progress;
  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, &progress, NULL);

  options.generations = 0;
  options.start = plan;
  options.resume = TRUE;
  g_assert_cmpfloat_with_epsilon (run_check (job, options), progress.best, 1e-6);
}

/* The job has the most points, in a comb with the most corners. */
static void
test_limits (void)
{
  for (InlayPointsMeasure measure = 0; measure < 2; measure++)
    {
      g_autoptr (InlayJob) job = job_of (INLAY_REGION_SQUARE, INLAY_MAX_POINTS, measure);

      g_array_set_size (job->region, 2);
      for (guint i = 2; i < INLAY_MAX_CORNERS; i++)
        {
          InlayCorner corner = { INLAY_METRE - i * INLAY_MILLIMETRE, INLAY_METRE / (1 + i % 2) };

          g_array_append_val (job->region, corner);
        }
      g_assert_cmpuint (run_check_cancelled (job, run_on_two_islands (-1)), ==, 1);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/points/known-optima", test_known_optima);
  g_test_add_func ("/points/gradients", test_gradients);
  g_test_add_func ("/points/moves", test_moves);
  g_test_add_func ("/points/random-jobs", test_random_jobs);
  g_test_add_func ("/points/other-potentials", test_other_potentials);
  g_test_add_func ("/points/resumes", test_resumes);
  g_test_add_func ("/points/limits", test_limits);
  return g_test_run ();
}
