/* A scene in words, for captions, tooltips and screen readers. All of it is plain text. */

#pragma once

#include "app/canvas/state/state.h"

/* "Sheet 2", and "88.4 % · Birch ply · 2440 × 1220 mm". */
char *inlay_slot_name (const InlayScene *scene, guint slot);
char *inlay_slot_detail (const InlayScene *scene, guint slot);
/* What keeps a stack in the tray off the stock; NULL if it is merely waiting. */
char *inlay_stack_obstacle (const InlayScene *scene, const InlayItem *item);

/* "at 10, 350". */
char *inlay_describe_place (InlayLength x, InlayLength y, InlayUnit unit);
/* NULL for no target. */
char *inlay_describe_target (const InlayScene *scene, InlayTarget target);
/* What the user can do next. */
const char *inlay_canvas_state_hint (const InlayCanvasState *desk);
