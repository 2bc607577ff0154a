/* inlay-cli reproduce */

#include <errno.h>
#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "cli/interrupter.h"
#include "experiment/papers/papers.h"
#include "io/atomic-write.h"
#include "io/read-file.h"

#define DEFAULT_FOLDER "reproduction"

typedef struct
{
  char *folder, *seed, *threads;
  gboolean quick;
} Flags;

static void
flags_clear (Flags *flags)
{
  g_free (flags->folder);
  g_free (flags->seed);
  g_free (flags->threads);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flags, flags_clear)

static gboolean
parse (GOptionContext *context, GStrv *arguments, Flags *flags, InlayStudyOptions *options,
       GError **error)
{
  const GOptionEntry entries[] = {
    { "output", 0, 0, G_OPTION_ARG_FILENAME, &flags->folder,
      N_ ("The folder for the PDF and CSV files (default: reproduction)"), N_ ("FOLDER") },
    { "quick", 0, 0, G_OPTION_ARG_NONE, &flags->quick,
      N_ ("Make only a few short runs, to see that everything works") },
    { "seed", 0, 0, G_OPTION_ARG_FILENAME, &flags->seed,
      N_ ("The seed of the first run (default: 1)"), "N" },
    { "threads", 0, 0, G_OPTION_ARG_FILENAME, &flags->threads,
      N_ ("How many threads to use (default: one for each processor)"), "N" },
    G_OPTION_ENTRY_NULL,
  };
  guint64 threads = 0;

  inlay_cli_add_group (context, N_ ("Reproduction:"), entries);
  if (!inlay_cli_parse (&inlay_verb_reproduce, context, arguments, error)
      || !inlay_cli_parse_whole ("--seed", flags->seed, 0, G_MAXUINT32, &options->seed, error)
      || !inlay_cli_parse_whole ("--threads", flags->threads, 0, INLAY_MAX_THREADS, &threads,
                                 error))
    return FALSE;
  options->threads = (guint) threads;
  options->quick = flags->quick;
  return TRUE;
}

/* Returns each InlayPublication that `name` stands for. */
static GPtrArray *
find_publications (const char *name, GError **error)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  g_autoptr (GString) known = g_string_new ("all");
  g_autofree char *shown = g_utf8_make_valid (name, -1);

  for (const InlayPublication *const *paper = inlay_publications (); *paper != NULL; paper++)
    {
      if (g_str_equal (name, "all") || g_str_equal (name, (*paper)->method))
        g_ptr_array_add (found, (gpointer) *paper);
      g_string_append_printf (known, ", %s", (*paper)->method);
    }
  if (found->len > 0)
    return g_steal_pointer (&found);
  inlay_cli_misuse (error, _ ("Unknown paper “%s”; choose one of: %s"), shown, known->str);
  return NULL;
}

static gboolean
load_job (const char *path, const GPtrArray *publications, GPtrArray *jobs, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  const InlayPublication *taker = NULL;
  InlayJob *job;

  for (guint i = 0; i < publications->len; i++)
    if (((const InlayPublication *) publications->pdata[i])->takes_jobs)
      taker = publications->pdata[i];
  if (taker == NULL)
    return inlay_cli_misuse (
        error,
        _ ("This paper’s experiments take no other jobs; “compare” runs its method on any job"));
  job = inlay_input_load_job (path, error);
  if (job == NULL)
    return FALSE;
  g_ptr_array_add (jobs, job);
  return inlay_method_accepts (inlay_method_find (taker->method, NULL), job, error)
         || inlay_fail_in_file (error, file);
}

/* A terminal gets a line that counts the runs, and a log gets one line for each experiment. */
static void
show_progress (const char *experiment, guint n_done, guint n_trials, gpointer paper)
{
  /* Translators: a paper's name, one of its tables, and how many of the runs for it are done. */
  g_autofree char *line = g_strdup_printf (_ ("%s · %s · %u of %u"), (const char *) paper,
                                           experiment, n_done, n_trials);

  if (inlay_console_has_status_line ())
    inlay_console_show_status (n_done < n_trials ? line : NULL);
  else if (n_done == n_trials)
    inlay_console_tell (line);
}

static gboolean
reproduce (const InlayPublication *publication, InlayStudyOptions *options, const char *folder_name,
           GError **error)
{
  g_autofree char *name = g_strconcat (publication->method, ".pdf", NULL);
  g_autofree char *path = g_build_filename (folder_name, name, NULL);
  g_autofree char *shown = g_filename_display_name (path);
  g_autoptr (GFile) folder = g_file_new_for_path (folder_name);
  g_autoptr (GFile) pdf = g_file_new_for_path (path);

  if (g_mkdir_with_parents (folder_name, 0777) != 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("Cannot make the folder for %s: %s"), shown,
                       g_strerror (errno));
  options->progress_data = (gpointer) publication->method;
  if (!inlay_check_writable (pdf, error)
      || !inlay_publication_reproduce (publication, options, folder, error))
    {
      if (inlay_console_has_status_line ())
        inlay_console_show_status (NULL);
      if (g_error_matches (*error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        {
          g_clear_error (error);
          g_set_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                       _ ("Interrupted before %s was written"), shown);
        }
      return FALSE;
    }
  g_print ("%s\n", shown);
  return TRUE;
}

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  g_auto (Flags) flags = { 0 };
  g_autoptr (GPtrArray) publications = NULL;
  g_autoptr (GPtrArray) jobs = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_job_unref);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (InlayInterrupter) interrupter = NULL;
  InlayStudyOptions options = { .seed = 1, .jobs = jobs, .progress = show_progress };

  if (!parse (context, arguments, &flags, &options, error)
      || (publications = find_publications ((*arguments)[0], error)) == NULL)
    return INLAY_EXIT_USAGE;
  for (char **path = *arguments + 1; *path != NULL; path++)
    {
      if (!load_job (*path, publications, jobs, error))
        return INLAY_EXIT_FAILED;
      g_ptr_array_add (names, g_filename_display_basename (*path));
    }

  interrupter = inlay_interrupter_new ();
  options.cancellable = inlay_interrupter_get_cancellable (interrupter);
  options.job_names = (const char *const *) names->pdata;
  for (guint i = 0; i < publications->len; i++)
    if (!reproduce (publications->pdata[i], &options,
                    flags.folder != NULL ? flags.folder : DEFAULT_FOLDER, error))
      return INLAY_EXIT_FAILED;
  return INLAY_EXIT_DONE;
}

const InlayVerb inlay_verb_reproduce = {
  .name = "reproduce",
  .operands = N_ ("PAPER|all [JOB…]"),
  .n_operands = G_MAXUINT,
  .n_optional = G_MAXUINT - 1,
  .summary =
      N_ ("Repeat the experiments of the paper that a method comes from, and write a report"),
  .run = run,
};
