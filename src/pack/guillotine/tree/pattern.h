/* A finished sheet: a cut tree that never changes, shared by all the plans that use it. */

#pragma once

#include "pack/guillotine/tree/tree.h"

typedef struct
{
  guint stock;
  InlayAxis axis;
  guint n_pieces;
  double area;  /* of the grown pieces */
  double value; /* see inlay_type_merit() */
  double mass;
  gint64 limit[2]; /* that it was laid out in, which decides how it dodges defects */
  gint64 reach[2];
  double offcut;          /* the area of the largest that is worth keeping, or 0 */
  gboolean end_is_offcut; /* that is all that lies beyond the reach along `end_axis` */
  InlayAxis end_axis;
  guint n_cuts;
  guint n_unlike; /* pairs of neighbours that differ in size */
  guint64 hash;   /* of the bin and of which pieces it has, however they lie */
  InlayNode nodes[];
} InlayPattern;

/* Of a sound tree that is not empty. */
InlayPattern *inlay_pattern_new (const InlayTree *tree, const InlayCutRules *rules);
InlayPattern *inlay_pattern_ref (const InlayPattern *pattern);
void inlay_pattern_unref (InlayPattern *pattern);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPattern, inlay_pattern_unref)

/* Makes the tree a copy of it, limited to the whole bin where it can be. */
void inlay_pattern_to_tree (const InlayPattern *pattern, const InlayCutRules *rules,
                            InlayTree *tree);
gboolean inlay_pattern_has_same_pieces (const InlayPattern *a, const InlayPattern *b);
/* Appends the InlayPackItem of each piece. */
void inlay_pattern_lay_out (const InlayPattern *pattern, const InlayCutRules *rules, guint sheet,
                            GArray *placements);

/* LIST */
typedef GPtrArray InlayPatternList;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPatternList, g_ptr_array_unref)

InlayPatternList *inlay_pattern_list_new (void);
void inlay_pattern_list_add (InlayPatternList *solution, const InlayPattern *pattern);
void inlay_pattern_list_add_all (InlayPatternList *solution, const InlayPatternList *more);
/* Does nothing for an empty tree. */
void inlay_pattern_list_add_tree (InlayPatternList *solution, const InlayTree *tree,
                                  const InlayCutRules *rules);

static inline const InlayPattern *
inlay_pattern_list_get (const InlayPatternList *solution, guint index)
{
  return g_ptr_array_index (solution, index);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `piece` is declared. */
#define INLAY_FOR_PIECES(piece, nodes)                                                             \
  for (const InlayNode *piece = (nodes) + 1; (piece) < (nodes) + (nodes)->span; (piece)++)         \
    if ((piece)->span == 1)
/* NOLINTEND(bugprone-macro-parentheses) */
