/* The legend under a sheet's drawing, which explains its symbols. */

#pragma once

#include "render/pages/sheet/figure.h"

typedef struct InlayLegend InlayLegend;

/* Makes a legend of the symbols that this sheet uses. It belongs to the pages. */
InlayLegend *inlay_legend_new (InlayPages *pages, const InlayPrintedSheet *printed, double width);
/* Returns the height of the legend, including the gap above it. */
double inlay_legend_height (const InlayLegend *legend);
void inlay_legend_add_to_pages (const InlayLegend *legend, InlayPages *pages);
