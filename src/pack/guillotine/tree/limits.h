/* Checks a tree against the saw's narrowest strip and longest cut. */

#pragma once

#include "geometry/aabb.h"
#include "pack/guillotine/tree/tree.h"

/* Returns whether plain rounds of cuts keep both limits. `boxes` says where each node lies. Unless
 * `misfits` is NULL, it gets the guint nodes of some pieces to remove, in rising order. */
gboolean inlay_tree_keeps_limits (const InlayTree *tree, const InlayCutRules *rules,
                                  const InlayAabb *boxes, GArray *misfits);
