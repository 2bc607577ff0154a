#include "app/import/reader.h"

#include "app/import/merge.h"
#include "io/read-file.h"

/* The thread's own copy of a request. */
typedef struct
{
  InlayImportRequest request;
  GStringChunk *strings; /* holds the strings of the options */
} RequestCopy;

static void
cells_clear (gpointer data)
{
  inlay_source_free (((InlayImportCells *) data)->source);
}

void
inlay_import_cells_unref (InlayImportCells *cells)
{
  g_atomic_rc_box_release_full (cells, cells_clear);
}

void
inlay_import_outcome_free (InlayImportOutcome *outcome)
{
  g_clear_error (&outcome->error);
  g_clear_pointer (&outcome->reading, inlay_import_result_free);
  g_clear_pointer (&outcome->cells, inlay_import_cells_unref);
  g_clear_pointer (&outcome->bytes, g_bytes_unref);
  g_free (outcome->summary);
  g_free (outcome);
}

static RequestCopy *
request_copy_new (const InlayImportRequest *request)
{
  RequestCopy *copy = g_new (RequestCopy, 1);
  InlayImportOptions *options = &copy->request.options;
  const char **strings[] = { &options->unit,    &options->encoding,  &options->separator,
                             &options->decimal, &options->worksheet, &options->header,
                             &options->columns };

  copy->request = (InlayImportRequest){
    .file = request->file != NULL ? g_object_ref (request->file) : NULL,
    .bytes = request->bytes != NULL ? g_bytes_ref (request->bytes) : NULL,
    .cells = request->cells != NULL ? g_atomic_rc_box_acquire (request->cells) : NULL,
    .options = request->options,
    .job = request->job != NULL ? inlay_job_ref (request->job) : NULL,
  };
  copy->strings = g_string_chunk_new (0);
  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    if (*strings[i] != NULL)
      *strings[i] = g_string_chunk_insert (copy->strings, *strings[i]);
  return copy;
}

static void
request_copy_free (gpointer data)
{
  RequestCopy *copy = data;

  g_clear_object (&copy->request.file);
  g_clear_pointer (&copy->request.bytes, g_bytes_unref);
  g_clear_pointer (&copy->request.cells, inlay_import_cells_unref);
  g_clear_pointer (&copy->request.job, inlay_job_unref);
  g_string_chunk_free (copy->strings);
  g_free (copy);
}

static InlayImportCells *
split_into_cells (GBytes *bytes, const InlayImportOptions *options, GError **error)
{
  InlayImportCells cells = { inlay_source_new (bytes, options, error) };

  return cells.source != NULL ? g_atomic_rc_box_dup (sizeof cells, &cells) : NULL;
}

static void
read_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  InlayImportRequest *request = &((RequestCopy *) data)->request;
  InlayImportOutcome *outcome = g_new0 (InlayImportOutcome, 1);

  outcome->bytes = g_steal_pointer (&request->bytes);
  outcome->cells = g_steal_pointer (&request->cells);
  if (outcome->bytes == NULL)
    outcome->bytes = inlay_read_file (request->file, INLAY_TABLE_MAX_MEGABYTES, &outcome->error);
  if (outcome->bytes != NULL && outcome->cells == NULL)
    outcome->cells = split_into_cells (outcome->bytes, &request->options, &outcome->error);
  if (outcome->cells != NULL)
    outcome->reading =
        inlay_import_result_new (outcome->cells->source, &request->options, &outcome->error);
  if (outcome->reading != NULL && request->job != NULL)
    outcome->summary =
        inlay_import_summarize (request->job, outcome->reading->job, request->options.list);
  g_task_return_pointer (task, outcome, (GDestroyNotify) inlay_import_outcome_free);
}

void
inlay_import_read_async (const InlayImportRequest *request, GCancellable *cancellable,
                         GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (request->file, cancellable, callback, data);

  g_task_set_task_data (task, request_copy_new (request), request_copy_free);
  g_task_run_in_thread (task, read_in_thread);
}

InlayImportOutcome *
inlay_import_read_finish (GAsyncResult *result)
{
  return g_task_propagate_pointer (G_TASK (result), NULL);
}
