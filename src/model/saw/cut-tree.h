/* One way to take a guillotine sheet apart: which cuts to make, but not yet in what order. */

#pragma once

#include "model/check/saw-limits.h"
#include "model/saw/cut-order.h"

/* The id of a box that is an offcut rather than a piece. */
#define INLAY_SPARED G_MAXUINT

/* Where the rest of a strip holds only narrower pieces, one cut can narrow it for them all. */
typedef enum
{
  INLAY_NARROW_NEVER,
  INLAY_NARROW_STRIPS,
  INLAY_NARROW_SHEET_TOO,
} InlayNarrowing;

#define INLAY_N_NARROWINGS (INLAY_NARROW_SHEET_TOO + 1)

/* A recipe decides each cut. By default, a round of parallel cuts parts all the strips of a panel,
 * and each strip is then cut the other way. */
typedef struct
{
  InlayAxis axis; /* The first round divides this axis. */
  InlayNarrowing narrowing;
  /* The cuts leave this free rectangle whole, unless it is NULL. */
  const InlayAabb *spared;
  /* This is a set of InlayPanelCut, each of which overrules the default for its panel. It may be
   * NULL. */
  GHashTable *choices;
} InlayCutRecipe;

typedef struct
{
  GArray *nodes;   /* InlayCutNode */
  GArray *cuts;    /* There is an InlayPanelCut for each node. */
  GArray *offcuts; /* InlayRect */
  double largest_offcut;
  double cut_length;
  guint n_stages; /* These are counted as the job's limit counts them. */
  gboolean breaks_limits;
  /* The builder keeps these arrays, so that building again allocates nothing. */
  GArray *boxes, *tasks, *reaches;
} InlayCutTree;

InlayCutTree *inlay_cut_tree_new (void);
void inlay_cut_tree_free (InlayCutTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCutTree, inlay_cut_tree_free)

/* Makes the tree free the InlayAabb `pieces` from a panel of the stock. Returns FALSE if
 * through-cuts cannot do so. */
gboolean inlay_cut_tree_build (InlayCutTree *tree, const InlayJob *job, const InlayStock *stock,
                               const InlayAabb *panel, const GArray *pieces,
                               const InlayCutRecipe *recipe);
