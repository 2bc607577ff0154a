#include "app/import/drawing/reader.h"

#include "io/import/drawing/import.h"
#include "io/import/drawing/load.h"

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

static void
read_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  InlayDrawingsRequest *request = data;
  InlayDrawingsOutcome *outcome = g_new0 (InlayDrawingsOutcome, 1);
  const InlayDrawingFiles files = { (GFile **) request->files->pdata, request->files->len,
                                    .unit = request->unit };

  outcome->drawings = request->drawings != NULL ? g_steal_pointer (&request->drawings)
                                                : inlay_drawings_load (&files, &outcome->error);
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
