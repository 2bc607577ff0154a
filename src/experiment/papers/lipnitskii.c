/* Lipnitskii's Table 3: the generation in which each of ten runs places every piece. */

#include <glib/gi18n.h>
#include <math.h>

#include "experiment/papers/papers.h"
#include "published/problems.h"

#define N_EXAMPLES 2
#define N_PAPER_RUNS 10

static const double paper_generations[N_EXAMPLES][N_PAPER_RUNS] = {
  { 365, 1214, 3, 779, 4, 280, 116, 89, 3252, 568 },
  { 2023, 6763, 8279, 7008, 2257, 7452, 6460, 6478, 8457, 1793 },
};
static const double paper_means[N_EXAMPLES] = { 667, 5697 };
static const double n_pieces[N_EXAMPLES] = { 65, 37 };

typedef enum
{
  VARIANT_PAPER,
  VARIANT_RANDOM,
  VARIANT_TURNED,
  N_VARIANTS,
} Variant;

static const char *const variant_titles[N_VARIANTS] = {
  N_ ("As in the paper"),
  N_ ("Random genomes only"),
  N_ ("Sheet given as 150 × 210"),
};

typedef struct
{
  InlaySeries *series[N_VARIANTS][N_EXAMPLES];
} Results;

static InlaySeries *
add_series (InlayStudy *study, Variant variant, guint example)
{
  g_autoptr (InlayJob) job = inlay_lipnitskii_job_new (example + 1);
  g_autofree char *name =
      g_strdup_printf ("table-%u%s", example + 1, variant == VARIANT_TURNED ? "-turned" : "");
  InlayStock *sheet = inlay_job_stock (job, 0);
  InlayLength length = sheet->length;
  InlaySeries *series;

  if (variant == VARIANT_TURNED)
    {
      sheet->length = sheet->width;
      sheet->width = length;
    }
  series = inlay_study_add (study, job, name, inlay_study_size (study, N_PAPER_RUNS, 2),
                            "cmax=%u %s", inlay_study_size (study, 20000, 10),
                            variant == VARIANT_RANDOM ? "selected=0 crossed=0" : "");
  series->target = n_pieces[example];
  series->keeps_plans = TRUE;
  return series;
}

/* Returns the generation in which a trial placed every piece, or NAN if it never did. */
static double
solved_at (const InlaySeries *series, guint index)
{
  const InlayTrial *trial = inlay_series_trial (series, index);

  return trial->score >= series->target ? (double) trial->found_at : NAN;
}

/* Returns the mean over the trials that placed every piece, or NAN if none did. */
static double
mean_solved_at (const InlaySeries *series)
{
  guint n_solved = inlay_series_count_reached (series, series->target);
  double sum = 0;

  for (guint i = 0; i < series->trials->len; i++)
    sum += isnan (solved_at (series, i)) ? 0 : solved_at (series, i);
  return n_solved > 0 ? sum / n_solved : NAN;
}

static void
add_table_3 (InlayStudyReport *report, InlaySeries *const series[N_EXAMPLES])
{
  const InlayStudyColumn columns[] = {
    { "run", _ ("Run"), INLAY_STUDY_TEXT },        { "example_1_paper", _ ("65 pieces, paper") },
    { "example_1_inlay", _ ("65 pieces, Inlay") }, { "example_2_paper", _ ("37 pieces, paper") },
    { "example_2_inlay", _ ("37 pieces, Inlay") }, { NULL },
  };

  inlay_study_report_add_text (
      report, _ ("Each run ends once all pieces are on the sheet of 210 × 150. A dash marks a run "
                 "that never got there, and the means leave such runs out."));
  inlay_study_report_begin_table (report, "table-3",
                                  _ ("Table 3: the generation that placed every piece"), columns);
  for (guint i = 0; i < series[0]->trials->len; i++)
    {
      g_autofree char *number = g_strdup_printf ("%u", i + 1);

      inlay_study_report_add_row (report, number, paper_generations[0][i], solved_at (series[0], i),
                                  paper_generations[1][i], solved_at (series[1], i));
    }
  inlay_study_report_add_row (report, N_ ("Mean"), paper_means[0], mean_solved_at (series[0]),
                              paper_means[1], mean_solved_at (series[1]));
  inlay_study_report_end_table (report);

  for (guint example = 0; example < N_EXAMPLES; example++)
    {
      const InlayTrial *best = inlay_series_get_statistics (series[example]).best;
      g_autofree char *caption = g_strdup_printf (_ ("Figure %u: %.0f of %.0f pieces placed"),
                                                  example + 1, best->score, n_pieces[example]);

      inlay_study_report_add_plan (report, best->job, best->plan, caption, N_EXAMPLES);
    }
}

static void
add_controls (InlayStudyReport *report, const Results *results)
{
  const InlayStudyColumn columns[] = {
    { "variant", _ ("Variant"), INLAY_STUDY_TEXT }, { "pieces", _ ("Pieces") },
    { "solved", _ ("Runs that placed all") },       { "generations", _ ("Mean generation") },
    { "evaluations", _ ("Mean evaluations") },      { NULL },
  };

  inlay_study_report_add_heading (report, _ ("Two controls"));
  inlay_study_report_add_text (report,
                               _ ("The paper has neither control. One replaces selection and "
                                  "crossover by random genomes, to show what they add. The other "
                                  "turns the sheet, to show how much the decoder matters."));
  inlay_study_report_begin_table (report, "controls", _ ("Effort to place every piece"), columns);
  for (guint example = 0; example < N_EXAMPLES; example++)
    for (Variant variant = 0; variant < N_VARIANTS; variant++)
      {
        const InlaySeries *series = results->series[variant][example];

        inlay_study_report_add_row (report, variant_titles[variant], n_pieces[example],
                                    (double) inlay_series_count_reached (series, series->target),
                                    mean_solved_at (series),
                                    inlay_series_get_statistics (series).mean_evaluations);
      }
  inlay_study_report_end_table (report);
}

static gboolean
run (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  Results results;

  for (Variant variant = 0; variant < N_VARIANTS; variant++)
    for (guint example = 0; example < N_EXAMPLES; example++)
      results.series[variant][example] = add_series (study, variant, example);
  if (!inlay_study_run (study, _ ("Table 3"), error))
    return FALSE;
  add_table_3 (report, results.series[VARIANT_PAPER]);
  add_controls (report, &results);
  return TRUE;
}

const InlayPublication inlay_lipnitskii_publication = {
  .method = "lipnitskii",
  .citation = "A. A. Lipnitskii, “Use of genetic algorithms for solution of the rectangle packing "
              "problem” (2002)",
  .run = run,
};
