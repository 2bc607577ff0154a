#include "cli/outputs.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "cli/same-file.h"
#include "export/formats.h"
#include "io/atomic-write.h"
#include "io/json/job-file.h"

/* No sheet holds this many labels. */
#define MAX_LABELS_USED 1000

typedef struct
{
  const char *flag;
  const InlayExportFormat *format; /* It is NULL unless the output is an export of the plan. */
  char *path;                      /* NULL if it is not asked for */
  gboolean takes_console;          /* the path leads to standard output */
  GBytes *content;
  GPtrArray *sheets; /* With a file for each sheet, these GBytes stand in for the content. */
  GError *failure;   /* why there is no content */
} Output;

struct InlayOutputs
{
  GPtrArray *all; /* Output */
  Output *plan, *job, *history, *solutions;
  char *paper, *orientation, *label_sheet, *labels_used;
  gboolean file_per_sheet;
  InlayPageOptions page;
  char *font_notice; /* NULL if every name that is printed has a font */
};

static void
output_free (gpointer data)
{
  Output *output = data;

  g_free (output->path);
  g_clear_pointer (&output->content, g_bytes_unref);
  g_clear_pointer (&output->sheets, g_ptr_array_unref);
  g_clear_error (&output->failure);
  g_free (output);
}

static Output *
add_output (InlayOutputs *outputs, GArray *entries, const char *flag, const char *help)
{
  Output *output = g_new0 (Output, 1);
  GOptionEntry entry = { flag, 0, 0, G_OPTION_ARG_FILENAME, &output->path, help, N_ ("FILE") };

  output->flag = flag;
  g_ptr_array_add (outputs->all, output);
  g_array_append_val (entries, entry);
  return output;
}

InlayOutputs *
inlay_outputs_new (GOptionContext *context, gboolean for_search)
{
  InlayOutputs *outputs = g_new0 (InlayOutputs, 1);
  g_autoptr (GArray) entries = g_array_new (TRUE, TRUE, sizeof (GOptionEntry));
  const InlayExportFormat *format;
  const GOptionEntry page_entries[] = {
    { "paper", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paper,
      N_ ("The paper (default: that of the locale)"), "a4|letter" },
    { "orientation", 0, 0, G_OPTION_ARG_FILENAME, &outputs->orientation,
      N_ ("Which way up: landscape or portrait"), N_ ("NAME") },
    { "label-sheet", 0, 0, G_OPTION_ARG_FILENAME, &outputs->label_sheet,
      N_ ("The sheet of labels, such as a4-3x7"), N_ ("NAME") },
    { "labels-used", 0, 0, G_OPTION_ARG_FILENAME, &outputs->labels_used,
      N_ ("How many labels are already gone from the first sheet"), "N" },
    G_OPTION_ENTRY_NULL,
  };

  outputs->all = g_ptr_array_new_with_free_func (output_free);
  outputs->plan = add_output (outputs, entries, "plan", N_ ("The plan as JSON"));
  outputs->job =
      add_output (outputs, entries, "job", N_ ("The job with its plan, to open in the window"));
  for (guint i = 0; (format = inlay_export_format_get (i)) != NULL; i++)
    add_output (outputs, entries, format->name, format->help)->format = format;
  g_array_append_vals (entries,
                       &(GOptionEntry){ "file-per-sheet", 0, 0, G_OPTION_ARG_NONE,
                                        &outputs->file_per_sheet,
                                        N_ ("Write each sheet to an SVG or DXF file of its own") },
                       1);
  inlay_cli_add_group (context, N_ ("Outputs (“-” is standard output):"),
                       &g_array_index (entries, GOptionEntry, 0));
  inlay_cli_add_group (context, N_ ("Pages:"), page_entries);
  if (for_search)
    {
      g_array_set_size (entries, 0);
      outputs->history =
          add_output (outputs, entries, "history", N_ ("The figures of each generation as CSV"));
      outputs->solutions =
          add_output (outputs, entries, "solutions",
                      N_ ("The solutions of the area problem that the method illyes meets"));
      inlay_cli_add_group (context, N_ ("Experiments:"), &g_array_index (entries, GOptionEntry, 0));
    }
  return outputs;
}

void
inlay_outputs_free (InlayOutputs *outputs)
{
  g_ptr_array_unref (outputs->all);
  g_free (outputs->paper);
  g_free (outputs->orientation);
  g_free (outputs->label_sheet);
  g_free (outputs->labels_used);
  g_free (outputs->font_notice);
  g_free (outputs);
}

static gboolean
is_wanted (gconstpointer output, gconstpointer unused)
{
  return ((const Output *) output)->path != NULL;
}

static gboolean
is_dash (const Output *output)
{
  return g_str_equal (output->path, "-");
}

static gboolean
is_console (gconstpointer output, gconstpointer unused)
{
  return ((const Output *) output)->takes_console;
}

gboolean
inlay_outputs_any (const InlayOutputs *outputs)
{
  return g_ptr_array_find_with_equal_func (outputs->all, NULL, is_wanted, NULL);
}

gboolean
inlay_outputs_want_history (const InlayOutputs *outputs)
{
  return outputs->history != NULL && outputs->history->path != NULL;
}

gboolean
inlay_outputs_want_solutions (const InlayOutputs *outputs)
{
  return outputs->solutions != NULL && outputs->solutions->path != NULL;
}

gboolean
inlay_outputs_use_console (const InlayOutputs *outputs)
{
  return g_ptr_array_find_with_equal_func (outputs->all, NULL, is_console, NULL);
}

static gboolean
is_split (const InlayOutputs *outputs, const Output *output)
{
  return outputs->file_per_sheet && output->path != NULL && output->format != NULL
         && output->format->write_sheet != NULL;
}

static gboolean
check_split (const InlayOutputs *outputs, const InlayJob *job, GError **error)
{
  gboolean any = FALSE;

  for (guint i = 0; i < outputs->all->len; i++)
    {
      const Output *output = outputs->all->pdata[i];

      if (is_split (outputs, output) && output->takes_console)
        return inlay_cli_misuse (error, _ ("--file-per-sheet cannot write to standard output"));
      any |= is_split (outputs, output);
    }
  if (!any)
    return inlay_cli_misuse (error, _ ("--file-per-sheet needs --svg or --dxf"));
  if (!inlay_job_has_pieces (job))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("--file-per-sheet needs a job with pieces"));
  return TRUE;
}

static gboolean
check_not_input (const char *path, GError **error)
{
  if (inlay_input_was_read (path))
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("Cannot write %s: it is also an input, and would be lost"), path);
  return TRUE;
}

static gboolean
check_path (const InlayOutputs *outputs, guint index, GError **error)
{
  const Output *output = outputs->all->pdata[index];
  g_autoptr (GFile) file = g_file_new_for_path (output->path);

  if (*output->path == '\0')
    return inlay_cli_misuse (error, _ ("--%s needs the name of a file"), output->flag);
  for (guint i = 0; i < index; i++)
    {
      const Output *other = outputs->all->pdata[i];

      if (other->path != NULL && inlay_is_same_output (output->path, other->path))
        return inlay_cli_misuse (error, _ ("--%s and --%s name the same file"), other->flag,
                                 output->flag);
    }
  if (is_dash (output))
    return TRUE;
  return check_not_input (output->path, error) && inlay_check_writable (file, error);
}

gboolean
inlay_outputs_check (InlayOutputs *outputs, const InlayJob *job, GError **error)
{
  guint64 labels_used = 0;

  outputs->page = inlay_page_options_default ();
  if (!inlay_page_options_parse (&outputs->page, outputs->paper, outputs->orientation,
                                 outputs->label_sheet, error)
      || !inlay_cli_parse_whole ("--labels-used", outputs->labels_used, 0, MAX_LABELS_USED,
                                 &labels_used, error))
    return FALSE;
  outputs->page.labels_used = labels_used;

  for (guint i = 0; i < outputs->all->len; i++)
    {
      Output *output = outputs->all->pdata[i];

      output->takes_console = output->path != NULL && inlay_is_standard_output (output->path);
      if (output->path != NULL
          && (!check_path (outputs, i, error)
              || (output->format != NULL
                  && !inlay_export_format_check (output->format, job, error))))
        return FALSE;
    }
  return !outputs->file_per_sheet || check_split (outputs, job, error);
}

void
inlay_outputs_make (InlayOutputs *outputs, const InlayJob *job, const InlayPlan *plan)
{
  g_clear_pointer (&outputs->font_notice, g_free);
  for (guint i = 0; i < outputs->all->len; i++)
    {
      Output *output = outputs->all->pdata[i];

      if (output->path == NULL || output == outputs->history || output == outputs->solutions)
        continue;
      g_clear_pointer (&output->content, g_bytes_unref);
      g_clear_pointer (&output->sheets, g_ptr_array_unref);
      g_clear_error (&output->failure);
      if (output == outputs->plan)
        output->content = inlay_plan_serialise (job, plan);
      else if (output == outputs->job)
        output->content = inlay_job_serialise (job, plan);
      else if (is_split (outputs, output))
        output->sheets = inlay_export_sheets (output->format, job, plan, &output->failure);
      else
        output->content =
            inlay_export (output->format, job, plan, &outputs->page, &output->failure);
      /* One notice is enough: the plan comes first, and has every name that the labels have. */
      if (output->format != NULL && output->content != NULL && outputs->font_notice == NULL)
        outputs->font_notice = inlay_export_font_notice (output->format, job, plan);
    }
}

void
inlay_outputs_set_history (InlayOutputs *outputs, GBytes *history)
{
  g_return_if_fail (inlay_outputs_want_history (outputs) && outputs->history->content == NULL);

  outputs->history->content = g_bytes_ref (history);
}

void
inlay_outputs_set_solutions (InlayOutputs *outputs, const char *const *lines)
{
  g_return_if_fail (inlay_outputs_want_solutions (outputs) && outputs->solutions->content == NULL);

  GString *text = g_string_new (NULL);

  for (; *lines != NULL; lines++)
    g_string_append_printf (text, "%s\n", *lines);
  outputs->solutions->content = g_string_free_to_bytes (text);
}

/* The names of the sheets' files are known only once there is a plan. */
static gboolean
check_sheet_path (const InlayOutputs *outputs, const Output *output, const char *path,
                  GError **error)
{
  for (guint i = 0; i < outputs->all->len; i++)
    {
      const Output *other = outputs->all->pdata[i];

      if (other->path != NULL && !is_split (outputs, other)
          && inlay_is_same_output (path, other->path))
        return inlay_fail (error, INLAY_ERROR_INPUT, _ ("--%s and --%s name the same file"),
                           other->flag, output->flag);
    }
  return check_not_input (path, error);
}

static gboolean
write_sheets (const InlayOutputs *outputs, const Output *output, GError **error)
{
  g_autofree char *next = inlay_export_sheet_path (output->path, output->sheets->len);

  for (guint i = 0; i < output->sheets->len; i++)
    {
      g_autofree char *path = inlay_export_sheet_path (output->path, i);

      if (!check_sheet_path (outputs, output, path, error))
        return FALSE;
    }
  for (guint i = 0; i < output->sheets->len; i++)
    {
      g_autofree char *path = inlay_export_sheet_path (output->path, i);
      g_autoptr (GFile) file = g_file_new_for_path (path);

      if (!inlay_write_atomically (file, output->sheets->pdata[i], error))
        return FALSE;
    }
  /* A sheet of an earlier, longer plan would be cut along with the new ones. */
  if (g_file_test (next, G_FILE_TEST_EXISTS))
    {
      g_autofree char *name = g_filename_display_name (next);
      g_autofree char *notice =
          g_strdup_printf (_ ("%s was there before, and is no part of this plan"), name);

      inlay_console_warn (notice);
    }
  return TRUE;
}

static gboolean
write_output (const InlayOutputs *outputs, Output *output, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (output->path);

  if (output->sheets != NULL)
    return write_sheets (outputs, output, error);
  if (output->content == NULL)
    {
      g_propagate_error (error, g_steal_pointer (&output->failure));
      return inlay_fail_in (error, "%s", output->path);
    }
  if (!is_dash (output))
    return inlay_write_atomically (file, output->content, error);
  inlay_console_print_bytes (output->content);
  return TRUE;
}

gboolean
inlay_outputs_write (InlayOutputs *outputs, GError **error)
{
  GError *last = NULL;

  if (outputs->font_notice != NULL)
    inlay_console_warn (outputs->font_notice);
  for (guint i = 0; i < outputs->all->len; i++)
    {
      GError *failure = NULL;

      if (!is_wanted (outputs->all->pdata[i], NULL)
          || write_output (outputs, outputs->all->pdata[i], &failure))
        continue;
      if (last != NULL)
        inlay_console_tell (last->message);
      g_clear_error (&last);
      last = failure;
    }
  if (last == NULL)
    return TRUE;
  g_propagate_error (error, last);
  return FALSE;
}
