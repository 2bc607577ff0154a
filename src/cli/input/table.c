#include "cli/input/table.h"

#include <glib/gi18n.h>

#include "cli/console.h"
#include "io/import/report.h"
#include "io/read-file.h"

/* This many faults show a pattern, and are few enough to read. */
#define MAX_LISTED_FAULTS 10

/* Prints a message behind the file's name, through inlay_console_tell() or inlay_console_warn(). */
static void
print_line (const InlayTableRequest *request, void (*print) (const char *), const char *message)
{
  g_autofree char *base = g_path_get_basename (request->path);
  g_autofree char *name = g_filename_display_name (base);
  g_autofree char *line = g_strdup_printf ("%s: %s", name, message);

  print (line);
}

static char *
format_columns (const InlayImportResult *reading)
{
  GString *flag = g_string_new ("--columns ");

  for (guint column = 0; column < reading->table->n_columns; column++)
    g_string_append_printf (flag, "%s%s", column > 0 ? "," : "",
                            inlay_role_name (reading->roles[column]));
  return g_string_free (flag, FALSE);
}

/* Returns the flag that says what the importer has guessed, or NULL if there is none. */
static char *
format_flag (const InlayImportResult *reading, InlaySettledBy settled_by)
{
  switch (settled_by)
    {
    case INLAY_SETTLED_BY_COLUMNS:
      return format_columns (reading);
    case INLAY_SETTLED_BY_UNIT:
      return g_strconcat ("--unit ", inlay_unit_name (reading->job->unit), NULL);
    case INLAY_SETTLED_BY_DECIMAL:
      return g_strdup (_ ("--decimal point or --decimal comma"));
    case INLAY_SETTLED_BY_HEADER:
      return reading->header == INLAY_NO_INDEX
                 ? g_strdup ("--header none")
                 : g_strdup_printf ("--header %u",
                                    inlay_table_row (reading->table, reading->header)->number);
    case INLAY_SETTLED_BY_WORKSHEET:
      {
        g_autofree char *name = g_shell_quote (reading->table->name);

        return g_strconcat ("--worksheet ", name, NULL);
      }
    case INLAY_SETTLED_BY_TIMBER:
      return g_strdup (_ ("--timber bars --bar LENGTH or --timber sheets"));
    case INLAY_SETTLED_BY_FILE:
      break;
    }
  return NULL;
}

/* A shared --unit serves only if it would leave the cut list in the unit that it has. */
static gboolean
takes_flag (const InlayTableRequest *request, const InlayImportResult *reading,
            InlaySettledBy settled_by)
{
  return request->flags == INLAY_TABLE_FLAGS_ALL
         || (request->flags == INLAY_TABLE_FLAGS_UNIT && settled_by == INLAY_SETTLED_BY_UNIT
             && reading->job->unit == request->options.default_unit);
}

static char *
describe_doubt (const InlayTableRequest *request, const InlayImportResult *reading,
                const InlayDoubt *doubt)
{
  g_autofree char *flag = format_flag (reading, doubt->settled_by);

  if (flag == NULL)
    return g_strdup (doubt->text);
  if (takes_flag (request, reading, doubt->settled_by))
    /* Translators: These are a guess of the importer, and a flag such as "--unit mm". */
    return g_strdup_printf (_ ("%s. Confirm or correct this with %s"), doubt->text, flag);

  g_autofree char *path = g_shell_quote (request->path);
  g_autofree char *command =
      g_strdup_printf ("inlay-cli import %s --list stock --print stock %s", path, flag);

  /* Translators: These are a guess of the importer, and a command. */
  return g_strdup_printf (_ ("%s. To confirm or correct this, give --stock the output of: %s"),
                          doubt->text, command);
}

static void
print_reading (const InlayTableRequest *request, const InlayImportResult *reading)
{
  g_auto (GStrv) notices = inlay_import_result_describe (reading);

  for (char **notice = notices; *notice != NULL; notice++)
    print_line (request, inlay_console_tell, *notice);
  for (guint i = 0; i < reading->doubts->len; i++)
    {
      g_autofree char *warning =
          describe_doubt (request, reading, &g_array_index (reading->doubts, InlayDoubt, i));

      print_line (request, inlay_console_warn, warning);
    }
}

/* Every row is named, however many there are, since each is missing from the plan. */
static void
warn_of_bad_rows (const InlayTableRequest *request, const InlayImportResult *reading)
{
  for (guint i = 0; i < reading->faults->len; i++)
    {
      /* Translators: %s names a row and says what is wrong with it. */
      g_autofree char *warning = g_strdup_printf (
          _ ("%s. The row is left out"), g_array_index (reading->faults, InlayFault, i).message);

      print_line (request, inlay_console_warn, warning);
    }
}

static void
refuse_faults (const InlayTableRequest *request, const InlayImportResult *reading, GError **error)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);
  guint n_listed = MIN (reading->faults->len, MAX_LISTED_FAULTS);
  guint n_more = reading->faults->len - n_listed;
  guint n_bad = inlay_import_result_count_rows (reading, INLAY_ROW_FAULTY);

  for (guint i = 0; i < n_listed; i++)
    g_ptr_array_add (lines, g_strdup (g_array_index (reading->faults, InlayFault, i).message));
  if (n_more > 0)
    g_ptr_array_add (lines, g_strdup_printf (ngettext ("There is %u more fault",
                                                       "There are %u more faults", n_more),
                                             n_more));
  if (inlay_import_result_is_usable (reading, request->options.list))
    g_ptr_array_add (
        lines,
        g_strdup_printf (
            ngettext ("%u row cannot be read. Mend it, or leave it out with --skip-bad-rows",
                      "%u rows cannot be read. Mend them, or leave them out with --skip-bad-rows",
                      n_bad),
            n_bad));

  for (guint i = 0; i + 1 < lines->len; i++)
    print_line (request, inlay_console_tell, lines->pdata[i]);
  g_set_error_literal (error, INLAY_ERROR,
                       (int) g_array_index (reading->faults, InlayFault, 0).code,
                       lines->pdata[lines->len - 1]);
}

static InlayJob *
read_job (const InlayTableRequest *request, GBytes *bytes, GPtrArray **timber, GError **error)
{
  g_autoptr (InlaySource) source = inlay_source_new (bytes, &request->options, error);
  g_autoptr (InlayImportResult) reading =
      source != NULL ? inlay_import_result_new (source, &request->options, error) : NULL;

  if (reading == NULL)
    return NULL;

  /* A wrong guess is often the cause of the faults, so it is reported with them too. */
  print_reading (request, reading);
  if (reading->faults->len > 0
      && !(request->skip_bad_rows
           && inlay_import_result_is_usable (reading, request->options.list)))
    {
      refuse_faults (request, reading, error);
      return NULL;
    }
  warn_of_bad_rows (request, reading);
  if (timber != NULL)
    *timber = g_ptr_array_ref (reading->timber);
  return inlay_job_ref (reading->job);
}

InlayJob *
inlay_cli_read_table (const InlayTableRequest *request, GBytes *bytes, GPtrArray **timber,
                      GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (request->path);
  InlayJob *job = read_job (request, bytes, timber, error);

  if (job == NULL)
    inlay_fail_in_file (error, file);
  /* The name of a pipe, such as "stdin", says nothing about the job. */
  else if (g_file_test (request->path, G_FILE_TEST_IS_REGULAR))
    inlay_import_name_job (job, file);
  return job;
}

void
inlay_cli_summarize_table (const InlayTableRequest *request, const InlayJob *job)
{
  g_autofree char *summary = inlay_list_summarize (job, request->options.list);

  print_line (request, inlay_console_tell, summary);
}
