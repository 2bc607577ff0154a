/* The four regions of Franck-Oberaspach, Schweiger and Svozil. */

#include <glib/gi18n.h>
#include <math.h>

#include "experiment/papers/papers.h"
#include "published/problems.h"

#define MAX_COUNTS 6

/* The paper tries each region with a range of numbers of points. */
static const struct
{
  const char *name;
  guint first, last;
} regions[INLAY_N_REGIONS] = {
  [INLAY_REGION_SQUARE] = { "square", 4, 7 },
  [INLAY_REGION_PENTAGON] = { "pentagon", 5, 9 },
  [INLAY_REGION_STAR] = { "star", 4, 9 },
  [INLAY_REGION_HOURGLASS] = { "hourglass", 5, 10 },
};

/* For these layouts the paper shows whether a point lies in the centre. */
static const struct
{
  InlayRegionShape shape;
  guint count;
  gboolean has_centre;
} findings[] = {
  { INLAY_REGION_SQUARE, 4, FALSE },   { INLAY_REGION_SQUARE, 5, TRUE },
  { INLAY_REGION_SQUARE, 7, FALSE },   { INLAY_REGION_PENTAGON, 5, FALSE },
  { INLAY_REGION_PENTAGON, 6, FALSE }, { INLAY_REGION_PENTAGON, 7, FALSE },
  { INLAY_REGION_PENTAGON, 8, FALSE }, { INLAY_REGION_PENTAGON, 9, TRUE },
  { INLAY_REGION_STAR, 4, FALSE },
};

typedef struct
{
  InlaySeries *weighted[INLAY_N_REGIONS][MAX_COUNTS];
  InlaySeries *unweighted[G_N_ELEMENTS (findings)];
} Results;

static InlaySeries *
add_series (InlayStudy *study, InlayRegionShape shape, guint count, gboolean weighted)
{
  g_autoptr (InlayJob) job = inlay_franck_job_new (shape, count);
  g_autofree char *name =
      g_strdup_printf ("%s-%u%s", regions[shape].name, count, weighted ? "" : "-weight-1");
  InlaySeries *series;

  if (!weighted)
    job->edge_weight = 1;
  series = inlay_study_add (study, job, name, inlay_study_size (study, 10, 2), "generations=%u",
                            inlay_study_size (study, 1000, 60));
  series->keeps_plans = TRUE;
  return series;
}

/* A point is in the centre if it is less than half as far from the points' mean as they are on
 * average. */
static gboolean
has_centre (const GArray *points)
{
  InlayPoint mean = { 0, 0 };
  double nearest = INFINITY, sum = 0;

  for (guint i = 0; i < points->len; i++)
    {
      mean.x += g_array_index (points, InlayPoint, i).x / points->len;
      mean.y += g_array_index (points, InlayPoint, i).y / points->len;
    }
  for (guint i = 0; i < points->len; i++)
    {
      double distance = inlay_point_distance (mean, g_array_index (points, InlayPoint, i));

      nearest = MIN (nearest, distance);
      sum += distance;
    }
  return nearest < sum / points->len / 2;
}

static double
count_agreeing (const InlaySeries *series, gboolean expected)
{
  guint count = 0;

  for (guint i = 0; i < series->trials->len; i++)
    count += has_centre (inlay_series_trial (series, i)->plan->points) == expected;
  return count;
}

static const char *
describe_best (const InlaySeries *series, gboolean expected)
{
  const InlayTrial *best = inlay_series_get_statistics (series).best;

  return has_centre (best->plan->points) == expected ? N_ ("Agrees") : N_ ("Differs");
}

static void
add_findings (InlayStudyReport *report, const Results *results)
{
  const InlayStudyColumn columns[] = {
    { "layout", _ ("Region and points"), INLAY_STUDY_TEXT },
    { "paper", _ ("In the paper"), INLAY_STUDY_TEXT },
    { "best_weight_0.25", _ ("Best run, weight 0.25"), INLAY_STUDY_TEXT },
    { "best_weight_1", _ ("Best run, weight 1"), INLAY_STUDY_TEXT },
    { "agree_weight_0.25", _ ("Agree, weight 0.25") },
    { "agree_weight_1", _ ("Agree, weight 1") },
    { NULL },
  };

  inlay_study_report_add_text (
      report,
      _ ("The paper gives pictures and no numbers. The table counts the runs that agree with it on "
         "whether a point lies in the centre. Inlay’s potential follows the paper’s prose, and is "
         "tried with two weights for the edges. Runs for each count: %u."),
      results->unweighted[0]->trials->len);
  inlay_study_report_begin_table (report, "layouts", _ ("Runs that agree with the paper"), columns);
  for (gsize i = 0; i < G_N_ELEMENTS (findings); i++)
    {
      InlayRegionShape shape = findings[i].shape;
      const InlaySeries *weighted =
          results->weighted[shape][findings[i].count - regions[shape].first];
      const InlaySeries *unweighted = results->unweighted[i];
      gboolean expected = findings[i].has_centre;

      inlay_study_report_add_row (
          report, weighted->job_name,
          expected ? N_ ("One in the centre") : N_ ("None in the centre"),
          describe_best (weighted, expected), describe_best (unweighted, expected),
          count_agreeing (weighted, expected), count_agreeing (unweighted, expected));
    }
  inlay_study_report_end_table (report);
}

static void
add_drawings (InlayStudyReport *report, const Results *results)
{
  for (InlayRegionShape shape = 0; shape < INLAY_N_REGIONS; shape++)
    {
      inlay_study_report_add_text (report, _ ("%s: the best run, with edge weight 0.25"),
                                   inlay_region_shape_title (shape));
      for (guint count = regions[shape].first; count <= regions[shape].last; count++)
        {
          const InlayTrial *best =
              inlay_series_get_statistics (results->weighted[shape][count - regions[shape].first])
                  .best;
          g_autofree char *caption =
              g_strdup_printf (ngettext ("%u point", "%u points", count), count);

          inlay_study_report_add_plan (report, best->job, best->plan, caption, MAX_COUNTS);
        }
    }
}

static gboolean
run (InlayStudy *study, InlayStudyReport *report, GError **error)
{
  Results results;

  for (InlayRegionShape shape = 0; shape < INLAY_N_REGIONS; shape++)
    for (guint count = regions[shape].first; count <= regions[shape].last; count++)
      results.weighted[shape][count - regions[shape].first] =
          add_series (study, shape, count, TRUE);
  for (gsize i = 0; i < G_N_ELEMENTS (findings); i++)
    results.unweighted[i] = add_series (study, findings[i].shape, findings[i].count, FALSE);
  if (!inlay_study_run (study, _ ("Figures 1 to 7"), error))
    return FALSE;
  add_findings (report, &results);
  add_drawings (report, &results);
  return TRUE;
}

const InlayPublication inlay_franck_publication = {
  .method = "franck",
  .citation = "G. Franck-Oberaspach, D. B. Schweiger, K. Svozil, “A packing problem, solved by "
              "genetic algorithms” (1999)",
  .run = run,
};
