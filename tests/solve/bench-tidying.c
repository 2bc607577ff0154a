/* bench-tidying SECONDS JOB…: what a run gains after the first plan of its final cost, and how many
 * sheets a run needs that spends nothing on the offcut and the cuts. */

#include "io/json/job-file.h"
#include "model/cost/summary.h"
#include "model/saw/cuts.h"
#include "solve/run.h"

typedef struct
{
  guint n_sheets, n_cuts, n_distinct;
  double offcut; /* in square metres */
} Figures;

enum
{
  FIRST,
  LAST,
  CUTS_FIRST,
  UNTIDIED,
  N_COLUMNS,
};

static Figures
figures_of (const InlayJob *job, InlayPlan *plan)
{
  InlaySummary summary;

  inlay_plan_add_cuts (job, plan);
  summary = inlay_plan_summarise (job, plan);
  return (Figures){ summary.n_sheets, summary.n_cuts, plan->sheets->len,
                    inlay_area_in_unit (summary.largest_offcut.length, summary.largest_offcut.width,
                                        INLAY_UNIT_M) };
}

/* Returns the last plan's figures. `first` may be NULL. */
static Figures
watch_run (const InlayJob *job, double seconds, const char *const *settings, Figures *first)
{
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayRun) run = NULL;
  g_autoptr (InlayPlan) cheapest = NULL;
  g_autoptr (InlayPlan) last = NULL;
  double cost = -1;

  options.settings = settings;
  options.stop.deadline = g_get_monotonic_time () + (gint64) (seconds * G_USEC_PER_SEC);
  run = inlay_run_new (job, &options, &error);
  g_assert_no_error (error);
  do
    if (inlay_run_get_progress (run).best != cost)
      {
        cost = inlay_run_get_progress (run).best;
        g_clear_pointer (&cheapest, inlay_plan_unref);
        cheapest = inlay_run_get_plan (run);
      }
  while (inlay_run_step (run));
  if (first != NULL)
    *first = figures_of (job, cheapest);
  last = inlay_run_get_plan (run);
  return figures_of (job, last);
}

static void
print_row (const char *name, const Figures figures[N_COLUMNS])
{
  g_print ("%-24s", name);
  for (guint i = 0; i < N_COLUMNS; i++)
    g_print (" | %4u %4u %5u %6.2f", figures[i].n_sheets, figures[i].n_distinct, figures[i].n_cuts,
             figures[i].offcut);
  g_print ("\n");
}

int
main (int argc, char **argv)
{
  static const char *const untidy[] = { "gather=off", "tidy=off", NULL };
  Figures totals[N_COLUMNS] = { 0 };

  g_print ("Sheets, distinct sheets, cuts, and the largest offcut in square metres\n");
  g_print ("%-24s | %-22s | %-22s | %-22s | %s\n", "", "first of that cost", "last",
           "last, fewer cuts first", "without tidying");
  for (int i = 2; i < argc; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_commandline_arg (argv[i]);
      g_autofree char *name = g_path_get_basename (argv[i]);
      g_autoptr (GError) error = NULL;
      g_autoptr (InlayJob) job = inlay_job_load (file, NULL, &error);
      double seconds = g_ascii_strtod (argv[1], NULL);
      Figures figures[N_COLUMNS];

      g_assert_no_error (error);
      figures[LAST] = watch_run (job, seconds, NULL, &figures[FIRST]);
      figures[UNTIDIED] = watch_run (job, seconds, untidy, NULL);
      job->cutting.fewer_cuts_first = TRUE;
      figures[CUTS_FIRST] = watch_run (job, seconds, NULL, NULL);
      print_row (name, figures);
      for (guint k = 0; k < N_COLUMNS; k++)
        {
          totals[k].n_sheets += figures[k].n_sheets;
          totals[k].n_distinct += figures[k].n_distinct;
          totals[k].n_cuts += figures[k].n_cuts;
          totals[k].offcut += figures[k].offcut;
        }
    }
  print_row ("all", totals);
  return 0;
}
