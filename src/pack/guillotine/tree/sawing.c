#include "pack/guillotine/tree/sawing.h"

#include <math.h>

#include "base/hash.h"
#include "pack/common/measure.h"
#include "pack/guillotine/tree/layout.h"

/* Insertion sort is the quicker up to about this many children. */
#define MAX_INSERTION_SORTED 24
/* Each different size on a sheet adds this many steps, which keeps like pieces on one sheet. */
#define PENALTY_PER_SIZE 0.1
/* A node is cut from its sibling and narrowed, and what it holds is cut from the rest. */
#define MAX_CUTS_PER_NODE 3

typedef struct
{
  const InlayCutRules *rules;
  InlayLength step, kerf;
  InlayCutNode *cuts;
  guint n_cuts;
  double offcut; /* It is in square nanometres. */
  /* Each size sets one of these bits. */
  guint64 sizes;
} Estimate;

/* The sides of a panel are real lengths, with one kerf added. */
typedef struct
{
  InlayLength size[2];
  /* The index of the panel's first cut is stored here. */
  guint *link;
  /* These describe the cut that made the panel. */
  InlayAxis axis;
  guint depth;
} Panel;

static inline int
compare_siblings (const InlayNode *a, const InlayNode *b, InlayAxis axis)
{
  if (a->size[!axis] != b->size[!axis])
    return INLAY_COMPARE (b->size[!axis], a->size[!axis]);
  if (a->size[axis] != b->size[axis])
    return INLAY_COMPARE (b->size[axis], a->size[axis]);
  if (a->span != b->span)
    return INLAY_COMPARE (a->span, b->span);
  return a->span == 1 ? INLAY_COMPARE (a->type, b->type) : 0;
}

static int
compare_listed (gconstpointer first, gconstpointer second, gpointer axis)
{
  return compare_siblings (*(const InlayNode *const *) first, *(const InlayNode *const *) second,
                           GPOINTER_TO_UINT (axis));
}

guint
inlay_node_sort_children (const InlayNode *node, InlayAxis axis, const InlayNode **children)
{
  guint n_children = 0;

  INLAY_FOR_CHILDREN (child, node)
    {
      guint at = n_children++;

      for (; at > 0 && n_children <= MAX_INSERTION_SORTED
             && compare_siblings (child, children[at - 1], axis) < 0;
           at--)
        children[at] = children[at - 1];
      children[at] = child;
    }
  if (n_children > MAX_INSERTION_SORTED)
    g_qsort_with_data (children, (int) n_children, sizeof *children, compare_listed,
                       GUINT_TO_POINTER (axis));
  return n_children;
}

static inline void
note_leftover (Estimate *estimate, const Panel *panel)
{
  InlayAabb box = { .high = { panel->size[0] - estimate->kerf, panel->size[1] - estimate->kerf } };
  double area = (double) box.high[0] * (double) box.high[1];

  if (area > estimate->offcut && inlay_least_size_met (&estimate->rules->least_offcut, &box))
    estimate->offcut = area;
}

/* Returns the near half, which has this length, and leaves the far one in `panel`. */
static inline Panel
saw (Estimate *estimate, Panel *panel, InlayAxis axis, InlayLength length)
{
  Panel near = *panel;

  panel->size[axis] -= length;
  if (panel->size[axis] <= estimate->rules->sliver)
    return near;

  InlayCutNode *cut = &estimate->cuts[estimate->n_cuts];

  *panel->link = estimate->n_cuts++;
  panel->depth += panel->depth == 0 || panel->axis != axis;
  panel->axis = axis;
  *cut = (InlayCutNode){ { { length - estimate->kerf, panel->size[axis] - estimate->kerf } },
                         { INLAY_NO_CUT, INLAY_NO_CUT },
                         axis,
                         panel->depth };
  panel->link = &cut->next[1];
  near = *panel;
  near.size[axis] = length;
  near.link = &cut->next[0];
  return near;
}

/* Cuts the panel down to this length, and keeps the near half. */
static inline void
take_off_waste (Estimate *estimate, Panel *panel, InlayAxis axis, InlayLength length)
{
  Panel near = saw (estimate, panel, axis, length);

  note_leftover (estimate, panel);
  *panel = near;
}

/* Narrowing a panel in the middle of a round adds two stages to what is left of it. */
static inline gboolean
may_narrow (const Estimate *estimate, const InlayNode *node, const Panel *panel)
{
  const InlayCutRules *rules = estimate->rules;

  return rules->problem->job->cutting.max_stages == 0
         || (int) panel->depth + 1 + inlay_node_height (node) <= rules->n_stages;
}

static void
divide (Estimate *estimate, const InlayNode *node, InlayAxis axis, Panel panel, gboolean narrows,
        const InlayNode **children)
{
  guint n_children = inlay_node_sort_children (node, axis, children);

  for (guint i = 0; i < n_children; i++)
    {
      const InlayNode *child = children[i];
      InlayLength breadth = child->size[!axis] * estimate->step;

      if (narrows && breadth < panel.size[!axis] && i + 1 < n_children
          && (child->span == 1 || children[i + 1]->size[!axis] == child->size[!axis])
          && may_narrow (estimate, node, &panel))
        take_off_waste (estimate, &panel, !axis, breadth);

      Panel strip = saw (estimate, &panel, axis, child->size[axis] * estimate->step);

      if (child->span > 1)
        divide (estimate, child, !axis, strip, TRUE, children + n_children);
      else
        {
          guint64 size =
              (guint64) (child->size[0] * child->size[1] + child->size[0] + child->size[1]);

          estimate->sizes |= G_GUINT64_CONSTANT (1) << (size * INLAY_HASH_GOLDEN >> 58);
          take_off_waste (estimate, &strip, !axis, breadth);
        }
    }
  note_leftover (estimate, &panel);
}

/* Returns whether a first cut may take off what lies beyond all the strips. */
static gboolean
may_cut_end_first (const InlayTree *tree, const InlayCutRules *rules)
{
  return inlay_cut_rules_may_start (rules, tree->stock, !tree->axis)
         && (rules->problem->job->cutting.max_stages == 0 || tree->nodes->span == 2
             || inlay_node_height (tree->nodes) < rules->n_stages);
}

/* Defects move pieces, so that only the ends of the sheet are known to be clear. */
static double
find_clear_offcut (const InlayTree *tree, const InlayCutRules *rules, InlayAxis axis)
{
  gint64 reach[2];

  inlay_tree_lay_out (tree, rules, 0, NULL, reach);
  return inlay_pack_end_offcut (rules->problem, tree->stock, axis, reach[axis]);
}

static InlaySawing
estimate_one_way (const InlayTree *tree, const InlayCutRules *rules, InlaySawingScratch *scratch,
                  gboolean cuts_end_first)
{
  const InlayPackProblem *problem = rules->problem;
  const InlayPackStock *stock = &problem->stocks[tree->stock];
  Estimate estimate = { rules, problem->step, problem->kerf * problem->step, scratch->cuts };
  guint root;
  Panel panel = { { stock->real_size[0], stock->real_size[1] }, &root };
  InlayAxis axis = tree->axis;
  InlaySawing sawing;

  if (rules->is_roll)
    panel.size[INLAY_AXIS_X] = tree->nodes->size[INLAY_AXIS_X] * problem->step;

  InlayAxis rip_axis = panel.size[0] >= panel.size[1] ? INLAY_AXIS_Y : INLAY_AXIS_X;

  if (cuts_end_first)
    take_off_waste (&estimate, &panel, !axis, tree->nodes->size[!axis] * problem->step);
  divide (&estimate, tree->nodes, axis, panel, cuts_end_first, scratch->siblings);
  sawing.effort = inlay_cut_nodes_order (scratch->cuts, estimate.n_cuts, scratch->order)
                  + rules->weights.penalty
                        * (inlay_cut_nodes_penalty (scratch->cuts, estimate.n_cuts, rip_axis)
                           + PENALTY_PER_SIZE * __builtin_popcountll (estimate.sizes));
  if (rules->is_roll)
    sawing.offcut = 0;
  else if (stock->n_defects > 0)
    sawing.offcut = find_clear_offcut (tree, rules, axis ^ cuts_end_first);
  else
    sawing.offcut = floor (estimate.offcut / (double) problem->step / (double) problem->step);
  return sawing;
}

InlaySawing
inlay_tree_estimate_sawing (const InlayTree *tree, const InlayCutRules *rules,
                            InlaySawingScratch *scratch)
{
  guint n_nodes = tree->nodes->span;

  if (n_nodes == 1)
    return (InlaySawing){ 0 };
  if (n_nodes > scratch->capacity)
    {
      scratch->capacity = 2 * n_nodes;
      scratch->cuts = g_renew (InlayCutNode, scratch->cuts, MAX_CUTS_PER_NODE * scratch->capacity);
      scratch->order = g_renew (guint, scratch->order, 2 * MAX_CUTS_PER_NODE * scratch->capacity);
      scratch->siblings = g_renew (const InlayNode *, scratch->siblings, scratch->capacity);
    }

  InlaySawing plain = estimate_one_way (tree, rules, scratch, FALSE);

  if (!may_cut_end_first (tree, rules))
    return plain;

  InlaySawing other = estimate_one_way (tree, rules, scratch, TRUE);

  return other.effort - plain.effort < rules->offcut_rate * (other.offcut - plain.offcut) ? other
                                                                                          : plain;
}

void
inlay_sawing_scratch_clear (InlaySawingScratch *scratch)
{
  g_free (scratch->cuts);
  g_free (scratch->order);
  g_free (scratch->siblings);
}
