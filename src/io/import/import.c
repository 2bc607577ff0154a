#include "io/import/import.h"

#include "io/import/result.h"

static void
report_faults (const GArray *faults, GError **error)
{
  g_autoptr (GString) message = g_string_new (NULL);

  for (guint i = 0; i < faults->len; i++)
    g_string_append_printf (message, "%s%s", i > 0 ? "\n" : "",
                            g_array_index (faults, InlayFault, i).message);
  g_set_error_literal (error, INLAY_ERROR, (int) g_array_index (faults, InlayFault, 0).code,
                       message->str);
}

InlayJob *
inlay_import_parse (GBytes *bytes, const InlayImportOptions *options, GPtrArray *notices,
                    GError **error)
{
  g_autoptr (InlaySource) source = inlay_source_new (bytes, options, error);
  g_autoptr (InlayImportResult) result =
      source != NULL ? inlay_import_result_new (source, options, error) : NULL;

  if (result == NULL)
    return NULL;
  if (result->faults->len > 0)
    {
      report_faults (result->faults, error);
      return NULL;
    }
  for (guint i = 0; notices != NULL && i < result->notices->len; i++)
    g_ptr_array_add (notices, g_strdup (result->notices->pdata[i]));
  for (guint i = 0; notices != NULL && i < result->doubts->len; i++)
    g_ptr_array_add (notices, g_strdup (g_array_index (result->doubts, InlayDoubt, i).text));
  for (guint row = 0; notices != NULL && row < result->table->n_rows; row++)
    if (result->rows[row].status == INLAY_ROW_SKIPPED)
      g_ptr_array_add (notices, inlay_import_result_describe_skip (result, row));
  return inlay_job_ref (result->job);
}

void
inlay_import_name_job (InlayJob *job, GFile *file)
{
  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base);
  char *suffix = strrchr (name, '.');

  if (suffix != NULL && suffix > name)
    *suffix = '\0';
  if (*job->name == '\0')
    inlay_set_text (&job->name, name);
}
