#include "cli/compare/trials.h"

#include <math.h>
#include <time.h>

#include "model/check/validate.h"
#include "model/cost/summary.h"
#include "model/saw/cuts.h"

/* Layouts of points converge without end, so scores that agree to this share count as equal. */
#define SAME_SCORE 1e-7

gboolean
inlay_score_reaches (const InlayJob *job, double score, double goal)
{
  return (inlay_job_maximises (job) ? goal - score : score - goal) <= SAME_SCORE * fabs (goal);
}

static void
add_sample (GArray *samples, double x, double y)
{
  InlaySample sample = { x, y };

  g_array_append_val (samples, sample);
}

/* Steps the run to its end. `changes` gets each change of the best score, the first from 0. */
static InlayProgress
run_to_end (const InlayExperiment *experiment, InlayRun *run, GArray *changes, guint64 *found_at)
{
  InlayProgress progress;
  double best = 0;

  do
    {
      progress = inlay_run_get_progress (run);
      if (progress.best != best)
        *found_at = progress.generation;
      if (progress.best != best || progress.generation == 0)
        add_sample (
            changes,
            (double) (experiment->by_generations ? progress.generation : progress.evaluations),
            progress.best - best);
      best = progress.best;
    }
  while (!inlay_score_reaches (experiment->job, best, experiment->target) && inlay_run_step (run));
  add_sample (changes,
              (double) (experiment->by_generations ? progress.generation : progress.evaluations),
              0);
  return progress;
}

/* Adds one run to the sums in `trials` and to `changes`, unless it is cancelled. */
static gboolean
run_once (const InlayExperiment *experiment, InlayTrials *trials, GArray *changes, double *start,
          GError **error)
{
  InlayRunOptions options = experiment->options;
  guint first_change = changes->len;
  clock_t began = clock ();
  guint64 found_at = 0;

  options.method = trials->configuration->method->name;
  options.settings = (const char *const *) trials->configuration->settings;
  options.seed += trials->scores->len;
  if (experiment->time_limit >= 0)
    options.stop.deadline = g_get_monotonic_time () + experiment->time_limit;

  g_autoptr (InlayRun) run = inlay_run_new (experiment->job, &options, error);

  if (run == NULL)
    return FALSE;

  InlayProgress progress = run_to_end (experiment, run, changes, &found_at);
  g_autoptr (InlayPlan) plan = inlay_run_get_plan (run);

  if (g_cancellable_is_cancelled (options.stop.cancellable))
    {
      g_array_set_size (changes, first_change);
      return TRUE;
    }
  *start = MAX (*start, g_array_index (changes, InlaySample, first_change).x);
  if (trials->scores->len == 0
      || inlay_job_maximises (experiment->job) == (progress.best > trials->best))
    trials->best = progress.best;
  g_array_append_val (trials->scores, progress.best);
  trials->bound = progress.bound;
  trials->mean += progress.best;
  trials->found_at += (double) found_at;
  trials->evaluations += (double) progress.evaluations;
  trials->cpu_seconds += (double) (clock () - began) / CLOCKS_PER_SEC;
  inlay_plan_add_cuts (experiment->job, plan);
  return inlay_plan_validate (experiment->job, plan, error);
}

static int
compare_samples (gconstpointer a, gconstpointer b)
{
  const InlaySample *first = a, *second = b;

  return (first->x > second->x) - (first->x < second->x);
}

/* Builds the mean curve as a step function that begins at `start`, where every run has a score. */
static void
trace_curve (InlayTrials *trials, GArray *changes, double start)
{
  double mean = 0;

  g_array_sort (changes, compare_samples);
  for (guint i = 0; i < changes->len; i++)
    {
      InlaySample change = g_array_index (changes, InlaySample, i);

      if (change.x > start)
        add_sample (trials->curve, change.x, mean);
      else
        g_array_set_size (trials->curve, 0);
      mean += change.y / trials->scores->len;
      add_sample (trials->curve, MAX (change.x, start), mean);
    }
}

InlayTrials *
inlay_trials_run (const InlayExperiment *experiment, const InlayConfiguration *configuration,
                  GError **error)
{
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (InlaySample));
  InlayTrials *trials = g_new0 (InlayTrials, 1);
  double start = 0;

  trials->configuration = configuration;
  trials->scores = g_array_new (FALSE, FALSE, sizeof (double));
  trials->curve = g_array_new (FALSE, FALSE, sizeof (InlaySample));
  while (trials->scores->len < experiment->n_seeds
         && !g_cancellable_is_cancelled (experiment->options.stop.cancellable))
    if (!run_once (experiment, trials, changes, &start, error))
      {
        inlay_trials_free (trials);
        return NULL;
      }
  if (trials->scores->len > 0)
    {
      trials->mean /= trials->scores->len;
      trials->found_at /= trials->scores->len;
      trials->evaluations /= trials->scores->len;
      trials->cpu_seconds /= trials->scores->len;
      trace_curve (trials, changes, start);
    }
  return trials;
}

void
inlay_trials_free (InlayTrials *trials)
{
  g_array_unref (trials->scores);
  g_array_unref (trials->curve);
  g_free (trials);
}
