/* The tools for stock, pieces and holes share these ways to draw the chosen figure. */

#pragma once

#include "app/canvas/drags/drag-polygon.h"
#include "app/canvas/drags/drag-rect.h"

/* Starts to drag out a rectangle or a circle. A polygon is clicked instead, so no drag starts. */
void inlay_canvas_state_drag_figure (InlayCanvasState *state, InlayTargetKind kind,
                                     InlayRectangleDrawn rectangle_drawn,
                                     InlayContourDrawn contour_drawn);
/* Starts a polygon, and returns TRUE, if that is the chosen figure. */
gboolean inlay_canvas_state_click_figure (InlayCanvasState *state, InlayContourDrawn drawn);
/* Returns the hint for a polygon or a circle, or else `for_rectangle`. */
const char *inlay_canvas_state_figure_hint (const InlayCanvasState *state,
                                            const char *for_rectangle);

/* Moves a drawn contour to the origin and makes a shape of it. `box` gets its place in the scene.
 */
InlayShape *inlay_shape_from_drawn (const GArray *contour, InlayBox *box);

/* Tells whether the job has pieces and is not cut from bars alone. */
gboolean inlay_job_can_have_outlines (const InlayJob *job);
