#include "app/output/output.h"

#include <glib/gi18n.h>

#include "app/settings.h"
#include "export/formats.h"

InlayPageOptions
inlay_page_setup_recall (void)
{
  InlayPageOptions options = inlay_page_options_default ();
  g_autofree char *paper = g_settings_get_string (inlay_app_settings (), "paper");
  g_autofree char *orientation = g_settings_get_string (inlay_app_settings (), "orientation");
  g_autofree char *label_sheet = g_settings_get_string (inlay_app_settings (), "label-sheet");

  /* The options are parsed one by one, so that an empty or unknown name affects only its own. */
  inlay_page_options_parse (&options, paper, NULL, NULL, NULL);
  inlay_page_options_parse (&options, NULL, orientation, NULL, NULL);
  inlay_page_options_parse (&options, NULL, NULL, label_sheet, NULL);
  return options;
}

InlayOutput *
inlay_output_new (InlayWindow *window)
{
  InlayDocument *document = inlay_window_get_document (window);
  g_autoptr (GError) error = NULL;

  inlay_window_commit_typing (window);
  inlay_document_settle (document);
  if (inlay_document_get_plan (document) == NULL)
    {
      inlay_document_tell (document, _ ("There is no plan yet. Optimize first."));
      return NULL;
    }

  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));

  /* The action that leads here has asked the user about these: see app/window/readiness.h. */
  g_ptr_array_set_size (job->unfinished, 0);

  InlayPlan *plan = inlay_export_prepare (job, inlay_document_get_plan (document), &error);

  if (plan == NULL)
    {
      inlay_document_fail (document, _ ("The Plan Cannot Be Used"), error);
      return NULL;
    }

  InlayOutput *output = g_new (InlayOutput, 1);

  *output = (InlayOutput){ g_object_ref (window), inlay_job_ref (job), plan,
                           inlay_document_is_outdated (document), inlay_page_setup_recall () };
  if (*job->name == '\0' && inlay_document_get_file (document) != NULL)
    {
      g_autofree char *title = inlay_document_dup_title (document);

      inlay_set_text (&output->job->name, title);
    }
  return output;
}

void
inlay_output_free (gpointer data)
{
  InlayOutput *output = data;

  inlay_plan_unref (output->plan);
  inlay_job_unref (output->job);
  g_object_unref (output->window);
  g_free (output);
}
