#include "pack/bars/lp/tighten.h"

#include <math.h>

#include "pack/bars/lp/lp.h"

/* The bound must be known before the search starts, where no time limit can stop it. It gets about
 * a quarter of a second, and purchases are ruled out only in the first quarter of that. */
#define MAX_WORK 250000000
#define MAX_PURCHASE_WORK 60000000
/* The bound is tested against the best solution after this many rounds of column generation. */
#define ROUNDS_PER_TEST 4
/* Sums are compared with this much slack, always in favour of a lower bound. */
#define SLACK 1e-11

/* Returns whether a linear program shows that the purchase cannot hold all pieces. */
static gboolean
is_too_little (const InlayBarProblem *problem, const InlayBarPurchase *purchase,
               const GPtrArray *patterns, InlayKnapsackTable *table, guint64 *work)
{
  g_autoptr (InlayBarSolution) empty = inlay_bar_solution_new (problem);
  g_autoptr (InlayBarLp) lp = NULL;
  InlayBarBounds bounds = { .profit = INFINITY };
  double total = 0;
  gboolean improves = TRUE;

  for (guint type = 0; type < problem->n_types; type++)
    total += problem->types[type].profit * problem->types[type].count;
  memcpy (empty->bars_left, purchase->counts, problem->n_stocks * sizeof (guint));
  lp = inlay_bar_lp_new (empty, &(InlayBarLpOptions){ INLAY_BAR_LP_MOST_PROFIT, FALSE, table },
                         patterns, work);
  while (lp != NULL && improves && *work < MAX_PURCHASE_WORK)
    {
      improves = inlay_bar_lp_improve (lp, work);
      inlay_bar_lp_tighten (lp, &bounds, work);
      if (bounds.profit < total * (1 - SLACK))
        return TRUE;
    }
  return FALSE;
}

/* Rules out the purchases that the program of the whole job allows, from the cheapest on. Returns
 * the total of the first that stands, or 0 if they are too many to list. */
static double
find_least_purchase (const InlayIndividual *best, const InlayBarLp *lp, gboolean by_price,
                     InlayKnapsackTable *table, guint64 *work)
{
  const InlayBarProblem *problem = ((const InlayBarSolution *) best->genome)->problem;
  g_autoptr (InlayBarSolution) empty = inlay_bar_solution_new (problem);
  g_autoptr (GPtrArray) patterns = inlay_bar_lp_useful_patterns (lp);
  double needed, limit = by_price ? inlay_bar_solution_price (best->genome) : best->score;
  const double *holds = inlay_bar_lp_get_holds (lp, &needed);
  g_autoptr (GArray) purchases =
      inlay_bar_list_purchases (empty, holds, needed, by_price, &limit, work);

  for (guint i = 0; i < purchases->len; i++)
    {
      const InlayBarPurchase *purchase = &g_array_index (purchases, InlayBarPurchase, i);

      if (!is_too_little (problem, purchase, patterns, table, work))
        return purchase->total;
    }
  return limit;
}

static void
rule_out_purchases (InlayBarBounds *bounds, const InlayIndividual *best, const InlayBarLp *lp,
                    InlayKnapsackTable *table, guint64 work)
{
  for (guint by_price = 0; by_price < 2; by_price++)
    {
      double *bound = by_price ? &bounds->search_cost : &bounds->cost;
      guint64 spent = work;

      *bound = fmax (*bound, find_least_purchase (best, lp, by_price, table, &spent));
    }
}

/* The program's value only gets better, and its bound never passes its value. With several stocks,
 * rounding up to whole bars can still gain from better values. */
static gboolean
can_tighten (const InlayBarBounds *bounds, const InlayBarProblem *problem, const InlayBarLp *lp)
{
  return problem->is_fill || problem->n_stocks > 1 || inlay_bar_lp_value (lp) > bounds->search_cost;
}

void
inlay_bar_bounds_tighten (InlayBarBounds *bounds, const InlayIndividual *best, GPtrArray **patterns)
{
  const InlayBarProblem *problem = ((const InlayBarSolution *) best->genome)->problem;
  g_autoptr (InlayBarSolution) empty = inlay_bar_solution_new (problem);
  g_autoptr (InlayKnapsackTable) table = inlay_knapsack_table_new (problem->is_vectorised);
  g_autoptr (InlayBarLp) lp = NULL;
  InlayBarLpOptions options = {
    .goal = problem->is_fill ? INLAY_BAR_LP_MOST_PROFIT : INLAY_BAR_LP_LEAST_PRICE,
    .is_thorough = TRUE,
    .table = table,
  };
  guint64 work = 0;

  if (!inlay_bar_bounds_are_met (bounds, best))
    lp = inlay_bar_lp_new (empty, &options, *patterns, &work);
  if (lp == NULL)
    return;
  for (guint round = 1; inlay_bar_lp_improve (lp, &work) && work < MAX_WORK; round++)
    if (round % ROUNDS_PER_TEST == 0)
      {
        inlay_bar_lp_tighten (lp, bounds, &work);
        if (inlay_bar_bounds_are_met (bounds, best) || !can_tighten (bounds, problem, lp))
          break;
      }
  inlay_bar_lp_tighten (lp, bounds, &work);
  if (!problem->is_fill && problem->n_stocks > 1 && best->rank[INLAY_RANK_LEFT_OUT] == 0
      && work < MAX_PURCHASE_WORK && !inlay_bar_bounds_are_met (bounds, best))
    rule_out_purchases (bounds, best, lp, table, work);
  g_ptr_array_unref (*patterns);
  *patterns = inlay_bar_lp_useful_patterns (lp);
}
