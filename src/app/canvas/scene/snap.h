/* Round values, and the places where a piece wants to lie. */

#pragma once

#include "model/plan.h"

/* The smallest step of at least `least` that is round in the unit: 5 mm, or 1/4 in. */
InlayLength inlay_snap_step (InlayUnit unit, double least);
/* To the nearest multiple, within the longest length. */
InlayLength inlay_snap_round (double length, InlayLength step);

/* Moves the rectangle onto the trimmed sheet, and then up to `reach` along each axis: against an
 * edge or a defect, a kerf from a neighbour, or in line with one. It takes a free place if one is
 * within reach, and a multiple of `step` where nothing is near. */
InlayRect inlay_snap_rect (const InlayJob *job, const InlaySheet *sheet, InlayRect rect,
                           InlayLength reach, InlayLength step);

/* Some of those places, the nearest first, that are free. */
GArray *inlay_snap_free_places (const InlayJob *job, const InlaySheet *sheet, InlayRect rect);

/* Moves the rectangle to the next such place along the axis, if there is one. `direction` is 1 or
 * -1. */
InlayRect inlay_snap_next (const InlayJob *job, const InlaySheet *sheet, InlayRect rect,
                           InlayAxis axis, int direction);
