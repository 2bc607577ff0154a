#include "app/files/opening.h"

#include <glib/gi18n.h>

#include "app/window/chooser.h"
#include "app/storage/recent.h"
#include "app/files/saving.h"
#include "app/import/dialog.h"
#include "app/import/merge.h"
#include "app/import/review.h"
#include "app/remembered.h"
#include "app/welcome/catalogue.h"
#include "app/window/window-private.h"
#include "base/user-locale.h"
#include "io/json/job-file.h"
#include "io/read-file.h"
#include "model/material/match.h"

/* Enough of a file to tell JSON from a table. */
#define SNIFFED_BYTES 4096

static void
start_new (InlayWindow *window, const char *kind)
{
  const InlayGoalEntry *entry = inlay_catalogue_find_kind (kind);
  g_autoptr (InlayJob) job =
      inlay_job_new_remembered (entry != NULL ? entry->goal : INLAY_GOAL_CHEAPEST_STOCK);

  inlay_store_start (window->store, job, NULL);
}

void
inlay_window_open_new (InlayWindow *window, const char *kind)
{
  inlay_window_guard_work (window, start_new, kind);
}

static void
start_example (InlayWindow *window, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) job = inlay_catalogue_load_example (name, &error);

  if (job == NULL)
    {
      inlay_document_fail (window->document, _ ("Could Not Open"), error);
      return;
    }
  inlay_store_start (window->store, job, NULL);
}

void
inlay_window_open_example (InlayWindow *window, const char *name)
{
  inlay_window_guard_work (window, start_example, name);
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

static gboolean
load_job (InlayWindow *window, GFile *file)
{
  g_autoptr (GError) error = NULL;

  if (!inlay_store_open (window->store, file, &error))
    {
      inlay_document_fail (window->document, _ ("Could Not Open"), error);
      return FALSE;
    }
  inlay_recent_add (file);
  return TRUE;
}

static void
start_from_file (InlayWindow *window, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  if (is_table (file))
    {
      start_new (window, NULL);
      inlay_import_present_file (GTK_WINDOW (window), window->document, file);
    }
  else
    load_job (window, file);
}

static gboolean
takes_pieces (InlayWindow *window)
{
  return window->has_job && inlay_job_has_pieces (inlay_document_get_job (window->document));
}

void
inlay_window_open_file (InlayWindow *window, GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);

  if (takes_pieces (window) && is_table (file))
    inlay_import_present_file (GTK_WINDOW (window), window->document, file);
  else
    inlay_window_guard_work (window, start_from_file, uri);
}

/* A cut list names no stock: each material gets the user's usual sheet, and the usual saw. */
static void
add_usual_stock (InlayJob *job, GPtrArray *notices)
{
  g_autoptr (InlayJob) usual = inlay_job_new_remembered (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_match_materials (job, NULL, notices);
  if (job->stock->len > 0 || usual->stock->len == 0)
    return;
  if (job->cutting.kerf == 0)
    job->cutting.kerf = usual->cutting.kerf;

  g_autoptr (InlayJob) before = inlay_job_copy (job);

  inlay_job_add_stock_copy (job, inlay_job_stock (usual, 0));
  inlay_job_match_materials (job, before, notices);
  inlay_job_supply_stock (job);
}

/* The job holds no work of the user's yet, because the dialog is modal. */
static void
on_correction_asked (InlayWindow *window, const char *response, GObject *dialog)
{
  start_from_file (window, g_object_get_data (dialog, "uri"));
}

static void
review_table (InlayWindow *window, GFile *file, const InlayListReading *reading)
{
  AdwMessageDialog *dialog = inlay_import_review_new (GTK_WINDOW (window), reading);

  if (dialog == NULL)
    return;
  g_object_set_data_full (G_OBJECT (dialog), "uri", g_file_get_uri (file), g_free);
  g_signal_connect_swapped (dialog, "response::correct", G_CALLBACK (on_correction_asked), window);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* A table with any fault goes to the preview, which says what is wrong. */
static gboolean
load_table (InlayWindow *window, GFile *file)
{
  const InlayImportOptions options = { .default_unit = inlay_locale_unit () };
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_TABLE_MAX_MEGABYTES, NULL);
  g_autoptr (InlaySource) source = bytes != NULL ? inlay_source_new (bytes, &options, NULL) : NULL;
  g_autoptr (InlayListReading) reading =
      source != NULL ? inlay_list_reading_new (source, &options, NULL) : NULL;

  if (reading == NULL || reading->faults->len > 0)
    {
      inlay_window_open_file (window, file);
      return FALSE;
    }
  inlay_import_name_job (reading->job, file);
  add_usual_stock (reading->job, reading->notices);
  inlay_store_start (window->store, reading->job, NULL);
  review_table (window, file, reading);
  return TRUE;
}

void
inlay_window_open_and_optimize (InlayWindow *window, GFile *file)
{
  if (is_table (file) ? load_table (window, file) : load_job (window, file))
    inlay_optimizer_start (window->optimizer);
}

static void
on_file_chosen (GtkWindow *window, GFile *file, gpointer unused)
{
  inlay_window_open_file (INLAY_WINDOW (window), file);
}

void
inlay_window_choose_and_open (InlayWindow *window)
{
  const InlayFileRequest request = {
    .title = _ ("Open a Job or a Cut List"),
    .filter_name = _ ("Jobs and Cut Lists"),
    .suffixes =
        (const char *const[]){ "inlay", "json", "csv", "tsv", "txt", "xlsx", "xls", "ods", NULL },
  };

  inlay_choose_file (GTK_WINDOW (window), &request, on_file_chosen, NULL);
}

static void
drop_files (InlayWindow *window, const GSList *files)
{
  for (const GSList *file = files; file != NULL; file = file->next)
    {
      if (file != files)
        {
          window = inlay_window_new (gtk_window_get_application (GTK_WINDOW (window)));
          gtk_window_present (GTK_WINDOW (window));
        }
      inlay_window_open_file (window, file->data);
    }
}

static void
start_from_text (InlayWindow *window, const char *text)
{
  if (!takes_pieces (window))
    start_new (window, NULL);
  inlay_import_present_text (GTK_WINDOW (window), window->document, text, INLAY_LIST_PIECES);
}

static gboolean
on_drop (InlayWindow *window, const GValue *value)
{
  if (G_VALUE_HOLDS (value, GDK_TYPE_FILE_LIST))
    drop_files (window, g_value_get_boxed (value));
  else if (takes_pieces (window))
    start_from_text (window, g_value_get_string (value));
  else
    inlay_window_guard_work (window, start_from_text, g_value_get_string (value));
  return TRUE;
}

void
inlay_window_accept_drops (InlayWindow *window)
{
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_INVALID, GDK_ACTION_COPY);
  GType types[] = { GDK_TYPE_FILE_LIST, G_TYPE_STRING };

  gtk_drop_target_set_gtypes (target, types, G_N_ELEMENTS (types));
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), window);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (target));
}
