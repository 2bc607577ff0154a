/* inlay-cli check */

#include <glib/gi18n.h>

#include "cli/arguments.h"
#include "cli/input/input.h"
#include "cli/report.h"

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  gboolean as_json = FALSE;

  inlay_input_add_options (context);
  inlay_report_add_option (context, &as_json);
  if (!inlay_cli_parse (&inlay_verb_check, context, arguments, error))
    return INLAY_EXIT_USAGE;

  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = inlay_input_load_job_and_plan (*arguments, &job, error);

  if (plan == NULL)
    return INLAY_EXIT_FAILED;
  if (!as_json)
    g_print ("%s\n", _ ("The plan is valid."));
  inlay_report_print (job, plan, NULL, as_json);
  return INLAY_EXIT_DONE;
}

const InlayVerb inlay_verb_check = {
  .name = "check",
  .operands = N_ ("JOB [PLAN]"),
  .n_operands = 2,
  .n_optional = 1,
  .joins_drawings = TRUE,
  .summary = N_ ("Check that a plan keeps every rule of its job"),
  .run = run,
};
