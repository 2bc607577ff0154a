#include "pack/guillotine/tree/limits.h"

/* All lengths here are real ones, and each size includes one kerf. */
typedef struct
{
  const InlayTree *tree;
  const InlayCutRules *rules;
  const InlayCutting *cutting;
  const InlayAabb *boxes;
  InlayLength sheet[2];
  GArray *misfits;
  gboolean failed;
} Check;

static InlayAabb
box_of (const Check *check, const InlayNode *node)
{
  InlayAabb box = check->boxes[node - check->tree->nodes];

  for (guint axis = 0; axis < 2; axis++)
    {
      box.low[axis] *= check->rules->problem->step;
      box.high[axis] *= check->rules->problem->step;
    }
  return box;
}

static gboolean
takes_cut (const Check *check, InlayLength gap)
{
  return gap > check->rules->sliver;
}

static gboolean
is_too_narrow (const Check *check, InlayLength strip)
{
  return check->cutting->min_strip > 0 && takes_cut (check, strip)
         && strip - check->cutting->kerf < check->cutting->min_strip;
}

static gboolean
is_too_long (const Check *check, InlayLength cut)
{
  return check->cutting->max_cut > 0 && cut - check->cutting->kerf > check->cutting->max_cut;
}

/* Fails the check, and names the last piece under the node. */
static void
blame (Check *check, const InlayNode *node)
{
  guint last = (guint) (node - check->tree->nodes) + node->span - 1;
  GArray *misfits = check->misfits;

  check->failed = TRUE;
  if (misfits != NULL
      && (misfits->len == 0 || g_array_index (misfits, guint, misfits->len - 1) < last))
    g_array_append_val (misfits, last);
}

/* The piece has been cut from its siblings along `axis`, and has yet to be cut to its breadth. */
static gboolean
piece_keeps_limits (const Check *check, const InlayAabb *piece, const InlayAabb *panel,
                    InlayAxis axis)
{
  InlayLength before = piece->low[!axis] - panel->low[!axis];
  InlayLength after = panel->high[!axis] - piece->high[!axis];

  for (guint side = 0; side < 2; side++)
    {
      InlayLength size = piece->high[side] - piece->low[side];

      if (is_too_narrow (check, size)
          && (takes_cut (check, check->sheet[side] - size)
              || (side == INLAY_AXIS_X && check->rules->is_roll)))
        return FALSE;
    }
  return !is_too_narrow (check, before) && !is_too_narrow (check, after)
         && !((takes_cut (check, before) || takes_cut (check, after))
              && is_too_long (check, piece->high[axis] - piece->low[axis]));
}

/* Tells whether the branch's own round has any cut, which may be one inside a group. */
static gboolean
has_cut (const Check *check, const InlayNode *branch, InlayAxis axis, const InlayAabb *panel)
{
  const InlayNode *first = branch + 1;
  InlayAabb box = box_of (check, first);

  return takes_cut (check, box.low[axis] - panel->low[axis])
         || takes_cut (check, panel->high[axis] - box.high[axis])
         || (first->span == 1 && check->rules->problem->types[first->type].is_group);
}

static void
check_branch (Check *check, const InlayNode *branch, InlayAxis axis, InlayAabb panel)
{
  gboolean cuts_are_too_long = is_too_long (check, panel.high[!axis] - panel.low[!axis])
                               && has_cut (check, branch, axis, &panel);

  INLAY_FOR_CHILDREN (child, branch)
    {
      InlayAabb box = box_of (check, child), strip = panel;
      gboolean is_last = child + child->span == branch + branch->span;

      strip.low[axis] = box.low[axis];
      strip.high[axis] = box.high[axis];
      if (child->span > 1)
        check_branch (check, child, !axis, strip);
      /* Without its broadest children, any panel but the sheet shrinks. */
      if ((child->span == 1 && !piece_keeps_limits (check, &box, &strip, axis))
          || is_too_narrow (check, box.low[axis] - panel.low[axis])
          || (is_last && is_too_narrow (check, panel.high[axis] - box.high[axis]))
          || (cuts_are_too_long
              && (branch == check->tree->nodes || box.high[!axis] == panel.high[!axis])))
        blame (check, child);
      panel.low[axis] = box.high[axis];
    }
}

gboolean
inlay_tree_keeps_limits (const InlayTree *tree, const InlayCutRules *rules, const InlayAabb *boxes,
                         GArray *misfits)
{
  const InlayLength *size = rules->problem->stocks[tree->stock].real_size;
  Check check = {
    tree, rules, &rules->problem->job->cutting, boxes, { size[0], size[1] }, misfits,
  };

  if (tree->nodes->span == 1)
    return TRUE;
  if (rules->is_roll)
    check.sheet[INLAY_AXIS_X] = box_of (&check, tree->nodes).high[INLAY_AXIS_X];
  check_branch (&check, tree->nodes, tree->axis,
                (InlayAabb){ .high = { check.sheet[0], check.sheet[1] } });
  return !check.failed;
}
