#include "pack/guillotine/tree/pattern.h"

#include <string.h>

#include "base/hash.h"
#include "pack/guillotine/tree/layout.h"
#include "pack/guillotine/tree/sawing.h"

static guint64
hash_number (guint64 bits)
{
  bits = (bits + 1) * INLAY_HASH_GOLDEN;
  bits = (bits ^ bits >> 31) * 0xbf58476d1ce4e5b9;
  return bits ^ bits >> 29;
}

/* Copies a subtree with its children in order. `siblings` has room for every node. */
static void
copy_sorted (InlayNode *copy, const InlayNode *node, InlayAxis axis, const InlayNode **siblings)
{
  guint n_children = inlay_node_sort_children (node, axis, siblings);

  *copy++ = *node;
  for (guint i = 0; i < n_children; copy += siblings[i++]->span)
    copy_sorted (copy, siblings[i], !axis, siblings + n_children);
}

InlayPattern *
inlay_pattern_new (const InlayTree *tree, const InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;
  guint n_nodes = tree->nodes->span;
  InlayPattern *pattern = g_atomic_rc_box_alloc0 (sizeof *pattern + n_nodes * sizeof (InlayNode));
  g_auto (InlaySawingScratch) scratch = { 0 };

  if (!rules->ignores_sawing)
    pattern->sawing = inlay_tree_estimate_sawing (tree, rules, &scratch);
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
