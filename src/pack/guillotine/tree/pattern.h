/* A pattern is a finished sheet. Its cut tree never changes, and all solutions that use it share
 * it. */

#pragma once

#include "pack/guillotine/tree/tree.h"

typedef struct
{
  guint stock;
  InlayAxis axis;
  guint n_pieces;
  /* This is the area of the grown pieces. */
  double area;
  /* This is the sum of inlay_pack_type_value() over the pieces. */
  double value;
  double mass;
  /* The pattern was laid out within this limit, which decides how its pieces avoid defects. */
  gint64 limit[2];
  gint64 reach[2];
  InlaySawing sawing;
  /* The hash depends on the stock and on the pieces, but not on where they lie. */
  guint64 hash;
  InlayNode nodes[];
} InlayPattern;

/* Returns the pattern of a valid tree that is not empty. */
InlayPattern *inlay_pattern_new (const InlayTree *tree, const InlayCutRules *rules);
InlayPattern *inlay_pattern_ref (const InlayPattern *pattern);
void inlay_pattern_unref (InlayPattern *pattern);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPattern, inlay_pattern_unref)

/* Makes the tree a copy of the pattern, with the whole sheet as its limit if that keeps it
 * valid. */
void inlay_pattern_to_tree (const InlayPattern *pattern, const InlayCutRules *rules,
                            InlayTree *tree);
/* Returns whether both patterns have the same stock and pieces, wherever these lie. */
gboolean inlay_pattern_has_same_pieces (const InlayPattern *a, const InlayPattern *b);
/* Appends the InlayPackPlacement of each piece. */
void inlay_pattern_lay_out (const InlayPattern *pattern, const InlayCutRules *rules, guint sheet,
                            GArray *placements);

/* A list holds a reference to each of its patterns. */
typedef GPtrArray InlayPatternList;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPatternList, g_ptr_array_unref)

InlayPatternList *inlay_pattern_list_new (void);
void inlay_pattern_list_add (InlayPatternList *solution, const InlayPattern *pattern);
void inlay_pattern_list_add_all (InlayPatternList *solution, const InlayPatternList *more);
/* Appends the pattern of a valid tree, unless the tree is empty. */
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
