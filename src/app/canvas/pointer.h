/* What the pointer does on a desk. Places are pixels. */

#pragma once

#include "app/canvas/state/state.h"

/* The primary button. `extends` adds the piece's row to the selection, or takes it out. */
void inlay_canvas_state_press (InlayCanvasState *desk, InlaySurfacePoint pixel, gboolean extends);
void inlay_canvas_state_move (InlayCanvasState *desk, InlaySurfacePoint pixel);
/* `again` marks the end of a double click. */
void inlay_canvas_state_release (InlayCanvasState *desk, gboolean again);
void inlay_canvas_state_leave (InlayCanvasState *desk);

/* Before a menu opens there. */
void inlay_canvas_state_focus_at (InlayCanvasState *desk, InlaySurfacePoint pixel);

/* Its name in CSS. */
const char *inlay_canvas_state_cursor (const InlayCanvasState *desk);
