#include "pack/guillotine/tree/pattern.h"

#include <string.h>

#include "base/hash.h"
#include "geometry/aabb.h"
#include "pack/common/measure.h"
#include "pack/guillotine/tree/layout.h"

static guint64
hash_number (guint64 bits)
{
  bits = (bits + 1) * INLAY_HASH_GOLDEN;
  bits = (bits ^ bits >> 31) * 0xbf58476d1ce4e5b9;
  return bits ^ bits >> 29;
}

static int
compare_siblings (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayNode *a = *(const InlayNode *const *) first, *b = *(const InlayNode *const *) second;
  const InlayAxis *axis = data;

  if (a->size[!*axis] != b->size[!*axis])
    return INLAY_COMPARE (b->size[!*axis], a->size[!*axis]);
  if (a->size[*axis] != b->size[*axis])
    return INLAY_COMPARE (b->size[*axis], a->size[*axis]);
  if (a->span != b->span)
    return INLAY_COMPARE (a->span, b->span);
  return a->span == 1 ? INLAY_COMPARE (a->type, b->type) : 0;
}

/* Copies a subtree with the broadest children first, which puts like pieces side by side and the
 * leftovers towards one corner. `siblings` has room for every node. */
static void
copy_sorted (InlayNode *copy, const InlayNode *node, InlayAxis axis, const InlayNode **siblings)
{
  guint n_children = 0;

  *copy++ = *node;
  INLAY_FOR_CHILDREN (child, node)
    siblings[n_children++] = child;
  if (n_children > 1)
    g_qsort_with_data (siblings, (int) n_children, sizeof *siblings, compare_siblings, &axis);
  for (guint i = 0; i < n_children; copy += siblings[i++]->span)
    copy_sorted (copy, siblings[i], !axis, siblings + n_children);
}

/* Records an offcut of this area, and returns TRUE, if no earlier one is larger. */
static gboolean
consider_offcut (InlayPattern *pattern, double area)
{
  if (area == 0 || area < pattern->offcut)
    return FALSE;
  pattern->offcut = area;
  return TRUE;
}

/* `panel` is the length of the node's panel along `axis`, and `breadth` that across it. */
static void
measure (InlayPattern *pattern, const InlayPackProblem *problem, const InlayNode *node,
         InlayAxis axis, gint64 panel, gint64 breadth)
{
  const InlayNode *neighbour = NULL;

  pattern->n_cuts += panel > node->size[axis];
  /* Defects move pieces, so that only the end of the sheet is known to be clear. */
  if (problem->stocks[pattern->stock].n_defects == 0 && !inlay_pack_is_roll (problem))
    consider_offcut (pattern, inlay_pack_offcut_area (problem, panel - node->size[axis], breadth));
  INLAY_FOR_CHILDREN (child, node)
    {
      measure (pattern, problem, child, !axis, breadth, child->size[axis]);
      pattern->n_cuts += neighbour != NULL;
      pattern->n_unlike += neighbour != NULL && neighbour->size[axis] != child->size[axis];
      neighbour = child;
    }
}

/* Returns whether the stages allow a first cut that takes off the end of the sheet along this
 * axis. */
static gboolean
may_end (const InlayPattern *pattern, const InlayCutRules *rules, InlayAxis axis)
{
  return axis == pattern->axis
         || (rules->may_start[axis]
             && (pattern->n_pieces == 1 || inlay_node_height (pattern->nodes) < rules->n_stages));
}

static void
measure_sheet (InlayPattern *pattern, const InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;
  const InlayPackStock *stock = &problem->stocks[pattern->stock];
  gboolean is_roll = inlay_pack_is_roll (problem);
  const gint64 size[2] = { is_roll ? pattern->reach[0] : stock->size[0], stock->size[1] };
  InlayAxis axis = pattern->axis;

  measure (pattern, problem, pattern->nodes, axis, size[axis], size[!axis]);
  for (InlayAxis end = 0; end < 2; end++)
    if (may_end (pattern, rules, end)
        && consider_offcut (
            pattern, inlay_pack_end_offcut (problem, pattern->stock, end, pattern->reach[end])))
      {
        pattern->end_is_offcut = TRUE;
        pattern->end_axis = end;
      }
}

InlayPattern *
inlay_pattern_new (const InlayTree *tree, const InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;
  guint n_nodes = tree->nodes->span;
  InlayPattern *pattern = g_atomic_rc_box_alloc0 (sizeof *pattern + n_nodes * sizeof (InlayNode));

  pattern->stock = tree->stock;
  pattern->axis = tree->axis;
  memcpy (pattern->limit, tree->limit, sizeof pattern->limit);
  pattern->hash = hash_number (~(guint64) tree->stock);
  if (problem->stocks[tree->stock].n_defects > 0)
    memcpy (pattern->nodes, tree->nodes, n_nodes * sizeof (InlayNode));
  else
    {
      g_autofree const InlayNode **siblings = g_new (const InlayNode *, n_nodes);

      copy_sorted (pattern->nodes, tree->nodes, tree->axis, siblings);
    }
  INLAY_FOR_PIECES (piece, pattern->nodes)
    {
      pattern->n_pieces++;
      pattern->area += problem->types[piece->type].area;
      pattern->value += inlay_pack_type_value (problem, piece->type);
      pattern->mass += problem->types[piece->type].mass;
      pattern->hash += hash_number (piece->type);
    }
  inlay_tree_lay_out (tree, rules, 0, NULL, pattern->reach);
  measure_sheet (pattern, rules);
  return pattern;
}

InlayPattern *
inlay_pattern_ref (const InlayPattern *pattern)
{
  return g_atomic_rc_box_acquire ((InlayPattern *) pattern);
}

void
inlay_pattern_unref (InlayPattern *pattern)
{
  g_atomic_rc_box_release (pattern);
}

void
inlay_pattern_to_tree (const InlayPattern *pattern, const InlayCutRules *rules, InlayTree *tree)
{
  inlay_tree_reset (tree, rules, pattern->stock);
  inlay_tree_set_nodes (tree, pattern->nodes, pattern->axis);
  if (inlay_tree_needs_check (tree, rules) && !inlay_tree_is_valid (tree, rules))
    memcpy (tree->limit, pattern->limit, sizeof tree->limit);
}

void
inlay_pattern_lay_out (const InlayPattern *pattern, const InlayCutRules *rules, guint sheet,
                       GArray *placements)
{
  const InlayTree view = { .nodes = (InlayNode *) pattern->nodes,
                           .stock = pattern->stock,
                           .axis = pattern->axis,
                           .limit = { pattern->limit[0], pattern->limit[1] } };
  gint64 reach[2];

  inlay_tree_lay_out (&view, rules, sheet, placements, reach);
}

gboolean
inlay_pattern_has_same_pieces (const InlayPattern *a, const InlayPattern *b)
{
  /* The hash has 64 bits, and were two to collide, the validator would refuse the plan. */
  return a->hash == b->hash && a->stock == b->stock && a->n_pieces == b->n_pieces;
}

InlayPatternList *
inlay_pattern_list_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_pattern_unref);
}

void
inlay_pattern_list_add (InlayPatternList *solution, const InlayPattern *pattern)
{
  g_ptr_array_add (solution, inlay_pattern_ref (pattern));
}

void
inlay_pattern_list_add_all (InlayPatternList *solution, const InlayPatternList *more)
{
  for (guint i = 0; i < more->len; i++)
    inlay_pattern_list_add (solution, inlay_pattern_list_get (more, i));
}

void
inlay_pattern_list_add_tree (InlayPatternList *solution, const InlayTree *tree,
                             const InlayCutRules *rules)
{
  if (tree->nodes->span > 1)
    g_ptr_array_add (solution, inlay_pattern_new (tree, rules));
}
