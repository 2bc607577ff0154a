/* These drags draw a new polygon, or move a corner of the job's region. */

#pragma once

#include "app/canvas/state/state.h"

/* Adds a drawn polygon to the job. `corners` is an array of InlayCorner that is a valid region. */
typedef void (*InlayPolygonDrawn) (InlayCanvasState *state, const GArray *corners);

/* Starts a new polygon at the pointer. Clicks add corners until one closes it. */
void inlay_canvas_state_begin_polygon (InlayCanvasState *state, InlayPolygonDrawn drawn);
/* Starts to drag a corner of the region. If the target is an edge, it gets a new corner. */
void inlay_canvas_state_begin_corner_drag (InlayCanvasState *state, InlayTarget target);
