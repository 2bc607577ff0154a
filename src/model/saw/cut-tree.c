#include "model/saw/cut-tree.h"

#include "model/extent.h"
#include "model/saw/free-rects.h"

/* The id of a box that is an offcut rather than a piece. */
#define SPARED G_MAXUINT

typedef struct
{
  InlayPanel panel;
  guint first, n_boxes; /* what lies on it */
  InlayAxis axis;
  guint stage; /* the rounds of cuts that made it */
} Task;

typedef struct
{
  InlayCutTree *tree;
  const InlayStock *stock;
  InlayLength kerf, sliver;
  InlayLeastSize least;
  GArray *boxes; /* InlayAabb */
  GArray *tasks; /* Task */
} Builder;

static void
keep_offcut (Builder *builder, const InlayAabb *box)
{
  InlayRect rect = inlay_aabb_to_rect (box);

  g_array_append_val (builder->tree->offcuts, rect);
  builder->tree->largest_offcut = MAX (builder->tree->largest_offcut, inlay_rect_area (&rect));
}

/* Keeps a panel without pieces, or what can be cut from it clear of defects. */
static void
keep_leftover (Builder *builder, const InlayPanel *panel, InlayAxis axis)
{
  if (!inlay_least_size_met (&builder->least, &panel->box))
    return;

  g_autoptr (GArray) clear = inlay_free_rects_new (&panel->box, builder->stock, &builder->least);

  if (clear->len == 0)
    return;

  InlayAabb best = g_array_index (clear, InlayAabb, 0);
  Task task = { *panel, builder->boxes->len, 1, axis, 0 };

  best.id = SPARED;
  g_array_append_val (builder->boxes, best);
  g_array_append_val (builder->tasks, task);
}

/* Returns the near half, and leaves the far one in `panel`. */
static InlayPanel
saw (Builder *builder, InlayPanel *panel, InlayAxis axis, InlayLength at, gboolean near_is_waste)
{
  GArray *nodes = builder->tree->nodes;
  const InlayAabb *box = &panel->box;
  InlayCutNode node = {
    .cut = { axis, at, box->low[!axis], box->high[!axis] },
    .fence = near_is_waste ? box->high[axis] - at - builder->kerf : at - box->low[axis],
    .next = { INLAY_NO_CUT, INLAY_NO_CUT },
  };
  InlayPanel near = { *box, nodes->len, FALSE };

  if (panel->made_by != INLAY_NO_CUT)
    g_array_index (nodes, InlayCutNode, panel->made_by).next[panel->beyond] = nodes->len;
  *panel = (InlayPanel){ *box, nodes->len, TRUE };
  near.box.high[axis] = at;
  panel->box.low[axis] = at + builder->kerf;
  g_array_append_val (nodes, node);
  builder->tree->cut_length += node.cut.to - node.cut.from;
  return near;
}

static gboolean
is_free (const Builder *builder, const InlayAabb *box, const InlayAabb *panel)
{
  for (guint axis = 0; axis < 2; axis++)
    if (box->low[axis] - panel->low[axis] > builder->sliver
        || panel->high[axis] - box->high[axis] > builder->sliver)
      return FALSE;
  return TRUE;
}

/* Makes one round of parallel cuts. */
static gboolean
divide (Builder *builder, Task task)
{
  InlayAabb *boxes = &g_array_index (builder->boxes, InlayAabb, task.first);
  InlayAxis axis = task.axis;
  InlayPanel rest = task.panel;
  gboolean rest_is_left = TRUE;

  if (task.n_boxes == 1 && is_free (builder, boxes, &rest.box))
    {
      if (boxes->id == SPARED)
        keep_offcut (builder, boxes);
      return TRUE;
    }

  /* Parting one piece from waste is no stage, and at most one box here is not a piece. */
  if (task.n_boxes > 2 || (task.n_boxes == 2 && boxes[0].id != SPARED && boxes[1].id != SPARED))
    builder->tree->n_stages = MAX (builder->tree->n_stages, task.stage + 1);

  inlay_aabbs_sort (boxes, task.n_boxes, axis);
  for (guint done = 0; done < task.n_boxes;)
    {
      /* Salvaging moves the boxes. */
      boxes = &g_array_index (builder->boxes, InlayAabb, task.first + done);

      InlayLength start = boxes->low[axis];
      InlayLength end;
      guint n = inlay_aabbs_first_strip (boxes, task.n_boxes - done, axis, builder->kerf, &end);

      if (n > 1 && n == task.n_boxes && task.stage > 0)
        return FALSE;
      if (start - rest.box.low[axis] > builder->sliver)
        {
          InlayPanel waste = saw (builder, &rest, axis, start - builder->kerf, TRUE);

          keep_leftover (builder, &waste, !axis);
        }

      Task strip = { rest, task.first + done, n, !axis, task.stage + 1 };

      rest_is_left = rest.box.high[axis] - end > builder->sliver;
      if (rest_is_left)
        strip.panel = saw (builder, &rest, axis, end, FALSE);
      g_array_append_val (builder->tasks, strip);
      done += n;
    }
  if (rest_is_left)
    keep_leftover (builder, &rest, !axis);
  return TRUE;
}

InlayCutTree *
inlay_cut_tree_new (const InlayJob *job, const InlaySheet *sheet, InlayAxis axis,
                    const InlayAabb *spared)
{
  g_autoptr (InlayCutTree) tree = g_new0 (InlayCutTree, 1);
  g_autoptr (GArray) boxes = inlay_sheet_boxes (job, sheet);
  g_autoptr (GArray) tasks = g_array_sized_new (FALSE, FALSE, sizeof (Task), boxes->len);
  Builder builder = {
    .tree = tree,
    .stock = inlay_job_stock (job, sheet->stock),
    .kerf = job->cutting.kerf,
    .sliver = inlay_job_sliver (job),
    .least = inlay_least_offcut (&job->cutting),
    .boxes = boxes,
    .tasks = tasks,
  };

  tree->nodes = g_array_sized_new (FALSE, FALSE, sizeof (InlayCutNode), 2 * boxes->len);
  tree->offcuts = g_array_new (FALSE, FALSE, sizeof (InlayRect));
  if (spared != NULL)
    {
      g_array_append_vals (boxes, spared, 1);
      g_array_index (boxes, InlayAabb, boxes->len - 1).id = SPARED;
    }

  Task whole = { { inlay_sheet_panel (job, sheet), INLAY_NO_CUT, FALSE }, 0, boxes->len, axis, 0 };

  g_array_append_val (tasks, whole);
  for (guint i = 0; i < tasks->len; i++)
    if (!divide (&builder, g_array_index (tasks, Task, i)))
      return NULL;
  return g_steal_pointer (&tree);
}

void
inlay_cut_tree_free (InlayCutTree *tree)
{
  g_array_unref (tree->nodes);
  g_array_unref (tree->offcuts);
  g_free (tree);
}

/* By axis, then the widest setting of the fence first, then as they lie in the tree. */
static int
compare_ready (gconstpointer one, gconstpointer other)
{
  const InlayCutNode *a = one;
  const InlayCutNode *b = other;

  if (a->cut.axis != b->cut.axis)
    return INLAY_COMPARE (a->cut.axis, b->cut.axis);
  if (a->fence != b->fence)
    return INLAY_COMPARE (b->fence, a->fence);
  return INLAY_COMPARE (a->next[0], b->next[0]);
}

/* The first ready cut on the axis whose fence is at most this; or NULL. */
static const InlayCutNode *
find_ready (GTree *ready, InlayAxis axis, InlayLength fence)
{
  GTreeNode *node = g_tree_lower_bound (ready, &(InlayCutNode){ .cut.axis = axis, .fence = fence });
  const InlayCutNode *found = node != NULL ? g_tree_node_key (node) : NULL;

  return found != NULL && found->cut.axis == axis ? found : NULL;
}

GArray *
inlay_cut_tree_order (const InlayCutTree *tree)
{
  guint n_cuts = tree->nodes->len;
  GArray *cuts = g_array_sized_new (FALSE, FALSE, sizeof (InlayCut), n_cuts);
  g_autoptr (GTree) ready = g_tree_new (compare_ready);
  /* Copies to sort by, each with its own index in place of its halves. */
  g_autofree InlayCutNode *keys = g_memdup2 (tree->nodes->data, n_cuts * sizeof (InlayCutNode));

  for (guint i = 0; i < n_cuts; i++)
    keys[i].next[0] = i;

  for (const InlayCutNode *key = keys; key != NULL;)
    {
      const InlayCutNode *node = &g_array_index (tree->nodes, InlayCutNode, key->next[0]);

      g_array_append_val (cuts, node->cut);
      g_tree_remove (ready, key);
      for (guint half = 0; half < 2; half++)
        if (node->next[half] != INLAY_NO_CUT)
          g_tree_insert (ready, &keys[node->next[half]], NULL);

      key = find_ready (ready, node->cut.axis, node->fence);
      if (key == NULL || key->fence != node->fence)
        key = find_ready (ready, node->cut.axis, G_MAXINT64);
      if (key == NULL)
        key = find_ready (ready, !node->cut.axis, G_MAXINT64);
    }
  return cuts;
}
