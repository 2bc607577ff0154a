#include "experiment/series.h"

#include <math.h>
#include <time.h>

#include "io/csv-writer.h"
#include "model/check/validate.h"
#include "model/cost/summary.h"
#include "model/saw/cuts.h"

/* Layouts of points converge without end, so scores that agree to this share count as equal. */
#define SAME_SCORE 1e-7

void
inlay_trial_free (InlayTrial *trial)
{
  if (trial == NULL)
    return;
  g_array_unref (trial->changes);
  g_clear_pointer (&trial->plan, inlay_plan_unref);
  g_strfreev (trial->solutions);
  g_free (trial);
}

InlaySeries *
inlay_series_new (InlayJob *job, const char *job_name, const char *method,
                  const char *const *settings)
{
  InlaySeries *series = g_new (InlaySeries, 1);

  *series = (InlaySeries){
    .job_name = g_strdup (job_name),
    .jobs = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_job_unref),
    .method = method,
    .settings = settings != NULL ? g_strdupv ((GStrv) settings) : g_new0 (char *, 1),
    .options = inlay_run_options_default (),
    .time_limit = -1,
    .target = NAN,
    .trials = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_trial_free),
  };
  g_ptr_array_add (series->jobs, inlay_job_ref (job));
  return series;
}

void
inlay_series_free (InlaySeries *series)
{
  g_free (series->job_name);
  g_ptr_array_unref (series->jobs);
  g_strfreev (series->settings);
  g_ptr_array_unref (series->trials);
  g_free (series);
}

static gboolean
reaches (const InlayJob *job, double score, double wanted)
{
  return (inlay_job_maximises (job) ? wanted - score : score - wanted)
         <= SAME_SCORE * fabs (wanted);
}

static void
add_sample (GArray *samples, double x, double y)
{
  InlaySample sample = { x, y };

  g_array_append_val (samples, sample);
}

/* A run on one thread may share the process with others, so only its own thread is timed. */
static double
read_cpu_seconds (const InlayRunOptions *options)
{
  struct timespec time;

  clock_gettime (options->threads == 1 ? CLOCK_THREAD_CPUTIME_ID : CLOCK_PROCESS_CPUTIME_ID, &time);
  return (double) time.tv_sec + (double) time.tv_nsec / 1e9;
}

static void
run_to_end (const InlaySeries *series, InlayRun *run, InlayTrial *trial)
{
  InlayProgress progress;
  double x;

  do
    {
      progress = inlay_run_get_progress (run);
      x = (double) (series->by_generations ? progress.generation : progress.evaluations);
      if (progress.best != trial->score || progress.generation == 0)
        {
          add_sample (trial->changes, x, progress.best - trial->score);
          trial->found_at = progress.generation;
          trial->score = progress.best;
        }
    }
  while (!reaches (trial->job, trial->score, series->target) && inlay_run_step (run));
  add_sample (trial->changes, x, 0);
  trial->bound = progress.bound;
  trial->evaluations = progress.evaluations;
}

InlayTrial *
inlay_series_run_trial (const InlaySeries *series, guint index, GError **error)
{
  g_autoptr (InlayTrial) trial = g_new0 (InlayTrial, 1);
  g_autoptr (InlayRun) run = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  InlayRunOptions options = series->options;
  double began = read_cpu_seconds (&options);

  options.method = series->method;
  options.settings = (const char *const *) series->settings;
  options.seed += index;
  if (series->time_limit >= 0)
    options.stop.deadline = g_get_monotonic_time () + series->time_limit;
  trial->job = g_ptr_array_index (series->jobs, index % series->jobs->len);
  trial->seed = options.seed;
  trial->changes = g_array_new (FALSE, FALSE, sizeof (InlaySample));

  if (g_cancellable_set_error_if_cancelled (options.stop.cancellable, error)
      || (run = inlay_run_new (trial->job, &options, error)) == NULL)
    return NULL;
  run_to_end (series, run, trial);
  if (g_cancellable_set_error_if_cancelled (options.stop.cancellable, error))
    return NULL;
  plan = inlay_run_get_plan (run);
  trial->cpu_seconds = read_cpu_seconds (&options) - began;
  inlay_plan_add_cuts (trial->job, plan);
  if (!inlay_plan_validate (trial->job, plan, error))
    return NULL;
  if (series->keeps_plans)
    {
      trial->plan = g_steal_pointer (&plan);
      trial->solutions = inlay_run_list_solutions (run);
    }
  return g_steal_pointer (&trial);
}

InlaySeriesStatistics
inlay_series_get_statistics (const InlaySeries *series)
{
  const InlayTrial *first = inlay_series_trial (series, 0);
  InlaySeriesStatistics result = { .best = first, .worst = first };
  double sign = inlay_job_maximises (first->job) ? -1 : 1, squares = 0;
  guint n = series->trials->len;

  for (guint i = 0; i < n; i++)
    {
      const InlayTrial *trial = inlay_series_trial (series, i);

      if (sign * trial->score < sign * result.best->score)
        result.best = trial;
      if (sign * trial->score > sign * result.worst->score)
        result.worst = trial;
      result.mean_score += trial->score;
      result.mean_found_at += (double) trial->found_at;
      result.mean_evaluations += (double) trial->evaluations;
      result.mean_cpu_seconds += trial->cpu_seconds;
    }
  result.mean_score /= n;
  result.mean_found_at /= n;
  result.mean_evaluations /= n;
  result.mean_cpu_seconds /= n;
  for (guint i = 0; i < n; i++)
    squares += pow (inlay_series_trial (series, i)->score - result.mean_score, 2);
  /* Equal scores must not show the rounding error of their mean as a deviation. */
  result.deviation = result.best->score != result.worst->score ? sqrt (squares / (n - 1)) : 0;
  return result;
}

guint
inlay_series_count_reached (const InlaySeries *series, double score)
{
  guint count = 0;

  for (guint i = 0; i < series->trials->len; i++)
    count +=
        reaches (inlay_series_trial (series, i)->job, inlay_series_trial (series, i)->score, score);
  return count;
}

static int
compare_samples (gconstpointer a, gconstpointer b)
{
  const InlaySample *first = a, *second = b;

  return (first->x > second->x) - (first->x < second->x);
}

GArray *
inlay_series_get_curve (const InlaySeries *series)
{
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (InlaySample));
  GArray *curve = g_array_new (FALSE, FALSE, sizeof (InlaySample));
  double start = 0, mean = 0;

  /* The curve starts where every trial has a score. */
  for (guint i = 0; i < series->trials->len; i++)
    {
      const GArray *own = inlay_series_trial (series, i)->changes;

      start = MAX (start, g_array_index (own, InlaySample, 0).x);
      g_array_append_vals (changes, own->data, own->len);
    }
  g_array_sort (changes, compare_samples);
  for (guint i = 0; i < changes->len;)
    {
      double x = MAX (g_array_index (changes, InlaySample, i).x, start);

      if (i > 0)
        add_sample (curve, x, mean);
      for (; i < changes->len && g_array_index (changes, InlaySample, i).x <= x; i++)
        mean += g_array_index (changes, InlaySample, i).y / series->trials->len;
      add_sample (curve, x, mean);
    }
  return curve;
}

GString *
inlay_trials_csv_new (void)
{
  static const char *const columns[] = { "job",   "method",   "settings",    "seed",
                                         "score", "found_at", "evaluations", "cpu_seconds" };
  GString *csv = inlay_csv_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (columns); i++)
    inlay_csv_add_text (csv, columns[i]);
  inlay_csv_end_row (csv);
  return csv;
}

void
inlay_csv_add_real (GString *csv, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  inlay_csv_add_number (
      csv, isfinite (number) ? g_ascii_formatd (text, sizeof text, "%.12g", number) : "");
}

void
inlay_series_add_to_csv (const InlaySeries *series, GString *csv)
{
  g_autofree char *settings = g_strjoinv (" ", series->settings);

  for (guint i = 0; i < series->trials->len; i++)
    {
      const InlayTrial *trial = inlay_series_trial (series, i);
      g_autofree char *seed = g_strdup_printf ("%" G_GUINT64_FORMAT, trial->seed);

      inlay_csv_add_text (csv, series->job_name);
      inlay_csv_add_text (csv, series->method);
      inlay_csv_add_text (csv, settings);
      inlay_csv_add_number (csv, seed);
      inlay_csv_add_real (csv, trial->score);
      inlay_csv_add_real (csv, (double) trial->found_at);
      inlay_csv_add_real (csv, (double) trial->evaluations);
      inlay_csv_add_real (csv, trial->cpu_seconds);
      inlay_csv_end_row (csv);
    }
}
