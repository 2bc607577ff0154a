#include "app/evolution/chart-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/connect.h"
#include "app/settings.h"
#include "app/theme.h"
#include "render/chart/chart.h"
#include "text/objective.h"

struct _InlayChartView
{
  GtkWidget parent_instance;

  InlayOptimizer *optimizer;
  InlayPainter *painter;
};

G_DEFINE_FINAL_TYPE (InlayChartView, inlay_chart_view, GTK_TYPE_WIDGET)

static const char *const CLOCK_NAMES[INLAY_N_CLOCKS] = {
  N_ ("Generation"),
  N_ ("Evaluations"),
  N_ ("Seconds"),
};

static void
curve_clear (gpointer curve)
{
  g_free ((gpointer) ((InlayCurve *) curve)->samples);
}

static void
add_curve (GArray *curves, const InlayTrace *trace, InlayClock clock, InlayCurveRole role,
           const char *label)
{
  InlaySample *samples = g_new (InlaySample, trace->samples->len);
  InlayCurve curve = { label, role, trace->number, samples, trace->samples->len };

  for (guint i = 0; i < curve.n_samples; i++)
    {
      const InlayRunSample *sample = &g_array_index (trace->samples, InlayRunSample, i);

      samples[i].x = sample->time[clock];
      samples[i].y = role == INLAY_CURVE_MEAN ? sample->mean : sample->best;
    }
  g_array_append_val (curves, curve);
}

static void
add_bound (GArray *curves, double bound)
{
  const InlaySample level = { 0, bound };
  InlayCurve curve = { _ ("Bound"), INLAY_CURVE_BOUND, 0, g_memdup2 (&level, sizeof level), 1 };

  g_array_append_val (curves, curve);
}

static GArray *
collect_curves (InlayOptimizer *optimizer, InlayClock clock)
{
  const GArray *traces = inlay_optimizer_get_record (optimizer)->traces;
  const InlayRunStatus *status = inlay_optimizer_get_status (optimizer);
  guint n_earlier = traces->len - (status != NULL);
  GArray *curves = g_array_new (FALSE, FALSE, sizeof (InlayCurve));

  g_array_set_clear_func (curves, curve_clear);
  if (status != NULL)
    {
      const InlayTrace *latest = &g_array_index (traces, InlayTrace, n_earlier);

      add_curve (curves, latest, clock, INLAY_CURVE_BEST,
                 n_earlier > 0 ? latest->label : _ ("Best"));
      add_curve (curves, latest, clock, INLAY_CURVE_MEAN, _ ("Mean"));
      if (isfinite (status->progress.bound))
        add_bound (curves, status->progress.bound);
    }
  for (guint i = n_earlier; i-- > 0;)
    {
      const InlayTrace *trace = &g_array_index (traces, InlayTrace, i);

      if (trace->samples->len > 0)
        add_curve (curves, trace, clock, INLAY_CURVE_EARLIER, trace->label);
    }
  return curves;
}

static void
scale_curves (GArray *curves, double scale)
{
  for (guint i = 0; i < curves->len; i++)
    {
      const InlayCurve *curve = &g_array_index (curves, InlayCurve, i);

      for (guint j = 0; j < curve->n_samples; j++)
        ((InlaySample *) curve->samples)[j].y /= scale;
    }
}

static void
place_cursor (InlayChart *chart, InlayOptimizer *optimizer, InlayClock clock)
{
  const InlayRecord *record = inlay_optimizer_get_record (optimizer);
  int index = inlay_record_find_timeline_entry (record, inlay_optimizer_get_inspected (optimizer));

  chart->has_cursor = index >= 0;
  if (chart->has_cursor)
    chart->cursor = g_array_index (record->timeline, InlayTimelineEntry, index).sample.time[clock];
}

static void
inlay_chart_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  InlayChartView *self = INLAY_CHART_VIEW (widget);
  InlayClock clock = g_settings_get_enum (inlay_app_settings (), "chart-clock");
  InlayDocument *document = inlay_optimizer_get_document (self->optimizer);
  g_autoptr (GArray) curves = collect_curves (self->optimizer, clock);
  g_autofree char *objective = inlay_objective_name (inlay_document_get_job (document));
  InlayBox box = { 0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget) };
  InlayChart chart = {
    .x_label = _ (CLOCK_NAMES[clock]),
    .y_label = objective,
    .curves = (const InlayCurve *) curves->data,
    .n_curves = curves->len,
  };
  cairo_t *cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, box.width, box.height));

  scale_curves (curves, inlay_objective_scale (inlay_document_get_job (document)));
  place_cursor (&chart, self->optimizer, clock);
  inlay_painter_begin (self->painter, cr, inlay_theme_style ());
  inlay_draw_chart (self->painter, &chart, box);
  cairo_destroy (cr);
}

static void
inlay_chart_view_finalize (GObject *object)
{
  InlayChartView *self = INLAY_CHART_VIEW (object);

  inlay_painter_free (self->painter);
  g_object_unref (self->optimizer);
  G_OBJECT_CLASS (inlay_chart_view_parent_class)->finalize (object);
}

static void
inlay_chart_view_class_init (InlayChartViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_chart_view_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = inlay_chart_view_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
inlay_chart_view_init (InlayChartView *self)
{
  self->painter = inlay_painter_new ();
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Chart of the best and the mean plan over time"), -1);
}

GtkWidget *
inlay_chart_view_new (InlayOptimizer *optimizer)
{
  InlayChartView *self = g_object_new (INLAY_TYPE_CHART_VIEW, NULL);

  self->optimizer = g_object_ref (optimizer);
  inlay_connect_swapped (optimizer, "changed", gtk_widget_queue_draw, self);
  inlay_connect_swapped (inlay_app_settings (), "changed::chart-clock", gtk_widget_queue_draw,
                         self);
  inlay_theme_redraw_on_change (GTK_WIDGET (self));
  return GTK_WIDGET (self);
}
