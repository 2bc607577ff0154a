/* Estimates the work of sawing a tree, and its largest offcut. The cuts are ordered and weighed by
 * the model's own rules, but fewer ways to cut are tried than for a finished plan. */

#pragma once

#include "model/saw/cut-order.h"
#include "pack/guillotine/tree/tree.h"

/* This is memory for the estimates, which grows as needed. Start it as all zeros. */
typedef struct
{
  guint capacity;
  InlayCutNode *cuts;
  guint *order;
  const InlayNode **siblings;
} InlaySawingScratch;

void inlay_sawing_scratch_clear (InlaySawingScratch *scratch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlaySawingScratch, inlay_sawing_scratch_clear)

/* Returns the figures of a valid tree, with its siblings in the order that a pattern gives them. */
InlaySawing inlay_tree_estimate_sawing (const InlayTree *tree, const InlayCutRules *rules,
                                        InlaySawingScratch *scratch);

/* Lists the children of a node with the broadest first, and returns their number. That puts like
 * pieces side by side, and the leftovers towards one corner. */
guint inlay_node_sort_children (const InlayNode *node, InlayAxis axis, const InlayNode **children);
