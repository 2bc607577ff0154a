#include "geometry/box-tree.h"

#include <stdlib.h>

/* Testing this many boxes in a row is quicker than descending further. */
#define LEAF_SIZE 8

typedef struct
{
  InlayBounds box;
  guint index;
} Item;

/* Node n has the children 2n and 2n + 1, which each hold half of its items. */
struct InlayBoxTree
{
  Item *items;
  guint n_items;
  InlayBounds *nodes;
  GArray *found;
};

static int
compare_x (const void *a, const void *b)
{
  const InlayBounds *p = &((const Item *) a)->box, *q = &((const Item *) b)->box;
  double difference = (p->low.x + p->high.x) - (q->low.x + q->high.x);

  return (difference > 0) - (difference < 0);
}

static int
compare_y (const void *a, const void *b)
{
  const InlayBounds *p = &((const Item *) a)->box, *q = &((const Item *) b)->box;
  double difference = (p->low.y + p->high.y) - (q->low.y + q->high.y);

  return (difference > 0) - (difference < 0);
}

static int
compare_indices (const void *a, const void *b)
{
  guint p = *(const guint *) a, q = *(const guint *) b;

  return (p > q) - (p < q);
}

static void
build (InlayBoxTree *tree, gsize node, Item *items, guint n)
{
  InlayBounds all = INLAY_BOUNDS_EMPTY, centres = INLAY_BOUNDS_EMPTY;

  for (guint i = 0; i < n; i++)
    {
      InlayBounds box = items[i].box;

      inlay_bounds_add (&all, box.low);
      inlay_bounds_add (&all, box.high);
      inlay_bounds_add (&centres,
                        (InlayPoint){ (box.low.x + box.high.x) / 2, (box.low.y + box.high.y) / 2 });
    }
  tree->nodes[node] = all;
  if (n <= LEAF_SIZE)
    return;
  qsort (items, n, sizeof (Item),
         centres.high.x - centres.low.x > centres.high.y - centres.low.y ? compare_x : compare_y);
  build (tree, 2 * node, items, n / 2);
  build (tree, 2 * node + 1, items + n / 2, n - n / 2);
}

InlayBoxTree *
inlay_box_tree_new (const GArray *boxes)
{
  InlayBoxTree *tree = g_new (InlayBoxTree, 1);

  tree->n_items = boxes->len;
  tree->items = g_new (Item, boxes->len + 1);
  tree->nodes = g_new (InlayBounds, 4 * (boxes->len / LEAF_SIZE + 1));
  tree->found = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < boxes->len; i++)
    tree->items[i] = (Item){ g_array_index (boxes, InlayBounds, i), i };
  build (tree, 1, tree->items, tree->n_items);
  return tree;
}

InlayBoxTree *
inlay_box_tree_new_for_contour (const GArray *contour, gboolean closed)
{
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));

  for (guint i = 0; i < inlay_contour_n_segments (contour, closed); i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);
      InlayBounds box = inlay_segment_bounds (&segment);

      g_array_append_val (boxes, box);
    }
  return inlay_box_tree_new (boxes);
}

void
inlay_box_tree_free (InlayBoxTree *tree)
{
  if (tree == NULL)
    return;
  g_free (tree->items);
  g_free (tree->nodes);
  g_array_unref (tree->found);
  g_free (tree);
}

static gboolean
boxes_meet (const InlayBounds *a, const InlayBounds *b)
{
  return a->low.x <= b->high.x && b->low.x <= a->high.x && a->low.y <= b->high.y
         && b->low.y <= a->high.y;
}

static void
collect (InlayBoxTree *tree, gsize node, const Item *items, guint n, const InlayBounds *box)
{
  if (!boxes_meet (&tree->nodes[node], box))
    return;
  if (n > LEAF_SIZE)
    {
      collect (tree, 2 * node, items, n / 2, box);
      collect (tree, 2 * node + 1, items + n / 2, n - n / 2, box);
      return;
    }
  for (guint i = 0; i < n; i++)
    if (boxes_meet (&items[i].box, box))
      g_array_append_val (tree->found, items[i].index);
}

const GArray *
inlay_box_tree_find (InlayBoxTree *tree, InlayBounds box, double margin)
{
  InlayBounds grown = { { box.low.x - margin, box.low.y - margin },
                        { box.high.x + margin, box.high.y + margin } };

  g_array_set_size (tree->found, 0);
  collect (tree, 1, tree->items, tree->n_items, &grown);
  g_array_sort (tree->found, compare_indices);
  return tree->found;
}
