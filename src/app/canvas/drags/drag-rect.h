/* This drag draws or resizes a rectangle, or moves a defect. */

#pragma once

#include "app/canvas/state/state.h"

/* Adds a drawn rectangle to the job. `box` is in the scene. The drag began on the given sheet, or
 * on INLAY_NONE. */
typedef void (*InlayRectangleDrawn) (InlayCanvasState *state, guint sheet_index, InlayBox box);

/* Tells whether the job has stock and all of it is bars. New stock is then drawn as a bar. */
gboolean inlay_job_has_only_bars (const InlayJob *job);

/* Starts to draw a piece, stock or a defect from where the button was pressed. A defect must begin
 * on a sheet, or no drag starts. */
void inlay_canvas_state_begin_rectangle (InlayCanvasState *state, InlayTargetKind kind,
                                         InlayRectangleDrawn drawn);
/* Starts to resize the focus by the pressed handle. Without a handle, a defect moves instead. */
void inlay_canvas_state_begin_resize (InlayCanvasState *state);
