/* One way to take a guillotine sheet apart: which cuts to make, but not yet in what order. */

#pragma once

#include "model/check/replay.h"
#include "model/plan.h"

typedef struct
{
  InlayCut cut;
  InlayLength fence;
  guint next[2]; /* the cuts of its two halves, or INLAY_NO_CUT */
} InlayCutNode;

typedef struct
{
  GArray *nodes;   /* InlayCutNode, the root first */
  GArray *offcuts; /* InlayRect */
  double largest_offcut;
  double cut_length;
  guint n_stages;
} InlayCutTree;

/* Cuts in rounds that start on `axis`, and around `spared` unless that is NULL. Returns NULL if
 * through-cuts cannot do so. */
InlayCutTree *inlay_cut_tree_new (const InlayJob *job, const InlaySheet *sheet, InlayAxis axis,
                                  const InlayAabb *spared);
void inlay_cut_tree_free (InlayCutTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCutTree, inlay_cut_tree_free)

/* The InlayCut in an order that seldom turns the work or moves the fence. */
GArray *inlay_cut_tree_order (const InlayCutTree *tree);
