/* Draws a whole plan of any goal. */

#pragma once

#include "model/plan.h"
#include "render/painter/painter.h"

/* Draws a thumbnail, with the distinct sheets in the grid that shows them largest. If they are too
 * many to make out, it draws the first ones and the last. */
void inlay_draw_plan (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan,
                      InlayBox box);

/* Returns the bounds of a board of squares, or of a region of points. */
InlayRect inlay_puzzle_extent (const InlayJob *job);
/* Draws a plan of squares or of points. */
void inlay_draw_puzzle (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan,
                        const InlayView *view);
