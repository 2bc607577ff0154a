#include "app/output/exporting.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/storage/recent.h"
#include "app/window/chooser.h"
#include "app/window/messages.h"
#include "base/error.h"
#include "io/atomic-write.h"

typedef struct
{
  InlayOutput *output;
  const InlayExportFormat *format;
  GFile *file;      /* the folder, if each sheet gets a file */
  char *sheet_name; /* the name that is numbered for each sheet; NULL for a single file */
} Export;

static void
free_export (gpointer data)
{
  Export *export = data;

  g_clear_pointer (&export->output, inlay_output_free);
  g_clear_object (&export->file);
  g_free (export->sheet_name);
  g_free (export);
}

/* The chooser frees its data in the end, so what is to be written moves into a new export. */
static Export *
take_export (Export *asked, GFile *file)
{
  Export *export = g_memdup2 (asked, sizeof *asked);

  *asked = (Export){ NULL };
  export->file = g_object_ref (file);
  return export;
}

static GFile *
sheet_file (const Export *export, guint index)
{
  g_autofree char *name = inlay_export_sheet_path (export->sheet_name, index);

  return g_file_get_child (export->file, name);
}

static gboolean
write_sheets (const Export *export, GError **error)
{
  g_autoptr (GPtrArray) sheets =
      inlay_export_sheets (export->format, export->output->job, export->output->plan, error);

  for (guint i = 0; sheets != NULL && i < sheets->len; i++)
    {
      g_autoptr (GFile) file = sheet_file (export, i);

      if (!inlay_write_atomically (file, sheets->pdata[i], error))
        return FALSE;
    }
  return sheets != NULL;
}

static gboolean
write_whole (const Export *export, GError **error)
{
  const InlayOutput *output = export->output;
  g_autoptr (GBytes) bytes =
      inlay_export (export->format, output->job, output->plan, &output->options, error);

  return bytes != NULL && inlay_write_atomically (export->file, bytes, error);
}

static void
write_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Export *export = data;
  GError *error = NULL;

  if (export->sheet_name != NULL ? write_sheets (export, &error) : write_whole (export, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
report_sheets (const Export *export)
{
  const guint n_files = export->output->plan->sheets->len;
  g_autofree char *folder = inlay_file_display_name (export->file);
  g_autofree char *text = g_strdup_printf (
      ngettext ("Exported %u file to “%s”", "Exported %u files to “%s”", n_files), n_files, folder);
  g_autoptr (GFile) next = sheet_file (export, n_files);

  inlay_window_tell_of_file (export->output->window, text, export->file);
  /* A sheet of an earlier, longer plan would be cut along with the new ones. */
  if (g_file_query_exists (next, NULL))
    {
      g_autofree char *name = inlay_file_display_name (next);
      g_autofree char *notice =
          g_strdup_printf (_ ("%s was there before, and is no part of this plan"), name);

      inlay_report (GTK_WINDOW (export->output->window), _ ("The Folder Has Older Sheets"), notice);
    }
}

static void
report_success (const Export *export)
{
  g_autofree char *name = inlay_file_display_name (export->file);
  g_autofree char *text = g_strdup_printf (
      export->output->outdated ? _ ("Exported “%s”, but the job has changed since it was optimized")
                               : _ ("Exported “%s”"),
      name);
  g_autofree char *notice =
      inlay_export_font_notice (export->format, export->output->job, export->output->plan);

  inlay_window_tell_of_file (export->output->window, text, export->file);
  if (notice != NULL)
    inlay_report (GTK_WINDOW (export->output->window), _ ("A Font Is Missing"), notice);
}

static void
on_written (GObject *application, GAsyncResult *result, gpointer data)
{
  Export *export = data;
  InlayWindow *window = export->output->window;
  g_autoptr (GError) error = NULL;

  g_task_propagate_boolean (G_TASK (result), &error);
  if (!gtk_widget_get_realized (GTK_WIDGET (window)))
    {
      if (error != NULL)
        g_printerr ("%s\n", error->message);
    }
  else if (error != NULL)
    inlay_document_fail (inlay_window_get_document (window), _ ("Could Not Export"), error);
  else if (export->sheet_name != NULL)
    report_sheets (export);
  else
    report_success (export);

  g_application_release (G_APPLICATION (application));
  free_export (export);
}

static gboolean
check_not_the_job (InlayDocument *document, GFile *file, GError **error)
{
  GFile *job_file = inlay_document_get_file (document);
  g_autofree char *name = inlay_file_display_name (file);

  return job_file == NULL || !g_file_equal (job_file, file)
         || inlay_fail (error, INLAY_ERROR_INPUT,
                        _ ("“%s” is the job itself. Choose another name."), name);
}

static const char *
extension_of (const InlayExportFormat *format)
{
  return strrchr (format->suffix, '.');
}

static void
start_writing (Export *export)
{
  GApplication *application =
      G_APPLICATION (gtk_window_get_application (GTK_WINDOW (export->output->window)));
  g_autoptr (GTask) task = g_task_new (application, NULL, on_written, export);

  /* Closing the window must not cut the file short. */
  g_application_hold (application);
  g_task_set_task_data (task, export, NULL);
  g_task_run_in_thread (task, write_in_thread);
}

static void
on_file_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  Export *export = data;
  InlayDocument *document = inlay_window_get_document (export->output->window);
  g_autoptr (GError) error = NULL;

  if (!check_not_the_job (document, file, &error))
    {
      inlay_document_fail (document, _ ("Could Not Export"), error);
      return;
    }

  start_writing (take_export (export, file));
}

void
inlay_output_export (InlayOutput *output, const InlayExportFormat *format)
{
  InlayDocument *document = inlay_window_get_document (output->window);
  Export *export = g_new (Export, 1);
  g_autofree char *title = inlay_document_dup_title (document);
  g_autofree char *name = g_strconcat (title, format->suffix, NULL);
  const InlayFileRequest request = {
    .title = _ ("Export"),
    .save = TRUE,
    .suggested_name = name,
    .filter_name = _ (format->title),
    .suffixes = (const char *const[]){ extension_of (format), NULL },
    .near = inlay_document_get_file (document),
    .free_data = free_export,
  };

  *export = (Export){ output, format };
  inlay_choose_file (GTK_WINDOW (output->window), &request, on_file_chosen, export);
}

static void
on_replace_confirmed (GObject *question)
{
  start_writing (g_object_steal_data (question, "export"));
}

/* The chooser asks only about the folder, so this asks before any file in it is replaced. */
static void
on_folder_chosen (GtkWindow *window, GFile *folder, gpointer data)
{
  Export *export = take_export (data, folder);
  guint n_replaced = 0;

  for (guint i = 0; i < export->output->plan->sheets->len; i++)
    {
      g_autoptr (GFile) file = sheet_file (export, i);

      n_replaced += g_file_query_exists (file, NULL);
    }
  if (n_replaced == 0)
    {
      start_writing (export);
      return;
    }

  g_autofree char *body = g_strdup_printf (
      ngettext ("%u file in this folder has the name of one of the sheets.",
                "%u files in this folder have the names of the sheets.", n_replaced),
      n_replaced);
  AdwMessageDialog *question =
      inlay_confirm (window, _ ("Replace the Files?"), body, _ ("_Cancel"), _ ("_Replace"));

  adw_message_dialog_set_response_appearance (question, "accept", ADW_RESPONSE_DESTRUCTIVE);
  g_object_set_data_full (G_OBJECT (question), "export", export, free_export);
  g_signal_connect (question, "response::accept", G_CALLBACK (on_replace_confirmed), NULL);
}

void
inlay_output_export_sheets (InlayOutput *output, const InlayExportFormat *format)
{
  InlayDocument *document = inlay_window_get_document (output->window);
  Export *export = g_new (Export, 1);
  g_autofree char *title = g_strdelimit (inlay_document_dup_title (document), "/\n\r", '-');
  const InlayFileRequest request = {
    .title = _ ("Choose a Folder for the Sheets"),
    .folder = TRUE,
    .near = inlay_document_get_file (document),
    .free_data = free_export,
  };

  *export = (Export){ output, format, .sheet_name = g_strconcat (title, format->suffix, NULL) };
  inlay_choose_file (GTK_WINDOW (output->window), &request, on_folder_chosen, export);
}
