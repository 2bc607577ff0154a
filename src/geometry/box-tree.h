/* A tree of bounding boxes, which finds those that lie near a place without looking at the rest. */

#pragma once

#include "geometry/contour.h"

typedef struct InlayBoxTree InlayBoxTree;

/* Makes a tree of a GArray of InlayBounds, which it copies. */
InlayBoxTree *inlay_box_tree_new (const GArray *boxes);
/* Makes a tree of the boxes of a contour's segments. */
InlayBoxTree *inlay_box_tree_new_for_contour (const GArray *contour, gboolean closed);
/* Frees the tree, which may be NULL. */
void inlay_box_tree_free (InlayBoxTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBoxTree, inlay_box_tree_free)

/* Returns the guint indices, in rising order, of the boxes that come within `margin` of `box` along
 * both axes. The tree owns the array and refills it at the next call. */
const GArray *inlay_box_tree_find (InlayBoxTree *tree, InlayBounds box, double margin);
