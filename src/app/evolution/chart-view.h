/* The live charts: one for each criterion of the job, from the stock to the offcut. */

#pragma once

#include <gtk/gtk.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_CHART_VIEW (inlay_chart_view_get_type ())
G_DECLARE_FINAL_TYPE (InlayChartView, inlay_chart_view, INLAY, CHART_VIEW, GtkWidget)

GtkWidget *inlay_chart_view_new (InlayOptimizer *optimizer);
/* Adds the earlier runs, the population's mean and a legend with each run's result. */
void inlay_chart_view_set_compares (InlayChartView *self, gboolean compares);
