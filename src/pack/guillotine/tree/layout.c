#include "pack/guillotine/tree/layout.h"

#include "pack/guillotine/tree/limits.h"

typedef struct
{
  const InlayCutRules *rules;
  const InlayTree *tree;
  guint sheet;
  /* Placements are appended to this array unless it is NULL. */
  GArray *placements;
  /* This collects the nodes of pieces that find no place. If it is NULL, the first one ends the
   * walk. */
  GArray *misfits;
  /* Unless this is NULL, it gets the place of each node. A branch starts where its panel does. */
  InlayAabb *boxes;
  gboolean failed;
} Walk;

/* Moves a piece along `axis` until it is clear of the defects. Returns the nearest far edge, across
 * the axis, of those that it passed. */
static gint64
slide (const Walk *walk, InlayAxis axis, const gint64 size[2], gint64 at[2])
{
  const InlayPackDefect *defects = walk->rules->defects_along[axis][walk->tree->stock];
  guint n_defects = walk->rules->problem->stocks[walk->tree->stock].n_defects;
  gint64 edge = G_MAXINT64;

  for (guint i = 0; i < n_defects && defects[i].low[axis] < at[axis] + size[axis]; i++)
    if (inlay_pack_defect_hits (&defects[i], at, size))
      {
        at[axis] = defects[i].high[axis];
        edge = MIN (edge, defects[i].high[!axis]);
      }
  return edge;
}

/* A piece slides across its parent's `axis` if it stays within `breadth`, which costs nothing.
 * Otherwise it slides along, and where that leaves the sheet, tries again a little further across.
 */
static gboolean
dodge_defects (const Walk *walk, InlayAxis axis, gint64 breadth, const gint64 size[2], gint64 at[2])
{
  const gint64 *limit = walk->tree->limit;
  const gint64 start[2] = { at[0], at[1] };

  slide (walk, !axis, size, at);
  if (at[!axis] + size[!axis] > MIN (start[!axis] + breadth, limit[!axis]))
    at[!axis] = start[!axis];
  while (at[!axis] <= limit[!axis] - size[!axis])
    {
      gint64 edge = slide (walk, axis, size, at);

      if (at[axis] + size[axis] <= limit[axis])
        return TRUE;
      at[axis] = start[axis];
      at[!axis] = edge;
    }
  return FALSE;
}

/* `axis` and `breadth` are those of the piece's parent. */
static gboolean
place_piece (Walk *walk, const InlayNode *node, InlayAxis axis, gint64 breadth, int stages,
             gint64 at[2])
{
  const InlayPackType *type = &walk->rules->problem->types[node->type];
  gboolean turned = node->size[0] != type->size[0];
  /* A group is cut apart in its parent's stage if it runs the same way, and else in one more. */
  int stages_needed = type->is_group && (InlayAxis) turned != axis;

  if (stages < stages_needed || !dodge_defects (walk, axis, breadth, node->size, at))
    {
      guint index = (guint) (node - walk->tree->nodes);

      walk->failed = TRUE;
      if (walk->misfits != NULL)
        g_array_append_val (walk->misfits, index);
      return FALSE;
    }
  if (walk->placements != NULL)
    {
      InlayPackPlacement data = {
        walk->sheet, walk->tree->stock, node->type, turned, { at[0], at[1] }
      };

      g_array_append_val (walk->placements, data);
    }
  return TRUE;
}

static inline void
note_box (Walk *walk, const InlayNode *node, const gint64 low[2], const gint64 high[2])
{
  if (walk->boxes != NULL)
    walk->boxes[node - walk->tree->nodes] = (InlayAabb){ { low[0], low[1] }, { high[0], high[1] } };
}

/* Moves `corner` from where the branch starts to where it ends. */
static void
place_branch (Walk *walk, const InlayNode *branch, InlayAxis axis, int stages, gint64 corner[2])
{
  const gint64 start[2] = { corner[0], corner[1] };
  gint64 breadth = branch == walk->tree->nodes ? walk->tree->limit[!axis] : branch->size[!axis];

  INLAY_FOR_CHILDREN (child, branch)
    {
      gint64 at[2];

      if (walk->failed && walk->misfits == NULL)
        return;
      at[axis] = corner[axis];
      at[!axis] = start[!axis];
      if (child->span > 1)
        place_branch (walk, child, !axis, stages - 1, at);
      else if (place_piece (walk, child, axis, breadth, stages - 1, at))
        {
          note_box (walk, child, at, (gint64[]){ at[0] + child->size[0], at[1] + child->size[1] });
          at[0] += child->size[0];
          at[1] += child->size[1];
        }
      else
        continue;
      corner[axis] = at[axis];
      corner[!axis] = MAX (corner[!axis], at[!axis]);
    }
  note_box (walk, branch, start, corner);
}

static gboolean
walk_tree (Walk *walk, gint64 reach[2])
{
  g_autofree InlayAabb *boxes =
      walk->rules->has_limits ? g_new (InlayAabb, walk->tree->nodes->span) : NULL;

  walk->boxes = boxes;
  reach[0] = reach[1] = 0;
  place_branch (walk, walk->tree->nodes, walk->tree->axis, walk->rules->n_stages, reach);
  walk->boxes = NULL;
  return !walk->failed
         && (boxes == NULL
             || inlay_tree_keeps_limits (walk->tree, walk->rules, boxes, walk->misfits));
}

gboolean
inlay_tree_is_valid (const InlayTree *tree, const InlayCutRules *rules)
{
  gint64 reach[2];

  return walk_tree (&(Walk){ .rules = rules, .tree = tree }, reach);
}

void
inlay_tree_make_valid (InlayTree *tree, const InlayCutRules *rules, GArray *removed)
{
  /* Taking pieces out moves others, which may then meet a defect. */
  while (!inlay_tree_is_valid (tree, rules))
    {
      g_autoptr (GArray) misfits = g_array_new (FALSE, FALSE, sizeof (guint));
      g_autoptr (InlayTree) remaining = inlay_tree_new ();
      guint end = G_MAXUINT;
      gint64 reach[2];

      walk_tree (&(Walk){ .rules = rules, .tree = tree, .misfits = misfits }, reach);
      for (guint i = 0; i < misfits->len; i++)
        g_array_append_val (removed, tree->nodes[g_array_index (misfits, guint, i)].type);
      g_array_append_val (misfits, end);
      inlay_tree_copy_without (remaining, tree, (const guint *) misfits->data);
      inlay_tree_copy (tree, remaining);
    }
}

void
inlay_tree_lay_out (const InlayTree *tree, const InlayCutRules *rules, guint sheet,
                    GArray *placements, gint64 reach[2])
{
  gboolean is_valid = walk_tree (&(Walk){ rules, tree, sheet, placements }, reach);

  g_assert (is_valid);
}
