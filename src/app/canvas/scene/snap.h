/* Lengths snap to round values. Pieces snap against an edge or a defect, to a kerf from a
 * neighbour, or into line with one. */

#pragma once

#include "model/plan.h"

/* Returns the smallest step of at least `least` that is round in the unit, like 5 mm or 1/4 in. */
InlayLength inlay_snap_step (InlayUnit unit, double least);
/* Rounds to the nearest multiple of `step` that does not exceed INLAY_MAX_LENGTH. */
InlayLength inlay_snap_round (double length, InlayLength step);

/* Moves the rectangle onto the trimmed sheet, and then snaps it by up to `reach` along each axis.
 * It prefers a free place, and takes a multiple of `step` where nothing is near. */
InlayRect inlay_snap_rect (const InlayJob *job, const InlaySheet *sheet, InlayRect rect,
                           InlayLength reach, InlayLength step);

/* Returns an array of InlayRect with the nearest free places to snap to, the nearest first. */
GArray *inlay_snap_free_places (const InlayJob *job, const InlaySheet *sheet, InlayRect rect);

/* Moves the rectangle to the next snap position along the axis, if there is one. `direction` is 1
 * or -1. */
InlayRect inlay_snap_next (const InlayJob *job, const InlaySheet *sheet, InlayRect rect,
                           InlayAxis axis, int direction);
