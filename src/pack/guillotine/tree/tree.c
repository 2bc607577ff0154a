#include "pack/guillotine/tree/tree.h"

#include <string.h>

InlayTree *
inlay_tree_new (void)
{
  InlayTree *tree = g_new0 (InlayTree, 1);

  inlay_tree_reserve (tree, 1);
  return tree;
}

void
inlay_tree_free (InlayTree *tree)
{
  g_free (tree->keys.keys);
  g_free (tree->spaces);
  g_free (tree->nodes);
  g_free (tree);
}

void
inlay_tree_reserve (InlayTree *tree, guint n_nodes)
{
  if (G_LIKELY (n_nodes <= tree->capacity))
    return;
  tree->capacity = n_nodes + n_nodes / 2 + 16;
  tree->nodes = g_renew (InlayNode, tree->nodes, tree->capacity);
  tree->spaces = g_renew (InlayTreeSpace, tree->spaces, tree->capacity + 1);
  tree->keys.keys = g_renew (guint32, tree->keys.keys, tree->capacity + 1 + INLAY_KEYS_AT_ONCE);
}

void
inlay_tree_reset (InlayTree *tree, const InlayCutRules *rules, guint stock)
{
  tree->stock = stock;
  tree->axis = inlay_cut_rules_may_start (rules, stock, INLAY_AXIS_Y) ? INLAY_AXIS_Y : INLAY_AXIS_X;
  tree->axis_is_free = inlay_cut_rules_may_start (rules, stock, !tree->axis);
  memcpy (tree->limit, rules->problem->stocks[stock].size, sizeof tree->limit);
  tree->nodes[0] = (InlayNode){ .span = 1 };
}

void
inlay_tree_set_nodes (InlayTree *tree, const InlayNode *nodes, InlayAxis axis)
{
  inlay_tree_reserve (tree, nodes->span);
  memcpy (tree->nodes, nodes, nodes->span * sizeof (InlayNode));
  tree->axis = axis;
}

static void
copy_sheet (InlayTree *copy, const InlayTree *tree)
{
  copy->stock = tree->stock;
  copy->axis_is_free = tree->axis_is_free;
  memcpy (copy->limit, tree->limit, sizeof copy->limit);
}

void
inlay_tree_copy (InlayTree *copy, const InlayTree *tree)
{
  copy_sheet (copy, tree);
  inlay_tree_set_nodes (copy, tree->nodes, tree->axis);
}

typedef struct
{
  const InlayNode *source;
  const guint *omitted;
  /* The copy so far ends here. */
  InlayNode *end;
} Pruning;

static void prune_branch (Pruning *pruning, const InlayNode *branch, InlayAxis axis);

/* A branch that is left with one child gives way to that piece, or to that branch's children,
 * which lie along the same axis as its own siblings. */
static void
prune_child (Pruning *pruning, const InlayNode *child, InlayNode *parent, InlayAxis axis)
{
  guint index = (guint) (child - pruning->source);
  InlayNode *copy = pruning->end;

  if (*pruning->omitted == index)
    {
      while (*pruning->omitted < index + child->span)
        pruning->omitted++;
      return;
    }
  if (*pruning->omitted >= index + child->span)
    {
      for (guint i = 0; i < child->span; i++)
        copy[i] = child[i];
      pruning->end += child->span;
      inlay_node_add_size (parent, axis, child->size);
      return;
    }

  prune_branch (pruning, child, !axis);
  inlay_node_add_size (parent, axis, copy->size);
  if (copy->span == 1 || copy->span == copy[1].span + 1)
    {
      guint n_dropped = copy->span > 2 ? 2 : 1;

      pruning->end -= n_dropped;
      memmove (copy, copy + n_dropped, (pruning->end - copy) * sizeof (InlayNode));
    }
}

static void
prune_branch (Pruning *pruning, const InlayNode *branch, InlayAxis axis)
{
  InlayNode *copy = pruning->end++;

  *copy = (InlayNode){ 0 };
  INLAY_FOR_CHILDREN (child, branch)
    prune_child (pruning, child, copy, axis);
  copy->span = (guint32) (pruning->end - copy);
}

void
inlay_tree_copy_without (InlayTree *copy, const InlayTree *tree, const guint *omitted)
{
  static const InlayNode empty = { .span = 1 };
  InlayNode *root;

  copy_sheet (copy, tree);
  copy->axis = tree->axis;
  inlay_tree_reserve (copy, tree->nodes->span);
  root = copy->nodes;
  prune_branch (&(Pruning){ tree->nodes, omitted, root }, omitted[0] == 0 ? &empty : tree->nodes,
                tree->axis);
  if (copy->axis_is_free && root->span > 2 && root->span == root[1].span + 1)
    {
      memmove (root, root + 1, root[1].span * sizeof (InlayNode));
      copy->axis = !copy->axis;
    }
}

static void
open_gap (InlayNode *nodes, guint n_nodes, guint at, guint length)
{
  memmove (nodes + at + length, nodes + at, (n_nodes - at) * sizeof (InlayNode));
}

/* Brings the sizes and spans from `node` down to `target` up to date. */
static void
grow (InlayNode *node, InlayAxis axis, const InlayNode *target, const gint64 size[2], guint n_added)
{
  if (node == target)
    inlay_node_add_size (node, axis, size);
  else
    {
      InlayNode *child = node + 1;

      while (child + child->span <= target)
        child += child->span;
      node->size[axis] -= child->size[axis];
      grow (child, !axis, target, size, n_added);
      inlay_node_add_size (node, axis, child->size);
    }
  node->span += n_added;
}

static void
add_root (InlayTree *tree)
{
  InlayNode *nodes = tree->nodes;

  if (nodes->span > 2)
    {
      open_gap (nodes, nodes->span, 0, 1);
      nodes->span++;
    }
  tree->axis = !tree->axis;
}

void
inlay_tree_insert (InlayTree *tree, const InlayTreeSpace *space, const InlayBlock *block,
                   gboolean first)
{
  const InlayNode *source = block->nodes;
  const gboolean turned = block->turned;
  const gint64 size[2] = { source->size[turned], source->size[!turned] };
  /* Children that lie along the space's own axis become the node's children. */
  guint n_skipped = source->span > 1 && (block->axis ^ turned) == space->axis;
  guint n_copied = source->span - n_skipped;
  guint index = space->node, n_nodes, at;
  gboolean is_piece;
  InlayNode *nodes;

  inlay_tree_reserve (tree, tree->nodes->span + n_copied + 1);
  nodes = tree->nodes;
  if (index == INLAY_BESIDE_ROOT)
    {
      add_root (tree);
      index = 0;
    }
  n_nodes = nodes->span;
  is_piece = index > 0 && nodes[index].span == 1;
  at = index + (first ? 1 : nodes[index].span);
  open_gap (nodes, n_nodes, at, n_copied + is_piece);
  if (is_piece)
    {
      nodes[first ? at + n_copied : at] = nodes[index];
      at += !first;
    }
  for (guint i = 0; i < n_copied; i++)
    {
      const InlayNode *from = &source[n_skipped + i];

      nodes[at + i] =
          (InlayNode){ { from->size[turned], from->size[!turned] }, from->span, from->type };
    }
  grow (nodes, tree->axis, nodes + index, size, n_copied + is_piece);
}

int
inlay_node_height (const InlayNode *node)
{
  int height = 0;

  INLAY_FOR_CHILDREN (child, node)
    {
      int below = child->span > 1 ? inlay_node_height (child) : 0;

      height = MAX (height, below + 1);
    }
  return height;
}
