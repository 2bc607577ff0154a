#include "cli/compare/report.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/cost/summary.h"

#define N_COLUMNS 7

/* Returns the score that a run must reach to be counted: the target, or else the best result of
 * all. */
static double
find_goal (const InlayExperiment *experiment, const GPtrArray *results)
{
  double goal = ((const InlayTrials *) results->pdata[0])->best;

  for (guint i = 1; i < results->len; i++)
    {
      double best = ((const InlayTrials *) results->pdata[i])->best;

      goal = inlay_job_maximises (experiment->job) ? MAX (goal, best) : MIN (goal, best);
    }
  return isnan (experiment->target) ? goal : experiment->target;
}

static guint
count_reached (const InlayJob *job, const InlayTrials *trials, double goal)
{
  guint count = 0;

  for (guint i = 0; i < trials->scores->len; i++)
    count += inlay_score_reaches (job, g_array_index (trials->scores, double, i), goal);
  return count;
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
inlay_compare_print_table (const InlayExperiment *experiment, const GPtrArray *results)
{
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  double goal = find_goal (experiment, results);

  g_ptr_array_add (cells, g_strdup (_ ("Method")));
  g_ptr_array_add (cells, g_strdup (_ ("Best")));
  g_ptr_array_add (cells, g_strdup (_ ("Mean")));
  /* Translators: a column that counts the runs which were as good as this score. */
  g_ptr_array_add (cells, g_strdup_printf (_ ("Reached %.9g"), goal));
  /* Translators: a column with the generation in which a run found its result. */
  g_ptr_array_add (cells, g_strdup (_ ("Found at")));
  g_ptr_array_add (cells, g_strdup (_ ("Evaluations")));
  g_ptr_array_add (cells, g_strdup (_ ("CPU seconds")));
  for (guint i = 0; i < results->len; i++)
    {
      const InlayTrials *trials = results->pdata[i];

      g_ptr_array_add (cells, g_strdup (trials->configuration->label));
      g_ptr_array_add (cells, g_strdup_printf ("%.9g", trials->best));
      g_ptr_array_add (cells, g_strdup_printf ("%.9g", trials->mean));
      g_ptr_array_add (cells,
                       g_strdup_printf ("%u/%u", count_reached (experiment->job, trials, goal),
                                        trials->scores->len));
      g_ptr_array_add (cells, g_strdup_printf ("%.0f", trials->found_at));
      g_ptr_array_add (cells, g_strdup_printf ("%.0f", trials->evaluations));
      g_ptr_array_add (cells, g_strdup_printf ("%.3f", trials->cpu_seconds));
    }
  print_cells (cells);
}

void
inlay_compare_print_csv (const InlayExperiment *experiment, const GPtrArray *results)
{
  double goal = find_goal (experiment, results);

  g_print ("method,settings,runs,reached,best,mean,found_at,evaluations,cpu_seconds\n");
  for (guint i = 0; i < results->len; i++)
    {
      const InlayTrials *trials = results->pdata[i];
      const double numbers[] = { trials->best, trials->mean, trials->found_at, trials->evaluations,
                                 trials->cpu_seconds };
      g_autofree char *settings = g_strjoinv (" ", trials->configuration->settings);

      g_print ("%s,%s,%u,%u", trials->configuration->method->name, settings, trials->scores->len,
               count_reached (experiment->job, trials, goal));
      for (guint k = 0; k < G_N_ELEMENTS (numbers); k++)
        {
          char text[G_ASCII_DTOSTR_BUF_SIZE];

          g_print (",%s", g_ascii_formatd (text, sizeof text, "%.12g", numbers[k]));
        }
      g_print ("\n");
    }
}

GBytes *
inlay_compare_plot (const InlayExperiment *experiment, const GPtrArray *results,
                    const char *file_name, GError **error)
{
  g_autofree InlayCurve *curves = g_new (InlayCurve, results->len + 1);
  InlaySample bound = { 0, ((const InlayTrials *) results->pdata[0])->bound };
  InlayChart chart = {
    .title = experiment->job->name[0] != '\0' ? experiment->job->name : NULL,
    .x_label = experiment->by_generations ? _ ("Generation") : _ ("Evaluations"),
    .y_label = _ ("Best so far, mean of the runs"),
    .curves = curves,
  };

  for (guint i = 0; i < results->len; i++)
    {
      const InlayTrials *trials = results->pdata[i];

      curves[chart.n_curves++] =
          (InlayCurve){ trials->configuration->label, INLAY_CURVE_BEST, i,
                        (const InlaySample *) trials->curve->data, trials->curve->len };
    }
  if (isfinite (bound.y))
    curves[chart.n_curves++] = (InlayCurve){ _ ("Bound"), INLAY_CURVE_BOUND, 0, &bound, 1 };
  return inlay_chart_export (&chart, file_name, error);
}
