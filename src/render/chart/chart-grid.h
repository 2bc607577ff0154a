/* Several small charts of the same runs, under one legend. */

#pragma once

#include "render/chart/chart.h"

typedef struct
{
  const InlayChart *charts; /* The most important come first. */
  guint n_charts;
  const InlayCurve *legend; /* Only the labels, roles and colours of these curves are used. */
  guint n_legend;
} InlayChartGrid;

/* Draws as many of the charts as can be read in the box, in the rows and columns that suit it. */
void inlay_draw_chart_grid (InlayPainter *painter, const InlayChartGrid *grid, InlayBox box);
