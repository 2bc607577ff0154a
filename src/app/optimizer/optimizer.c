#include "app/optimizer/optimizer.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/optimizer/compare.h"
#include "app/optimizer/measurer.h"
#include "app/optimizer/method-choice.h"
#include "app/settings.h"
#include "model/check/validate.h"

/* The first plan should appear at once. After that, each poll of the worker redraws much of the
 * window, with time that the search could use. A timer is used because the frame clock stands still
 * while the window is hidden. */
#define FIRST_POLL_MS 15
#define POLL_INTERVAL_MS 200
/* This is long enough to tell a pause in typing from the gap between two cells. */
#define AUTO_START_DELAY_MS 600
/* This many members of each material fill the large view, and show all of the default search's. */
#define MEMBERS_SAMPLED 72

struct _InlayOptimizer
{
  GObject parent_instance;

  InlayDocument *document;
  InlayJob *job; /* the document's, as last seen */
  InlayWorker *worker;
  InlayPace pace;
  InlayRunLimits limits;
  guint poll_timer, auto_timer;

  InlayRunStatus status; /* It is valid only if it has a best plan. */
  InlayRecord record;
  InlayMeasurer *measurer;
  gconstpointer announced_preview; /* only compared, so it holds no reference */
};

G_DEFINE_FINAL_TYPE (InlayOptimizer, inlay_optimizer, G_TYPE_OBJECT)

static guint changed_signal, finished_signal;

static void
emit_changed (InlayOptimizer *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
forget_run (InlayOptimizer *self)
{
  g_clear_pointer (&self->status.best, inlay_plan_unref);
  g_clear_pointer (&self->status.population, inlay_population_unref);
  g_clear_pointer (&self->status.remark, g_free);
  g_clear_pointer (&self->measurer, inlay_measurer_free);
  inlay_record_forget_timeline (&self->record);
}

static void
record_snapshot (InlayOptimizer *self, InlaySnapshot *snapshot)
{
  InlayRunStatus *status = &self->status;

  inlay_record_add (&self->record, snapshot);
  status->progress = snapshot->progress;
  status->rate = snapshot->seconds > 0 ? snapshot->progress.evaluations / snapshot->seconds : 0;
  g_clear_pointer (&status->best, inlay_plan_unref);
  status->best = inlay_plan_ref (snapshot->plan);
  g_free (status->remark);
  status->remark = g_strdup (snapshot->remark);
  if (snapshot->population != NULL)
    {
      g_clear_pointer (&status->population, inlay_population_unref);
      status->population = inlay_population_ref (snapshot->population);
    }
}

static void
commit_result (InlayOptimizer *self, InlayPlan *plan)
{
  InlayDocument *document = self->document;
  const InlayPlan *old = inlay_document_get_plan (document);
  gboolean worse = old != NULL && !inlay_document_is_outdated (document)
                   && inlay_compare_plans (self->job, old, plan) < 0;

  inlay_document_commit (
      document, &(InlayEdit){ .description = _ ("Optimize"), .plan = plan, .searched = TRUE });
  if (worse)
    inlay_document_tell_undoable (document, _ ("The plan before this search was better"));
}

static void
finish (InlayOptimizer *self, const InlaySnapshot *last)
{
  g_clear_handle_id (&self->poll_timer, g_source_remove);
  g_clear_pointer (&self->worker, inlay_worker_free);
  self->pace.paused = FALSE;
  inlay_document_set_running (self->document, FALSE);
  if (last->error == NULL)
    {
      inlay_measurer_finish (self->measurer, last->plan);
      commit_result (self, last->plan);
      g_signal_emit (self, finished_signal, 0);
    }
  else
    {
      forget_run (self);
      inlay_document_show_plan (self->document, NULL);
      inlay_optimizer_inspect (self, NULL);
      inlay_document_fail (self->document, _ ("Could Not Optimize"), last->error);
    }
}

static void
poll_worker (InlayOptimizer *self)
{
  g_autoptr (GPtrArray) snapshots = inlay_worker_take_snapshots (self->worker);
  InlaySnapshot *newest = NULL;
  InlayPlan *working = NULL;

  for (guint i = 0; i < snapshots->len; i++)
    {
      newest = snapshots->pdata[i];
      if (newest->plan != NULL)
        record_snapshot (self, newest);
      if (newest->working != NULL && self->pace.working_layout)
        working = newest->working;
    }
  if (newest == NULL)
    return;

  if (newest->last)
    finish (self, newest);
  else
    {
      inlay_document_show_working_layout (self->document, working);
      inlay_document_show_plan (self->document, newest->plan);
    }
  emit_changed (self);
}

static void schedule_poll (InlayOptimizer *self, guint milliseconds);

static void
on_poll_due (gpointer data)
{
  InlayOptimizer *self = data;

  self->poll_timer = 0;
  poll_worker (self);
  if (self->worker == NULL)
    return;
  inlay_measurer_poll (self->measurer);
  schedule_poll (self, self->status.best == NULL ? FIRST_POLL_MS : POLL_INTERVAL_MS);
}

static void
schedule_poll (InlayOptimizer *self, guint milliseconds)
{
  g_clear_handle_id (&self->poll_timer, g_source_remove);
  self->poll_timer = g_timeout_add_once (milliseconds, on_poll_due, self);
}

void
inlay_optimizer_stop (InlayOptimizer *self)
{
  g_clear_handle_id (&self->auto_timer, g_source_remove);
  if (self->worker == NULL)
    return;
  inlay_worker_stop (self->worker);
  poll_worker (self);
}

static gboolean
check_job (InlayOptimizer *self)
{
  const InlayMethod *wanted = inlay_method_find (self->job->method, NULL);
  g_autoptr (GError) error = NULL;

  if (!inlay_job_validate (self->job, &error))
    {
      inlay_document_fail (self->document, _ ("Cannot Optimize Yet"), error);
      return FALSE;
    }
  if (wanted != inlay_chosen_method (self->job))
    inlay_document_tell (self->document,
                         _ ("The chosen method cannot take this job, so the default is used"));
  return TRUE;
}

static void
launch (InlayOptimizer *self, gboolean resume, gint64 generations)
{
  InlayRunOptions options = inlay_run_options_default ();
  g_autofree char *label = inlay_describe_choice (self->job);

  g_clear_handle_id (&self->auto_timer, g_source_remove);
  options.method = inlay_chosen_method (self->job)->name;
  options.settings = inlay_chosen_settings (self->job);
  options.seed = self->limits.seed++;
  options.generations = generations;
  options.start = inlay_document_get_plan (self->document);
  options.resume = resume && options.start != NULL;

  inlay_optimizer_inspect (self, NULL);
  forget_run (self);
  inlay_record_begin (&self->record, label);
  self->measurer = inlay_measurer_new (self->job, &self->record, (GHookFunc) emit_changed, self);
  self->worker = inlay_worker_new (self->job, &options, self->pace);
  schedule_poll (self, FIRST_POLL_MS);
  inlay_document_set_running (self->document, TRUE);
  emit_changed (self);
}

static void
launch_within_limits (InlayOptimizer *self)
{
  launch (self, inlay_document_is_outdated (self->document),
          self->limits.generations > 0 ? (gint64) self->limits.generations : -1);
}

void
inlay_optimizer_start (InlayOptimizer *self)
{
  if (self->worker == NULL && check_job (self))
    launch_within_limits (self);
}

void
inlay_optimizer_keep_going (InlayOptimizer *self)
{
  if (self->worker != NULL || !check_job (self))
    return;
  inlay_document_settle (self->document);
  launch (self, TRUE, G_MAXINT64);
}

void
inlay_optimizer_step (InlayOptimizer *self)
{
  InlayPace pace = self->pace;
  gboolean was_paused = pace.paused;

  if (self->worker == NULL && !check_job (self))
    return;
  pace.paused = TRUE;
  inlay_optimizer_set_pace (self, pace);
  if (self->worker == NULL)
    launch_within_limits (self);
  else if (was_paused)
    inlay_worker_step (self->worker);
  schedule_poll (self, 3 * FIRST_POLL_MS);
}

static void
on_auto_start_due (gpointer data)
{
  InlayOptimizer *self = data;

  self->auto_timer = 0;
  if (self->worker == NULL && inlay_job_validate (self->job, NULL))
    launch_within_limits (self);
}

static void
on_job_changed (InlayOptimizer *self)
{
  g_autoptr (InlayJob) old = self->job;
  gboolean undone = inlay_document_get_redo_description (self->document) != NULL;
  gboolean needs_search = inlay_document_get_plan (self->document) == NULL
                          || inlay_document_is_outdated (self->document)
                          || inlay_document_is_draft (self->document);

  self->job = inlay_job_ref (inlay_document_get_job (self->document));
  if (inlay_job_differs_for_search (old, self->job))
    forget_run (self);
  /* Curves for other saw settings are worth comparing; those for other pieces or stock are not. */
  if (inlay_job_differs_beyond_cutting (old, self->job))
    inlay_record_forget_traces (&self->record, 0);

  /* A search after an undo would throw away what there is to redo. */
  g_clear_handle_id (&self->auto_timer, g_source_remove);
  if (needs_search && !undone && g_settings_get_boolean (inlay_app_settings (), "auto-optimize"))
    self->auto_timer = g_timeout_add_once (AUTO_START_DELAY_MS, on_auto_start_due, self);
  emit_changed (self);
}

/* The document ends a preview by itself when it changes. */
static void
on_plan_changed (InlayOptimizer *self)
{
  const InlayPlan *preview = inlay_document_get_preview (self->document);

  if (preview == self->announced_preview)
    return;
  self->announced_preview = preview;
  emit_changed (self);
}

static void
on_loaded (InlayOptimizer *self)
{
  g_clear_handle_id (&self->auto_timer, g_source_remove);
  forget_run (self);
  inlay_record_forget_traces (&self->record, 0);
  emit_changed (self);
}

void
inlay_optimizer_inspect (InlayOptimizer *self, InlayPlan *plan)
{
  inlay_document_set_preview (self->document, plan);
}

InlayPlan *
inlay_optimizer_get_inspected (InlayOptimizer *self)
{
  return inlay_document_get_preview (self->document);
}

void
inlay_optimizer_adopt (InlayOptimizer *self)
{
  InlayEdit edit = { .description = _ ("Use This Plan"),
                     .plan = inlay_optimizer_get_inspected (self),
                     .searched = TRUE };

  if (edit.plan != NULL)
    inlay_document_commit (self->document, &edit);
}

gboolean
inlay_optimizer_proves (InlayOptimizer *self, const InlayPlan *plan)
{
  return self->status.best != NULL && self->status.progress.proven
         && inlay_compare_plans (self->job, plan, self->status.best) == 0;
}

InlayDocument *
inlay_optimizer_get_document (InlayOptimizer *self)
{
  return self->document;
}

InlayPace
inlay_optimizer_get_pace (InlayOptimizer *self)
{
  return self->pace;
}

void
inlay_optimizer_set_pace (InlayOptimizer *self, InlayPace pace)
{
  self->pace = pace;
  if (self->worker != NULL)
    inlay_worker_set_pace (self->worker, pace);
  if (!pace.working_layout)
    inlay_document_show_working_layout (self->document, NULL);
  emit_changed (self);
}

InlayRunLimits
inlay_optimizer_get_limits (InlayOptimizer *self)
{
  return self->limits;
}

void
inlay_optimizer_set_limits (InlayOptimizer *self, InlayRunLimits limits)
{
  self->limits = limits;
}

const InlayRunStatus *
inlay_optimizer_get_status (InlayOptimizer *self)
{
  return self->status.best != NULL ? &self->status : NULL;
}

const InlayRecord *
inlay_optimizer_get_record (InlayOptimizer *self)
{
  return &self->record;
}

void
inlay_optimizer_forget_earlier_runs (InlayOptimizer *self)
{
  inlay_record_forget_traces (&self->record, 1);
  emit_changed (self);
}

static void
inlay_optimizer_finalize (GObject *object)
{
  InlayOptimizer *self = INLAY_OPTIMIZER (object);

  g_clear_handle_id (&self->poll_timer, g_source_remove);
  g_clear_handle_id (&self->auto_timer, g_source_remove);
  g_clear_pointer (&self->worker, inlay_worker_free);
  forget_run (self);
  inlay_record_clear (&self->record);
  inlay_job_unref (self->job);
  g_object_unref (self->document);
  G_OBJECT_CLASS (inlay_optimizer_parent_class)->finalize (object);
}

static void
inlay_optimizer_class_init (InlayOptimizerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_optimizer_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
  finished_signal = g_signal_new ("finished", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_optimizer_init (InlayOptimizer *self)
{
  self->limits.seed = 1;
  self->pace.population = MEMBERS_SAMPLED;
  inlay_record_init (&self->record);
}

InlayOptimizer *
inlay_optimizer_new (InlayDocument *document)
{
  InlayOptimizer *self = g_object_new (INLAY_TYPE_OPTIMIZER, NULL);

  self->document = g_object_ref (document);
  self->job = inlay_job_ref (inlay_document_get_job (document));
  inlay_connect_swapped (document, "job-changed", on_job_changed, self);
  inlay_connect_swapped (document, "plan-changed", on_plan_changed, self);
  inlay_connect_swapped (document, "interrupted", inlay_optimizer_stop, self);
  inlay_connect_swapped (document, "loaded", on_loaded, self);
  return self;
}
