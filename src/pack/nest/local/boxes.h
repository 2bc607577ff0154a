/* A list of boxes that can be searched quickly for those that meet another. */

#pragma once

#include "geometry/point.h"

typedef struct InlayNestBoxBlock InlayNestBoxBlock;

/* A list starts as all zeros, and is emptied by setting `length` to 0. */
typedef struct
{
  InlayNestBoxBlock *blocks;
  guint length, n_allocated;
} InlayNestBoxes;

/* Frees the list's memory. */
void inlay_nest_boxes_clear (InlayNestBoxes *boxes);
/* Appends an item's box, and returns its slot. */
guint inlay_nest_boxes_add (InlayNestBoxes *boxes, guint item, InlayBounds box);
/* Removes a box by moving the last one to its slot, and returns the item of that last one. */
guint inlay_nest_boxes_remove (InlayNestBoxes *boxes, guint slot);
/* Lists the items whose boxes meet `box`, and perhaps some that just miss it, and counts them. */
guint inlay_nest_boxes_find (const InlayNestBoxes *boxes, const InlayBounds *box, gboolean avx2,
                             guint *items);
