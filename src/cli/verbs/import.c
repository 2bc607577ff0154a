/* inlay-cli import */

#include <glib/gi18n.h>

#include "cli/arguments.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "export/list-csv.h"
#include "io/json/job-file.h"

enum
{
  PRINT_JOB,
  PRINT_PIECES,
  PRINT_STOCK,
};

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  static const char *const choices[] = { "job", "pieces", "stock", NULL };
  g_autofree char *choice = NULL;
  guint what = PRINT_JOB;
  const GOptionEntry entries[] = {
    { "print", 0, 0, G_OPTION_ARG_FILENAME, &choice,
      _ ("The job as JSON (the default), or one of its lists as CSV"), "job|pieces|stock" },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, NULL);
  inlay_input_add_options (context);
  if (!inlay_cli_parse (&inlay_verb_import, context, arguments, error)
      || !inlay_cli_parse_choice ("--print", choice, choices, &what, error))
    return INLAY_EXIT_USAGE;

  g_autoptr (InlayJob) job = inlay_input_read_job (*arguments, error);

  if (job == NULL)
    return INLAY_EXIT_FAILED;

  g_autoptr (GBytes) bytes =
      what == PRINT_JOB
          ? inlay_job_serialise (job, NULL)
          : inlay_list_export (job, what == PRINT_STOCK ? INLAY_LIST_STOCK : INLAY_LIST_PIECES);

  inlay_console_print_bytes (bytes);
  return INLAY_EXIT_DONE;
}

const InlayVerb inlay_verb_import = {
  .name = "import",
  .operands = N_ ("TABLE|DRAWING…"),
  .n_operands = 1,
  .joins_drawings = TRUE,
  .summary = N_ ("Print a cut list or drawings as a job, or the lists of a job as CSV"),
  .run = run,
};
