/* Figures 3.1 to 5.2 of Sergievskiy and Syroezhkin, and how often each variant finds the optimum.
 */

#include <glib/gi18n.h>
#include <math.h>

#include "experiment/papers/papers.h"
#include "published/problems.h"

#define N_PROPORTIONS 2
#define N_VARIANTS 2
#define N_VALUES 5
/* The paper gives no sizes. On this many pieces a run seldom ends early, so the parameters matter.
 */
#define SWEEP_PIECES 20
/* With many more pieces than this, neither variant finds the optimum. */
#define OPTIMUM_PIECES 10

static const char *const proportion_names[N_PROPORTIONS] = { "wide", "long" };
static const char *const proportion_titles[N_PROPORTIONS] = { N_ ("Wide sheets"),
                                                              N_ ("Long sheets") };
static const char *const variants[N_VARIANTS] = { "variant=modified", "variant=simple" };

/* Each of Figures 3.2 to 3.4 varies one parameter. */
static const struct
{
  const char *file, *title, *x_label, *parameter;
  const char *values[N_VALUES];
  double scale; /* The x axis shows the value times this. */
} sweeps[] = {
  { "figure-3.2",
    N_ ("Figure 3.2: population"),
    N_ ("Size"),
    "population",
    { "5", "10", "20", "40", "60" },
    1 },
  { "figure-3.3",
    N_ ("Figure 3.3: swap rate"),
    "%",
    "swap-rate",
    { "0", "0.1", "0.3", "0.6", "1" },
    100 },
  { "figure-3.4",
    N_ ("Figure 3.4: crossover rate"),
    "%",
    "crossover-rate",
    { "0", "0.1", "0.3", "0.6", "1" },
    100 },
};

/* Adds a series in which each trial has a job of its own, and every series has the same jobs. */
static InlaySeries *
add_series (InlayStudy *study, InlaySheetProportion proportion, guint n_pieces, guint n_trials,
            const char *setting)
{
  guint32 seed = (guint32) inlay_study_get_options (study)->seed;
  g_autoptr (InlayJob) job = inlay_sergievskiy_job_new (proportion, n_pieces, seed);
  g_autofree char *name = g_strdup_printf ("%s-%u", proportion_names[proportion], n_pieces);
  InlaySeries *series = inlay_study_add (study, job, name, n_trials, "generations=%u %s",
                                         inlay_study_size (study, 1000, 20), setting);

  for (guint i = 1; i < n_trials; i++)
    g_ptr_array_add (series->jobs, inlay_sergievskiy_job_new (proportion, n_pieces, seed + i));
  return series;
}

/* Returns the score of a full sheet, which is the same for every job. */
static double
optimum_of (const InlaySeries *series)
{
  return inlay_series_trial (series, 0)->bound;
}

static double
percent_used (const InlaySeries *series)
{
  return 100 * inlay_series_get_statistics (series).mean_score / optimum_of (series);
}

static double
percent_optimal (const InlaySeries *series)
{
  return 100.0 * inlay_series_count_reached (series, optimum_of (series)) / series->trials->len;
}

static double
milliseconds (const InlaySeries *series)
{
  return 1000 * inlay_series_get_statistics (series).mean_cpu_seconds;
}

static gboolean
compare_variants (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  const InlayStudyColumn columns[] = {
    { "jobs", _ ("Jobs"), INLAY_STUDY_TEXT },
    { "optimal_modified", _ ("Optimal, modified"), 1 },
    { "optimal_simple", _ ("Optimal, simple"), 1 },
    { "optimal_head_bias", _ ("Optimal, head-bias=on"), 1 },
    { "used_gain", _ ("Gain in area used"), 1 },
    { NULL },
  };
  guint n_trials = inlay_study_size (study, 200, 4);
  InlaySeries *series[N_PROPORTIONS][N_VARIANTS], *biased[N_PROPORTIONS];

  for (guint p = 0; p < N_PROPORTIONS; p++)
    {
      for (guint v = 0; v < N_VARIANTS; v++)
        series[p][v] = add_series (study, p, OPTIMUM_PIECES, n_trials, variants[v]);
      biased[p] = add_series (study, p, OPTIMUM_PIECES, n_trials, "head-bias=on");
    }
  if (!inlay_study_run (study, _ ("Modified against simple"), error))
    return FALSE;

  inlay_study_report_add_text (
      report,
      _ ("The paper gives neither its jobs nor their sizes. Here each run gets a sheet of 120 × "
         "100 (wide) or 240 × 50 (long) that was cut up at random, so that it can be filled "
         "completely. The table is for %u pieces. Runs for each figure in it: %u."),
      OPTIMUM_PIECES, n_trials);
  inlay_study_report_begin_table (report, "optimum",
                                  _ ("The modified and the simple algorithm, in percent"), columns);
  inlay_study_report_add_row (report, N_ ("In the paper"), 91.0, 56.0, (double) NAN, 2.5);
  for (guint p = 0; p < N_PROPORTIONS; p++)
    inlay_study_report_add_row (report, proportion_titles[p], percent_optimal (series[p][0]),
                                percent_optimal (series[p][1]), percent_optimal (biased[p]),
                                percent_used (series[p][0]) - percent_used (series[p][1]));
  inlay_study_report_end_table (report);
  return TRUE;
}

static void
add_figure_3_1 (InlayStudyReport *report, const InlaySeries *series)
{
  g_autoptr (GArray) curve = inlay_series_get_curve (series);

  for (guint i = 0; i < curve->len; i++)
    g_array_index (curve, InlaySample, i).y *= 100 / optimum_of (series);
  inlay_study_report_begin_chart (report, "figure-3.1", _ ("Figure 3.1: generations"),
                                  _ ("Generation"), _ ("Area used, %"));
  inlay_study_report_add_curve (report, proportion_titles[INLAY_SHEET_WIDE],
                                (const InlaySample *) curve->data, curve->len);
}

static gboolean
vary_parameters (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  guint n_trials = inlay_study_size (study, 30, 2);
  InlaySeries *usual = add_series (study, INLAY_SHEET_WIDE, SWEEP_PIECES, n_trials, "");
  InlaySeries *series[G_N_ELEMENTS (sweeps)][N_VALUES];

  for (gsize s = 0; s < G_N_ELEMENTS (sweeps); s++)
    for (guint i = 0; i < N_VALUES; i++)
      {
        g_autofree char *setting =
            g_strconcat (sweeps[s].parameter, "=", sweeps[s].values[i], NULL);

        series[s][i] = add_series (study, INLAY_SHEET_WIDE, SWEEP_PIECES, n_trials, setting);
      }
  if (!inlay_study_run (study, _ ("Figures 3.1 to 3.4"), error))
    return FALSE;

  inlay_study_report_add_heading (report, _ ("The parameters"));
  inlay_study_report_add_text (report,
                               _ ("From these figures the paper chose 1000 generations, a "
                                  "population of 20, a swap rate of 10 %% and a crossover rate of "
                                  "30 %%. The jobs here have %u pieces. Runs for each mean: %u."),
                               SWEEP_PIECES, n_trials);
  add_figure_3_1 (report, usual);
  for (gsize s = 0; s < G_N_ELEMENTS (sweeps); s++)
    {
      InlaySample samples[N_VALUES];

      for (guint i = 0; i < N_VALUES; i++)
        samples[i] = (InlaySample){ sweeps[s].scale * g_ascii_strtod (sweeps[s].values[i], NULL),
                                    percent_used (series[s][i]) };
      inlay_study_report_begin_chart (report, sweeps[s].file, _ (sweeps[s].title),
                                      _ (sweeps[s].x_label), _ ("Area used, %"));
      inlay_study_report_add_curve (report, proportion_titles[INLAY_SHEET_WIDE], samples, N_VALUES);
    }
  return TRUE;
}

static gboolean
vary_size (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  static const guint sizes[N_VALUES] = { 5, 10, 20, 40, 80 };
  const struct
  {
    const char *file, *title, *y_label;
    double (*measure) (const InlaySeries *series);
    gboolean less_simple; /* If set, the simple variant's value is subtracted. */
  } figures[] = {
    { "figure-4.1", _ ("Figure 4.1: area used"), _ ("Area used, %"), percent_used },
    { "figure-4.2", _ ("Figure 4.2: time"), _ ("CPU time, ms"), milliseconds },
    { "figure-5.1", _ ("Figure 5.1: gain over the simple one"), _ ("Area used, %"), percent_used,
      TRUE },
    { "figure-5.2", _ ("Figure 5.2: time beyond the simple one"), _ ("CPU time, ms"), milliseconds,
      TRUE },
  };
  guint n_trials = inlay_study_size (study, 20, 2);
  InlaySeries *series[N_PROPORTIONS][N_VALUES][N_VARIANTS];

  for (guint p = 0; p < N_PROPORTIONS; p++)
    for (guint i = 0; i < N_VALUES; i++)
      for (guint v = 0; v < N_VARIANTS; v++)
        series[p][i][v] = add_series (study, p, sizes[i], n_trials, variants[v]);
  if (!inlay_study_run (study, _ ("Figures 4.1 to 5.2"), error))
    return FALSE;

  inlay_study_report_add_heading (report, _ ("The number of pieces"));
  inlay_study_report_add_text (
      report,
      _ ("In the paper, the area used falls with the logarithm of the size and is a little higher "
         "on long sheets. Time grows with the square of the size. The modified algorithm gains 2.5 "
         "%%, and takes much longer. Runs for each mean here: %u."),
      n_trials);
  for (gsize f = 0; f < G_N_ELEMENTS (figures); f++)
    {
      inlay_study_report_begin_chart (report, figures[f].file, figures[f].title, _ ("Pieces"),
                                      figures[f].y_label);
      for (guint p = 0; p < N_PROPORTIONS; p++)
        {
          InlaySample samples[N_VALUES];

          for (guint i = 0; i < N_VALUES; i++)
            samples[i] = (InlaySample){
              sizes[i], figures[f].measure (series[p][i][0])
                            - (figures[f].less_simple ? figures[f].measure (series[p][i][1]) : 0)
            };
          inlay_study_report_add_curve (report, proportion_titles[p], samples, N_VALUES);
        }
    }
  return TRUE;
}

static gboolean
run (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  return compare_variants (study, report, error) && vary_parameters (study, report, error)
         && vary_size (study, report, error);
}

const InlayPublication inlay_sergievskiy_publication = {
  .method = "sergievskiy",
  .citation = "M. Sergievskiy, S. Syroezhkin, “Use of genetic algorithms for solving problems of "
              "optimal cutting”",
  .run = run,
};
