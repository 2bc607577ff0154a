/* These functions match the pieces of one scene with those of the next, so that each can be
 * animated from its old place to its new one. */

#pragma once

#include "app/canvas/scene/scene.h"

/* Starts everything in `scene` from where its match in `old` is at `progress` of the old animation.
 * Only pieces in view take part, and none if there are too many. Returns TRUE if anything moves. */
gboolean inlay_animation_prepare (InlayScene *scene, InlayBox in_view, const InlayScene *old,
                                  InlayBox old_in_view, double progress);

/* Sets the place from which a piece starts its next animation, in a scene that is about to be
 * replaced. `item` is the piece, or INLAY_NONE for one that the scene does not have yet. */
void inlay_animation_set_piece_start (InlayScene *old, guint item, InlaySceneItem start);
/* Sets the box from which a new sheet of that stock starts, instead of any that `old` has. */
void inlay_animation_set_stock_start (InlayScene *old, guint stock, InlayBox box);

/* Returns the item's pose at `progress`. A piece turns the shorter way round. */
InlayPose inlay_animation_pose (const InlaySceneItem *item, double progress);
/* Returns an array of InlayPoint with the plan's points as they are at `progress`. */
GArray *inlay_animation_points (const InlayScene *scene, double progress);
