#include "model/boxes.h"

#include "model/summary.h"

InlayBox
inlay_box_from_rect (InlayRect rect, guint id)
{
  return (InlayBox){ { rect.x, rect.y }, { rect.x + rect.length, rect.y + rect.width }, id };
}

InlayRect
inlay_box_to_rect (const InlayBox *box)
{
  return (InlayRect){ box->low[0], box->low[1], box->high[0] - box->low[0],
                      box->high[1] - box->low[1] };
}

GArray *
inlay_sheet_boxes (const InlayJob *job, const InlaySheet *sheet)
{
  GArray *boxes = g_array_sized_new (FALSE, FALSE, sizeof (InlayBox), sheet->placements->len + 1);

  g_array_set_size (boxes, sheet->placements->len);
  for (guint i = 0; i < boxes->len; i++)
    g_array_index (boxes, InlayBox, i) =
        inlay_box_from_rect (inlay_placement_rect (job, inlay_sheet_placement (sheet, i)), i);
  return boxes;
}

InlayBox
inlay_sheet_panel (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayBox panel = inlay_box_from_rect (inlay_stock_usable (stock), 0);

  if (stock->length == 0)
    {
      InlayLength reach = inlay_sheet_reach (job, sheet);

      panel.high[INLAY_AXIS_X] = MAX (reach, panel.low[INLAY_AXIS_X]);
    }
  return panel;
}

static int
compare_x (const void *a, const void *b)
{
  return INLAY_COMPARE (((const InlayBox *) a)->low[0], ((const InlayBox *) b)->low[0]);
}

static int
compare_y (const void *a, const void *b)
{
  return INLAY_COMPARE (((const InlayBox *) a)->low[1], ((const InlayBox *) b)->low[1]);
}

void
inlay_boxes_sort (InlayBox *boxes, guint n_boxes, InlayAxis axis)
{
  for (guint i = 1; i < n_boxes; i++)
    if (boxes[i].low[axis] < boxes[i - 1].low[axis])
      {
        qsort (boxes, n_boxes, sizeof *boxes, axis == INLAY_AXIS_X ? compare_x : compare_y);
        return;
      }
}

guint
inlay_boxes_first_strip (const InlayBox *boxes, guint n_boxes, InlayAxis axis, InlayLength kerf,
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
inlay_boxes_find_clash (InlayBox *boxes, guint n_boxes, InlayLength gap, guint ids[2])
{
  g_autoptr (GTree) met = g_tree_new (compare_y);

  inlay_boxes_sort (boxes, n_boxes, INLAY_AXIS_X);
  for (InlayBox *box = boxes; box < boxes + n_boxes; box++)
    {
      InlayBox top = { .low = { 0, box->high[1] + gap } };

      for (;;)
        {
          GTreeNode *above = g_tree_lower_bound (met, &top);
          GTreeNode *below = above != NULL ? g_tree_node_previous (above) : g_tree_node_last (met);
          const InlayBox *other = below != NULL ? g_tree_node_key (below) : NULL;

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

gboolean
inlay_cutting_may_start (const InlayCutting *cutting, InlayAxis axis)
{
  return cutting->first_cut != (axis == INLAY_AXIS_X ? INLAY_FIRST_CUT_RIP : INLAY_FIRST_CUT_CROSS);
}
