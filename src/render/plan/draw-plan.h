/* A whole plan of any kind, fitted in a box. */

#pragma once

#include "model/plan.h"
#include "render/painter/painter.h"

/* For thumbnails: the distinct sheets in the grid that shows them largest. Of a plan with more
 * than could be made out, the first and the last are shown. */
void inlay_draw_plan (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan,
                      InlayBox box);

/* The one figure of a job that has no sheets: its board of squares, or its region of points. */
InlayRect inlay_figure_extent (const InlayJob *job);
void inlay_draw_figure (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan,
                        const InlayView *view);
