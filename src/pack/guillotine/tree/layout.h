/* Where the pieces of a tree come to lie: each as early in its panel as the defects let it. */

#pragma once

#include "pack/guillotine/tree/tree.h"

/* Whether only inlay_tree_is_sound() can tell if what fits a slot is allowed there. */
static inline gboolean
inlay_tree_needs_check (const InlayTree *tree, const InlayCutRules *rules)
{
  return rules->has_groups || rules->problem->bins[tree->stock].n_defects > 0;
}

/* Whether every piece lies within the limit, clear of the defects and within the stages. */
gboolean inlay_tree_is_valid (const InlayTree *tree, const InlayCutRules *rules);
/* Takes out pieces until it is, and appends their types (guint) to `removed`. */
void inlay_tree_make_valid (InlayTree *tree, const InlayCutRules *rules, GArray *removed);

/* Of a sound tree: the furthest that a piece reaches along each axis. Unless `items` is NULL, the
 * InlayPackItem of each piece is appended to it, on sheet number `sheet`. */
void inlay_tree_lay_out (const InlayTree *tree, const InlayCutRules *rules, guint sheet,
                         GArray *placements, gint64 reach[2]);
