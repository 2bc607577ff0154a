/* A tree describes the cuts of a sheet that is being changed. The root lays its children side by
 * side along one axis, each of those lays its own along the other, and so on down to the pieces. No
 * panel has a size of its own: it is as large as what it holds, so it grows into spare room and
 * shrinks again. */

#pragma once

#include "pack/guillotine/tree/key-scan.h"
#include "pack/guillotine/tree/rules.h"

/* A tree is an array of nodes, in which each node is followed by all that it holds. */
typedef struct
{
  gint64 size[2];
  /* This counts the nodes in the subtree. It is 1 for a piece, and for the root of an empty
   * sheet. */
  guint32 span;
  /* Only a piece has a type. */
  guint32 type;
} InlayNode;

/* A block is a piece or a subtree that is on no sheet. */
typedef struct
{
  const InlayNode *nodes;
  /* The block's children lie along this axis. */
  InlayAxis axis;
  gboolean turned;
} InlayBlock;

/* A space with this node lies beside the whole tree, under a new root. */
#define INLAY_BESIDE_ROOT G_MAXUINT

/* A space is where one more child of a node could go. Its floats are scaled (see InlayCutRules). */
typedef struct
{
  /* This size fits if the panels around the space grow. */
  gint64 room[2];
  /* This size fits the panels as they are. */
  float gap[2];
  /* The node's children take this length along `axis`. */
  float filled;
  /* A unit of growth along each axis does this much harm to the leftovers that it takes from. */
  float growth_penalty[2];
  guint node;
  guint8 axis;
  /* This many stages are left for the node and all below it. */
  guint8 stages;
} InlayTreeSpace;

/* This is what a sheet adds to the ranking, besides its stock. */
typedef struct
{
  /* This includes the penalties, with their weight. */
  double effort;
  /* This is the area of the largest offcut, or 0 if none is large enough to keep. */
  double offcut;
} InlaySawing;

typedef struct
{
  /* The keys of the spaces come first, so that a scan can take an array of trees. */
  InlayKeyList keys;
  InlayTreeSpace *spaces;
  InlayNode *nodes;
  guint capacity;
  guint stock;
  InlayAxis axis;
  gboolean axis_is_free;
  /* The pieces may use this part of the sheet. */
  gint64 limit[2];

  /* This much of the spare area lies in leftovers that are large enough to use. */
  float usable_area;
  /* Only tidying keeps this up to date. */
  InlaySawing sawing;
} InlayTree;

InlayTree *inlay_tree_new (void);
void inlay_tree_free (InlayTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayTree, inlay_tree_free)

/* Makes the tree an empty sheet of the stock. */
void inlay_tree_reset (InlayTree *tree, const InlayCutRules *rules, guint stock);
/* Makes room for this many nodes. It may move the tree's arrays. */
void inlay_tree_reserve (InlayTree *tree, guint n_nodes);
/* Replaces the tree's nodes with a copy of a subtree whose children lie along `axis`. */
void inlay_tree_set_nodes (InlayTree *tree, const InlayNode *nodes, InlayAxis axis);
/* Copies the tree, but not its spaces. */
void inlay_tree_copy (InlayTree *copy, const InlayTree *tree);
/* Copies the tree without its spaces, and leaves out some subtrees. `omitted` lists their nodes in
 * rising order, and ends in G_MAXUINT. */
void inlay_tree_copy_without (InlayTree *copy, const InlayTree *tree, const guint *omitted);

/* Makes the block the first or the last child of the space's node. */
void inlay_tree_insert (InlayTree *tree, const InlayTreeSpace *space, const InlayBlock *block,
                        gboolean first);

/* Finds the spaces that some piece could use, and sets `usable_area`. */
void inlay_tree_find_spaces (InlayTree *tree, const InlayCutRules *rules);

/* Returns how many stages it takes to separate the pieces under a node. */
int inlay_node_height (const InlayNode *node);

/* Grows the parent to hold one more child of this size along `axis`. */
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
