#include <math.h>

#include "base/error.h"
#include "geometry/region-presets.h"
#include "published/problems.h"
#include "puzzles/dissection.h"
#include "support/random-job.h"
#include "support/run-checks.h"

/* Small values keep the property test quick. */
#define MAX_WHOLE_VALUE 12

static InlayRunOptions
options_for (const char *method, gint64 generations, const char *const *settings)
{
  InlayRunOptions options = inlay_run_options_default ();

  options.method = method;
  options.generations = generations;
  options.settings = settings;
  return options;
}

static InlayGoal
goal_of (const InlayMethod *method)
{
  return (InlayGoal) g_bit_nth_lsf (method->goals, -1);
}

/* Returns settings with every parameter at either end of its range, or in between. */
static GStrv
random_settings (const InlayMethod *method, InlayRandom *random)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (const InlayParameter *parameter = method->parameters; parameter->name != NULL; parameter++)
    {
      double share = 1.5 * inlay_random_unit (random) - 0.25;
      double range = MIN (parameter->max, MAX_WHOLE_VALUE) - parameter->min;
      double value = parameter->min + CLAMP (share, 0, 1) * range;
      g_autofree char *text = inlay_parameter_format (
          parameter, parameter->type == INLAY_PARAMETER_REAL ? value : round (value));
      g_autofree char *setting = g_strconcat (parameter->name, "=", text, NULL);

      g_strv_builder_add (builder, setting);
    }
  return g_strv_builder_end (builder);
}

static void
test_random_jobs (gconstpointer data)
{
  const InlayMethod *method = data;
  guint n_taken = 0;

  for (guint32 seed = 0; seed < 200; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      g_autoptr (InlayJob) job =
          random_job_new_full (seed, goal_of (method),
                               RANDOM_JOB_FREE_CUTS | RANDOM_JOB_GROUPS | RANDOM_JOB_MISFITS, 10);
      g_auto (GStrv) settings = random_settings (method, &random);
      InlayRunOptions options = options_for (method->name, 6, (const char *const *) settings);

      if (!inlay_method_accepts (method, job, NULL))
        continue;
      options.seed = seed;
      run_check (job, options);
      n_taken++;
    }
  g_assert_cmpuint (n_taken, >, 50);
}

static InlayJob *
job_of_size (InlayGoal goal, guint size)
{
  InlayDissection shape = { goal, 200, 100, .n_pieces = size, .rotate = goal == INLAY_GOAL_FILL };
  InlayJob *job;

  if (goal == INLAY_GOAL_FILL || goal == INLAY_GOAL_SHORTEST_LENGTH)
    return inlay_dissection_job_new (&shape, 1);
  job = inlay_job_new (goal);
  job->side = job->count = size;
  if (goal == INLAY_GOAL_POINTS)
    inlay_region_set_shape (job->region, INLAY_REGION_STAR, INLAY_METRE);
  return job;
}

static void
test_largest (gconstpointer data)
{
  const InlayMethod *method = data;
  g_autoptr (InlayJob) job = job_of_size (goal_of (method), 1000);
  const char *const small[] = { "population=4", NULL };

  g_assert_cmpuint (run_check_cancelled (job, options_for (method->name, -1, NULL)), ==, 1);
  run_check (job, options_for (method->name, 2, small));
}

static void
test_evolves (gconstpointer data)
{
  const InlayMethod *method = data;
  g_autoptr (InlayJob) job = job_of_size (goal_of (method), 40);
  const char *const settings[] = { "population=20", NULL };
  InlayRunOptions options = options_for (method->name, 100, settings);
  double sign = goal_of (method) == INLAY_GOAL_FILL ? -1 : 1;
  g_autoptr (InlayRun) run = inlay_run_new (job, &options, NULL);
  InlayProgress first = inlay_run_get_progress (run), last;

  while (inlay_run_step (run))
    ;
  last = inlay_run_get_progress (run);
  g_assert_cmpfloat (sign * last.best, <, sign * first.best);
  /* Sets of squares are selected by their area, not by their score. */
  if (job->goal != INLAY_GOAL_SQUARES)
    g_assert_cmpfloat (sign * last.mean, <, sign * first.mean);
}

static guint64
generations_of (const char *method, const char *const *settings)
{
  g_autoptr (InlayJob) job = job_of_size (goal_of (inlay_method_find (method, NULL)), 60);
  InlayRunOptions options = options_for (method, -1, settings);
  InlayProgress progress;
  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, &progress, NULL);

  g_assert_nonnull (plan);
  return progress.generation;
}

#define SETTINGS(...) ((const char *const[]){ "population=4", __VA_ARGS__, NULL })
/* These settings make nothing but copies, so nothing is ever gained. */
#define ONLY_COPIES "crossed=0", "random=0", "mutation-rate=0"

static void
test_stop_rules (void)
{
  g_assert_cmpuint (generations_of ("lipnitskii", SETTINGS (ONLY_COPIES, "cmin=7", "cwin=5")), ==,
                    12);
  g_assert_cmpuint (generations_of ("lipnitskii", SETTINGS (ONLY_COPIES, "cmax=9")), ==, 9);
  g_assert_cmpuint (generations_of ("lipnitskii", SETTINGS ("random=1", "cmin=0", "cwin=50")), >,
                    50);
  g_assert_cmpuint (generations_of ("gomez", SETTINGS ("generations=7")), ==, 7);
  g_assert_cmpuint (generations_of ("sergievskiy", SETTINGS ("generations=7")), ==, 7);
  g_assert_cmpuint (generations_of ("illyes", SETTINGS ("generations=7")), ==, 7);
  g_assert_cmpuint (generations_of ("franck", SETTINGS ("generations=7")), ==, 7);
}

static void
assert_refused (const char *method, const InlayJob *job, const char *reason)
{
  g_autoptr (GError) error = NULL;
  InlayRunOptions options = options_for (method, 0, NULL);

  g_assert_null (inlay_run_new (job, &options, &error));
  g_assert_error (error, INLAY_ERROR, INLAY_ERROR_METHOD);
  g_assert_nonnull (strstr (error->message, reason));
  g_assert_nonnull (strstr (error->message, "The method “inlay” can"));
}

static void
test_refusals (void)
{
  g_autoptr (InlayJob) fill = job_of_size (INLAY_GOAL_FILL, 5);
  g_autoptr (InlayJob) roll = job_of_size (INLAY_GOAL_SHORTEST_LENGTH, 5);
  g_autoptr (InlayJob) points = job_of_size (INLAY_GOAL_POINTS, 5);

  assert_refused ("gomez", fill, "“fill”");
  inlay_job_piece (fill, 0)->quantity = 997;
  assert_refused ("lipnitskii", fill, "at most 1000 pieces");
  inlay_stock_add_defect (inlay_job_stock (fill, 0),
                          (InlayRect){ 0, 0, INLAY_MILLIMETRE, INLAY_MILLIMETRE });
  assert_refused ("sergievskiy", fill, "defects");
  inlay_job_stock (fill, 0)->quantity = 2;
  assert_refused ("lipnitskii", fill, "single sheet");
  fill->cutting.guillotine = TRUE;
  assert_refused ("sergievskiy", fill, "guillotine");

  inlay_job_add_piece (roll, 10 * INLAY_MILLIMETRE, 101 * INLAY_MILLIMETRE, 1)->rotate = TRUE;
  assert_refused ("gomez", roll, "row 6 fits only when turned");
  points->points_measure = INLAY_POINTS_SPACING;
  assert_refused ("franck", points, "spacing");
}

static void
test_small_boards (void)
{
  /* On these, nothing beats the largest square with the unit square beside it. */
  static const guint least_waste[] = { [2] = 3, [3] = 4, [4] = 6, [5] = 8 };

  for (guint side = 2; side < G_N_ELEMENTS (least_waste); side++)
    {
      g_autoptr (InlayJob) job = job_of_size (INLAY_GOAL_SQUARES, side);

      g_assert_cmpfloat (run_check (job, options_for ("illyes", 5, NULL)), ==, least_waste[side]);
    }
}

/* Dividing must beat placing each set as it is, on boards of either parity. */
static void
test_divide (void)
{
  static const char *const divide[] = { "placement=divide", NULL };

  for (guint side = 2; side <= 12; side++)
    {
      g_autoptr (InlayJob) job = job_of_size (INLAY_GOAL_SQUARES, side);

      run_check (job, options_for ("illyes", 3, divide));
    }
  for (guint side = 63; side <= 64; side++)
    {
      g_autoptr (InlayJob) job = job_of_size (INLAY_GOAL_SQUARES, side);
      InlayRunOptions options = options_for ("illyes", 400, divide);
      InlayProgress divided, plain;

      inlay_plan_unref (inlay_solve (job, &options, &divided, NULL));
      options.settings = NULL;
      inlay_plan_unref (inlay_solve (job, &options, &plain, NULL));
      g_assert_cmpfloat (divided.best, <, plain.best);
    }
}

static guint64
count_evaluations (gint64 generations, const char *setting)
{
  g_autoptr (InlayJob) job = inlay_gomez_job_new (25, 1);
  InlayRunOptions options =
      options_for ("gomez", generations, (const char *const[]){ setting, NULL });
  InlayProgress progress;

  inlay_plan_unref (inlay_solve (job, &options, &progress, NULL));
  return progress.evaluations;
}

/* A limit on the generations must act on the mutation rate as the parameter does. */
static void
test_falling_rate (void)
{
  g_assert_cmpuint (count_evaluations (30, NULL), ==, count_evaluations (-1, "generations=30"));
}

static void
test_paper_jobs (void)
{
  for (const InlayMethod *const *method = inlay_methods () + 1; *method != NULL; method++)
    {
      g_autoptr (InlayJob) job = inlay_paper_job_new ((*method)->name);

      g_assert_cmpstr (job->method, ==, (*method)->name);
      run_check (job, options_for (job->method, 1, (const char *const *) job->settings));
    }
  for (guint n_pieces = 20; n_pieces <= 100; n_pieces++)
    {
      g_autoptr (InlayJob) job = inlay_gomez_job_new (n_pieces, n_pieces);
      double area = 0;

      g_assert_cmpuint (job->pieces->len, ==, n_pieces);
      for (guint row = 0; row < n_pieces; row++)
        {
          const InlayPiece *piece = inlay_job_piece (job, row);

          area += inlay_piece_area (piece) / INLAY_MILLIMETRE / INLAY_MILLIMETRE;
          g_assert_true (n_pieces > 50
                         || MIN (piece->length, piece->width) >= 2 * INLAY_MILLIMETRE);
        }
      g_assert_cmpfloat (area, ==, 40 * 15);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const InlayMethod *const *method = inlay_methods () + 1; *method != NULL; method++)
    {
      g_autofree char *random = g_strdup_printf ("/%s/random-jobs", (*method)->name);
      g_autofree char *largest = g_strdup_printf ("/%s/largest", (*method)->name);
      g_autofree char *evolves = g_strdup_printf ("/%s/evolves", (*method)->name);

      g_test_add_data_func (random, *method, test_random_jobs);
      g_test_add_data_func (largest, *method, test_largest);
      g_test_add_data_func (evolves, *method, test_evolves);
    }
  g_test_add_func ("/published/stop-rules", test_stop_rules);
  g_test_add_func ("/published/refusals", test_refusals);
  g_test_add_func ("/illyes/small-boards", test_small_boards);
  g_test_add_func ("/illyes/divide", test_divide);

  g_test_add_func ("/gomez/falling-rate", test_falling_rate);
  g_test_add_func ("/published/paper-jobs", test_paper_jobs);
  return g_test_run ();
}
