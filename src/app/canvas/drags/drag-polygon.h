/* These drags draw a new polygon, or move a corner of the job's region. */

#pragma once

#include "app/canvas/state/state.h"

/* Adds a drawn figure to the job. The contour is valid. It is in the scene, but with y growing
 * upward. */
typedef void (*InlayContourDrawn) (InlayCanvasState *state, const GArray *contour);

/* Returns the origin of the sheet on which the button was pressed, or else that of the scene, with
 * y growing upward. */
InlayCorner inlay_canvas_state_drawing_origin (const InlayCanvasState *state);
/* Starts a new polygon at the pointer. Clicks add corners until one closes it. */
void inlay_canvas_state_begin_polygon (InlayCanvasState *state, InlayContourDrawn drawn);
/* Starts to drag a corner of the region. If the target is an edge, it gets a new corner. */
void inlay_canvas_state_begin_corner_drag (InlayCanvasState *state, InlayTarget target);
