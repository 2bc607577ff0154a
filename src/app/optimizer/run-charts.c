#include "app/optimizer/run-charts.h"

#include <glib/gi18n.h>
#include <math.h>

#include "text/names.h"

static const char *const CLOCK_NAMES[INLAY_N_CLOCKS] = {
  N_ ("Generation"),
  N_ ("Evaluations"),
  N_ ("Seconds"),
};

typedef struct
{
  const InlayJob *job;
  InlayClock clock;
  gboolean compares;
  GPtrArray *memory;
  GPtrArray *traces; /* These InlayTrace have figures to show, and the latest comes first. */
  /* These are NULL unless the first of the traces is a run of the present job. */
  const InlayRunStatus *status;
  const InlayImprovement *shown; /* This is the plan on the canvas, or the last before it. */
  const InlayTimelineEntry *inspected;
} Source;

static gpointer
keep (const Source *source, gpointer memory)
{
  g_ptr_array_add (source->memory, memory);
  return memory;
}

static const InlayPlanFigures *
last_figures (const InlayTrace *trace)
{
  return &inlay_trace_find_improvement (trace, G_MAXUINT64)->figures;
}

static InlayCurve
curve_of (const Source *source, guint index)
{
  const InlayTrace *trace = source->traces->pdata[index];

  return (InlayCurve){
    .role = index == 0 && source->status != NULL ? INLAY_CURVE_BEST : INLAY_CURVE_EARLIER,
    .colour = trace->number,
  };
}

/* Fills a curve with the search's own scores, which it reports more often than plans are measured.
 */
static InlayCurve
with_scores (const Source *source, InlayCurve curve, const InlayTrace *trace,
             InlayCriterion criterion)
{
  InlaySample *samples = keep (source, g_new (InlaySample, trace->samples->len));
  /* The conversion is linear, so two scores determine it. */
  double zero = inlay_criterion_from_score (criterion, source->job, last_figures (trace), 0);
  double best = g_array_index (trace->samples, InlayRunSample, 0).best;
  double unit = best != 0 ? best : 1;
  double slope =
      (inlay_criterion_from_score (criterion, source->job, last_figures (trace), unit) - zero)
      / unit;

  for (guint i = 0; i < trace->samples->len; i++)
    {
      const InlayRunSample *sample = &g_array_index (trace->samples, InlayRunSample, i);
      double score = curve.role == INLAY_CURVE_MEAN ? sample->mean : sample->best;

      samples[i] = (InlaySample){ sample->time[source->clock], zero + slope * score };
    }
  curve.samples = samples;
  curve.n_samples = isfinite (slope) ? trace->samples->len : 0;
  return curve;
}

/* Fills a curve with steps, since a plan's value holds until the next plan. */
static InlayCurve
with_steps (const Source *source, InlayCurve curve, const InlayTrace *trace,
            InlayCriterion criterion)
{
  const GArray *all = trace->improvements;
  InlaySample *samples = keep (source, g_new0 (InlaySample, 2 * (gsize) all->len));
  double end =
      g_array_index (trace->samples, InlayRunSample, trace->samples->len - 1).time[source->clock];

  for (gsize i = 0; i < all->len; i++)
    {
      const InlayImprovement *step = &g_array_index (all, InlayImprovement, i);
      double value = inlay_criterion_value (criterion, source->job, &step->figures);

      samples[2 * i] = (InlaySample){ step->sample.time[source->clock], value };
      samples[2 * i + 1] =
          (InlaySample){ i + 1 < all->len ? step[1].sample.time[source->clock] : end, value };
    }
  curve.samples = samples;
  /* A run that has only its first generation becomes a level line. */
  curve.n_samples = trace->samples->len > 1 ? 2 * all->len : 1;
  return curve;
}

static InlayCurve
make_bound (const Source *source, InlayCriterion criterion)
{
  InlaySample level = { 0, inlay_criterion_bound (criterion, source->job,
                                                  last_figures (source->traces->pdata[0]),
                                                  &source->status->progress) };
  InlayCurve curve = { .role = INLAY_CURVE_BOUND };

  if (isfinite (level.y))
    {
      g_autofree char *number = inlay_criterion_format (criterion, level.y);

      /* Translators: no plan can beat this number. */
      curve.label =
          keep (source, g_strdup_printf (inlay_job_maximises (source->job) ? _ ("at most %s")
                                                                           : _ ("at least %s"),
                                         number));
      curve.samples = keep (source, g_memdup2 (&level, sizeof level));
      curve.n_samples = 1;
    }
  return curve;
}

static char *
make_title (const Source *source, InlayCriterion criterion)
{
  g_autofree char *name = inlay_criterion_name (criterion, source->job);
  g_autofree char *value = NULL;

  if (source->shown == NULL)
    return g_steal_pointer (&name);
  value = inlay_criterion_format (
      criterion, inlay_criterion_value (criterion, source->job, &source->shown->figures));
  /* Translators: the title of a chart, and its present value. */
  return g_strdup_printf (_ ("%s: %s"), name, value);
}

static InlayChart
make_chart (const Source *source, InlayCriterion criterion)
{
  InlayCurve *curves = keep (source, g_new0 (InlayCurve, source->traces->len + 2));
  InlayChart chart = {
    .title = keep (source, make_title (source, criterion)),
    .x_label = _ (CLOCK_NAMES[source->clock]),
    .curves = curves,
    .has_cursor = source->inspected != NULL,
    .cursor = source->inspected != NULL ? source->inspected->sample.time[source->clock] : 0,
    .is_small = TRUE,
    .has_fractional_x = source->clock == INLAY_CLOCK_SECONDS,
    .has_whole_y = inlay_criterion_is_whole (criterion),
  };

  for (guint i = 0; i < source->traces->len; i++)
    curves[chart.n_curves++] = (criterion == INLAY_CRITERION_OBJECTIVE ? with_scores : with_steps) (
        source, curve_of (source, i), source->traces->pdata[i], criterion);
  if (source->status == NULL)
    return chart;
  curves[chart.n_curves++] = make_bound (source, criterion);
  if (source->compares)
    curves[chart.n_curves++] =
        with_scores (source, (InlayCurve){ .role = INLAY_CURVE_MEAN, .colour = curves[0].colour },
                     source->traces->pdata[0], criterion);
  return chart;
}

/* A job may have stock that it does not use, and a plan may have no offcut. */
static gboolean
has_values (const Source *source, InlayCriterion criterion)
{
  for (guint i = 0; i < source->traces->len; i++)
    {
      const GArray *all = ((const InlayTrace *) source->traces->pdata[i])->improvements;

      for (guint k = 0; k < all->len; k++)
        if (criterion == INLAY_CRITERION_OBJECTIVE
            || inlay_criterion_value (criterion, source->job,
                                      &g_array_index (all, InlayImprovement, k).figures)
                   != 0)
          return TRUE;
    }
  return FALSE;
}

static void
make_legend (const Source *source, InlayChartGrid *grid)
{
  InlayCurve *legend = keep (source, g_new0 (InlayCurve, source->traces->len + 1));

  grid->legend = legend;
  for (guint i = 0; i < source->traces->len; i++)
    {
      const InlayTrace *trace = source->traces->pdata[i];
      g_autofree char *result = inlay_describe_result (source->job, last_figures (trace));

      legend[i] = curve_of (source, i);
      legend[i].label = keep (source, INLAY_JOIN_PARTS (trace->label, result));
    }
  grid->n_legend = source->traces->len;
  if (source->status != NULL && grid->n_charts > 0
      && grid->charts[0].curves[grid->charts[0].n_curves - 1].n_samples > 0)
    legend[grid->n_legend++] = (InlayCurve){ _ ("Mean"), INLAY_CURVE_MEAN, legend[0].colour };
}

static void
find_traces (Source *source, InlayOptimizer *optimizer)
{
  const InlayRecord *record = inlay_optimizer_get_record (optimizer);
  int index = inlay_record_find_timeline_entry (record, inlay_optimizer_get_inspected (optimizer));

  for (guint i = record->traces->len; i-- > 0;)
    {
      InlayTrace *trace = &g_array_index (record->traces, InlayTrace, i);
      const InlayRunStatus *status =
          i + 1 == record->traces->len ? inlay_optimizer_get_status (optimizer) : NULL;

      if (trace->improvements->len == 0 || (status == NULL && !source->compares))
        continue;
      g_ptr_array_add (source->traces, trace);
      if (status == NULL)
        continue;
      source->status = status;
      if (index >= 0)
        source->inspected = &g_array_index (record->timeline, InlayTimelineEntry, index);
      source->shown = inlay_trace_find_improvement (
          trace, source->inspected != NULL ? source->inspected->number : G_MAXUINT64);
    }
}

InlayRunCharts
inlay_run_charts_make (InlayOptimizer *optimizer, InlayClock clock, gboolean compares)
{
  g_autoptr (GPtrArray) traces = g_ptr_array_new ();
  InlayRunCharts result = { .memory = g_ptr_array_new_with_free_func (g_free) };
  Source source = { inlay_document_get_job (inlay_optimizer_get_document (optimizer)), clock,
                    compares, result.memory, traces };
  InlayChart *charts = keep (&source, g_new0 (InlayChart, INLAY_N_CRITERIA));

  find_traces (&source, optimizer);
  result.grid.charts = charts;
  for (InlayCriterion criterion = 0; criterion < INLAY_N_CRITERIA; criterion++)
    if (inlay_criterion_applies (criterion, source.job)
        && (traces->len == 0 || has_values (&source, criterion)))
      charts[result.grid.n_charts++] = make_chart (&source, criterion);
  if (compares)
    make_legend (&source, &result.grid);
  return result;
}

void
inlay_run_charts_clear (InlayRunCharts *charts)
{
  g_clear_pointer (&charts->memory, g_ptr_array_unref);
}
