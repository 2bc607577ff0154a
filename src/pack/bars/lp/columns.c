/* Column generation looks for patterns that improve the linear program, and bounds it meanwhile. */

#include "pack/bars/lp/lp-private.h"

/* A new column must earn more than the simplex method takes for rounding noise. */
#define MIN_PROFIT 3e-6
/* Patterns are priced at this blend of the best values so far with the current ones, which damps
 * their swings (Wentges 1997). */
#define SMOOTHING 0.8
/* A round adds at most this many columns for each stock; more slow the simplex method down. */
#define MAX_NEW_COLUMNS 24
/* Branching gets this many nodes, which is some 0.1 ms, or 8 ms for the sake of a bound. */
#define MAX_NODES 30000
#define MAX_THOROUGH_NODES 2000000
/* The simplex method pauses after this many multiplications, which take about a millisecond. */
#define MAX_SIMPLEX_WORK 3000000
/* This many of its multiplications make one unit of work. */
#define MULTIPLICATIONS_PER_WORK 3

/* Returns the value of the entries, or 0 if they do not fit. */
static double
value_of_entries (const InlayBarLp *lp, const InlayBarEntry *entries, guint n_entries, gint64 room)
{
  double value = 0;

  for (guint i = 0; i < n_entries; i++)
    {
      const InlayBarItem *item = &lp->items[lp->type_rows[entries[i].type]];

      value += item->value * entries[i].count;
      room -= item->size * entries[i].count;
    }
  return room >= 0 ? value : 0;
}

/* Adds the best choices of the table, read at the capacity plus a margin, that fit a bar of one
 * span. */
static void
price_by_table (InlayBarLp *lp, guint stock, gint64 margin, guint64 *work)
{
  const InlayBarProblem *problem = lp->solution->problem;
  const InlayKnapsackTable *table = lp->options.table;
  gint64 capacity = problem->stocks[stock].capacity;
  g_autoptr (GArray) lots = g_array_new (FALSE, FALSE, sizeof (Keyed));
  guint n_added = 0;

  for (guint lot = 0; lot < inlay_knapsack_table_n_lots (table); lot++)
    {
      Keyed keyed = { lot, -inlay_knapsack_table_value (table, lot, capacity + margin) };

      if (keyed.key < 0)
        g_array_append_val (lots, keyed);
    }
  g_array_sort (lots, compare_keys);
  *work += 80 * (guint64) lots->len;
  for (guint i = 0; i < MIN (lots->len, 2 * MAX_NEW_COLUMNS) && n_added < MAX_NEW_COLUMNS; i++)
    {
      g_autoptr (InlayBarPattern) pattern = NULL;
      double value;

      g_array_set_size (lp->entries, 0);
      inlay_knapsack_table_read (table, g_array_index (lots, Keyed, i).index, capacity + margin,
                                 lp->entries);
      *work += 400 + 4 * lots->len;
      value =
          value_of_entries (lp, (InlayBarEntry *) lp->entries->data, lp->entries->len, capacity);
      if (value == 0)
        continue;
      lp->found[stock] = fmax (lp->found[stock], value);
      pattern = inlay_bar_pattern_new (problem, stock, lp->entries);
      n_added += inlay_bar_lp_add_column (lp, pattern, MIN_PROFIT);
    }
}

static double
best_in_table (const InlayKnapsackTable *table, gint64 capacity)
{
  double best = 0;

  for (guint lot = 0; lot < inlay_knapsack_table_n_lots (table); lot++)
    best = fmax (best, inlay_knapsack_table_value (table, lot, capacity));
  return best;
}

/* The bound lets each span choose from all pieces, or else joins the spans into one. */
static void
price_by_branching (InlayBarLp *lp, guint stock, InlayKnapsack knapsack, guint64 *work)
{
  const InlayBarProblem *problem = lp->solution->problem;
  const InlayBarStock *bar = &problem->stocks[stock];
  gint64 max_nodes = (lp->options.is_thorough ? MAX_THOROUGH_NODES : MAX_NODES)
                         / (bar->n_spans * problem->n_stocks)
                     + 4 * (gint64) lp->n_items;
  g_autoptr (InlayBarPattern) pattern = NULL;
  guint taken[INLAY_MAX_BAR_LP_ROWS];
  double by_spans = 0;

  knapsack.capacity = bar->capacity;
  lp->holds[stock] =
      fmin (lp->holds[stock], inlay_knapsack_branch (&knapsack, max_nodes, taken, work));
  if (bar->n_spans == 1)
    {
      g_array_set_size (lp->entries, 0);
      for (guint i = 0; i < lp->n_items; i++)
        if (taken[i] > 0)
          g_array_append_vals (lp->entries, &(InlayBarEntry){ 0, lp->items[i].type, taken[i] }, 1);
      pattern = lp->entries->len > 0 ? inlay_bar_pattern_new (problem, stock, lp->entries) : NULL;
    }
  else
    {
      for (guint span = 0; span < bar->n_spans; span++)
        {
          knapsack.capacity = inlay_bar_span_room (problem, &bar->spans[span], 0);
          by_spans += inlay_knapsack_branch (&knapsack, max_nodes, taken, work);
        }
      lp->holds[stock] = fmin (lp->holds[stock], by_spans);
      pattern = inlay_knapsack_fill_bar (&knapsack, problem, stock, max_nodes, work);
    }
  if (pattern == NULL)
    return;
  lp->found[stock] = fmax (
      lp->found[stock], value_of_entries (lp, pattern->entries, pattern->n_entries, bar->capacity));
  inlay_bar_lp_add_column (lp, pattern, MIN_PROFIT);
}

/* Returns the Lagrangian bound on the program's cost. For prices, the values are first scaled so
 * that no stock without a limit holds more than it costs (Farley 1990). */
static double
bound_cost (const InlayBarLp *lp, const double *holds, double needed)
{
  guint n_stocks = lp->solution->problem->n_stocks;
  double factor = INFINITY, bound;

  for (guint i = 0; !wants_profit (lp) && i < n_stocks; i++)
    if (lp->stock_rows[i] == NO_ROW && holds[i] > 0)
      factor = fmin (factor, cost_of_stock (lp, i) / holds[i]);
  factor = isinf (factor) ? 1 : factor;
  bound = factor * needed;
  for (guint i = 0; i < n_stocks; i++)
    if (holds[i] > 0)
      bound -= lp->solution->bars_left[i] * fmax (0, factor * holds[i] - cost_of_stock (lp, i));
  return bound;
}

/* Generates columns, and keeps the pricing if it gives the best bound. Returns whether any column
 * was added. Without `branches`, only the table is used where it can be. */
static gboolean
generate_columns (InlayBarLp *lp, Pricing *pricing, gboolean branches, guint64 *work)
{
  const InlayBarProblem *problem = lp->solution->problem;
  InlayKnapsack knapsack = { lp->items, lp->n_items, lp->max_room, lp->mass_left };
  guint n_columns = lp->columns->len;
  double needed = -pricing->mass_value, bound;
  gint64 margin;

  for (guint i = 0; i < lp->n_items; i++)
    {
      InlayBarItem *item = &lp->items[i];

      item->value = pricing->values[i];
      if (lp->mass_row != NO_ROW)
        item->value -= pricing->mass_value * item->mass / lp->mass_left;
      needed += pricing->values[i] * item->count;
    }
  margin = inlay_knapsack_table_fill (lp->options.table, &knapsack, work);
  for (guint i = 0; i < problem->n_stocks; i++)
    {
      lp->found[i] = lp->holds[i] = 0;
      if (lp->solution->bars_left[i] == 0)
        continue;
      lp->holds[i] = best_in_table (lp->options.table, problem->stocks[i].capacity + margin);
      /* Sizes grow by half the margin on average, so many of these choices fit too. */
      if (problem->stocks[i].n_spans == 1 && margin > 0)
        price_by_table (lp, i, margin / 2, work);
      if (problem->stocks[i].n_spans == 1)
        price_by_table (lp, i, 0, work);
      if (problem->stocks[i].n_spans > 1
          || (branches && lp->columns->len == n_columns && (margin > 0 || lp->mass_row != NO_ROW)))
        price_by_branching (lp, i, knapsack, work);
    }

  pricing->estimate = bound_cost (lp, lp->found, needed);
  if (pricing->estimate > lp->best.estimate)
    lp->best = *pricing;
  bound = bound_cost (lp, lp->holds, needed);
  if (bound > lp->sound_bound)
    {
      lp->sound_bound = bound;
      lp->sound_needed = needed;
      memcpy (lp->sound_holds, lp->holds, problem->n_stocks * sizeof (double));
    }
  return lp->columns->len > n_columns;
}

static gboolean
price_at_blend (InlayBarLp *lp, double smoothing, guint64 *work)
{
  Pricing pricing = {
    .mass_value = smoothing * lp->best.mass_value + (1 - smoothing) * row_price (lp, lp->mass_row),
  };

  for (guint i = 0; i < lp->n_items; i++)
    pricing.values[i] = fmin (missing_cost (lp, i),
                              smoothing * lp->best.values[i] + (1 - smoothing) * row_price (lp, i));
  return generate_columns (lp, &pricing, smoothing == 0, work);
}

gboolean
inlay_bar_lp_improve (InlayBarLp *lp, guint64 *work)
{
  guint64 multiplications = 0;
  gboolean has_stepped = TRUE;

  while (has_stepped && multiplications < MAX_SIMPLEX_WORK)
    has_stepped = inlay_covering_lp_improve (lp->cover, &multiplications);
  *work += 100 + multiplications / MULTIPLICATIONS_PER_WORK;
  if (has_stepped)
    return TRUE;
  if (isinf (lp->best.estimate) && price_at_blend (lp, 1, work))
    return TRUE;
  if (inlay_covering_lp_cost (lp->cover) <= lp->sound_bound && !lp->options.is_thorough)
    return FALSE;
  return price_at_blend (lp, SMOOTHING, work) || price_at_blend (lp, 0, work);
}
