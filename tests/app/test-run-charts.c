/* The charts, the bound and the gain of a run agree with the plan's headline. */

#include "app/optimizer/run-charts.h"
#include "app/welcome/catalogue.h"
#include "text/progress.h"

#define MM INLAY_MILLIMETRE

static InlayOptimizer *
new_optimizer (InlayJob *job)
{
  g_autoptr (InlayDocument) document = inlay_document_new ();
  InlayOptimizer *optimizer = inlay_optimizer_new (document);

  inlay_document_load (document, job, NULL);
  inlay_optimizer_set_limits (optimizer, (InlayRunLimits){ .seed = 1, .generations = 2 });
  return optimizer;
}

static InlayPlanFigures
optimize (InlayOptimizer *optimizer)
{
  InlayDocument *document = inlay_optimizer_get_document (optimizer);

  inlay_optimizer_start (optimizer);
  while (inlay_document_is_running (document))
    g_main_context_iteration (NULL, TRUE);
  return inlay_plan_figures (inlay_document_get_job (document), inlay_document_get_plan (document));
}

static double
last_value (const InlayChart *chart, InlayCurveRole role)
{
  for (const InlayCurve *curve = chart->curves; curve < chart->curves + chart->n_curves; curve++)
    if (curve->role == role && curve->n_samples > 0)
      return curve->samples[curve->n_samples - 1].y;
  g_assert_not_reached ();
}

static void
test_cost_includes_banding (void)
{
  g_autoptr (InlayJob) job = inlay_catalogue_load_example ("kitchen.inlay", NULL);
  g_autoptr (InlayOptimizer) optimizer = new_optimizer (job);
  InlayPlanFigures figures = optimize (optimizer);
  g_auto (InlayRunCharts) charts = inlay_run_charts_make (optimizer, INLAY_CLOCK_SECONDS, FALSE);
  const InlayChart *cost = &charts.grid.charts[0], *effort = &charts.grid.charts[1];

  g_assert_cmpuint (charts.grid.n_charts, ==, 3);
  g_assert_cmpfloat (figures.cost.banding, >, 0);
  g_assert_cmpfloat (last_value (cost, INLAY_CURVE_BEST), ==, figures.cost.total);
  g_assert_cmpfloat_with_epsilon (
      last_value (cost, INLAY_CURVE_BOUND),
      inlay_optimizer_get_status (optimizer)->progress.bound + figures.cost.banding, 1e-9);
  g_assert_cmpfloat (last_value (effort, INLAY_CURVE_BEST), ==,
                     inlay_effort_total (figures.summary.effort));
}

static void
test_sheets_of_several_materials (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  for (guint i = 0; i < 2; i++)
    {
      inlay_job_add_stock (job, (2000 + 500 * i) * MM, 1000 * MM)->thickness = (6 + i) * MM;
      inlay_job_add_piece (job, 900 * MM, 900 * MM, 3)->thickness = (6 + i) * MM;
    }

  g_autoptr (InlayOptimizer) optimizer = new_optimizer (job);
  InlayPlanFigures figures = optimize (optimizer);
  g_autofree char *bound =
      inlay_describe_bound (job, &figures, &inlay_optimizer_get_status (optimizer)->progress);

  g_assert_cmpstr (bound, ==, "At least 4 sheets");
  optimize (optimizer);

  g_auto (InlayRunCharts) charts = inlay_run_charts_make (optimizer, INLAY_CLOCK_SECONDS, TRUE);

  g_assert_cmpstr (charts.grid.charts[0].title, ==, "Sheets: 4");
  g_assert_cmpfloat (last_value (&charts.grid.charts[0], INLAY_CURVE_BOUND), ==, 4);
  g_assert_cmpfloat (last_value (&charts.grid.charts[0], INLAY_CURVE_EARLIER), ==, 4);
  g_assert_true (g_str_has_prefix (charts.grid.legend[0].label, "2: inlay · 4 sheets"));
  g_assert_true (g_str_has_prefix (charts.grid.legend[1].label, "1: inlay · 4 sheets"));
}

static void
assert_gain (const InlayJob *job, InlaySummary first, InlaySummary now, const char *expected)
{
  g_autofree char *gain =
      inlay_describe_gain (job, &(InlayPlanFigures){ first }, &(InlayPlanFigures){ now });

  g_assert_cmpstr (gain, ==, expected);
}

static void
test_gain_in_words (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlaySummary first = { .n_sheets = 6, .n_bars = 9, .n_cuts = 50 }, now = first;

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  assert_gain (job, first, now, "");
  now.n_sheets = 5;
  now.n_cuts = 38;
  assert_gain (job, first, now, "saved a sheet · 12 fewer cuts");
  now.n_bars = 7;
  now.n_cuts = 51;
  assert_gain (job, first, now, "saved a sheet · saved 2 bars · 1 more cut");
  now = first;
  now.largest_offcut = (InlayRect){ 0, 0, 1000 * MM, 500 * MM };
  assert_gain (job, first, now, "offcut 0.5 m² larger");
  now.n_cuts = 53;
  assert_gain (job, first, now, "offcut 0.5 m² larger · 3 more cuts");
}

static void
test_gain_of_squares (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_SQUARES);

  assert_gain (job, (InlaySummary){ .n_placed = 3, .objective = 40 },
               (InlaySummary){ .n_placed = 12, .objective = 25 }, "uncovered cells down by 15");
}

static void
test_bound_of_roll_rounds_down (void)
{
  static const struct
  {
    InlayUnit unit;
    double bound;
    const char *text;
  } cases[] = {
    { INLAY_UNIT_CM, 219.777, "At least 219.7 cm" },
    { INLAY_UNIT_CM, 219.7, "At least 219.7 cm" },
    { INLAY_UNIT_MM, 2410.99, "At least 2410 mm" },
    { INLAY_UNIT_IN, 40.49, "At least 40 7/16″" },
  };
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_SHORTEST_LENGTH);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = NULL;

      job->unit = cases[i].unit;
      text = inlay_describe_bound (job, &(InlayPlanFigures){ 0 },
                                   &(InlayProgress){ .bound = cases[i].bound });
      g_assert_cmpstr (text, ==, cases[i].text);
    }
  job->unit = INLAY_UNIT_CM;
  g_assert_cmpfloat_with_epsilon (inlay_criterion_bound (INLAY_CRITERION_OBJECTIVE, job,
                                                         &(InlayPlanFigures){ 0 },
                                                         &(InlayProgress){ .bound = 219.777 }),
                                  219.7, 1e-9);
}

int
main (int argc, char **argv)
{
  g_setenv ("GSETTINGS_BACKEND", "memory", TRUE);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/run-charts/cost-includes-banding", test_cost_includes_banding);
  g_test_add_func ("/run-charts/sheets-of-several-materials", test_sheets_of_several_materials);
  g_test_add_func ("/run-charts/gain-in-words", test_gain_in_words);
  g_test_add_func ("/run-charts/gain-of-squares", test_gain_of_squares);
  g_test_add_func ("/run-charts/bound-of-roll-rounds-down", test_bound_of_roll_rounds_down);
  return g_test_run ();
}
