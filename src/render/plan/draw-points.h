/* Draws a region and the points in it. */

#pragma once

#include "model/plan.h"
#include "render/painter/painter.h"

/* Returns the bounds of the region, which are empty if it has no corners. */
InlayRect inlay_region_extent (const InlayJob *job);

/* Draws the region with `points`, an array of InlayPoint that need not be a valid plan. They lie on
 * a heat map of the potential, or in the largest equal circles that fit. The painter keeps the heat
 * map until the points or the region change. A small drawing has none. */
void inlay_draw_points (InlayPainter *painter, const InlayJob *job, const GArray *points,
                        const InlayView *view);
