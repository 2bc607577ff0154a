/* Gives each row of stock one number, its search cost, whose sum the searches minimise.
 *
 * The search cost is the cost plus a tiny amount for the area. Plans in the order of their total
 * search cost are therefore in the order of their cost, and at equal cost in the order of their
 * stock area. In a job without prices the area of new sheets takes the place of the cost, so that
 * offcuts are used first. */

#pragma once

#include "model/job.h"

typedef struct
{
  /* One sheet adds this to the objective that the user sees. */
  double cost;
  /* This is always above 0 for a sheet. */
  double search_cost;
  /* The search cost of free stock only settles ties. */
  gboolean is_free;
} InlayStockCost;

/* Returns an entry for each stock row of a job with `n_pieces` copies. Free it with g_free(). */
InlayStockCost *inlay_stock_costs_new (const InlayJob *job, guint n_pieces);
