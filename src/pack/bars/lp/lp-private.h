/* The files of the linear program share its state. */

#pragma once

#include <math.h>

#include "geometry/aabb.h"
#include "pack/bars/lp/lp.h"
#include "pack/common/cover.h"

/* Prices are scaled so that the dearest bar costs 1. Leaving a piece out then costs this much. */
#define MISSING_PIECE_COST 8
#define NO_ROW G_MAXUINT

/* A pricing gives each piece and the mass a value, and says what follows from them. */
typedef struct
{
  double values[INLAY_MAX_BAR_LP_ROWS];
  double mass_value;
  /* The program cannot cost less, if the knapsacks were exact. */
  double estimate;
} Pricing;

struct InlayBarLp
{
  const InlayBarSolution *solution;
  InlayBarLpOptions options;
  /* The first rows are those of the items. */
  InlayBarItem items[INLAY_MAX_BAR_LP_ROWS];
  guint n_items, n_rows, mass_row;
  guint *type_rows, *stock_rows;
  gint64 max_room;
  /* A cost of 1 stands for this price or profit. */
  double scale;
  double total_profit, mass_left;
  InlayCoveringLp *cover;
  GPtrArray *columns;
  GArray *entries, *coefficients;

  Pricing best;
  /* For each stock, these are the most value that was found to fit a bar, and a bound on it. */
  double *found, *holds;
  /* These keep the best sound bound, with the values that gave it. */
  double sound_bound, sound_needed;
  double *sound_holds;
};

static inline gboolean
wants_profit (const InlayBarLp *lp)
{
  return lp->options.goal == INLAY_BAR_LP_MOST_PROFIT;
}

static inline double
cost_of_stock (const InlayBarLp *lp, guint stock)
{
  return wants_profit (lp) ? 0 : lp->solution->problem->stocks[stock].search_cost / lp->scale;
}

static inline double
missing_cost (const InlayBarLp *lp, guint row)
{
  return wants_profit (lp) ? lp->solution->problem->types[lp->items[row].type].profit / lp->scale
                           : MISSING_PIECE_COST;
}

static inline double
row_price (const InlayBarLp *lp, guint row)
{
  return row == NO_ROW ? 0 : fmax (0, inlay_covering_lp_price (lp->cover, row));
}

typedef struct
{
  guint index;
  double key;
} Keyed;

static inline int
compare_keys (gconstpointer first, gconstpointer second)
{
  const Keyed *a = first, *b = second;

  return INLAY_COMPARE (a->key, b->key);
}

/* Adds the pattern if it is possible and earns more than `min_profit`, and returns whether it
 * did. */
gboolean inlay_bar_lp_add_column (InlayBarLp *lp, const InlayBarPattern *pattern,
                                  double min_profit);
