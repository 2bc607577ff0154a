#include "app/optimizer/measurer.h"

#include <gio/gio.h>

#include "model/saw/cuts.h"

/* During a search, a batch is followed by a rest that is this many times as long. */
#define REST_FACTOR 15
/* A batch goes on for at most this long once it has measured its first two plans. */
#define MAX_TIME_WHILE_SEARCHING (8 * G_TIME_SPAN_MILLISECOND)
#define MAX_TIME_AFTERWARDS (500 * G_TIME_SPAN_MILLISECOND)
/* A chart shows no more steps than this to any profit. */
#define MAX_PLANS_IN_BATCH 60

struct InlayMeasurer
{
  InlayJob *job;
  InlayRecord *record;
  GHookFunc measured;
  gpointer data;
  GCancellable *cancellable;
  gboolean is_busy, is_last_batch_due;
  gint64 rests_until;
};

typedef struct
{
  InlayJob *job;
  GPtrArray *plans;
  GArray *improvements; /* There is an InlayImprovement for each plan. */
  guint n_measured;
  GTimeSpan max_time, time;
} Batch;

static void
batch_free (gpointer data)
{
  Batch *batch = data;

  inlay_job_unref (batch->job);
  g_ptr_array_unref (batch->plans);
  g_array_unref (batch->improvements);
  g_free (batch);
}

static void
measure_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Batch *batch = data;
  gint64 began = g_get_monotonic_time ();

  while (batch->n_measured < batch->plans->len && !g_cancellable_is_cancelled (cancellable)
         && (batch->n_measured < 2 || batch->time < batch->max_time))
    {
      guint i = batch->n_measured++;
      g_autoptr (InlayPlan) plan = inlay_plan_copy (batch->plans->pdata[i]);

      inlay_plan_add_cuts (batch->job, plan);
      g_array_index (batch->improvements, InlayImprovement, i).figures =
          inlay_plan_figures (batch->job, plan);
      batch->time = g_get_monotonic_time () - began;
    }
  g_task_return_boolean (task, TRUE);
}

static void
add_to_batch (Batch *batch, const InlayRecord *record, guint index)
{
  const InlayTimelineEntry *entry = &g_array_index (record->timeline, InlayTimelineEntry, index);
  const InlayImprovement *known =
      inlay_trace_find_improvement (inlay_record_latest_trace (record), entry->number);

  if (known != NULL && known->number == entry->number)
    return;
  g_ptr_array_add (batch->plans, inlay_plan_ref (entry->plan));
  g_array_append_vals (batch->improvements,
                       &(InlayImprovement){ .sample = entry->sample, .number = entry->number }, 1);
}

/* The first plan and the best come before the others, since the gain is told from those two. */
static Batch *
batch_new (const InlayMeasurer *self, GTimeSpan max_time)
{
  Batch *batch = g_new0 (Batch, 1);
  guint n = self->record->timeline->len, stride = 1 + n / MAX_PLANS_IN_BATCH;

  batch->job = inlay_job_ref (self->job);
  batch->plans = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_plan_unref);
  batch->improvements = g_array_new (FALSE, FALSE, sizeof (InlayImprovement));
  batch->max_time = max_time;
  if (n > 0)
    add_to_batch (batch, self->record, 0);
  if (n > 1)
    add_to_batch (batch, self->record, n - 1);
  for (guint i = stride; i + 1 < n; i += stride)
    add_to_batch (batch, self->record, i);
  return batch;
}

static void start_batch (InlayMeasurer *self, GTimeSpan max_time);

static void
on_batch_measured (GObject *source, GAsyncResult *result, gpointer data)
{
  InlayMeasurer *self = data;
  const Batch *batch = g_task_get_task_data (G_TASK (result));

  /* A task is cancelled only when its measurer is freed. */
  if (!g_task_propagate_boolean (G_TASK (result), NULL))
    return;
  for (guint i = 0; i < batch->n_measured; i++)
    inlay_record_add_improvement (self->record,
                                  &g_array_index (batch->improvements, InlayImprovement, i));
  self->is_busy = FALSE;
  self->rests_until = g_get_monotonic_time () + REST_FACTOR * batch->time;
  if (self->is_last_batch_due)
    start_batch (self, MAX_TIME_AFTERWARDS);
  self->is_last_batch_due = FALSE;
  self->measured (self->data);
}

static void
start_batch (InlayMeasurer *self, GTimeSpan max_time)
{
  Batch *batch = batch_new (self, max_time);
  g_autoptr (GTask) task = NULL;

  if (batch->plans->len == 0)
    {
      batch_free (batch);
      return;
    }
  self->is_busy = TRUE;
  task = g_task_new (NULL, self->cancellable, on_batch_measured, self);
  g_task_set_task_data (task, batch, batch_free);
  g_task_run_in_thread (task, measure_in_thread);
}

void
inlay_measurer_poll (InlayMeasurer *self)
{
  if (!self->is_busy && g_get_monotonic_time () >= self->rests_until)
    start_batch (self, MAX_TIME_WHILE_SEARCHING);
}

void
inlay_measurer_finish (InlayMeasurer *self, const InlayPlan *result)
{
  const GArray *timeline = self->record->timeline;
  const InlayTimelineEntry *last = &g_array_index (timeline, InlayTimelineEntry, timeline->len - 1);

  inlay_record_add_improvement (
      self->record,
      &(InlayImprovement){ last->sample, last->number, inlay_plan_figures (self->job, result) });
  self->is_last_batch_due = self->is_busy;
  if (!self->is_busy)
    start_batch (self, MAX_TIME_AFTERWARDS);
}

InlayMeasurer *
inlay_measurer_new (InlayJob *job, InlayRecord *record, GHookFunc measured, gpointer data)
{
  InlayMeasurer *self = g_new0 (InlayMeasurer, 1);

  self->job = inlay_job_ref (job);
  self->record = record;
  self->measured = measured;
  self->data = data;
  self->cancellable = g_cancellable_new ();
  return self;
}

void
inlay_measurer_free (InlayMeasurer *self)
{
  g_cancellable_cancel (self->cancellable);
  g_object_unref (self->cancellable);
  inlay_job_unref (self->job);
  g_free (self);
}
