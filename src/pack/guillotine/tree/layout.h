/* Works out where the pieces of a tree lie. Each goes as early in its panel as the defects
 * allow. */

#pragma once

#include "pack/guillotine/tree/tree.h"

/* Returns whether a block that fits a space may still be forbidden there, by a defect, a
 * group or a limit of the saw. */
static inline gboolean
inlay_tree_needs_check (const InlayTree *tree, const InlayCutRules *rules)
{
  return rules->has_groups || rules->has_limits
         || rules->problem->stocks[tree->stock].n_defects > 0;
}

/* Returns whether every piece lies within the limit, clear of the defects and within the stages and
 * the limits of the saw. */
gboolean inlay_tree_is_valid (const InlayTree *tree, const InlayCutRules *rules);
/* Removes pieces until the tree is valid, and appends their types (guint) to `removed`. */
void inlay_tree_make_valid (InlayTree *tree, const InlayCutRules *rules, GArray *removed);

/* Sets `reach` to how far the pieces of a valid tree extend along each axis. Unless `placements` is
 * NULL, each piece's InlayPackPlacement is appended to it, on sheet number `sheet`. */
void inlay_tree_lay_out (const InlayTree *tree, const InlayCutRules *rules, guint sheet,
                         GArray *placements, gint64 reach[2]);
