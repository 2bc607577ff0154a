/* Works a desk as a hand would, and says where things are on it. */

#pragma once

#include "app/canvas/state/state.h"

#define MM INLAY_MILLIMETRE

/* 800 × 500 pixels, without animation, on a document of its own. `plan` may be NULL. */
InlayCanvasState *desk_open (InlayJob *job, InlayPlan *plan);

/* The pixel of a place on a sheet, in millimetres. */
InlaySurfacePoint desk_pixel (const InlayCanvasState *desk, guint slot, int x, int y);

void desk_hold (InlayCanvasState *desk, InlaySurfacePoint from, InlaySurfacePoint to);
void desk_drag (InlayCanvasState *desk, InlaySurfacePoint from, InlaySurfacePoint to);
void desk_click (InlayCanvasState *desk, InlaySurfacePoint pixel);

/* The sheet has one copy of the row, at this place in millimetres. */
void desk_assert_lies_at (const InlaySheet *sheet, guint row, int x, int y, gboolean rotated);
