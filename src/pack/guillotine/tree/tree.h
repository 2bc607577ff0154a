/* A sheet as a tree of cuts, being changed. The root lays its children side by side along one axis,
 * each of those lays its own along the other, and so on down to the pieces. No panel has a size of
 * its own: it is as large as what it holds, and so grows into spare room and shrinks again. */

#pragma once

#include "pack/guillotine/tree/key-scan.h"
#include "pack/guillotine/tree/rules.h"

/* Trees are arrays of these, each node followed by all that it holds. */
typedef struct
{
  gint64 size[2];
  guint32 span; /* the nodes in its subtree; 1 for a piece, and for the root of an empty sheet */
  guint32 type; /* of a piece */
} InlayNode;

/* A subtree apart from any sheet. */
typedef struct
{
  const InlayNode *nodes;
  InlayAxis axis; /* along which its children lie */
  gboolean turned;
} InlayBlock;

/* As InlaySlot.node: beside the whole tree, under a new root. */
#define INLAY_BESIDE_ROOT G_MAXUINT

/* Where one more child of a node could go. Floats are scaled (see InlayCutRules). */
typedef struct
{
  gint64 room[2];          /* the largest size that fits, if the panels around it grow */
  float gap[2];            /* the size that fits as they are */
  float filled;            /* the length that the node's children take along `axis` */
  float growth_penalty[2]; /* how much a unit of growth harms the leftovers that it takes from */
  guint node;
  guint8 axis;
  guint8 stages; /* left for the node and all below it */
} InlayTreeSpace;

typedef struct
{
  InlayKeyList keys; /* of the slots; first, so that a scan takes an array of trees */
  InlayTreeSpace *spaces;
  InlayNode *nodes;
  guint capacity;
  guint stock;
  InlayAxis axis;
  gboolean axis_is_free;
  gint64 limit[2]; /* the part of the bin that may be used */

  /* These and the slots follow from the nodes: see inlay_tree_survey(). */
  float usable_area; /* how much of its spare area lies in leftovers large enough to use */
  guint n_leftovers; /* each takes one cut */
} InlayTree;

InlayTree *inlay_tree_new (void);
void inlay_tree_free (InlayTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayTree, inlay_tree_free)

/* Makes it an empty sheet of the bin. */
void inlay_tree_reset (InlayTree *tree, const InlayCutRules *rules, guint stock);
void inlay_tree_reserve (InlayTree *tree, guint n_nodes);
void inlay_tree_set_nodes (InlayTree *tree, const InlayNode *nodes, InlayAxis axis);
/* Both leave the copy to be surveyed. `doomed` has the nodes to leave out, with all below them, in
 * rising order and ending in G_MAXUINT. */
void inlay_tree_copy (InlayTree *copy, const InlayTree *tree);
void inlay_tree_copy_without (InlayTree *copy, const InlayTree *tree, const guint *omitted);

/* Makes the block the first or the last child of the slot's node. */
void inlay_tree_insert (InlayTree *tree, const InlayTreeSpace *space, const InlayBlock *block,
                        gboolean first);

/* Finds the slots that some piece could use. */
void inlay_tree_find_spaces (InlayTree *tree, const InlayCutRules *rules);

/* How many stages part the pieces under a node. */
int inlay_node_height (const InlayNode *node);

static inline void
inlay_node_add_size (InlayNode *parent, InlayAxis axis, const gint64 size[2])
{
  parent->size[axis] += size[axis];
  parent->size[!axis] = MAX (parent->size[!axis], size[!axis]);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `child` is declared. */
#define INLAY_FOR_CHILDREN(child, parent)                                                          \
  for (const InlayNode *child = (parent) + 1, *child##_end = (parent) + (parent)->span;            \
       (child) < child##_end; (child) += (child)->span)
/* NOLINTEND(bugprone-macro-parentheses) */
