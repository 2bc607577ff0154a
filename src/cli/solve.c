/* inlay-cli solve */

#include <glib/gi18n.h>

#include "cli/arguments.h"
#include "cli/input.h"
#include "cli/report.h"
#include "io/atomic-write.h"
#include "io/json/job-file.h"
#include "model/maxima.h"

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  gint64 started = g_get_monotonic_time (), limit = -1;
  g_autofree char *path = NULL, *method = NULL, *seconds = NULL;
  g_autofree char *generations = NULL, *seed = NULL, *threads = NULL;
  g_auto (GStrv) settings = NULL;
  gboolean as_json = FALSE;
  const GOptionEntry entries[] = {
    { "plan", 0, 0, G_OPTION_ARG_FILENAME, &path },
    { "method", 0, 0, G_OPTION_ARG_FILENAME, &method },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &settings },
    { "time-limit", 0, 0, G_OPTION_ARG_FILENAME, &seconds },
    { "generations", 0, 0, G_OPTION_ARG_FILENAME, &generations },
    { "seed", 0, 0, G_OPTION_ARG_FILENAME, &seed },
    { "threads", 0, 0, G_OPTION_ARG_FILENAME, &threads },
    G_OPTION_ENTRY_NULL,
  };
  InlayRunOptions options = inlay_run_options_default ();
  guint64 n_generations = G_MAXUINT64, n_threads = 0;

  g_option_context_add_main_entries (context, entries, NULL);
  inlay_report_add_option (context, &as_json);
  if (!inlay_cli_parse (&inlay_verb_solve, context, arguments, error)
      || !inlay_cli_parse_seconds ("--time-limit", seconds, &limit, error)
      || !inlay_cli_parse_whole ("--generations", generations, 0, G_MAXINT64, &n_generations, error)
      || !inlay_cli_parse_whole ("--seed", seed, 0, G_MAXUINT64, &options.seed, error)
      || !inlay_cli_parse_whole ("--threads", threads, 0, INLAY_MAX_THREADS, &n_threads, error))
    return INLAY_EXIT_USAGE;
  options.method = method;
  options.settings = (const char *const *) settings;
  options.generations = (gint64) n_generations;
  options.threads = n_threads;
  options.stop.deadline = limit >= 0 ? started + limit : 0;

  InlayRunReport report = { .method = method != NULL ? method : "inlay", .seed = options.seed };
  g_autoptr (InlayJob) job = inlay_input_load_job ((*arguments)[0], error);
  g_autoptr (InlayPlan) plan =
      job != NULL ? inlay_solve (job, &options, &report.progress, error) : NULL;

  if (plan == NULL)
    return INLAY_EXIT_FAILED;
  if (path != NULL)
    {
      g_autoptr (GFile) file = g_file_new_for_path (path);
      g_autoptr (GBytes) bytes = inlay_plan_serialise (job, plan);

      if (!inlay_write_atomically (file, bytes, error))
        return INLAY_EXIT_FAILED;
    }
  report.seconds = (double) (g_get_monotonic_time () - started) / G_USEC_PER_SEC;
  inlay_report_print (job, plan, &report, as_json);
  return inlay_report_status (job, plan);
}

const InlayVerb inlay_verb_solve = {
  .name = "solve",
  .operands = N_ ("JOB|TABLE"),
  .n_operands = 1,
  .summary = N_ ("Search for the best plan of a job or a cut list"),
  .run = run,
};
