#include "geometry/aabb.h"

InlayAabb
inlay_aabb_from_rect (InlayRect rect, guint id)
{
  return (InlayAabb){ { rect.x, rect.y }, { rect.x + rect.length, rect.y + rect.width }, id };
}

InlayRect
inlay_aabb_to_rect (const InlayAabb *box)
{
  return (InlayRect){ box->low[0], box->low[1], box->high[0] - box->low[0],
                      box->high[1] - box->low[1] };
}

static int
compare_x (const void *a, const void *b)
{
  return INLAY_COMPARE (((const InlayAabb *) a)->low[0], ((const InlayAabb *) b)->low[0]);
}

static int
compare_y (const void *a, const void *b)
{
  return INLAY_COMPARE (((const InlayAabb *) a)->low[1], ((const InlayAabb *) b)->low[1]);
}

void
inlay_aabbs_sort (InlayAabb *boxes, guint n_boxes, InlayAxis axis)
{
  for (guint i = 1; i < n_boxes; i++)
    if (boxes[i].low[axis] < boxes[i - 1].low[axis])
      {
        qsort (boxes, n_boxes, sizeof *boxes, axis == INLAY_AXIS_X ? compare_x : compare_y);
        return;
      }
}

guint
inlay_aabbs_first_strip (const InlayAabb *boxes, guint n_boxes, InlayAxis axis, InlayLength kerf,
                         InlayLength *end)
{
  guint n = 1;

  *end = boxes[0].high[axis];
  for (; n < n_boxes && boxes[n].low[axis] < *end + kerf; n++)
    *end = MAX (*end, boxes[n].high[axis]);
  return n;
}

/* Sweeps along x. The boxes that the sweep is in are apart on y, so they are kept in that order;
 * one that it has left behind is dropped when a new box meets it. */
gboolean
inlay_aabbs_find_clash (InlayAabb *boxes, guint n_boxes, InlayLength gap, guint ids[2])
{
  g_autoptr (GTree) met = g_tree_new (compare_y);

  inlay_aabbs_sort (boxes, n_boxes, INLAY_AXIS_X);
  for (InlayAabb *box = boxes; box < boxes + n_boxes; box++)
    {
      InlayAabb top = { .low = { 0, box->high[1] + gap } };

      for (;;)
        {
          GTreeNode *above = g_tree_lower_bound (met, &top);
          GTreeNode *below = above != NULL ? g_tree_node_previous (above) : g_tree_node_last (met);
          const InlayAabb *other = below != NULL ? g_tree_node_key (below) : NULL;

          if (other == NULL || other->high[1] + gap <= box->low[1])
            break;
          if (other->high[0] + gap > box->low[0])
            {
              ids[0] = MIN (other->id, box->id);
              ids[1] = MAX (other->id, box->id);
              return TRUE;
            }
          g_tree_remove (met, other);
        }
      g_tree_insert (met, box, NULL);
    }
  return FALSE;
}
