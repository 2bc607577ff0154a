#include "cli/compare/report.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/csv-writer.h"
#include "model/cost/summary.h"

#define N_COLUMNS 9

static const InlaySeries *
series_at (const InlayComparison *comparison, guint index)
{
  return g_ptr_array_index (comparison->series, index);
}

static const char *
label_at (const InlayComparison *comparison, guint index)
{
  return ((const InlayConfiguration *) g_ptr_array_index (comparison->configurations, index))
      ->label;
}

/* Returns the score that a run must reach to be counted: the target, or else the best of all. */
static double
score_to_reach (const InlayComparison *comparison)
{
  double target = series_at (comparison, 0)->target, best = NAN;

  for (guint i = 0; i < comparison->series->len; i++)
    {
      double score = inlay_series_get_statistics (series_at (comparison, i)).best->score;

      best = inlay_job_maximises (comparison->job) ? fmax (best, score) : fmin (best, score);
    }
  return isnan (target) ? best : target;
}

static void
print_cells (const GPtrArray *cells)
{
  glong widths[N_COLUMNS] = { 0 };

  for (guint i = 0; i < cells->len; i++)
    widths[i % N_COLUMNS] = MAX (widths[i % N_COLUMNS], g_utf8_strlen (cells->pdata[i], -1));
  for (guint i = 0; i < cells->len; i++)
    {
      const char *cell = cells->pdata[i];
      int padding = (int) (widths[i % N_COLUMNS] - g_utf8_strlen (cell, -1));

      if (i % N_COLUMNS == 0)
        g_print ("%s%*s", cell, padding, "");
      else
        g_print ("  %*s%s%s", padding, "", cell, i % N_COLUMNS == N_COLUMNS - 1 ? "\n" : "");
    }
}

void
inlay_comparison_print_table (const InlayComparison *comparison)
{
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  double wanted = score_to_reach (comparison);

  g_ptr_array_add (cells, g_strdup (_ ("Method")));
  g_ptr_array_add (cells, g_strdup (_ ("Best")));
  g_ptr_array_add (cells, g_strdup (_ ("Mean")));
  g_ptr_array_add (cells, g_strdup (_ ("Worst")));
  /* Translators: a column with the standard deviation of the runs' scores. */
  g_ptr_array_add (cells, g_strdup (_ ("Deviation")));
  /* Translators: a column that counts the runs which were as good as this score. */
  g_ptr_array_add (cells, g_strdup_printf (_ ("Reached %.9g"), wanted));
  /* Translators: a column with the generation in which a run found its result. */
  g_ptr_array_add (cells, g_strdup (_ ("Found at")));
  g_ptr_array_add (cells, g_strdup (_ ("Evaluations")));
  g_ptr_array_add (cells, g_strdup (_ ("CPU seconds")));
  for (guint i = 0; i < comparison->series->len; i++)
    {
      const InlaySeries *series = series_at (comparison, i);
      InlaySeriesStatistics statistics = inlay_series_get_statistics (series);

      g_ptr_array_add (cells, g_strdup (label_at (comparison, i)));
      g_ptr_array_add (cells, g_strdup_printf ("%.9g", statistics.best->score));
      g_ptr_array_add (cells, g_strdup_printf ("%.9g", statistics.mean_score));
      g_ptr_array_add (cells, g_strdup_printf ("%.9g", statistics.worst->score));
      g_ptr_array_add (cells, g_strdup_printf ("%.3g", statistics.deviation));
      g_ptr_array_add (cells, g_strdup_printf ("%u/%u", inlay_series_count_reached (series, wanted),
                                               series->trials->len));
      g_ptr_array_add (cells, g_strdup_printf ("%.0f", statistics.mean_found_at));
      g_ptr_array_add (cells, g_strdup_printf ("%.0f", statistics.mean_evaluations));
      g_ptr_array_add (cells, g_strdup_printf ("%.3f", statistics.mean_cpu_seconds));
    }
  print_cells (cells);
}

void
inlay_comparison_print_csv (const InlayComparison *comparison, gboolean with_header)
{
  double wanted = score_to_reach (comparison);

  if (with_header)
    g_print ("method,settings,runs,reached,best,mean,found_at,evaluations,cpu_seconds,worst,"
             "deviation,job\n");
  for (guint i = 0; i < comparison->series->len; i++)
    {
      const InlaySeries *series = series_at (comparison, i);
      InlaySeriesStatistics statistics = inlay_series_get_statistics (series);
      const double numbers[] = {
        series->trials->len,         inlay_series_count_reached (series, wanted),
        statistics.best->score,      statistics.mean_score,
        statistics.mean_found_at,    statistics.mean_evaluations,
        statistics.mean_cpu_seconds, statistics.worst->score,
        statistics.deviation,
      };
      g_autofree char *settings = g_strjoinv (" ", series->settings);
      g_autoptr (GString) row = g_string_new (NULL);

      inlay_csv_add_text (row, series->method);
      inlay_csv_add_text (row, settings);
      for (gsize k = 0; k < G_N_ELEMENTS (numbers); k++)
        inlay_csv_add_real (row, numbers[k]);
      inlay_csv_add_text (row, series->job_name);
      /* A line feed replaces the last comma, since scripts read this more often than spreadsheets.
       */
      g_print ("%s\n", g_string_truncate (row, row->len - 1)->str);
    }
}

GBytes *
inlay_comparison_plot (const InlayComparison *comparison, const char *file_name, GError **error)
{
  const InlaySeries *first = series_at (comparison, 0);
  g_autoptr (GPtrArray) samples = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree InlayCurve *curves = g_new (InlayCurve, comparison->series->len + 1);
  InlaySample bound = { 0, inlay_series_trial (first, 0)->bound };
  InlayChart chart = {
    .title = comparison->job->name[0] != '\0' ? comparison->job->name : NULL,
    .x_label = first->by_generations ? _ ("Generation") : _ ("Evaluations"),
    .y_label = _ ("Best so far, mean of the runs"),
    .curves = curves,
  };

  for (guint i = 0; i < comparison->series->len; i++)
    {
      GArray *curve = inlay_series_get_curve (series_at (comparison, i));

      g_ptr_array_add (samples, curve);
      curves[chart.n_curves++] = (InlayCurve){ label_at (comparison, i), INLAY_CURVE_BEST, i,
                                               (const InlaySample *) curve->data, curve->len };
    }
  if (isfinite (bound.y))
    curves[chart.n_curves++] = (InlayCurve){ _ ("Bound"), INLAY_CURVE_BOUND, 0, &bound, 1 };
  return inlay_chart_export (&chart, file_name, error);
}
