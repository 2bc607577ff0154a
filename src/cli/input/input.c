#include "cli/input/input.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "cli/input/drawings.h"
#include "cli/input/stock-options.h"
#include "cli/input/table.h"
#include "cli/same-file.h"
#include "io/import/table/table.h"
#include "io/json/job-file.h"
#include "io/read-file.h"
#include "model/check/validate.h"
#include "model/edit/stock-supply.h"
#include "model/edit/unfinished.h"
#include "model/saw/cuts.h"

static InlayImportOptions corrections;
static const char *list_name;
static gboolean skip_bad_rows;
static InlayTableFlags stock_list_flags;
static GSList *paths_read;

static const GOptionEntry table_entries[] = {
  { "unit", 0, 0, G_OPTION_ARG_FILENAME, &corrections.unit,
    N_ ("The unit of bare numbers and of the job"), "mm|cm|m|in" },
  { "columns", 0, 0, G_OPTION_ARG_FILENAME, &corrections.columns,
    N_ ("What the columns hold, such as name,length,width,-,quantity"), N_ ("LIST") },
  { "header", 0, 0, G_OPTION_ARG_FILENAME, &corrections.header,
    N_ ("The number of the header's row, or “none”"), N_ ("ROW") },
  { "encoding", 0, 0, G_OPTION_ARG_FILENAME, &corrections.encoding,
    N_ ("The encoding of the text, such as windows-1252"), N_ ("NAME") },
  { "separator", 0, 0, G_OPTION_ARG_FILENAME, &corrections.separator,
    N_ ("Between cells: comma, semicolon, tab, bar or spaces"), N_ ("NAME") },
  { "decimal", 0, 0, G_OPTION_ARG_FILENAME, &corrections.decimal, N_ ("The decimal mark"),
    "point|comma" },
  { "worksheet", 0, 0, G_OPTION_ARG_FILENAME, &corrections.worksheet,
    N_ ("The worksheet of a workbook, by name or number"), N_ ("NAME") },
  { "timber", 0, 0, G_OPTION_ARG_FILENAME, &corrections.timber,
    N_ ("What solid timber with a width is cut from"), "bars|sheets" },
  { "list", 0, 0, G_OPTION_ARG_FILENAME, &list_name, N_ ("What the table lists (default: pieces)"),
    "pieces|stock" },
  { "skip-bad-rows", 0, 0, G_OPTION_ARG_NONE, &skip_bad_rows,
    N_ ("Leave out rows that cannot be read, with a warning for each") },
  G_OPTION_ENTRY_NULL,
};

void
inlay_input_add_options (GOptionContext *context)
{
  inlay_stock_options_add (context);
  inlay_cli_add_group (context, N_ ("Reading a table:"), table_entries);
  inlay_cli_add_drawing_options (context);
}

static GFile *
note_input (const char *path)
{
  paths_read = g_slist_prepend (paths_read, g_strdup (path));
  return g_file_new_for_path (path);
}

gboolean
inlay_input_was_read (const char *path)
{
  for (const GSList *link = paths_read; link != NULL; link = link->next)
    if (inlay_is_same_file (link->data, path))
      return TRUE;
  return FALSE;
}

static InlayJob *
read_stock_list (const char *path, InlayUnit unit, GError **error)
{
  g_autoptr (GFile) file = note_input (path);
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_TABLE_MAX_MEGABYTES, error);
  const InlayTableRequest request = {
    .path = path,
    .options = { .list = INLAY_LIST_STOCK,
                 .unit = corrections.unit,
                 .timber = corrections.timber,
                 .default_unit = unit,
                 .beside_pieces = TRUE },
    .flags = stock_list_flags,
    .skip_bad_rows = skip_bad_rows,
  };

  if (bytes != NULL && inlay_cli_is_drawing (path, bytes))
    return inlay_cli_read_stock_drawing (path, bytes, corrections.unit, error);

  InlayJob *list = bytes != NULL ? inlay_cli_read_table (&request, bytes, NULL, error) : NULL;

  if (list != NULL)
    inlay_cli_summarize_table (&request, list);
  return list;
}

static InlayJob *
read_job_file (GFile *file, GBytes *bytes, GError **error)
{
  /* --skip-bad-rows is let through, since it serves the job's stock lists too. */
  for (const GOptionEntry *entry = table_entries; entry->long_name != NULL; entry++)
    if (entry->arg == G_OPTION_ARG_FILENAME && *(char **) entry->arg_data != NULL)
      {
        inlay_cli_misuse (error, _ ("--%s is for tables, but this is a job file"),
                          entry->long_name);
        return NULL;
      }

  InlayJob *job = inlay_job_parse (bytes, NULL, error);
  g_autofree char *notice = job != NULL ? inlay_job_describe_unknown_fields (job) : NULL;

  if (job == NULL)
    inlay_fail_in_file (error, file);
  if (notice != NULL)
    inlay_console_tell (notice);
  return job;
}

/* Prints a line for each unfinished row, and fails with their number. */
static gboolean
check_finished (const InlayJob *job, GFile *file, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (inlay_job_check_finished (job, &cause))
    return TRUE;

  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base);

  /* The message cannot simply be split, because a label in it may hold a line break too. */
  for (guint i = 0; i < job->unfinished->len; i++)
    {
      const InlayUnfinishedRow *row = job->unfinished->pdata[i];

      if (row->skipped)
        continue;

      g_autofree char *fault = inlay_unfinished_row_describe (row, job);
      g_autofree char *line = g_strdup_printf ("%s: %s", name, fault);

      inlay_console_tell (line);
    }
  inlay_fail (error, INLAY_ERROR_INPUT, "%.*s", (int) strcspn (cause->message, "\n"),
              cause->message);
  return inlay_fail_in_file (error, file);
}

/* Timber without bars would be cut from sheets after all, which the user has ruled out. */
static gboolean
check_timber_has_bars (const InlayJob *job, const GPtrArray *timber, GError **error)
{
  if (corrections.timber == NULL)
    return TRUE;

  g_autoptr (GArray) missing = inlay_job_list_missing_bars (job, timber);

  for (guint i = 0; i < missing->len; i++)
    if (g_array_index (missing, InlayMaterialKey, i).width > 0)
      return inlay_cli_misuse (
          error,
          _ ("--timber bars needs bars for all the timber. Give their length, as in --bar 2400mm"));
  return TRUE;
}

static InlayJob *
read_drawings (char *const *operands, GBytes *first, GError **error)
{
  const InlayDrawingRequest request = { operands, inlay_cli_count_job_operands (operands), first,
                                        corrections.unit, corrections.list == INLAY_LIST_STOCK };

  for (const GOptionEntry *entry = table_entries; entry->long_name != NULL; entry++)
    if (entry->arg == G_OPTION_ARG_FILENAME && *(char **) entry->arg_data != NULL
        && entry->arg_data != &corrections.unit && entry->arg_data != &list_name)
      {
        inlay_cli_misuse (error, _ ("--%s is for tables, but this is a drawing"), entry->long_name);
        return NULL;
      }
  for (guint i = 1; i < request.n_paths; i++)
    g_object_unref (note_input (operands[i]));
  return inlay_cli_read_drawings (&request, error);
}

InlayJob *
inlay_input_read_job (char *const *operands, GError **error)
{
  const char *path = operands[0];
  static const char *const lists[] = { "pieces", "stock", NULL };
  g_autoptr (GFile) file = note_input (path);
  guint list = INLAY_LIST_PIECES;

  if (!inlay_cli_parse_choice ("--list", list_name, lists, &list, error))
    return NULL;
  corrections.list = list;

  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_MAX_JOB_MEGABYTES, error);

  if (bytes == NULL)
    return NULL;

  /* A damaged job should get the job reader's message. */
  gboolean is_job = inlay_is_job_data (bytes) || g_str_has_suffix (path, ".inlay")
                    || g_str_has_suffix (path, ".json");
  const InlayTableRequest request = { path, corrections, INLAY_TABLE_FLAGS_ALL, skip_bad_rows };
  gboolean is_drawing = !is_job && inlay_cli_is_drawing (path, bytes);
  g_autoptr (GPtrArray) timber = NULL;
  g_autoptr (InlayJob) job = is_job       ? read_job_file (file, bytes, error)
                             : is_drawing ? read_drawings (operands, bytes, error)
                                          : inlay_cli_read_table (&request, bytes, &timber, error);

  stock_list_flags = is_job ? INLAY_TABLE_FLAGS_NONE : INLAY_TABLE_FLAGS_UNIT;
  if (job == NULL || !inlay_stock_options_apply (job, !is_job, timber, read_stock_list, error)
      || !check_timber_has_bars (job, timber, error) || !check_finished (job, file, error)
      || !inlay_cli_finish_drawings (job, error))
    return NULL;
  if (!is_job && !is_drawing)
    inlay_cli_summarize_table (&request, job);
  return g_steal_pointer (&job);
}

InlayJob *
inlay_input_load_job (const char *path, GError **error)
{
  return inlay_input_load_operands ((char *[]){ (char *) path, NULL }, error);
}

InlayJob *
inlay_input_load_operands (char *const *operands, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (operands[0]);
  g_autoptr (InlayJob) job = inlay_input_read_job (operands, error);

  if (job == NULL)
    return NULL;
  if (inlay_job_has_pieces (job) && job->pieces->len > 0 && job->stock->len == 0)
    inlay_fail (error, INLAY_ERROR_INPUT, "%s",
                inlay_job_piece (job, 0)->width == 0
                    ? _ ("The job has no stock; give it with --bar 6000mm or --stock FILE")
                    : _ ("The job has no stock; give it with --stock 2440x1220 or --stock FILE"));
  else if (inlay_job_validate (job, error))
    return g_steal_pointer (&job);
  inlay_fail_in_file (error, file);
  return NULL;
}

InlayPlan *
inlay_input_load_plan (const InlayJob *job, const char *path, GError **error)
{
  g_autoptr (GFile) file = note_input (path);
  g_autoptr (InlayPlan) plan = inlay_plan_load (job, file, error);

  if (plan == NULL)
    return NULL;
  if (!inlay_plan_validate (job, plan, error))
    {
      inlay_fail_in_file (error, file);
      return NULL;
    }
  inlay_plan_add_cuts (job, plan);
  return g_steal_pointer (&plan);
}

InlayPlan *
inlay_input_load_job_and_plan (GStrv paths, InlayJob **job, GError **error)
{
  const char *plan_path = paths[inlay_cli_count_job_operands (paths)];

  *job = inlay_input_load_operands (paths, error);
  if (*job == NULL)
    return NULL;
  return inlay_input_load_plan (*job, plan_path != NULL ? plan_path : paths[0], error);
}
