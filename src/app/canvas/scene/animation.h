/* Which piece of one scene becomes which of the next, so that it can glide there. */

#pragma once

#include "app/canvas/scene/scene.h"

/* Starts everything in `scene` from where its match in `old` stands, `progress` of the way through
 * its own glide. Only pieces that are in view take part, and none if they are too many to follow.
 * Returns whether anything has a way to go. */
gboolean inlay_glide_prepare (InlayScene *scene, InlayBox in_view, const InlayScene *old,
                              InlayBox old_in_view, double progress);

/* Has a piece, or a sheet of that stock, seem to be at `box` in a scene that is about to be
 * replaced. `item` is the one that has moved there, or INLAY_NONE for one more. */
void inlay_glide_leave_piece (InlayScene *old, guint item, InlayBox box);
void inlay_glide_leave_stock (InlayScene *old, guint stock, InlayBox box);

/* The plan's InlayPoint, `progress` of the way. */
GArray *inlay_glide_points (const InlayScene *scene, double progress);
