/* This linear program completes a solution with fractions of bars. Its columns are patterns, which
 * are generated as they are needed (Gilmore and Gomory 1961). */

#pragma once

#include "pack/bars/bound.h"
#include "pack/bars/lp/knapsack.h"

/* The simplex method keeps a dense inverse, which is too slow for more rows. */
#define INLAY_MAX_BAR_LP_ROWS 320

typedef enum
{
  INLAY_BAR_LP_LEAST_PRICE,
  INLAY_BAR_LP_MOST_PROFIT,
} InlayBarLpGoal;

typedef struct
{
  InlayBarLpGoal goal;
  /* Whether more work is spent on exact knapsacks, for the sake of the bound. */
  gboolean is_thorough;
  /* The table is working memory, and must outlive the program. */
  InlayKnapsackTable *table;
} InlayBarLpOptions;

typedef struct
{
  InlayBarPattern *pattern;
  double amount;
} InlayBarAmount;

typedef struct InlayBarLp InlayBarLp;

/* Starts from those of `patterns` that are still possible. The solution must not change while the
 * program is in use. Returns NULL if there would be no row for a piece, or too many rows or spans.
 */
InlayBarLp *inlay_bar_lp_new (const InlayBarSolution *solution, const InlayBarLpOptions *options,
                              const GPtrArray *patterns, guint64 *work);
void inlay_bar_lp_free (InlayBarLp *lp);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBarLp, inlay_bar_lp_free)

/* Does up to a few milliseconds of work. Returns FALSE once no better pattern can be found. */
gboolean inlay_bar_lp_improve (InlayBarLp *lp, guint64 *work);

/* Tightens bounds on what can be added to the solution. They are sound at any time. */
void inlay_bar_lp_tighten (const InlayBarLp *lp, InlayBarBounds *bounds, guint64 *work);
/* Returns the most value that a bar of each stock holds, and sets `needed` to the value of all
 * pieces, at the values that gave the bound. */
const double *inlay_bar_lp_get_holds (const InlayBarLp *lp, double *needed);
/* Returns the price or the profit that the current amounts add to the solution. */
double inlay_bar_lp_value (const InlayBarLp *lp);
/* Returns the current amounts as InlayBarAmount. Its patterns belong to the program. */
GArray *inlay_bar_lp_amounts (const InlayBarLp *lp);
/* Returns the patterns that are worth starting from again, those in use first. */
GPtrArray *inlay_bar_lp_useful_patterns (const InlayBarLp *lp);
