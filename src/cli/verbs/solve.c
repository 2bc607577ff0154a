/* inlay-cli solve */

#include <glib/gi18n.h>
#include <time.h>

#include "base/maxima.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "cli/interrupter.h"
#include "cli/outputs.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "model/check/validate.h"
#include "model/outline.h"
#include "model/saw/cuts.h"

/* This much of a time limit is kept back for stopping the threads, writing the files and
 * exiting. */
#define EXIT_TIME (5 * G_TIME_SPAN_MILLISECOND)
/* Ending a run takes about this many times as long as finishing its first plan did: the outputs are
 * made again, then written and summed up. */
#define FINISHING_FACTOR 1.5
/* Outlines take longer to check once they lie close together, so finishing is timed again after
 * this share of the time. */
#define SECOND_TIMING_SHARE 0.3
/* A search for outlines takes this share of its time to stop and to free its polygons, up to a
 * limit. */
#define NESTING_EXIT_SHARE 0.005
#define MAX_NESTING_EXIT_TIME (200 * G_TIME_SPAN_MILLISECOND)
/* Until finishing has been timed, it is guessed to take this many microseconds for each piece. */
#define TIME_PER_PIECE 4
/* For points, the guess is this many microseconds for each distance to a point or an edge. */
#define TIME_PER_DISTANCE 0.03

typedef struct
{
  char *method, *time_limit, *generations, *seed, *threads, *resume;
  GStrv settings;
  gboolean as_json;
} Flags;

typedef struct
{
  gint64 started;
  InlayRunOptions options;
  InlayOutputs *outputs;
  InlayJob *job;
  InlayInterrupter *interrupter;
  InlayRun *run;
  InlayPlan *plan;         /* the one that the outputs are made of */
  InlayShortage *shortage; /* of that plan; NULL if it lacks no sheets */
  guint64 improvements;    /* of the run, when that plan was its best */
} Solver;

static void
flags_clear (Flags *flags)
{
  g_free (flags->method);
  g_free (flags->time_limit);
  g_free (flags->generations);
  g_free (flags->seed);
  g_free (flags->threads);
  g_free (flags->resume);
  g_strfreev (flags->settings);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flags, flags_clear)

static void
solver_clear (Solver *solver)
{
  g_clear_pointer (&solver->plan, inlay_plan_unref);
  g_clear_pointer (&solver->shortage, g_free);
  g_clear_pointer (&solver->run, inlay_run_free);
  g_clear_pointer (&solver->job, inlay_job_unref);
  g_clear_pointer (&solver->outputs, inlay_outputs_free);
  g_clear_pointer (&solver->interrupter, inlay_interrupter_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Solver, solver_clear)

static void
add_search_options (GOptionContext *context, Flags *flags)
{
  const GOptionEntry entries[] = {
    { "time-limit", 0, 0, G_OPTION_ARG_FILENAME, &flags->time_limit,
      N_ ("Be done, files and all, within this time"), N_ ("SECONDS") },
    { "generations", 0, 0, G_OPTION_ARG_FILENAME, &flags->generations,
      N_ ("Stop after this many generations; 0 gives the first plan"), "N" },
    { "seed", 0, 0, G_OPTION_ARG_FILENAME, &flags->seed,
      N_ ("The seed of the random numbers (default: 1)"), "N" },
    { "threads", 0, 0, G_OPTION_ARG_FILENAME, &flags->threads,
      N_ ("How many threads to use (default: one for each processor)"), "N" },
    { "method", 0, 0, G_OPTION_ARG_FILENAME, &flags->method,
      N_ ("One of those that “inlay-cli methods” lists"), N_ ("NAME") },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->settings,
      N_ ("Set a parameter of the method; may be repeated"), N_ ("NAME=VALUE") },
    { "resume", 0, 0, G_OPTION_ARG_FILENAME, &flags->resume,
      N_ ("Go on from this plan, keeping its pinned sheets"), N_ ("FILE") },
    G_OPTION_ENTRY_NULL,
  };

  inlay_cli_add_group (context, N_ ("Search:"), entries);
}

static gboolean
read_search_options (Solver *solver, const Flags *flags, GError **error)
{
  InlayRunOptions *options = &solver->options;
  guint64 generations = 0, threads = 0;
  gint64 limit = 0;

  if (!inlay_cli_parse_seconds ("--time-limit", flags->time_limit, &limit, error)
      || !inlay_cli_parse_whole ("--generations", flags->generations, 0, G_MAXINT64, &generations,
                                 error)
      || !inlay_cli_parse_whole ("--seed", flags->seed, 0, G_MAXUINT64, &options->seed, error)
      || !inlay_cli_parse_whole ("--threads", flags->threads, 0, INLAY_MAX_THREADS, &threads,
                                 error))
    return FALSE;
  options->method = flags->method;
  options->settings = (const char *const *) flags->settings;
  options->threads = threads;
  if (flags->generations != NULL)
    options->generations = (gint64) generations;
  if (flags->time_limit != NULL)
    options->stop.deadline = solver->started + limit - EXIT_TIME;
  return TRUE;
}

static gint64
guess_finishing_time (const InlayJob *job)
{
  double time = 0;

  if (job->goal == INLAY_GOAL_POINTS)
    time = TIME_PER_DISTANCE * job->count * (job->count / 2.0 + job->region->len);
  for (guint row = 0; inlay_job_has_pieces (job) && row < job->pieces->len; row++)
    time += TIME_PER_PIECE * inlay_piece_wanted (inlay_job_piece (job, row));
  return (gint64) time;
}

static gboolean
start_run (Solver *solver, GStrv operands, const char *plan_path, GError **error)
{
  g_autoptr (InlayPlan) start = NULL;
  InlayRunOptions options = solver->options;

  solver->job = inlay_input_load_operands (operands, error);
  if (solver->job == NULL
      || (plan_path != NULL
          && (start = inlay_input_load_plan (solver->job, plan_path, error)) == NULL)
      || !inlay_outputs_check (solver->outputs, solver->job, error))
    return FALSE;

  solver->interrupter = inlay_interrupter_new ();
  options.stop.cancellable = inlay_interrupter_get_cancellable (solver->interrupter);
  if (options.stop.deadline != 0)
    options.stop.deadline -= guess_finishing_time (solver->job);
  options.start = start;
  options.resume = start != NULL;
  solver->run = inlay_run_new (solver->job, &options, error);
  if (solver->run == NULL)
    return FALSE;

  g_auto (GStrv) solutions = inlay_run_list_solutions (solver->run);

  if (solutions == NULL && inlay_outputs_want_solutions (solver->outputs))
    return inlay_cli_misuse (error,
                             _ ("--solutions needs a method that lists them, such as “illyes”"));
  return TRUE;
}

/* Makes the outputs of the best plan so far, unless they are made already. */
static gboolean
finish_plan (Solver *solver, GError **error)
{
  guint64 improvements = inlay_run_get_progress (solver->run).improvements;

  if (solver->plan != NULL && solver->improvements == improvements)
    return TRUE;
  g_clear_pointer (&solver->plan, inlay_plan_unref);
  solver->improvements = improvements;
  solver->plan = inlay_run_get_plan (solver->run);
  inlay_plan_add_cuts (solver->job, solver->plan);
  if (!inlay_plan_validate (solver->job, solver->plan, error))
    return FALSE;
  g_free (solver->shortage);
  solver->shortage = inlay_shortage_find (solver->job, solver->plan, NULL);
  inlay_outputs_make (solver->outputs, solver->job, solver->plan);
  return TRUE;
}

/* Finishing takes from a millisecond to many seconds, by job and outputs. So it is timed on the
 * first plan, which also stands as the result if no time is left. */
static gboolean
reserve_time_to_finish (Solver *solver, gint64 deadline, GError **error)
{
  gint64 before = g_get_monotonic_time ();

  if (!finish_plan (solver, error))
    return FALSE;

  gint64 reserve = (gint64) (FINISHING_FACTOR * (double) (g_get_monotonic_time () - before));

  inlay_interrupter_set_alarm (solver->interrupter, deadline - reserve);
  return TRUE;
}

static gboolean
search (Solver *solver, GError **error)
{
  gint64 deadline = solver->options.stop.deadline, second_timing = G_MAXINT64;

  if (deadline != 0 && inlay_job_is_nested (solver->job))
    {
      double limit = (double) (deadline - solver->started);

      second_timing = solver->started + (gint64) (SECOND_TIMING_SHARE * limit);
      deadline -= MIN ((gint64) (NESTING_EXIT_SHARE * limit), MAX_NESTING_EXIT_TIME);
    }
  if (deadline != 0 && !reserve_time_to_finish (solver, deadline, error))
    return FALSE;

  InlayProgressReporter reporter =
      inlay_progress_reporter (solver->job, inlay_outputs_want_history (solver->outputs));

  do
    {
      inlay_progress_reporter_update (&reporter, solver->run);
      if (g_get_monotonic_time () < second_timing)
        continue;
      second_timing = G_MAXINT64;
      /* A fault in this plan is reported at the end, unless a better plan has replaced it. */
      if (!reserve_time_to_finish (solver, deadline, NULL))
        g_clear_pointer (&solver->plan, inlay_plan_unref);
    }
  while (inlay_run_step (solver->run));

  g_autoptr (GBytes) history = inlay_progress_reporter_finish (&reporter);
  g_auto (GStrv) solutions = inlay_run_list_solutions (solver->run);

  if (history != NULL)
    inlay_outputs_set_history (solver->outputs, history);
  if (inlay_outputs_want_solutions (solver->outputs))
    inlay_outputs_set_solutions (solver->outputs, (const char *const *) solutions);
  return finish_plan (solver, error);
}

static void
report (const Solver *solver, gboolean as_json)
{
  g_autofree char *remark = inlay_run_get_remark (solver->run);
  InlayRunReport run = {
    .method = inlay_method_find (solver->options.method, NULL)->name,
    .seed = solver->options.seed,
    .progress = inlay_run_get_progress (solver->run),
    .seconds = (double) (g_get_monotonic_time () - solver->started) / G_USEC_PER_SEC,
    .interrupted = inlay_interrupter_was_signalled (solver->interrupter),
    .remark = remark,
    .shortage = solver->shortage,
  };

  if (run.interrupted)
    inlay_console_tell (_ ("Interrupted; this is the best plan so far"));
  if (!inlay_outputs_use_console (solver->outputs))
    inlay_report_print (solver->job, solver->plan, &run, as_json);
}

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  g_auto (Flags) flags = { 0 };
  g_auto (Solver) solver = {
    /* The processor time so far went into loading the program. */
    .started = g_get_monotonic_time () - clock () * G_USEC_PER_SEC / CLOCKS_PER_SEC,
    .options = inlay_run_options_default (),
  };

  solver.outputs = inlay_outputs_new (context, TRUE);
  add_search_options (context, &flags);
  inlay_input_add_options (context);
  inlay_report_add_option (context, &flags.as_json);
  if (!inlay_cli_parse (&inlay_verb_solve, context, arguments, error)
      || !read_search_options (&solver, &flags, error))
    return INLAY_EXIT_USAGE;
  if (!start_run (&solver, *arguments, flags.resume, error) || !search (&solver, error)
      || !inlay_outputs_write (solver.outputs, error))
    return INLAY_EXIT_FAILED;
  report (&solver, flags.as_json);
  return inlay_report_status (solver.job, solver.plan);
}

const InlayVerb inlay_verb_solve = {
  .name = "solve",
  .operands = N_ ("JOB|TABLE|DRAWING…"),
  .n_operands = 1,
  .joins_drawings = TRUE,
  .summary = N_ ("Search for the best plan of a job or a cut list"),
  .run = run,
};
