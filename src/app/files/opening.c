#include "app/files/opening.h"

#include <glib/gi18n.h>

#include "app/files/saving.h"
#include "app/import/bars.h"
#include "app/import/drawing/dialog.h"
#include "app/import/merge.h"
#include "app/import/reader.h"
#include "app/import/review.h"
#include "app/import/table/dialog.h"
#include "app/remembered.h"
#include "app/storage/recent.h"
#include "app/welcome/catalogue.h"
#include "base/user-locale.h"
#include "io/json/job-file.h"
#include "model/material/match.h"

/* This much of a file is enough to tell JSON from a table. */
#define SNIFFED_BYTES 4096

void
inlay_window_start_new_job (InlayWindow *window, const char *goal_name)
{
  g_autoptr (InlayJob) job = inlay_catalogue_new_job (goal_name);

  inlay_store_start (inlay_window_get_store (window), job, NULL);
}

/* A file that cannot be read is left to the job reader, which says why. */
static gboolean
is_table (GFile *file)
{
  g_autoptr (GFileInputStream) stream = NULL;
  g_autoptr (GBytes) head = NULL;
  g_autofree char *name = g_file_get_basename (file);

  if (g_str_has_suffix (name, ".inlay")
      || g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) != G_FILE_TYPE_REGULAR)
    return FALSE;
  stream = g_file_read (file, NULL, NULL);
  if (stream != NULL)
    head = g_input_stream_read_bytes (G_INPUT_STREAM (stream), SNIFFED_BYTES, NULL, NULL);
  return head != NULL && !inlay_is_job_data (head);
}

static void
classify_in_thread (GTask *task, gpointer file, gpointer unused, GCancellable *cancellable)
{
  g_task_return_boolean (task, is_table (file));
}

/* Finds out on another thread whether the file is a table, and gives the callback a boolean task.
 */
static void
classify_async (InlayWindow *window, GFile *file, GAsyncReadyCallback callback)
{
  g_autoptr (GTask) task = g_task_new (
      file, inlay_store_begin_reading (inlay_window_get_store (window)), callback, window);

  g_task_run_in_thread (task, classify_in_thread);
}

/* A reading is cancelled when its window closes, so its callback must not touch the window then. */
static gboolean
is_cancelled (GAsyncResult *result)
{
  return g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result)));
}

/* Returns whether what was read may replace the job. If the user has worked on the job meanwhile,
 * the opening starts again, with the question about unsaved work. */
static gboolean
end_reading (InlayWindow *window, GFile *file)
{
  inlay_window_commit_typing (window);
  inlay_optimizer_stop (inlay_window_get_optimizer (window));
  if (inlay_store_end_reading (inlay_window_get_store (window)))
    return TRUE;
  inlay_window_open_file (window, file);
  return FALSE;
}

/* Returns whether the window now has the job that was read. */
static gboolean
finish_opening_job (InlayWindow *window, GFile *file, GAsyncResult *result)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayOpenedJob) opened = inlay_job_open_finish (result, &error);

  if (is_cancelled (result))
    return FALSE;
  if (opened == NULL)
    {
      inlay_store_end_reading (inlay_window_get_store (window));
      inlay_document_fail (inlay_window_get_document (window), _ ("Could Not Open"), error);
      return FALSE;
    }
  if (!end_reading (window, file))
    return FALSE;
  inlay_store_open (inlay_window_get_store (window), opened);
  inlay_recent_add (file);
  return TRUE;
}

static void
on_job_read (GObject *file, GAsyncResult *result, gpointer window)
{
  finish_opening_job (window, G_FILE (file), result);
}

static void
start_from_job_file (InlayWindow *window, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  inlay_job_open_async (file, inlay_store_begin_reading (inlay_window_get_store (window)),
                        on_job_read, window);
}

static void
start_from_table (InlayWindow *window, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  inlay_window_start_new_job (window, NULL);
  inlay_import_present_file (GTK_WINDOW (window), inlay_window_get_document (window), file,
                             INLAY_LIST_PIECES);
}

gboolean
inlay_window_takes_pieces (InlayWindow *window)
{
  return inlay_window_has_job (window)
         && inlay_job_has_pieces (inlay_document_get_job (inlay_window_get_document (window)));
}

static void
on_classified (GObject *file, GAsyncResult *result, gpointer data)
{
  InlayWindow *window = data;
  gboolean table = g_task_propagate_boolean (G_TASK (result), NULL);
  g_autofree char *uri = g_file_get_uri (G_FILE (file));

  if (is_cancelled (result))
    return;
  inlay_store_end_reading (inlay_window_get_store (window));
  if (table && inlay_window_takes_pieces (window))
    inlay_import_present_file (GTK_WINDOW (window), inlay_window_get_document (window),
                               G_FILE (file), INLAY_LIST_PIECES);
  else
    inlay_window_run_when_saved (window, table ? start_from_table : start_from_job_file, uri);
}

void
inlay_window_open_file (InlayWindow *window, GFile *file)
{
  classify_async (window, file, on_classified);
}

/* A cut list names no stock: each material gets the user's usual sheet, and the usual saw. */
static void
add_usual_stock (InlayImportResult *reading)
{
  InlayJob *job = reading->job;
  GPtrArray *notices = reading->notices;
  g_autoptr (InlayJob) usual = inlay_job_new_remembered (INLAY_GOAL_CHEAPEST_STOCK);
  gboolean has_own_stock = job->stock->len > 0;

  if (job->unit == INLAY_UNIT_IN)
    inlay_job_restart_in_inches (usual);
  inlay_import_add_usual_bars (reading);
  inlay_job_match_materials (job, NULL, notices);
  if (has_own_stock || usual->stock->len == 0)
    return;
  if (job->cutting.kerf == 0)
    job->cutting.kerf = usual->cutting.kerf;

  g_autoptr (InlayJob) before = inlay_job_copy (job);

  inlay_job_add_stock_copy (job, inlay_job_stock (usual, 0));
  inlay_job_match_materials (job, before, notices);
  inlay_import_supply_stock (job, NULL);
}

/* The job holds no work of the user's yet, because the dialog is modal. */
static void
on_correction_asked (InlayWindow *window, const char *response, GObject *dialog)
{
  start_from_table (window, g_object_get_data (dialog, "uri"));
}

static void
review_table (InlayWindow *window, GFile *file, const InlayImportResult *reading)
{
  AdwMessageDialog *dialog = inlay_import_review_new (GTK_WINDOW (window), reading);

  if (dialog == NULL)
    return;
  g_object_set_data_full (G_OBJECT (dialog), "uri", g_file_get_uri (file), g_free);
  g_signal_connect_swapped (dialog, "response::correct", G_CALLBACK (on_correction_asked), window);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* A table with any fault goes to the preview, which says what is wrong. */
static void
on_table_read_to_optimize (GObject *source, GAsyncResult *result, gpointer data)
{
  InlayWindow *window = data;
  g_autoptr (InlayImportOutcome) outcome = inlay_import_read_finish (result);

  if (outcome == NULL || !end_reading (window, G_FILE (source)))
    return;

  InlayImportResult *reading = outcome->reading;

  if (reading == NULL || reading->faults->len > 0)
    {
      inlay_window_open_file (window, G_FILE (source));
      return;
    }
  inlay_import_name_job (reading->job, G_FILE (source));
  add_usual_stock (reading);
  inlay_store_start (inlay_window_get_store (window), reading->job, NULL);
  review_table (window, G_FILE (source), reading);
  inlay_optimizer_start (inlay_window_get_optimizer (window));
}

static void
on_job_read_to_optimize (GObject *file, GAsyncResult *result, gpointer data)
{
  InlayWindow *window = data;

  if (finish_opening_job (window, G_FILE (file), result))
    inlay_optimizer_start (inlay_window_get_optimizer (window));
}

static void
on_classified_to_optimize (GObject *source, GAsyncResult *result, gpointer data)
{
  InlayWindow *window = data;
  gboolean table = g_task_propagate_boolean (G_TASK (result), NULL);
  const InlayImportRequest request = { .file = G_FILE (source),
                                       .options.default_unit = inlay_locale_unit () };

  if (is_cancelled (result) || !end_reading (window, request.file))
    return;

  GCancellable *cancellable = inlay_store_begin_reading (inlay_window_get_store (window));

  if (table)
    inlay_import_read_async (&request, cancellable, on_table_read_to_optimize, window);
  else
    inlay_job_open_async (request.file, cancellable, on_job_read_to_optimize, window);
}

void
inlay_window_open_and_optimize (InlayWindow *window, GFile *file)
{
  classify_async (window, file, on_classified_to_optimize);
}

static void
optimize_drawings (GtkWindow *window)
{
  inlay_optimizer_start (inlay_window_get_optimizer (INLAY_WINDOW (window)));
}

/* `uris` has a line for each drawing. */
static void
start_from_drawings (InlayWindow *window, const char *uris)
{
  g_auto (GStrv) lines = g_strsplit (uris, "\n", -1);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  for (char **uri = lines; **uri != '\0'; uri++)
    g_ptr_array_add (files, g_file_new_for_uri (*uri));
  inlay_window_start_new_job (window, NULL);
  inlay_import_present_drawings (GTK_WINDOW (window), inlay_window_get_document (window), files,
                                 INLAY_LIST_PIECES, NULL);
}

static void
open_drawings (InlayWindow *window, GPtrArray *files, gboolean optimize)
{
  g_autoptr (GString) uris = g_string_new (NULL);

  /* This cancels the opening of an earlier file. */
  inlay_store_begin_reading (inlay_window_get_store (window));
  inlay_store_end_reading (inlay_window_get_store (window));
  if (optimize)
    inlay_window_start_new_job (window, NULL);
  if (inlay_window_takes_pieces (window))
    {
      inlay_import_present_drawings (GTK_WINDOW (window), inlay_window_get_document (window), files,
                                     INLAY_LIST_PIECES, optimize ? optimize_drawings : NULL);
      return;
    }
  for (guint i = 0; i < files->len; i++)
    {
      g_autofree char *uri = g_file_get_uri (files->pdata[i]);

      g_string_append_printf (uris, "%s\n", uri);
    }
  inlay_window_run_when_saved (window, start_from_drawings, uris->str);
}

InlayWindow *
inlay_window_open_files (InlayWindow *window, GFile *const *files, guint n_files, gboolean optimize)
{
  g_autoptr (GPtrArray) others = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < n_files; i++)
    g_ptr_array_add (others, g_object_ref (files[i]));

  g_autoptr (GPtrArray) drawings = inlay_import_take_drawings (others);

  if (drawings->len > 0)
    open_drawings (window, drawings, optimize);
  for (guint i = 0; i < others->len; i++)
    {
      if (i > 0 || drawings->len > 0)
        window = inlay_window_present_another (window);
      (optimize ? inlay_window_open_and_optimize : inlay_window_open_file) (window,
                                                                            others->pdata[i]);
    }
  return window;
}
