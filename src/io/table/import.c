#include "io/table/import.h"

#include <glib/gi18n.h>

#include "io/read-file.h"
#include "io/table/reading.h"

/* Enough to show a pattern, and few enough to read. */
#define LISTED_FAULTS 10

static void
report_faults (const GArray *faults, GError **error)
{
  g_autoptr (GString) message = g_string_new (NULL);
  guint listed = MIN (faults->len, LISTED_FAULTS);
  guint more = faults->len - listed;

  for (guint i = 0; i < listed; i++)
    g_string_append_printf (message, "%s%s", i > 0 ? "\n" : "",
                            g_array_index (faults, InlayFault, i).message);
  if (more > 0)
    {
      g_string_append_c (message, '\n');
      g_string_append_printf (
          message, ngettext ("There is %u more fault", "There are %u more faults", more), more);
    }
  g_set_error_literal (error, INLAY_ERROR, (int) g_array_index (faults, InlayFault, 0).code,
                       message->str);
}

InlayJob *
inlay_import_parse (GBytes *bytes, const InlayImportOptions *options, GPtrArray *notices,
                    GError **error)
{
  g_autoptr (InlaySource) source = inlay_source_new (bytes, options, error);
  g_autoptr (InlayListReading) reading =
      source != NULL ? inlay_list_reading_new (source, options, error) : NULL;

  if (reading == NULL)
    return NULL;
  if (reading->faults->len > 0)
    {
      report_faults (reading->faults, error);
      return NULL;
    }
  for (guint i = 0; notices != NULL && i < reading->notices->len; i++)
    g_ptr_array_add (notices, g_strdup (reading->notices->pdata[i]));
  for (guint i = 0; notices != NULL && i < reading->doubts->len; i++)
    g_ptr_array_add (notices, g_strdup (g_array_index (reading->doubts, InlayDoubt, i).text));
  for (guint row = 0; notices != NULL && row < reading->table->n_rows; row++)
    if (reading->rows[row].fate == INLAY_ROW_SKIPPED)
      g_ptr_array_add (notices, inlay_list_reading_describe_skip (reading, row));
  return inlay_job_ref (reading->job);
}

InlayJob *
inlay_import_load (GFile *file, const InlayImportOptions *options, GPtrArray *notices,
                   GError **error)
{
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_TABLE_MAX_MEGABYTES, error);
  guint first_notice = notices != NULL ? notices->len : 0;

  if (bytes == NULL)
    return NULL;

  InlayJob *job = inlay_import_parse (bytes, options, notices, error);

  if (job == NULL)
    {
      inlay_fail_in_file (error, file);
      return NULL;
    }

  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base);

  for (guint i = first_notice; notices != NULL && i < notices->len; i++)
    {
      g_autofree char *notice = notices->pdata[i];

      notices->pdata[i] = g_strdup_printf ("%s: %s", name, notice);
    }

  char *suffix = strrchr (name, '.');

  if (suffix != NULL && suffix > name)
    *suffix = '\0';
  if (*job->name == '\0')
    inlay_set_text (&job->name, name);
  return job;
}
