#include "app/optimizer/plan-choice.h"

#include <glib/gi18n.h>

#include "app/connect.h"

struct _InlayPlanChoice
{
  GObject parent_instance;

  InlayOptimizer *optimizer;
  InlayDocument *document;
  GCancellable *cancellable; /* This is set while the alternatives are being found. */
  GPtrArray *alternatives;
  /* The document makes a copy of its own of a plan that it is given. This maps each such InlayPlan
   * to the InlayAlternative that it came from, or to NULL for a result that none of them is. */
  GHashTable *origins;
  gboolean is_adopting;
};

G_DEFINE_FINAL_TYPE (InlayPlanChoice, inlay_plan_choice, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  InlayJob *job;
  InlayPlan *plan;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;

  inlay_job_unref (request->job);
  inlay_plan_unref (request->plan);
  g_free (request);
}

static void
find_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Request *request = data;
  InlayRunOptions options = inlay_run_options_default ();
  GError *error = NULL;
  GPtrArray *found;

  /* One processor is left to the window, since the user is looking at the result by now. */
  options.threads = MAX (g_get_num_processors () - 1, 1);
  options.stop.cancellable = cancellable;
  found = inlay_alternatives_find (request->job, request->plan, &options, &error);
  if (found != NULL)
    g_task_return_pointer (task, found, (GDestroyNotify) g_ptr_array_unref);
  else
    g_task_return_error (task, error);
}

static void
note_origin (InlayPlanChoice *self, InlayAlternative *origin)
{
  g_hash_table_insert (self->origins, inlay_plan_ref (inlay_document_get_plan (self->document)),
                       origin);
}

static void
on_found (GObject *source, GAsyncResult *result, gpointer data)
{
  InlayPlanChoice *self = data;
  g_autoptr (GPtrArray) found = g_task_propagate_pointer (G_TASK (result), NULL);
  gboolean has_other = FALSE;

  /* The task is cancelled before `self` goes, and then it has no result. */
  if (found == NULL)
    return;
  g_clear_object (&self->cancellable);
  for (guint i = 0; i < found->len; i++)
    if (((const InlayAlternative *) found->pdata[i])->is_current)
      note_origin (self, found->pdata[i]);
    else
      has_other = TRUE;
  if (has_other)
    self->alternatives = g_steal_pointer (&found);
  else
    g_hash_table_remove_all (self->origins);
  g_signal_emit (self, changed_signal, 0);
}

static void
forget (InlayPlanChoice *self)
{
  g_cancellable_cancel (self->cancellable);
  g_clear_object (&self->cancellable);
  g_hash_table_remove_all (self->origins);
  g_clear_pointer (&self->alternatives, g_ptr_array_unref);
}

void
inlay_plan_choice_dismiss (InlayPlanChoice *self)
{
  forget (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_finished (InlayPlanChoice *self)
{
  InlayJob *job = inlay_document_get_job (self->document);
  InlayPlan *plan = inlay_document_get_plan (self->document);
  g_autoptr (GTask) task = NULL;
  Request *request;

  inlay_plan_choice_dismiss (self);
  if (plan == NULL || !inlay_job_has_pieces (job) || !job->cutting.guillotine)
    return;
  request = g_new (Request, 1);
  *request = (Request){ inlay_job_ref (job), inlay_plan_ref (plan) };
  note_origin (self, NULL);
  self->cancellable = g_cancellable_new ();
  task = g_task_new (NULL, self->cancellable, on_found, self);
  g_task_set_task_data (task, request, request_free);
  g_task_run_in_thread (task, find_in_thread);
}

static void
on_plan_changed (InlayPlanChoice *self)
{
  if (self->is_adopting || g_hash_table_size (self->origins) == 0)
    return;
  if (inlay_document_is_running (self->document)
      || !g_hash_table_contains (self->origins, inlay_document_get_plan (self->document)))
    forget (self);
  g_signal_emit (self, changed_signal, 0);
}

const GPtrArray *
inlay_plan_choice_get_alternatives (InlayPlanChoice *self)
{
  return self->alternatives;
}

gboolean
inlay_plan_choice_is_adopted (InlayPlanChoice *self, guint index)
{
  return g_hash_table_lookup (self->origins, inlay_document_get_plan (self->document))
         == self->alternatives->pdata[index];
}

void
inlay_plan_choice_adopt (InlayPlanChoice *self, guint index)
{
  g_autoptr (GPtrArray) alternatives = g_ptr_array_ref (self->alternatives);
  InlayAlternative *chosen = alternatives->pdata[index];

  inlay_optimizer_inspect (self->optimizer, NULL);
  if (!inlay_plan_choice_is_adopted (self, index))
    {
      self->is_adopting = TRUE;
      inlay_document_commit (self->document, &(InlayEdit){ .description = _ ("Use This Plan"),
                                                           .plan = chosen->plan,
                                                           .searched = TRUE });
      self->is_adopting = FALSE;
      if (self->alternatives == alternatives)
        note_origin (self, chosen);
    }
  g_signal_emit (self, changed_signal, 0);
}

static void
inlay_plan_choice_finalize (GObject *object)
{
  InlayPlanChoice *self = INLAY_PLAN_CHOICE (object);

  forget (self);
  g_hash_table_unref (self->origins);
  g_object_unref (self->optimizer);
  G_OBJECT_CLASS (inlay_plan_choice_parent_class)->finalize (object);
}

static void
inlay_plan_choice_class_init (InlayPlanChoiceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_plan_choice_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_plan_choice_init (InlayPlanChoice *self)
{
  self->origins = g_hash_table_new_full (NULL, NULL, (GDestroyNotify) inlay_plan_unref, NULL);
}

InlayPlanChoice *
inlay_plan_choice_new (InlayOptimizer *optimizer)
{
  InlayPlanChoice *self = g_object_new (INLAY_TYPE_PLAN_CHOICE, NULL);

  self->optimizer = g_object_ref (optimizer);
  self->document = inlay_optimizer_get_document (optimizer);
  inlay_connect_swapped (optimizer, "finished", on_finished, self);
  inlay_connect_swapped (self->document, "job-changed", inlay_plan_choice_dismiss, self);
  inlay_connect_swapped (self->document, "plan-changed", on_plan_changed, self);
  inlay_connect_swapped (self->document, "notify::running", on_plan_changed, self);
  return self;
}
