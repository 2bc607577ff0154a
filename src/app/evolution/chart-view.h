/* The live chart: best and mean against the bound, over the curves of earlier runs. */

#pragma once

#include <gtk/gtk.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_CHART_VIEW (inlay_chart_view_get_type ())
G_DECLARE_FINAL_TYPE (InlayChartView, inlay_chart_view, INLAY, CHART_VIEW, GtkWidget)

GtkWidget *inlay_chart_view_new (InlayOptimizer *optimizer);
