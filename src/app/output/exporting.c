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
  GFile *file;
} Export;

static void
free_export (gpointer data)
{
  Export *export = data;

  inlay_output_free (export->output);
  g_clear_object (&export->file);
  g_free (export);
}

/* Once a file is chosen, the export lasts until it is written. */
static void
drop_if_cancelled (gpointer data)
{
  Export *export = data;

  if (export->file == NULL)
    free_export (export);
}

static void
write_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Export *export = data;
  const InlayOutput *output = export->output;
  GError *error = NULL;
  g_autoptr (GBytes) bytes =
      inlay_export (export->format, output->job, output->plan, &output->options, &error);

  if (bytes != NULL && inlay_write_atomically (export->file, bytes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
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
on_file_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  Export *export = data;
  InlayDocument *document = inlay_window_get_document (export->output->window);
  GApplication *application = G_APPLICATION (gtk_window_get_application (window));
  g_autoptr (GError) error = NULL;

  if (!check_not_the_job (document, file, &error))
    {
      inlay_document_fail (document, _ ("Could Not Export"), error);
      return;
    }

  g_autoptr (GTask) task = g_task_new (application, NULL, on_written, export);

  export->file = g_object_ref (file);
  /* Closing the window must not cut the file short. */
  g_application_hold (application);
  g_task_set_task_data (task, export, NULL);
  g_task_run_in_thread (task, write_in_thread);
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
    .free_data = drop_if_cancelled,
  };

  *export = (Export){ output, format };
  inlay_choose_file (GTK_WINDOW (output->window), &request, on_file_chosen, export);
}
