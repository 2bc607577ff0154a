/* inlay-cli compare */

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/maxima.h"
#include "cli/arguments.h"
#include "cli/compare/report.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "cli/interrupter.h"
#include "cli/same-file.h"
#include "io/atomic-write.h"
#include "io/read-file.h"

#define DEFAULT_SEEDS 10
#define MAX_SEEDS 100000

typedef struct
{
  GStrv methods, grid;
  char *seeds, *seed, *generations, *time_limit, *threads, *target, *plot, *plot_by, *runs;
  gboolean as_csv;
} Flags;

/* The flags give every series these values. */
typedef struct
{
  InlayRunOptions options;
  guint n_seeds;
  gint64 time_limit;
  double target;
  gboolean by_generations;
} Experiment;

static void
flags_clear (Flags *flags)
{
  char *texts[] = { flags->seeds,      flags->seed,    flags->generations,
                    flags->time_limit, flags->threads, flags->target,
                    flags->plot,       flags->plot_by, flags->runs };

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
    { "runs", 0, 0, G_OPTION_ARG_FILENAME, &flags->runs, N_ ("Write the values of each run as CSV"),
      N_ ("FILE") },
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
read_flags (const Flags *flags, Experiment *experiment, GError **error)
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
check_output (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (inlay_input_was_read (path))
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("Cannot write %s: it is also an input, and would be lost"), path);
  return inlay_is_standard_output (path) || inlay_check_writable (file, error);
}

static gboolean
check_outputs (const Flags *flags, guint n_jobs, GError **error)
{
  if (flags->plot != NULL && n_jobs > 1)
    return inlay_cli_misuse (
        error, _ ("--plot takes one job, since the scores of several have no common scale"));
  if (flags->plot != NULL && flags->runs != NULL && inlay_is_same_output (flags->plot, flags->runs))
    return inlay_cli_misuse (error, _ ("--plot and --runs need different files"));
  if (flags->plot != NULL
      && !(check_output (flags->plot, error) && inlay_chart_check_file_name (flags->plot, error)))
    return FALSE;
  return flags->runs == NULL || check_output (flags->runs, error);
}

static gboolean
write_output (const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (!inlay_is_standard_output (path))
    return inlay_write_atomically (file, bytes, error);
  inlay_console_print_bytes (bytes);
  return TRUE;
}

static gboolean
write_plot (const InlayComparison *comparison, const char *path, GError **error)
{
  g_autoptr (GBytes) plot = inlay_comparison_plot (comparison, path, error);

  return plot != NULL && write_output (path, plot, error);
}

static gboolean
write_runs (const GPtrArray *comparisons, const char *path, GError **error)
{
  GString *csv = inlay_trials_csv_new ();
  g_autoptr (GBytes) bytes = NULL;

  for (guint i = 0; i < comparisons->len; i++)
    {
      const InlayComparison *comparison = comparisons->pdata[i];

      for (guint k = 0; k < comparison->series->len; k++)
        inlay_series_add_to_csv (comparison->series->pdata[k], csv);
    }
  bytes = g_string_free_to_bytes (csv);
  return write_output (path, bytes, error);
}

static void
comparison_free (gpointer data)
{
  InlayComparison *comparison = data;

  inlay_job_unref (comparison->job);
  g_ptr_array_unref (comparison->configurations);
  g_ptr_array_unref (comparison->series);
  g_free (comparison);
}

/* Returns an InlayComparison without runs for each job. */
static GPtrArray *
load_jobs (GStrv paths, const Flags *flags, GError **error)
{
  g_autoptr (GPtrArray) comparisons = g_ptr_array_new_with_free_func (comparison_free);

  for (char **path = paths; *path != NULL; path++)
    {
      g_autoptr (InlayJob) job = inlay_input_load_job (*path, error);
      InlayComparison comparison = { .path = *path };

      if (job == NULL)
        return NULL;
      comparison.configurations = inlay_configurations_new (
          job, (const char *const *) flags->methods, (const char *const *) flags->grid, error);
      if (comparison.configurations == NULL)
        {
          g_autoptr (GFile) file = g_file_new_for_path (*path);

          if (paths[1] != NULL)
            inlay_fail_in_file (error, file);
          return NULL;
        }
      comparison.job = g_steal_pointer (&job);
      comparison.series = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_series_free);
      g_ptr_array_add (comparisons, g_memdup2 (&comparison, sizeof comparison));
    }
  return g_steal_pointer (&comparisons);
}

/* Adds the series to the comparison if at least one of its runs ends, even where a later one fails.
 */
static gboolean
run_series (InlayComparison *comparison, const InlayConfiguration *configuration,
            const Experiment *experiment, GError **error)
{
  g_autofree char *name = g_filename_display_name (comparison->path);
  g_autoptr (InlaySeries) series =
      inlay_series_new (comparison->job, name, configuration->method->name,
                        (const char *const *) configuration->settings);
  InlayTrial *trial = NULL;

  series->options = experiment->options;
  series->time_limit = experiment->time_limit;
  series->target = experiment->target;
  series->by_generations = experiment->by_generations;
  while (series->trials->len < experiment->n_seeds
         && (trial = inlay_series_run_trial (series, series->trials->len, error)) != NULL)
    g_ptr_array_add (series->trials, trial);
  if (series->trials->len > 0)
    g_ptr_array_add (comparison->series, g_steal_pointer (&series));
  return trial != NULL;
}

/* After an interruption, only the comparisons that have a finished run are left. */
static gboolean
run_comparisons (GPtrArray *comparisons, Experiment experiment, GError **error)
{
  g_autoptr (InlayInterrupter) interrupter = inlay_interrupter_new ();
  g_autoptr (GError) failure = NULL;
  guint n_started = 0;

  experiment.options.stop.cancellable = inlay_interrupter_get_cancellable (interrupter);
  for (guint i = 0; i < comparisons->len && failure == NULL; i++)
    {
      InlayComparison *comparison = comparisons->pdata[i];

      for (guint k = 0; k < comparison->configurations->len; k++)
        if (!run_series (comparison, comparison->configurations->pdata[k], &experiment, &failure))
          break;
      n_started += comparison->series->len > 0;
    }
  if (failure == NULL)
    return TRUE;
  if (!g_error_matches (failure, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FALSE;
    }
  g_ptr_array_set_size (comparisons, (int) n_started);
  if (n_started == 0)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                         _ ("Interrupted before any run was over"));
  else
    inlay_console_tell (_ ("Interrupted; only the runs that were over are counted"));
  return n_started > 0;
}

static void
print_results (const GPtrArray *comparisons, const Flags *flags, gboolean with_names)
{
  if ((flags->plot != NULL && inlay_is_standard_output (flags->plot))
      || (flags->runs != NULL && inlay_is_standard_output (flags->runs)))
    return;
  for (guint i = 0; i < comparisons->len; i++)
    {
      const InlayComparison *comparison = comparisons->pdata[i];
      const InlaySeries *first = comparison->series->pdata[0];

      if (flags->as_csv)
        {
          inlay_comparison_print_csv (comparison, i == 0);
          continue;
        }
      if (with_names)
        g_print ("%s%s\n", i > 0 ? "\n" : "", first->job_name);
      inlay_comparison_print_table (comparison);
    }
}

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  g_auto (Flags) flags = { 0 };
  g_autoptr (GPtrArray) comparisons = NULL;
  Experiment experiment = {
    .options = inlay_run_options_default (),
    .time_limit = -1,
    .target = NAN,
  };

  add_options (context, &flags);
  inlay_input_add_options (context);
  if (!inlay_cli_parse (&inlay_verb_compare, context, arguments, error)
      || !read_flags (&flags, &experiment, error))
    return INLAY_EXIT_USAGE;

  comparisons = load_jobs (*arguments, &flags, error);
  if (comparisons == NULL || !check_outputs (&flags, comparisons->len, error)
      || !run_comparisons (comparisons, experiment, error))
    return INLAY_EXIT_FAILED;

  print_results (comparisons, &flags, (*arguments)[1] != NULL);
  if ((flags.runs != NULL && !write_runs (comparisons, flags.runs, error))
      || (flags.plot != NULL && !write_plot (comparisons->pdata[0], flags.plot, error)))
    return INLAY_EXIT_FAILED;
  return INLAY_EXIT_DONE;
}

const InlayVerb inlay_verb_compare = {
  .name = "compare",
  .operands = N_ ("JOB|TABLE…"),
  .n_operands = G_MAXUINT,
  .n_optional = G_MAXUINT - 1,
  .summary = N_ ("Run methods or parameter values over many seeds, and compare them"),
  .run = run,
};
