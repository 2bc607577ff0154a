/* The bounds of Illyés and Pál, their area problem, and their board of side 64. */

#include <glib/gi18n.h>
#include <math.h>

#include "experiment/papers/papers.h"
#include "io/csv-writer.h"
#include "published/area-problem.h"
#include "published/problems.h"

#define SIDE 64
#define MAX_CHARTED_SIDE 100
#define N_PLACEMENTS 2

static const char *const placements[N_PLACEMENTS] = { "placement=set", "placement=divide" };

static guint
smallest_coverable_side (void)
{
  guint side = 2;

  while (inlay_area_largest_square (side) == 0)
    side++;
  return side;
}

static void
add_bounds (InlayStudyReport *report)
{
  const InlayStudyColumn columns[] = {
    { "quantity", _ ("Bound"), INLAY_STUDY_TEXT },
    { "paper", _ ("In the paper") },
    { "inlay", _ ("Inlay") },
    { NULL },
  };
  guint first = smallest_coverable_side ();
  InlaySample counts[MAX_CHARTED_SIDE], largest[MAX_CHARTED_SIDE], areas[SIDE - 1];

  inlay_study_report_begin_table (report, "bounds", _ ("Lemma 2"), columns);
  inlay_study_report_add_row (report, N_ ("Smallest board whose area can be made up"), 19.0,
                              (double) first);
  inlay_study_report_add_row (report, N_ ("Largest square on side 19"), 10.0,
                              (double) inlay_area_largest_square (19));
  inlay_study_report_add_row (report, N_ ("Largest square on side 64"), 46.0,
                              (double) inlay_area_largest_square (SIDE));
  inlay_study_report_add_row (report, N_ ("Largest square on side 100,000"), 99227.0,
                              (double) inlay_area_largest_square (100000));
  inlay_study_report_add_row (report, N_ ("Area on side 64 with a square of 46"), 4225.0,
                              (double) inlay_squares_max_area (SIDE, 46));
  inlay_study_report_add_row (report, N_ ("Area on side 64 with a square of 47"), 3994.0,
                              (double) inlay_squares_max_area (SIDE, 47));
  inlay_study_report_end_table (report);

  for (guint side = first; side <= MAX_CHARTED_SIDE; side++)
    {
      counts[side - first] = (InlaySample){ side, inlay_area_max_squares (side) };
      largest[side - first] = (InlaySample){ side, inlay_area_largest_square (side) };
    }
  inlay_study_report_begin_chart (report, "figures-1-3", _ ("Figures 1 and 3: the bounds"),
                                  _ ("Board"), NULL);
  inlay_study_report_add_curve (report, N_ ("Most squares"), counts, MAX_CHARTED_SIDE - first + 1);
  inlay_study_report_add_curve (report, N_ ("Largest side"), largest, MAX_CHARTED_SIDE - first + 1);

  for (guint square = 1; square < SIDE; square++)
    areas[square - 1] = (InlaySample){ square, (double) inlay_squares_max_area (SIDE, square) };
  inlay_study_report_begin_chart (report, "figure-2", _ ("Figure 2: area on side 64"),
                                  _ ("Largest side"), NULL);
  inlay_study_report_add_curve (report, N_ ("All squares that fit beside it"), areas, SIDE - 1);
  inlay_study_report_add_curve (report, N_ ("Board"), &(InlaySample){ 0, SIDE * SIDE }, 1);
}

/* Adds the series' solutions of the area problem to `known`, and writes the new ones to `csv`.
 * Returns how many different ones the series found. */
static guint
collect_solutions (const InlaySeries *series, GHashTable *known, GString *csv)
{
  g_autoptr (GHashTable) own = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < series->trials->len; i++)
    for (char **line = inlay_series_trial (series, i)->solutions; *line != NULL; line++)
      {
        g_hash_table_add (own, *line);
        if (g_hash_table_add (known, *line))
          {
            inlay_csv_add_text (csv, *line);
            inlay_csv_end_row (csv);
          }
      }
  return g_hash_table_size (own);
}

static void
add_board (InlayStudyReport *report, InlaySeries *const series[N_PLACEMENTS])
{
  const InlayStudyColumn columns[] = {
    { "source", _ ("Source"), INLAY_STUDY_TEXT },
    { "best_waste", _ ("Least waste") },
    { "mean_waste", _ ("Mean waste"), 1 },
    { "area_solutions", _ ("Solutions of the area problem") },
    { NULL },
  };
  g_autoptr (GHashTable) known = g_hash_table_new (g_str_hash, g_str_equal);
  GString *csv = inlay_csv_new ();

  inlay_csv_add_text (csv, "sides");
  inlay_csv_end_row (csv);
  inlay_study_report_add_heading (report, _ ("The board of side 64"));
  inlay_study_report_add_text (
      report,
      _ ("The paper picks sets that start with 33 + 31 or 34 + 30, from over 300,000 solutions of "
         "the area problem, and does not say how it places them. Inlay’s reading is "
         "placement=divide: those two squares stand side by side, and a search fills the rest with "
         "any smaller sides. Runs for each row: %u. The file illyes-area-solutions.csv lists each "
         "solution once."),
      series[0]->trials->len);
  inlay_study_report_begin_table (report, "board", _ ("Cells left uncovered"), columns);
  inlay_study_report_add_row (report, N_ ("In the paper"), 35.0, (double) NAN, 300000.0);
  for (guint i = 0; i < N_PLACEMENTS; i++)
    {
      InlaySeriesStatistics statistics = inlay_series_get_statistics (series[i]);

      inlay_study_report_add_row (report, placements[i], statistics.best->score,
                                  statistics.mean_score,
                                  (double) collect_solutions (series[i], known, csv));
    }
  inlay_study_report_end_table (report);
  inlay_study_report_take_csv (report, "area-solutions", csv);

  for (guint i = 0; i < N_PLACEMENTS; i++)
    {
      const InlayTrial *best = inlay_series_get_statistics (series[i]).best;
      g_autofree char *caption = g_strdup_printf (_ ("%s: waste %.0f"), placements[i], best->score);

      inlay_study_report_add_plan (report, best->job, best->plan, caption, N_PLACEMENTS);
    }
}

static gboolean
run (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  g_autoptr (InlayJob) job = inlay_illyes_job_new ();
  InlaySeries *series[N_PLACEMENTS];

  for (guint i = 0; i < N_PLACEMENTS; i++)
    {
      series[i] =
          inlay_study_add (study, job, "board-64", inlay_study_size (study, 10, 2),
                           "generations=%u %s", inlay_study_size (study, 1000, 50), placements[i]);
      series[i]->keeps_plans = TRUE;
    }
  if (!inlay_study_run (study, _ ("The board of side 64"), error))
    return FALSE;
  add_bounds (report);
  add_board (report, series);
  return TRUE;
}

const InlayPublication inlay_illyes_publication = {
  .method = "illyes",
  .citation =
      "L. Illyés, L. Pál, “Generalized particular covering problem with genetic algorithms”",
  .run = run,
};
