/* inlay-cli export */

#include <glib/gi18n.h>

#include "cli/arguments.h"
#include "cli/input/input.h"
#include "cli/outputs.h"
#include "cli/report.h"

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  g_autoptr (InlayOutputs) outputs = inlay_outputs_new (context, FALSE);
  gboolean as_json = FALSE;

  inlay_input_add_options (context);
  inlay_report_add_option (context, &as_json);
  if (!inlay_cli_parse (&inlay_verb_export, context, arguments, error)
      || (!inlay_outputs_any (outputs)
          && !inlay_cli_misuse (error, _ ("An output is needed, such as --pdf plan.pdf"))))
    return INLAY_EXIT_USAGE;

  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = inlay_input_load_job_and_plan (*arguments, &job, error);

  if (plan == NULL || !inlay_outputs_check (outputs, job, error))
    return INLAY_EXIT_FAILED;
  inlay_outputs_make (outputs, job, plan);
  if (!inlay_outputs_write (outputs, error))
    return INLAY_EXIT_FAILED;
  if (!inlay_outputs_use_console (outputs))
    inlay_report_print (job, plan, NULL, as_json);
  return inlay_report_status (job, plan);
}

const InlayVerb inlay_verb_export = {
  .name = "export",
  .operands = N_ ("JOB [PLAN]"),
  .n_operands = 2,
  .n_optional = 1,
  .joins_drawings = TRUE,
  .summary = N_ ("Write a plan as a PDF, a drawing, labels or tables"),
  .run = run,
};
