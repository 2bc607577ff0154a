#include "solve/worker.h"

#include "model/check/validate.h"
#include "model/saw/cuts.h"

/* Snapshots may take this share of the search's time, and one allowance on top, so that the quick
 * improvements at the start are all seen. */
#define SNAPSHOT_TIME_SHARE 0.03
#define SNAPSHOT_TIME_ALLOWANCE (20 * G_TIME_SPAN_MILLISECOND)
/* Often enough for a chart to look alive when nothing improves. */
#define SNAPSHOT_INTERVAL (40 * G_TIME_SPAN_MILLISECOND)
/* Thumbnails that change faster cannot be looked at, let alone clicked. */
#define POPULATION_INTERVAL (700 * G_TIME_SPAN_MILLISECOND)
/* Far more than arrive between two looks of a watcher who is not stuck. */
#define MAX_WAITING_SNAPSHOTS 512

struct InlayWorker
{
  InlayJob *job;
  char *method;
  GStrv settings;
  InlayPlan *start;
  InlayRunOptions options;
  GThread *thread;

  GMutex mutex; /* guards the rest */
  GCond pace_changed;
  InlayPace pace;
  guint steps_granted;
  GPtrArray *snapshots;
};

/* What the thread keeps to itself. Times are in microseconds. */
typedef struct
{
  InlayRun *run;
  InlayPlan *plan;
  guint64 improvements; /* when `plan` was taken */
  GTimeSpan searching, publishing;
  GTimeSpan published_at, sampled_at; /* on the clock of `searching` */
} Watch;

void
inlay_snapshot_free (InlaySnapshot *snapshot)
{
  g_clear_pointer (&snapshot->plan, inlay_plan_unref);
  g_clear_pointer (&snapshot->population, inlay_population_unref);
  g_clear_pointer (&snapshot->working, inlay_plan_unref);
  g_clear_error (&snapshot->error);
  g_free (snapshot->remark);
  g_free (snapshot);
}

static GPtrArray *
snapshot_list_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_snapshot_free);
}

static void
publish (InlayWorker *worker, InlaySnapshot *snapshot)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&worker->mutex);

  if (worker->snapshots->len == MAX_WAITING_SNAPSHOTS)
    g_ptr_array_remove_range (worker->snapshots, 0, MAX_WAITING_SNAPSHOTS / 2);
  g_ptr_array_add (worker->snapshots, snapshot);
}

static InlaySnapshot *
take_snapshot (Watch *watch, guint population, gboolean working_layout)
{
  gint64 began = g_get_monotonic_time ();
  InlaySnapshot *snapshot = g_new0 (InlaySnapshot, 1);

  snapshot->progress = inlay_run_get_progress (watch->run);
  snapshot->seconds = (double) watch->searching / G_TIME_SPAN_SECOND;
  snapshot->remark = inlay_run_get_remark (watch->run);
  if (watch->plan == NULL || snapshot->progress.improvements != watch->improvements)
    {
      g_clear_pointer (&watch->plan, inlay_plan_unref);
      watch->plan = inlay_run_get_plan (watch->run);
      watch->improvements = snapshot->progress.improvements;
    }
  snapshot->plan = inlay_plan_ref (watch->plan);
  if (population > 0)
    {
      snapshot->population = inlay_run_get_population (watch->run, population);
      watch->sampled_at = watch->searching;
    }
  if (working_layout)
    snapshot->working = inlay_run_get_working_layout (watch->run);

  watch->published_at = watch->searching;
  watch->publishing += g_get_monotonic_time () - began;
  return snapshot;
}

static InlayPace
get_pace (InlayWorker *worker)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&worker->mutex);

  return worker->pace;
}

static void
publish_if_due (InlayWorker *worker, Watch *watch)
{
  InlayPace pace = get_pace (worker);
  gboolean in_full = pace.paused || pace.delay > 0 || watch->plan == NULL;
  gboolean affordable =
      watch->publishing < SNAPSHOT_TIME_ALLOWANCE + SNAPSHOT_TIME_SHARE * watch->searching;
  gboolean due = watch->searching - watch->published_at >= SNAPSHOT_INTERVAL
                 || inlay_run_get_progress (watch->run).improvements != watch->improvements;
  gboolean sample =
      pace.paused
      || (pace.samples_often
          && (in_full || watch->searching - watch->sampled_at >= POPULATION_INTERVAL));

  if (in_full || (due && affordable))
    publish (worker, take_snapshot (watch, sample ? pace.population : 0, pace.working_layout));
}

/* Returns FALSE if the run is to stop instead. */
static gboolean
wait_for_turn (InlayWorker *worker)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&worker->mutex);
  gint64 since = g_get_monotonic_time ();

  while (!g_cancellable_is_cancelled (worker->options.stop.cancellable))
    {
      gint64 until = since + worker->pace.delay * G_TIME_SPAN_MILLISECOND;

      if (worker->steps_granted > 0)
        {
          worker->steps_granted--;
          return TRUE;
        }
      if (worker->pace.paused)
        g_cond_wait (&worker->pace_changed, &worker->mutex);
      else if (g_get_monotonic_time () < until)
        g_cond_wait_until (&worker->pace_changed, &worker->mutex, until);
      else
        return TRUE;
    }
  return FALSE;
}

static gboolean
step (Watch *watch)
{
  gint64 began = g_get_monotonic_time ();
  gboolean going = inlay_run_step (watch->run);

  watch->searching += g_get_monotonic_time () - began;
  return going;
}

static InlaySnapshot *
search (InlayWorker *worker, Watch *watch)
{
  InlaySnapshot *last;

  do
    publish_if_due (worker, watch);
  while (wait_for_turn (worker) && step (watch));

  /* The cuts go into a plan that no earlier snapshot shares. */
  g_clear_pointer (&watch->plan, inlay_plan_unref);
  last = take_snapshot (watch, get_pace (worker).population, FALSE);
  g_clear_pointer (&watch->plan, inlay_plan_unref);
  if (inlay_plan_validate (worker->job, last->plan, &last->error))
    inlay_plan_add_cuts (worker->job, last->plan);
  else
    g_clear_pointer (&last->plan, inlay_plan_unref);
  return last;
}

static gpointer
work (gpointer data)
{
  InlayWorker *worker = data;
  gint64 began = g_get_monotonic_time ();
  GError *error = NULL;
  g_autoptr (InlayRun) run = inlay_run_new (worker->job, &worker->options, &error);
  Watch watch = { .run = run, .searching = g_get_monotonic_time () - began };
  InlaySnapshot *last = run != NULL ? search (worker, &watch) : g_new0 (InlaySnapshot, 1);

  if (error != NULL)
    last->error = error;
  last->last = TRUE;
  publish (worker, last);
  return NULL;
}

InlayWorker *
inlay_worker_new (const InlayJob *job, const InlayRunOptions *options, InlayPace pace)
{
  InlayWorker *worker = g_new0 (InlayWorker, 1);

  worker->job = inlay_job_copy (job);
  worker->method = g_strdup (options->method);
  worker->settings = g_strdupv ((char **) options->settings);
  worker->start = options->start != NULL ? inlay_plan_copy (options->start) : NULL;

  worker->options = *options;
  worker->options.method = worker->method;
  worker->options.settings = (const char *const *) worker->settings;
  worker->options.start = worker->start;
  worker->options.stop = (InlayStop){ .cancellable = g_cancellable_new () };

  g_mutex_init (&worker->mutex);
  g_cond_init (&worker->pace_changed);
  worker->pace = pace;
  worker->snapshots = snapshot_list_new ();
  worker->thread = g_thread_new ("inlay-worker", work, worker);
  return worker;
}

void
inlay_worker_free (InlayWorker *worker)
{
  inlay_worker_stop (worker);
  g_ptr_array_unref (worker->snapshots);
  g_cond_clear (&worker->pace_changed);
  g_mutex_clear (&worker->mutex);
  g_object_unref (worker->options.stop.cancellable);
  g_clear_pointer (&worker->start, inlay_plan_unref);
  g_strfreev (worker->settings);
  g_free (worker->method);
  inlay_job_unref (worker->job);
  g_free (worker);
}

void
inlay_worker_set_pace (InlayWorker *worker, InlayPace pace)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&worker->mutex);

  worker->pace = pace;
  if (!pace.paused)
    worker->steps_granted = 0;
  g_cond_signal (&worker->pace_changed);
}

void
inlay_worker_step (InlayWorker *worker)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&worker->mutex);

  if (worker->pace.paused)
    worker->steps_granted++;
  g_cond_signal (&worker->pace_changed);
}

void
inlay_worker_stop (InlayWorker *worker)
{
  if (worker->thread == NULL)
    return;

  g_cancellable_cancel (worker->options.stop.cancellable);
  g_mutex_lock (&worker->mutex);
  g_cond_signal (&worker->pace_changed);
  g_mutex_unlock (&worker->mutex);
  g_thread_join (g_steal_pointer (&worker->thread));
}

GPtrArray *
inlay_worker_take_snapshots (InlayWorker *worker)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&worker->mutex);
  GPtrArray *snapshots = worker->snapshots;

  worker->snapshots = snapshot_list_new ();
  return snapshots;
}
