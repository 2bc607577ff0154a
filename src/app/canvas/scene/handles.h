/* The focus has square handles that resize it, or a round one that turns it. */

#pragma once

#include "app/canvas/scene/target.h"

#define INLAY_N_HANDLES 8

/* Lists the target's handles with their pixels, and returns their number. A target that is drawn
 * small has fewer. */
guint inlay_target_handles (const InlayScene *scene, const InlayCamera *camera, InlayTarget target,
                            InlayHandle handles[INLAY_N_HANDLES],
                            InlaySurfacePoint pixels[INLAY_N_HANDLES]);
/* Finds the target's handle at the pixel. Returns FALSE if there is none. */
gboolean inlay_target_handle_at (const InlayScene *scene, const InlayCamera *camera,
                                 InlayTarget target, InlaySurfacePoint pixel, InlayHandle *handle);
/* Finds the round handle that turns a placed piece. Returns FALSE if the target has none. */
gboolean inlay_target_turn_handle (const InlayScene *scene, const InlayCamera *camera,
                                   InlayTarget target, InlaySurfacePoint *pixel);
