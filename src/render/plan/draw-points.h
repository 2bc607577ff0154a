/* A region and the points spread in it. */

#pragma once

#include "model/plan.h"
#include "render/painter/painter.h"

/* The bounds of the region's corners; empty if there are none. */
InlayRect inlay_region_extent (const InlayJob *job);

/* The region with these InlayPoint, which may be in mid-flight: over a heat map of the potential,
 * or inside the largest equal circles that they leave room for. The painter keeps the heat map
 * until the points or the region change; making it takes a few milliseconds whatever their number.
 * A small drawing goes without. */
void inlay_draw_points (InlayPainter *painter, const InlayJob *job, const GArray *points,
                        const InlayView *view);
