/* Axis-aligned bounding boxes. Each is given by its two ends on each axis, so that one piece of
 * code serves both axes. */

#pragma once

#include "geometry/rect.h"

typedef struct
{
  InlayLength low[2], high[2]; /* These are indexed by InlayAxis. */
  guint id;
} InlayAabb;

/* Converts a rectangle to a box with the given id. */
InlayAabb inlay_aabb_from_rect (InlayRect rect, guint id);
/* Converts a box to a rectangle. */
InlayRect inlay_aabb_to_rect (const InlayAabb *box);

/* Sorts boxes by their low end on the axis. */
void inlay_aabbs_sort (InlayAabb *boxes, guint n_boxes, InlayAxis axis);
/* Counts the boxes that come before the first gap in which a through-cut fits. The boxes must be
 * sorted on the axis. `end` gets the farthest that those boxes reach. */
guint inlay_aabbs_first_strip (const InlayAabb *boxes, guint n_boxes, InlayAxis axis,
                               InlayLength kerf, InlayLength *end);
/* Tells whether any two boxes are less than `gap` apart on both axes, and then puts their ids in
 * `ids`. The boxes are reordered. */
gboolean inlay_aabbs_find_clash (InlayAabb *boxes, guint n_boxes, InlayLength gap, guint ids[2]);

/* This gives -1, 0 or 1, for sorting. */
#define INLAY_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
