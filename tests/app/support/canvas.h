/* These helpers drive a canvas state as a pointer would, and find things in its scene. */

#pragma once

#include "app/canvas/state/sync.h"

#define MM INLAY_MILLIMETRE

/* Opens the job in a new document, in 800 × 500 pixels without animation. `plan` may be NULL. */
InlayCanvasState *canvas_open (InlayJob *job, InlayPlan *plan);

/* Returns the pixel of a place on a sheet that is given in millimetres. */
InlaySurfacePoint canvas_pixel (const InlayCanvasState *state, guint sheet_index, int x, int y);

/* Presses the button and moves the pointer, but does not release. */
void canvas_hold (InlayCanvasState *state, InlaySurfacePoint from, InlaySurfacePoint to);
/* Presses the button, moves the pointer and releases. */
void canvas_drag (InlayCanvasState *state, InlaySurfacePoint from, InlaySurfacePoint to);
void canvas_click (InlayCanvasState *state, InlaySurfacePoint pixel);

/* Asserts that the sheet has one copy of the row, at this place in millimetres. */
void canvas_assert_lies_at (const InlaySheet *sheet, guint row, int x, int y, gboolean rotated);

/* Returns a job and its plan: a sheet with a disc in a ring and an L that may lie any way, and two
 * bars without a width that each have one piece. */
InlayJob *canvas_mixed_job (InlayPlan **plan);
