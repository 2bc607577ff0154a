#include "app/import/drawing/reader.h"

#include "io/import/drawing/import.h"

void
inlay_drawings_outcome_free (InlayDrawingsOutcome *outcome)
{
  g_clear_error (&outcome->error);
  g_clear_pointer (&outcome->drawings, g_ptr_array_unref);
  g_clear_pointer (&outcome->found, inlay_found_parts_free);
  g_clear_pointer (&outcome->job, inlay_job_unref);
  g_free (outcome);
}

static void
request_free (gpointer data)
{
  InlayDrawingsRequest *request = data;

  g_ptr_array_unref (request->files);
  g_clear_pointer (&request->drawings, g_ptr_array_unref);
  g_array_unref (request->rules);
  g_clear_pointer (&request->options.angles, g_array_unref);
  g_free (request);
}

static GPtrArray *
load_all (const InlayDrawingsRequest *request, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) drawings =
      g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_drawing_free);

  for (guint i = 0; i < request->files->len; i++)
    {
      InlayDrawing *drawing = NULL;

      if (!g_cancellable_set_error_if_cancelled (cancellable, error))
        drawing = inlay_drawing_load (request->files->pdata[i], request->unit, error);
      if (drawing == NULL)
        return NULL;
      g_ptr_array_add (drawings, drawing);
    }
  return g_steal_pointer (&drawings);
}

static void
read_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  InlayDrawingsRequest *request = data;
  InlayDrawingsOutcome *outcome = g_new0 (InlayDrawingsOutcome, 1);

  outcome->drawings = request->drawings != NULL ? g_steal_pointer (&request->drawings)
                                                : load_all (request, cancellable, &outcome->error);
  if (outcome->drawings != NULL)
    outcome->found = inlay_drawing_find_parts (outcome->drawings, request->rules, &outcome->error);
  if (outcome->found != NULL)
    {
      request->options.unit = inlay_drawings_job_unit (outcome->drawings);
      outcome->job =
          inlay_found_parts_make_job (outcome->found, &request->options, &outcome->error);
    }
  g_task_return_pointer (task, outcome, (GDestroyNotify) inlay_drawings_outcome_free);
}

void
inlay_drawings_read_async (const InlayDrawingsRequest *request, GCancellable *cancellable,
                           GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, data);
  InlayDrawingsRequest *copy = g_memdup2 (request, sizeof *request);

  g_ptr_array_ref (copy->files);
  if (copy->drawings != NULL)
    g_ptr_array_ref (copy->drawings);
  if (copy->options.angles != NULL)
    g_array_ref (copy->options.angles);
  copy->rules = g_array_copy (request->rules);
  copy->options.material = NULL;
  g_task_set_task_data (task, copy, request_free);
  g_task_run_in_thread (task, read_in_thread);
}

InlayDrawingsOutcome *
inlay_drawings_read_finish (GAsyncResult *result)
{
  return g_task_propagate_pointer (G_TASK (result), NULL);
}
