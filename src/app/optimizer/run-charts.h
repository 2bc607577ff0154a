/* Turns the record of the runs into charts. */

#pragma once

#include "app/optimizer/optimizer.h"
#include "render/chart/chart-grid.h"

typedef struct
{
  InlayChartGrid grid;
  GPtrArray *memory; /* This owns all that the grid points to. */
} InlayRunCharts;

/* Makes a chart for each criterion that the runs have values for. With `compares`, they show the
 * earlier runs and the mean too, and the legend gives each run's result. */
InlayRunCharts inlay_run_charts_make (InlayOptimizer *optimizer, InlayClock clock,
                                      gboolean compares);
void inlay_run_charts_clear (InlayRunCharts *charts);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlayRunCharts, inlay_run_charts_clear)
