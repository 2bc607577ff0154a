/* Rectangles by their ends on each axis, and the ways in which a set of them comes apart. */

#pragma once

#include "geometry/rect.h"

typedef struct
{
  InlayLength low[2], high[2]; /* by InlayAxis */
  guint id;
} InlayAabb;

InlayAabb inlay_aabb_from_rect (InlayRect rect, guint id);
InlayRect inlay_aabb_to_rect (const InlayAabb *box);

void inlay_aabbs_sort (InlayAabb *boxes, guint n_boxes, InlayAxis axis);
/* Of boxes sorted on the axis, how many come before the first gap that a through-cut fits in.
 * `end` gets the farthest that they reach. */
guint inlay_aabbs_first_strip (const InlayAabb *boxes, guint n_boxes, InlayAxis axis,
                               InlayLength kerf, InlayLength *end);
/* Whether any two are less than `gap` apart on both axes; `ids` then gets theirs. Reorders them. */
gboolean inlay_aabbs_find_clash (InlayAabb *boxes, guint n_boxes, InlayLength gap, guint ids[2]);

/* -1, 0 or 1, for sorting. */
#define INLAY_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
