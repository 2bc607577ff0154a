#include "experiment/study.h"

#include "engine/thread-pool.h"

typedef struct
{
  InlaySeries *series;
  guint index;
} Task;

struct InlayStudy
{
  const char *method;
  const InlayStudyOptions *options;
  InlayThreadPool *pool;
  GPtrArray *series;
  GArray *tasks; /* The next run makes a trial for each Task. */

  const char *experiment;
  GMutex lock; /* It guards the fields below, and the calls of the progress function. */
  guint n_done;
  GError *error;
};

InlayStudy *
inlay_study_new (const char *method, const InlayStudyOptions *options)
{
  InlayStudy *study = g_new0 (InlayStudy, 1);

  study->method = method;
  study->options = options;
  study->pool =
      inlay_thread_pool_new (options->threads > 0 ? options->threads : g_get_num_processors ());
  study->series = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_series_free);
  study->tasks = g_array_new (FALSE, FALSE, sizeof (Task));
  g_mutex_init (&study->lock);
  return study;
}

void
inlay_study_free (InlayStudy *study)
{
  inlay_thread_pool_free (study->pool);
  g_ptr_array_unref (study->series);
  g_array_unref (study->tasks);
  g_mutex_clear (&study->lock);
  g_free (study);
}

const InlayStudyOptions *
inlay_study_get_options (const InlayStudy *study)
{
  return study->options;
}

guint
inlay_study_size (const InlayStudy *study, guint full, guint quick)
{
  return study->options->quick ? quick : full;
}

InlaySeries *
inlay_study_add (InlayStudy *study, InlayJob *job, const char *job_name, guint n_trials,
                 const char *format, ...)
{
  g_autofree char *text = NULL;
  g_auto (GStrv) settings = NULL;
  InlaySeries *series;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  settings = g_strsplit (g_strstrip (text), " ", -1);

  series = inlay_series_new (job, job_name, study->method, (const char *const *) settings);
  series->options.seed = study->options->seed;
  series->options.threads = 1;
  series->options.stop.cancellable = study->options->cancellable;
  series->by_generations = TRUE;
  g_ptr_array_set_size (series->trials, (int) n_trials);
  g_ptr_array_add (study->series, series);
  for (guint i = 0; i < n_trials; i++)
    g_array_append_vals (study->tasks, &(Task){ series, i }, 1);
  return series;
}

static void
report_progress (const InlayStudy *study)
{
  study->options->progress (study->experiment, study->n_done, study->tasks->len,
                            study->options->progress_data);
}

static void
run_task (gpointer data, guint number)
{
  InlayStudy *study = data;
  const Task *task = &g_array_index (study->tasks, Task, number);
  g_autoptr (GError) error = NULL;
  InlayTrial *trial = inlay_series_run_trial (task->series, task->index, &error);

  g_mutex_lock (&study->lock);
  task->series->trials->pdata[task->index] = trial;
  study->n_done++;
  if (trial != NULL)
    report_progress (study);
  else if (study->error == NULL)
    study->error = g_steal_pointer (&error);
  g_mutex_unlock (&study->lock);
}

gboolean
inlay_study_run (InlayStudy *study, const char *experiment, GError **error)
{
  study->experiment = experiment;
  study->n_done = 0;
  report_progress (study);
  inlay_thread_pool_run (study->pool, study->tasks->len, run_task, study);
  g_array_set_size (study->tasks, 0);
  if (study->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&study->error));
  return FALSE;
}

GString *
inlay_study_get_trials_csv (const InlayStudy *study)
{
  GString *csv = inlay_trials_csv_new ();

  for (guint i = 0; i < study->series->len; i++)
    inlay_series_add_to_csv (g_ptr_array_index (study->series, i), csv);
  return csv;
}
