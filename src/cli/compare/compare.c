/* inlay-cli compare */

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/maxima.h"
#include "cli/arguments.h"
#include "cli/compare/report.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/interrupter.h"
#include "cli/same-file.h"
#include "io/atomic-write.h"

#define DEFAULT_SEEDS 10
#define MAX_SEEDS 100000

typedef struct
{
  GStrv methods, grid;
  char *seeds, *seed, *generations, *time_limit, *threads, *target, *plot, *plot_by;
  gboolean as_csv;
} Flags;

static void
flags_clear (Flags *flags)
{
  char *texts[] = { flags->seeds,   flags->seed,   flags->generations, flags->time_limit,
                    flags->threads, flags->target, flags->plot,        flags->plot_by };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_strfreev (flags->methods);
  g_strfreev (flags->grid);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flags, flags_clear)

static void
add_options (GOptionContext *context, Flags *flags)
{
  const GOptionEntry entries[] = {
    { "method", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->methods,
      N_ ("The methods to run (default: all that take the job)"), N_ ("NAME,NAME…") },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->grid,
      N_ ("Try each value of a parameter; repeat it for a grid"),
      N_ ("[METHOD.]NAME=VALUE,VALUE…") },
    { "seeds", 0, 0, G_OPTION_ARG_FILENAME, &flags->seeds,
      N_ ("How many runs each row gets (default: 10)"), "N" },
    { "seed", 0, 0, G_OPTION_ARG_FILENAME, &flags->seed,
      N_ ("The seed of the first run (default: 1)"), "N" },
    { "generations", 0, 0, G_OPTION_ARG_FILENAME, &flags->generations,
      N_ ("End each run after this many generations"), "N" },
    { "time-limit", 0, 0, G_OPTION_ARG_FILENAME, &flags->time_limit,
      N_ ("End each run after this time"), N_ ("SECONDS") },
    { "target", 0, 0, G_OPTION_ARG_FILENAME, &flags->target,
      N_ ("End each run once it is this good, and count those that are"), N_ ("SCORE") },
    { "threads", 0, 0, G_OPTION_ARG_FILENAME, &flags->threads,
      N_ ("How many threads to use (default: one for each processor)"), "N" },
    { "csv", 0, 0, G_OPTION_ARG_NONE, &flags->as_csv, N_ ("Print the table as CSV") },
    { "plot", 0, 0, G_OPTION_ARG_FILENAME, &flags->plot,
      N_ ("Draw the convergence into an .svg, .pdf or .png file"), N_ ("FILE") },
    { "plot-by", 0, 0, G_OPTION_ARG_FILENAME, &flags->plot_by,
      N_ ("What the plot runs along (default: evaluations)"), "evaluations|generations" },
    G_OPTION_ENTRY_NULL,
  };

  inlay_cli_add_group (context, N_ ("Experiment:"), entries);
}

static gboolean
parse_target (const char *text, double *target, GError **error)
{
  char *end;

  if (text == NULL)
    return TRUE;
  *target = g_strtod (text, &end);
  if (end == text || *end != '\0' || !isfinite (*target))
    return inlay_cli_misuse (error, _ ("%s takes a number, not “%s”"), "--target", text);
  return TRUE;
}

static gboolean
read_flags (const Flags *flags, InlayExperiment *experiment, GError **error)
{
  static const char *const axes[] = { "evaluations", "generations", NULL };
  InlayRunOptions *options = &experiment->options;
  guint64 seeds = DEFAULT_SEEDS, generations = 0, threads = 0;
  guint axis = 0;

  if (!inlay_cli_parse_whole ("--seeds", flags->seeds, 1, MAX_SEEDS, &seeds, error)
      || !inlay_cli_parse_whole ("--seed", flags->seed, 0, G_MAXUINT64, &options->seed, error)
      || !parse_target (flags->target, &experiment->target, error)
      || !inlay_cli_parse_whole ("--generations", flags->generations, 0, G_MAXINT64, &generations,
                                 error)
      || !inlay_cli_parse_seconds ("--time-limit", flags->time_limit, &experiment->time_limit,
                                   error)
      || !inlay_cli_parse_choice ("--plot-by", flags->plot_by, axes, &axis, error)
      || !inlay_cli_parse_whole ("--threads", flags->threads, 0, INLAY_MAX_THREADS, &threads,
                                 error))
    return FALSE;
  experiment->n_seeds = seeds;
  experiment->by_generations = axis == 1;
  options->threads = threads;
  options->generations = flags->generations != NULL ? (gint64) generations : -1;
  return TRUE;
}

static gboolean
check_plot (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (inlay_input_was_read (path))
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("Cannot write %s: it is also an input, and would be lost"), path);
  return inlay_chart_check_file_name (path, error) && inlay_check_writable (file, error);
}

static gboolean
write_plot (const InlayExperiment *experiment, const GPtrArray *results, const char *path,
            GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) plot = inlay_compare_plot (experiment, results, path, error);

  return plot != NULL && inlay_write_atomically (file, plot, error);
}

/* Returns the InlayTrials of each configuration that finished a run. */
static GPtrArray *
run_configurations (InlayExperiment experiment, const GPtrArray *configurations, GError **error)
{
  g_autoptr (InlayInterrupter) interrupter = inlay_interrupter_new ();
  g_autoptr (GPtrArray) results =
      g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_trials_free);

  experiment.options.stop.cancellable = inlay_interrupter_get_cancellable (interrupter);
  for (guint i = 0; i < configurations->len; i++)
    {
      InlayTrials *trials = inlay_trials_run (&experiment, configurations->pdata[i], error);

      if (trials == NULL)
        return NULL;
      if (trials->scores->len > 0)
        g_ptr_array_add (results, trials);
      else
        inlay_trials_free (trials);
    }
  if (results->len == 0)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                           _ ("Interrupted before any run was over"));
      return NULL;
    }
  if (inlay_interrupter_was_signalled (interrupter))
    inlay_console_tell (_ ("Interrupted; only the runs that were over are counted"));
  return g_steal_pointer (&results);
}

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  g_auto (Flags) flags = { 0 };
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (GPtrArray) configurations = NULL;
  g_autoptr (GPtrArray) results = NULL;
  InlayExperiment experiment = {
    .options = inlay_run_options_default (),
    .time_limit = -1,
    .target = NAN,
  };

  add_options (context, &flags);
  inlay_input_add_options (context);
  if (!inlay_cli_parse (&inlay_verb_compare, context, arguments, error)
      || !read_flags (&flags, &experiment, error))
    return INLAY_EXIT_USAGE;

  experiment.job = job = inlay_input_load_job ((*arguments)[0], error);
  if (job == NULL || (flags.plot != NULL && !check_plot (flags.plot, error)))
    return INLAY_EXIT_FAILED;
  configurations = inlay_configurations_new (job, (const char *const *) flags.methods,
                                             (const char *const *) flags.grid, error);
  if (configurations == NULL
      || (results = run_configurations (experiment, configurations, error)) == NULL)
    return INLAY_EXIT_FAILED;

  if (flags.plot == NULL || !inlay_is_standard_output (flags.plot))
    (flags.as_csv ? inlay_compare_print_csv : inlay_compare_print_table) (&experiment, results);
  if (flags.plot != NULL && !write_plot (&experiment, results, flags.plot, error))
    return INLAY_EXIT_FAILED;
  return INLAY_EXIT_DONE;
}

const InlayVerb inlay_verb_compare = {
  .name = "compare",
  .operands = N_ ("JOB|TABLE"),
  .n_operands = 1,
  .summary = N_ ("Run methods or parameter values over many seeds, and compare them"),
  .run = run,
};
