#include "app/evolution/chart-view.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/optimizer/run-charts.h"
#include "app/settings.h"
#include "app/theme.h"

struct _InlayChartView
{
  GtkWidget parent_instance;

  InlayOptimizer *optimizer;
  InlayPainter *painter;
  gboolean compares;
};

G_DEFINE_FINAL_TYPE (InlayChartView, inlay_chart_view, GTK_TYPE_WIDGET)

static void
inlay_chart_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  InlayChartView *self = INLAY_CHART_VIEW (widget);
  g_auto (InlayRunCharts) charts = inlay_run_charts_make (
      self->optimizer, g_settings_get_enum (inlay_app_settings (), "chart-clock"), self->compares);
  InlayBox box = { 0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget) };
  cairo_t *cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, box.width, box.height));

  inlay_painter_begin (self->painter, cr, inlay_theme_style ());
  inlay_draw_chart_grid (self->painter, &charts.grid, box);
  cairo_destroy (cr);
}

void
inlay_chart_view_set_compares (InlayChartView *self, gboolean compares)
{
  self->compares = compares;
  gtk_widget_queue_draw (GTK_WIDGET (self));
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
                                  _ ("Charts of how the plan has improved"), -1);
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
