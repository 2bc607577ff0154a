/* Tables 1 and 2, Figures 5 and 9, and the island model of Gómez and de la Fuente. */

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "engine/operators/order.h"
#include "experiment/papers/papers.h"
#include "published/problems.h"

#define N_CROSSOVERS 5
#define N_TYPES 4
#define N_TABLES 2
/* The paper counts the runs that reach length 16, where the optimum is 15. */
#define TARGET_RATIO (16.0 / 15)

static const char *const crossovers[N_CROSSOVERS] = { "one-point", "pmx", "ox", "cx", "jakobs" };
/* These are the paper's types 1 to 4. It finds the last one best. */
static const char *const types[N_TYPES] = {
  "fitness=height mutation=fixed",
  "fitness=height mutation=falling",
  "fitness=area mutation=fixed",
  "fitness=area mutation=falling",
};

/* The paper's Tables 1 and 2 count the runs of 20 that reached length 16. */
static const struct
{
  guint n_pieces;
  guint8 reached[N_CROSSOVERS][N_TYPES];
} paper_tables[N_TABLES] = {
  { 25,
    { { 18, 20, 19, 20 },
      { 17, 18, 20, 20 },
      { 15, 17, 19, 20 },
      { 19, 20, 20, 20 },
      { 17, 18, 20, 20 } } },
  { 50, { { 1, 1, 1, 1 }, { 0, 2, 2, 3 }, { 0, 0, 0, 0 }, { 1, 2, 1, 4 }, { 0, 0, 1, 2 } } },
};

/* A case is one job that gets a table like the paper's. */
typedef struct
{
  InlayJob *job;
  char *name;
  double target;
  int paper_table; /* The paper's table with as many pieces has this index, which is -1 if none has.
                    */
  const InlaySeries *usual; /* This series has the paper's best settings, which are the defaults. */
} Case;

static void
case_clear (gpointer data)
{
  Case *one = data;

  inlay_job_unref (one->job);
  g_free (one->name);
}

static gboolean
find_target (const InlayJob *job, double *target, GError **error)
{
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (InlayPlan) plan = NULL;
  InlayProgress progress;

  options.method = "gomez";
  options.generations = 0;
  plan = inlay_solve (job, &options, &progress, error);
  if (plan == NULL)
    return FALSE;
  if (plan->unplaced->len > 0 || !(progress.bound > 0))
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("The experiments need a job whose pieces all fit on the roll"));
  *target = TARGET_RATIO * progress.bound;
  return TRUE;
}

/* Takes over `job` and `name`. */
static gboolean
add_case (GArray *cases, InlayJob *job, char *name, GError **error)
{
  Case one = { job, name, .paper_table = -1 };
  gboolean usable = find_target (job, &one.target, error);
  guint n_pieces = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    n_pieces += inlay_piece_wanted (inlay_job_piece (job, row));
  for (int i = 0; i < N_TABLES; i++)
    if (paper_tables[i].n_pieces == n_pieces)
      one.paper_table = i;
  g_array_append_val (cases, one);
  return usable || inlay_fail_in (error, "%s", name);
}

static GArray *
list_cases (const InlayStudyOptions *options, GError **error)
{
  g_autoptr (GArray) cases = g_array_new (FALSE, FALSE, sizeof (Case));

  g_array_set_clear_func (cases, case_clear);
  for (guint i = 0; i < options->jobs->len; i++)
    if (!add_case (cases, inlay_job_ref (options->jobs->pdata[i]), g_strdup (options->job_names[i]),
                   error))
      return NULL;
  for (guint i = 0; options->jobs->len == 0 && i < N_TABLES; i++)
    if (!add_case (cases, inlay_gomez_job_new (paper_tables[i].n_pieces, (guint32) options->seed),
                   g_strdup_printf ("strip-%u", paper_tables[i].n_pieces), error))
      return NULL;
  return g_steal_pointer (&cases);
}

static guint
count_runs (const InlayStudy *study)
{
  return inlay_study_size (study, 20, 2);
}

static guint
count_generations (const InlayStudy *study)
{
  return inlay_study_size (study, 2000, 10);
}

static InlaySeries *
add_table_cell (InlayStudy *study, const Case *one, guint crossover, guint type,
                const char *scaling)
{
  InlaySeries *series = inlay_study_add (
      study, one->job, one->name, count_runs (study), "generations=%u crossover=%s %s %s",
      count_generations (study), crossovers[crossover], types[type], scaling);

  series->target = one->target;
  return series;
}

static double
count_reached (const InlaySeries *series)
{
  return inlay_series_count_reached (series, series->target);
}

static double
paper_count (const Case *one, guint crossover, guint type)
{
  return one->paper_table >= 0 ? paper_tables[one->paper_table].reached[crossover][type]
                               : (double) NAN;
}

static gboolean
make_table (InlayStudy *study, InlayStudyReport *report, Case *one, guint number, GError **error)
{
  const InlayStudyColumn columns[] = {
    { "crossover", _ ("Crossover"), INLAY_STUDY_TEXT },
    { "settings", _ ("Settings"), INLAY_STUDY_TEXT },
    { "paper", _ ("Paper, of 20") },
    { "inlay", _ ("Inlay") },
    { "inlay_scale_interval_off", "scale-interval=off" },
    { NULL },
  };
  g_autofree char *file = g_strdup_printf ("table-%u", number);
  g_autofree char *title = g_strdup_printf (_ ("Table %u (%s): runs that reach length %.6g"),
                                            number, one->name, one->target);
  InlaySeries *series[N_CROSSOVERS][N_TYPES], *unscaled[N_CROSSOVERS];

  for (guint c = 0; c < N_CROSSOVERS; c++)
    {
      for (guint type = 0; type < N_TYPES; type++)
        series[c][type] = add_table_cell (study, one, c, type, "");
      unscaled[c] = add_table_cell (study, one, c, N_TYPES - 1, "scale-interval=off");
    }
  if (!inlay_study_run (study, title, error))
    return FALSE;

  one->usual = series[INLAY_ORDER_CX][N_TYPES - 1];
  inlay_study_report_begin_table (report, file, title, columns);
  for (guint c = 0; c < N_CROSSOVERS; c++)
    for (guint type = 0; type < N_TYPES; type++)
      inlay_study_report_add_row (report, crossovers[c], types[type], paper_count (one, c, type),
                                  count_reached (series[c][type]),
                                  type == N_TYPES - 1 ? count_reached (unscaled[c]) : (double) NAN);
  inlay_study_report_end_table (report);
  return TRUE;
}

static gboolean
make_figure_5 (InlayStudy *study, InlayStudyReport *report, const Case *one, GError **error)
{
  static const char *const starts[] = { "random", "widest-first" };
  static const char *const labels[] = { N_ ("Random orders"), N_ ("Widest first") };
  InlaySeries *series[G_N_ELEMENTS (starts)];
  const InlayTrial *best;

  for (gsize i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      series[i] =
          inlay_study_add (study, one->job, one->name, count_runs (study),
                           "generations=%u start=%s", count_generations (study) / 2, starts[i]);
      series[i]->keeps_plans = TRUE;
    }
  if (!inlay_study_run (study, _ ("Figure 5"), error))
    return FALSE;

  inlay_study_report_add_heading (report, _ ("The first generation"));
  inlay_study_report_add_text (
      report,
      _ ("In the paper, starting with the widest pieces helps at first, and makes no difference "
         "after 500 generations. The job here is %s."),
      one->name);
  inlay_study_report_begin_chart (report, "figure-5", _ ("Figure 5"), _ ("Generation"),
                                  _ ("Mean best length"));
  for (gsize i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      g_autoptr (GArray) curve = inlay_series_get_curve (series[i]);

      inlay_study_report_add_curve (report, labels[i], (const InlaySample *) curve->data,
                                    curve->len);
    }
  best = inlay_series_get_statistics (series[0]).best;

  g_autofree char *caption = g_strdup_printf (_ ("The best layout, of length %.6g"), best->score);

  inlay_study_report_add_plan (report, best->job, best->plan, caption, 2);
  return TRUE;
}

static gboolean
try_islands (InlayStudy *study, InlayStudyReport *report, const GArray *cases, GError **error)
{
  const InlayStudyColumn columns[] = {
    { "job", _ ("Job"), INLAY_STUDY_TEXT },
    { "reached_single", _ ("Reached, one population") },
    { "reached_islands", _ ("Reached, islands") },
    { "evaluations_single", _ ("Evaluations, one population") },
    { "evaluations_islands", _ ("Evaluations, islands") },
    { NULL },
  };
  /* 24 islands of 20 have 480 members, against 100 in the one population. */
  guint generations = count_generations (study) * 100 / 480;
  g_autofree InlaySeries **series = g_new (InlaySeries *, cases->len);

  for (guint i = 0; i < cases->len; i++)
    {
      const Case *one = &g_array_index (cases, Case, i);

      series[i] = inlay_study_add (study, one->job, one->name, count_runs (study),
                                   "generations=%u island-model=on", generations);
      series[i]->target = one->target;
    }
  if (!inlay_study_run (study, _ ("Islands"), error))
    return FALSE;

  inlay_study_report_add_heading (report, _ ("Islands"));
  inlay_study_report_add_text (
      report, _ ("The paper finds 24 islands of 20 no better than one population of 100. Here the "
                 "islands get fewer generations, so that both may breed as many children."));
  inlay_study_report_begin_table (report, "islands",
                                  _ ("Runs that reach the length, and their mean effort"), columns);
  for (guint i = 0; i < cases->len; i++)
    {
      const Case *one = &g_array_index (cases, Case, i);

      inlay_study_report_add_row (report, one->name, count_reached (one->usual),
                                  count_reached (series[i]),
                                  inlay_series_get_statistics (one->usual).mean_evaluations,
                                  inlay_series_get_statistics (series[i]).mean_evaluations);
    }
  inlay_study_report_end_table (report);
  return TRUE;
}

typedef struct
{
  InlaySeries *series[N_CROSSOVERS][N_TYPES];
} Grid;

/* Adds 1 to `counts` for each choice of settings that found the best length of all at least twice.
 */
static void
count_winners (const Grid *grid, double counts[N_CROSSOVERS][N_TYPES])
{
  double best = INFINITY;

  for (guint c = 0; c < N_CROSSOVERS; c++)
    for (guint type = 0; type < N_TYPES; type++)
      best = fmin (best, inlay_series_get_statistics (grid->series[c][type]).best->score);
  for (guint c = 0; c < N_CROSSOVERS; c++)
    for (guint type = 0; type < N_TYPES; type++)
      counts[c][type] += inlay_series_count_reached (grid->series[c][type], best) >= 2;
}

static gboolean
make_figure_9 (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  const InlayStudyColumn columns[] = {
    { "crossover", _ ("Crossover"), INLAY_STUDY_TEXT },
    { "height_fixed", _ ("Height, fixed") },
    { "height_falling", _ ("Height, falling") },
    { "area_fixed", _ ("Area, fixed") },
    { "area_falling", _ ("Area, falling") },
    { NULL },
  };
  /* At the 20 runs and 2000 generations of the tables, this figure would take hours. */
  guint n_jobs = inlay_study_size (study, 20, 2), n_trials = inlay_study_size (study, 3, 2);
  guint generations = inlay_study_size (study, 50, 2);
  g_autofree Grid *grids = g_new (Grid, n_jobs);
  double counts[N_CROSSOVERS][N_TYPES] = { 0 };

  for (guint i = 0; i < n_jobs; i++)
    {
      guint n_pieces = 20 + 80 * i / (n_jobs - 1);
      g_autoptr (InlayJob) job =
          inlay_gomez_job_new (n_pieces, (guint32) inlay_study_get_options (study)->seed + 1 + i);
      g_autofree char *name = g_strdup_printf ("figure-9-%u", n_pieces);

      for (guint c = 0; c < N_CROSSOVERS; c++)
        for (guint type = 0; type < N_TYPES; type++)
          grids[i].series[c][type] =
              inlay_study_add (study, job, name, n_trials, "generations=%u crossover=%s %s",
                               generations, crossovers[c], types[type]);
    }
  if (!inlay_study_run (study, _ ("Figure 9"), error))
    return FALSE;

  for (guint i = 0; i < n_jobs; i++)
    count_winners (&grids[i], counts);
  inlay_study_report_add_heading (report, _ ("Other jobs"));
  inlay_study_report_add_text (
      report,
      _ ("Figure 9 counts the jobs, of 20 to 100 pieces, on which a choice of settings finds the "
         "best length at least twice. In the paper, one-point crossover with the height and a "
         "fixed rate does so on 5 of 20, and cx with the area and a falling rate leads. The runs "
         "here are far shorter. Jobs: %u. Runs for each: %u. Generations: %u."),
      n_jobs, n_trials, generations);
  inlay_study_report_begin_table (report, "figure-9", _ ("Figure 9, by fitness and mutation rate"),
                                  columns);
  for (guint c = 0; c < N_CROSSOVERS; c++)
    inlay_study_report_add_row (report, crossovers[c], counts[c][0], counts[c][1], counts[c][2],
                                counts[c][3]);
  inlay_study_report_end_table (report);
  return TRUE;
}

static gboolean
run (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  g_autoptr (GArray) cases = list_cases (inlay_study_get_options (study), error);

  if (cases == NULL)
    return FALSE;
  inlay_study_report_add_text (
      report,
      _ ("The paper’s counts are for Jakobs’s own 25 and 50 pieces, cut from 40 × 15. Unless jobs "
         "are given, Inlay cuts up 40 × 15 at random, which may be easier or harder. A run counts "
         "if it comes within a fifteenth of the lower bound. Inlay applies both of the paper’s "
         "scalings; the last column leaves one out. Runs for each count: %u."),
      count_runs (study));
  for (guint i = 0; i < cases->len; i++)
    if (!make_table (study, report, &g_array_index (cases, Case, i), i + 1, error))
      return FALSE;
  return try_islands (study, report, cases, error)
         && make_figure_5 (study, report, &g_array_index (cases, Case, 0), error)
         && make_figure_9 (study, report, error);
}

const InlayPublication inlay_gomez_publication = {
  .method = "gomez",
  .citation =
      "A. Gómez, D. de la Fuente, “Resolution of strip-packing problems with genetic algorithms”",
  .takes_jobs = TRUE,
  .run = run,
};
