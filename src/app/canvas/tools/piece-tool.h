/* The piece tool draws new pieces. Those that a dialog describes are added in the same way. */

#pragma once

#include "app/canvas/state/state.h"

/* Adds a row of pieces with this shape and name, which starts in the tray. */
void inlay_canvas_state_add_shaped_piece (InlayCanvasState *state, const InlayShape *shape,
                                          const char *label, guint quantity);
