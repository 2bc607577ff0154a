/* Rebuilds the cut trees of a plan, so that a search can go on from it. */

#include "pack/guillotine/solution.h"

#include "geometry/aabb.h"
#include "pack/guillotine/tree/layout.h"

/* Appends the branch that parts the boxes, whose ids are types. Fails if the stages are too few. */
static gboolean
append_branch (GArray *nodes, InlayAabb *boxes, guint n_boxes, InlayAxis axis, int stages)
{
  guint branch = nodes->len;
  InlayNode whole = { 0 };

  if (stages == 0)
    return FALSE;
  g_array_append_val (nodes, whole);
  inlay_aabbs_sort (boxes, n_boxes, axis);
  for (guint done = 0, n_inside; done < n_boxes; done += n_inside)
    {
      const InlayAabb *box = &boxes[done];
      InlayNode piece = { { box->high[0] - box->low[0], box->high[1] - box->low[1] }, 1, box->id };
      guint child = nodes->len;
      InlayLength end;

      n_inside = inlay_aabbs_first_strip (box, n_boxes - done, axis, 0, &end);
      if (n_inside == 1)
        g_array_append_val (nodes, piece);
      else if (!append_branch (nodes, boxes + done, n_inside, !axis, stages - 1))
        return FALSE;
      inlay_node_add_size (&whole, axis, g_array_index (nodes, InlayNode, child).size);
    }
  whole.span = nodes->len - branch;
  g_array_index (nodes, InlayNode, branch) = whole;
  return TRUE;
}

static InlayAabb *
boxes_of (const InlayPackProblem *problem, const InlayPackPlacement *placements, guint n_placements)
{
  InlayAabb *boxes = g_new (InlayAabb, n_placements);

  for (guint i = 0; i < n_placements; i++)
    {
      const InlayPackPlacement *data = &placements[i];
      const gint64 *size = problem->types[data->type].size;

      boxes[i] =
          (InlayAabb){ { data->at[0], data->at[1] },
                       { data->at[0] + size[data->turned], data->at[1] + size[!data->turned] },
                       data->type };
    }
  return boxes;
}

/* Tries the first cut both ways, and adds the pattern that keeps more pieces, or else the one that
 * ranks higher. */
static void
add_sheet (InlayPatternList *solution, const InlayPackPlacement *placements, guint n_placements,
           const InlayCutRules *rules)
{
  g_autofree InlayAabb *boxes = boxes_of (rules->problem, placements, n_placements);
  g_autoptr (InlayPatternList) ways = inlay_pattern_list_new ();
  g_autoptr (InlayTree) tree = inlay_tree_new ();
  const InlayPattern *best = NULL;

  for (InlayAxis axis = 0; axis < 2; axis++)
    {
      g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (InlayNode));
      g_autoptr (GArray) dropped = g_array_new (FALSE, FALSE, sizeof (guint));

      if (!inlay_cut_rules_may_start (rules, placements->stock, axis)
          || !append_branch (nodes, boxes, n_placements, axis, rules->n_stages))
        continue;
      inlay_tree_reset (tree, rules, placements->stock);
      inlay_tree_set_nodes (tree, (const InlayNode *) nodes->data, axis);
      inlay_tree_make_valid (tree, rules, dropped);
      inlay_pattern_list_add_tree (ways, tree, rules);
    }
  for (guint i = 0; i < ways->len; i++)
    {
      const InlayPattern *way = inlay_pattern_list_get (ways, i);

      if (best == NULL || way->n_pieces > best->n_pieces
          || (way->n_pieces == best->n_pieces
              && way->sawing.effort - best->sawing.effort
                     < rules->offcut_rate * (way->sawing.offcut - best->sawing.offcut)))
        best = way;
    }
  if (best != NULL)
    inlay_pattern_list_add (solution, best);
}

InlayPatternList *
inlay_guillotine_solution_from_plan (const InlayPlan *plan, const InlayCutRules *rules)
{
  g_autoptr (GArray) layout = inlay_pack_from_plan (rules->problem, plan);
  const InlayPackPlacement *placements = (const InlayPackPlacement *) layout->data;
  InlayPatternList *solution = inlay_pattern_list_new ();

  for (guint first = 0, end = 0; first < layout->len; first = end)
    {
      while (end < layout->len && placements[end].sheet == placements[first].sheet)
        end++;
      add_sheet (solution, placements + first, end - first, rules);
    }
  return solution;
}
