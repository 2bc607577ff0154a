#include "model/saw/cut-tree.h"

#include "model/saw/free-rects.h"

/* A panel that has yet to be taken apart. */
typedef struct
{
  InlayPanel panel;
  guint first, n_boxes; /* These boxes lie on it. */
  InlayAxis axis;
  /* The round before found no cut on the other axis. */
  gboolean is_turned_whole;
} Task;

typedef struct
{
  InlayCutTree *tree;
  const InlayCutRecipe *recipe;
  const InlayCutting *cutting;
  const InlayStock *stock;
  InlayLength sliver;
  InlayLeastSize least;
  gboolean has_limits;
} Builder;

static InlayAabb *
boxes_of (const Builder *builder, const Task *task)
{
  return &g_array_index (builder->tree->boxes, InlayAabb, task->first);
}

static void
keep_offcut (Builder *builder, const InlayAabb *box)
{
  InlayRect rect = inlay_aabb_to_rect (box);

  g_array_append_val (builder->tree->offcuts, rect);
  builder->tree->largest_offcut = MAX (builder->tree->largest_offcut, inlay_rect_area (&rect));
}

/* Keeps a panel without pieces, or what can be cut from it clear of defects. */
static void
keep_leftover (Builder *builder, Task task)
{
  if (!inlay_least_size_met (&builder->least, &task.panel.box))
    return;
  if (builder->stock->defects->len == 0)
    {
      keep_offcut (builder, &task.panel.box);
      return;
    }

  g_autoptr (GArray) clear =
      inlay_free_rects_new (&task.panel.box, builder->stock, &builder->least);
  InlayAabb *best = (InlayAabb *) clear->data;

  /* The cuts around a defect could break a limit of the saw. */
  if (clear->len == 0 || (builder->has_limits && !inlay_panel_equal (best, &task.panel.box)))
    return;
  best->id = INLAY_SPARED;
  task.first = builder->tree->boxes->len;
  task.n_boxes = 1;
  g_array_append_vals (builder->tree->boxes, best, 1);
  g_array_append_val (builder->tree->tasks, task);
}

static void
add_task (Builder *builder, Task task)
{
  if (task.n_boxes == 0)
    keep_leftover (builder, task);
  else
    g_array_append_val (builder->tree->tasks, task);
}

/* Parting one piece from waste is no stage, and at most one box of a panel is not a piece. */
static gboolean
has_two_pieces (const Builder *builder, const Task *task)
{
  const InlayAabb *boxes = boxes_of (builder, task);

  return task->n_boxes > 2
         || (task->n_boxes == 2 && boxes[0].id != INLAY_SPARED && boxes[1].id != INLAY_SPARED);
}

/* Returns the near half, which has the first `n_near` boxes, and leaves the far one in `task`. */
static Task
saw (Builder *builder, Task *task, InlayAxis axis, InlayLength at, guint n_near)
{
  InlayCutTree *tree = builder->tree;
  InlayAabb box = task->panel.box;
  guint index = tree->nodes->len;
  InlayCutNode node = {
    inlay_fence_for_cut (&box, axis, at, builder->cutting->kerf),
    { INLAY_NO_CUT, INLAY_NO_CUT },
    axis,
    1,
  };
  Task near = { { box, index, FALSE }, task->first, n_near, !axis };

  if (task->panel.made_by != INLAY_NO_CUT)
    {
      InlayCutNode *parent = &g_array_index (tree->nodes, InlayCutNode, task->panel.made_by);

      parent->next[task->panel.beyond] = index;
      node.depth = parent->depth + (parent->axis != axis);
    }
  g_array_append_val (tree->nodes, node);
  g_array_append_vals (tree->cuts, &(InlayPanelCut){ box, axis, at }, 1);
  tree->cut_length += (double) (box.high[!axis] - box.low[!axis]);
  if (has_two_pieces (builder, task))
    {
      /* A first round that finds no line to cut still counts as a stage. */
      InlayAxis first_axis = g_array_index (tree->nodes, InlayCutNode, 0).axis;

      tree->n_stages = MAX (tree->n_stages,
                            node.depth + !inlay_cutting_may_start (builder->cutting, first_axis));
    }
  if (builder->has_limits
      && inlay_cut_find_fault (builder->cutting, &box, axis, at) != INLAY_LIMITS_KEPT)
    tree->breaks_limits = TRUE;

  near.panel.box.high[axis] = at;
  box.low[axis] = at + builder->cutting->kerf;
  *task = (Task){ { box, index, TRUE }, task->first + n_near, task->n_boxes - n_near, task->axis };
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

/* Makes the cut that the recipe has chosen for the panel, if there is one. */
static gboolean
follow_choice (Builder *builder, Task task)
{
  GHashTable *choices = builder->recipe->choices;
  const InlayPanelCut *cut =
      choices != NULL ? g_hash_table_lookup (choices, &task.panel.box) : NULL;

  if (cut == NULL)
    return FALSE;

  guint n_near = inlay_panel_cut_part_boxes (cut, boxes_of (builder, &task), task.n_boxes);
  Task near = saw (builder, &task, cut->axis, cut->at, n_near);

  near.axis = task.axis = cut->axis;
  add_task (builder, near);
  add_task (builder, task);
  return TRUE;
}

/* Notes how far the last one, two, three and more boxes reach across the task's axis. */
static void
note_reaches (Builder *builder, const Task *task)
{
  const InlayAabb *boxes = boxes_of (builder, task);
  InlayLength reach = G_MININT64;

  g_array_set_size (builder->tree->reaches, task->n_boxes + 1);
  for (guint n = 1; n <= task->n_boxes; n++)
    {
      reach = MAX (reach, boxes[task->n_boxes - n].high[!task->axis]);
      g_array_index (builder->tree->reaches, InlayLength, n) = reach;
    }
}

/* Narrows the panel to its boxes if that spares a cut or a pick-up later. Its first strip has
 * `n_in_strip` boxes. */
static gboolean
narrow (Builder *builder, Task *task, guint n_in_strip)
{
  const InlayLength *reaches = (const InlayLength *) builder->tree->reaches->data;
  InlayLength reach = reaches[task->n_boxes];

  if (n_in_strip == task->n_boxes || task->panel.box.high[!task->axis] - reach <= builder->sliver
      || (n_in_strip > 1 && reaches[task->n_boxes - n_in_strip] != reach
          && task->panel.made_by != INLAY_NO_CUT))
    return FALSE;

  Task near = saw (builder, task, !task->axis, reach, task->n_boxes);

  keep_leftover (builder, *task);
  *task = near;
  return TRUE;
}

/* Makes one round of parallel cuts. */
static gboolean
divide (Builder *builder, Task task, gboolean narrows)
{
  InlayAxis axis = task.axis;
  InlayLength kerf = builder->cutting->kerf;
  guint n_cuts = builder->tree->nodes->len;

  inlay_aabbs_sort (boxes_of (builder, &task), task.n_boxes, axis);
  if (narrows)
    note_reaches (builder, &task);
  while (task.n_boxes > 0)
    {
      if (follow_choice (builder, task))
        return TRUE;

      const InlayAabb *boxes = boxes_of (builder, &task);
      InlayLength start = boxes->low[axis], end;
      guint n = inlay_aabbs_first_strip (boxes, task.n_boxes, axis, kerf, &end);

      if (narrows && narrow (builder, &task, n))
        continue;
      if (start - task.panel.box.low[axis] > builder->sliver)
        keep_leftover (builder, saw (builder, &task, axis, start - kerf, 0));
      else if (n < task.n_boxes || task.panel.box.high[axis] - end > builder->sliver)
        add_task (builder, saw (builder, &task, axis, end, n));
      else
        {
          gboolean is_whole = builder->tree->nodes->len == n_cuts;

          if (is_whole && task.is_turned_whole)
            return FALSE;
          task.axis = !axis;
          task.is_turned_whole = is_whole;
          add_task (builder, task);
          return TRUE;
        }
    }
  task.axis = !axis;
  keep_leftover (builder, task);
  return TRUE;
}

InlayCutTree *
inlay_cut_tree_new (void)
{
  InlayCutTree *tree = g_new0 (InlayCutTree, 1);

  tree->nodes = g_array_new (FALSE, FALSE, sizeof (InlayCutNode));
  tree->cuts = g_array_new (FALSE, FALSE, sizeof (InlayPanelCut));
  tree->offcuts = g_array_new (FALSE, FALSE, sizeof (InlayRect));
  tree->boxes = g_array_new (FALSE, FALSE, sizeof (InlayAabb));
  tree->tasks = g_array_new (FALSE, FALSE, sizeof (Task));
  tree->reaches = g_array_new (FALSE, FALSE, sizeof (InlayLength));
  return tree;
}

void
inlay_cut_tree_free (InlayCutTree *tree)
{
  g_array_unref (tree->nodes);
  g_array_unref (tree->cuts);
  g_array_unref (tree->offcuts);
  g_array_unref (tree->boxes);
  g_array_unref (tree->tasks);
  g_array_unref (tree->reaches);
  g_free (tree);
}

gboolean
inlay_cut_tree_build (InlayCutTree *tree, const InlayJob *job, const InlayStock *stock,
                      const InlayAabb *panel, const GArray *pieces, const InlayCutRecipe *recipe)
{
  Builder builder = {
    .tree = tree,
    .recipe = recipe,
    .cutting = &job->cutting,
    .stock = stock,
    .sliver = inlay_job_sliver (job),
    .least = inlay_least_offcut (&job->cutting),
    .has_limits = inlay_cutting_has_limits (&job->cutting),
  };

  *tree = (InlayCutTree){
    .nodes = g_array_set_size (tree->nodes, 0),
    .cuts = g_array_set_size (tree->cuts, 0),
    .offcuts = g_array_set_size (tree->offcuts, 0),
    .boxes = g_array_set_size (tree->boxes, 0),
    .tasks = g_array_set_size (tree->tasks, 0),
    .reaches = tree->reaches,
  };
  g_array_append_vals (tree->boxes, pieces->data, pieces->len);
  if (recipe->spared != NULL)
    {
      g_array_append_vals (tree->boxes, recipe->spared, 1);
      g_array_index (tree->boxes, InlayAabb, pieces->len).id = INLAY_SPARED;
    }
  add_task (&builder, (Task){ { *panel, INLAY_NO_CUT, FALSE }, 0, tree->boxes->len, recipe->axis });
  for (guint i = 0; i < tree->tasks->len; i++)
    {
      Task task = g_array_index (tree->tasks, Task, i);
      const InlayAabb *box = boxes_of (&builder, &task);

      if (task.n_boxes == 1 && is_free (&builder, box, &task.panel.box))
        {
          if (box->id == INLAY_SPARED)
            keep_offcut (&builder, box);
        }
      else if (!divide (&builder, task,
                        recipe->narrowing
                            >= (i == 0 ? INLAY_NARROW_SHEET_TOO : INLAY_NARROW_STRIPS)))
        return FALSE;
    }
  return TRUE;
}
