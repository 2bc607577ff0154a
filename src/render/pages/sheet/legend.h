/* The legend under a sheet's drawing, which explains its symbols. */

#pragma once

#include "model/plan.h"
#include "render/pages/pages.h"

typedef struct InlayLegend InlayLegend;

/* Makes a legend of the symbols that this sheet uses. It belongs to the pages. */
InlayLegend *inlay_legend_new (InlayPages *pages, const InlayJob *job, const InlaySheet *sheet,
                               double width);
/* Returns the height of the legend, including the gap above it. */
double inlay_legend_height (const InlayLegend *legend);
void inlay_legend_add_to_pages (const InlayLegend *legend, InlayPages *pages);
