#include "pack/bars/lp/lp-private.h"

/* Exceeding the stock or the mass costs so much that it never pays. */
#define EXCESS_COST 1e6
/* This many patterns for each row are handed on to the next program. */
#define PATTERNS_PER_ROW 6
/* A round solves a knapsack for each span, and is too slow if they have more items than this. */
#define MAX_KNAPSACK_ITEMS 40000

static void
add_coefficient (InlayBarLp *lp, guint row, double count)
{
  if (row != NO_ROW)
    g_array_append_vals (lp->coefficients, &(InlayCoveringLpEntry){ row, (float) count }, 1);
}

gboolean
inlay_bar_lp_add_column (InlayBarLp *lp, const InlayBarPattern *pattern, double min_profit)
{
  double cost = cost_of_stock (lp, pattern->stock), profit = -cost;

  if (inlay_bar_solution_max_repeats (lp->solution, pattern) == 0)
    return FALSE;
  g_array_set_size (lp->coefficients, 0);
  for (guint i = 0; i < pattern->n_entries; i++)
    add_coefficient (lp, lp->type_rows[pattern->entries[i].type], pattern->entries[i].count);
  add_coefficient (lp, lp->stock_rows[pattern->stock], -1);
  if (pattern->mass > 0)
    add_coefficient (lp, lp->mass_row, -pattern->mass / lp->mass_left);
  for (guint i = 0; isfinite (min_profit) && i < lp->coefficients->len; i++)
    {
      const InlayCoveringLpEntry *entry =
          &g_array_index (lp->coefficients, InlayCoveringLpEntry, i);

      profit += entry->count * inlay_covering_lp_price (lp->cover, entry->row);
    }
  if (profit <= min_profit)
    return FALSE;
  inlay_covering_lp_add (lp->cover, cost, (InlayCoveringLpEntry *) lp->coefficients->data,
                         lp->coefficients->len);
  g_ptr_array_add (lp->columns, inlay_bar_pattern_ref (pattern));
  return TRUE;
}

/* Numbers the rows and writes their demands. Returns FALSE if there are none or too many. */
static gboolean
list_rows (InlayBarLp *lp, double *demands)
{
  const InlayBarSolution *solution = lp->solution;
  const InlayBarProblem *problem = solution->problem;
  guint n_pieces = 0, n_spans = 0;
  double mass = 0;

  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayBarType *type = &problem->types[i];
      guint count = solution->pieces_left[i];

      lp->type_rows[i] = NO_ROW;
      if (count == 0 || type->profit == 0 || type->mass > lp->mass_left)
        continue;
      if (lp->n_rows == INLAY_MAX_BAR_LP_ROWS)
        return FALSE;
      lp->type_rows[i] = lp->n_rows;
      lp->items[lp->n_items++] = (InlayBarItem){ i, count, type->size, 0, type->mass };
      demands[lp->n_rows++] = count;
      n_pieces += count;
      mass += type->mass * count;
      lp->total_profit += type->profit * count;
    }
  for (guint i = 0; i < problem->n_stocks; i++)
    {
      lp->stock_rows[i] = NO_ROW;
      if (solution->bars_left[i] == 0)
        continue;
      n_spans += problem->stocks[i].n_spans;
      lp->max_room = MAX (lp->max_room, problem->stocks[i].capacity);
      if (solution->bars_left[i] >= n_pieces)
        continue;
      if (lp->n_rows == INLAY_MAX_BAR_LP_ROWS)
        return FALSE;
      lp->stock_rows[i] = lp->n_rows;
      demands[lp->n_rows++] = -(double) solution->bars_left[i];
    }
  lp->mass_row = mass > lp->mass_left ? lp->n_rows : NO_ROW;
  if (lp->mass_row != NO_ROW)
    demands[lp->n_rows++] = -1;
  return lp->n_items > 0 && n_spans > 0 && n_spans * lp->n_items <= MAX_KNAPSACK_ITEMS;
}

/* The first pricing values pieces by their profit, or by the least price of their length. */
static void
choose_scale (InlayBarLp *lp)
{
  const InlayBarProblem *problem = lp->solution->problem;
  double unit_price = INFINITY;

  for (guint i = 0; !wants_profit (lp) && i < problem->n_stocks; i++)
    if (lp->solution->bars_left[i] > 0)
      {
        lp->scale = fmax (lp->scale, problem->stocks[i].search_cost);
        unit_price = fmin (unit_price,
                           problem->stocks[i].search_cost / (double) problem->stocks[i].capacity);
      }
  for (guint i = 0; wants_profit (lp) && i < lp->n_items; i++)
    {
      const InlayBarType *type = &problem->types[lp->items[i].type];

      lp->scale =
          fmax (lp->scale,
                type->profit * (double) MIN (lp->items[i].count, lp->max_room / type->size + 1));
    }
  for (guint i = 0; i < lp->n_items; i++)
    lp->best.values[i] = wants_profit (lp) ? missing_cost (lp, i)
                                           : unit_price * (double) lp->items[i].size / lp->scale;
  lp->best.estimate = lp->sound_bound = -INFINITY;
}

InlayBarLp *
inlay_bar_lp_new (const InlayBarSolution *solution, const InlayBarLpOptions *options,
                  const GPtrArray *patterns, guint64 *work)
{
  const InlayBarProblem *problem = solution->problem;
  g_autoptr (InlayBarLp) lp = g_new0 (InlayBarLp, 1);
  double demands[INLAY_MAX_BAR_LP_ROWS + 1];

  lp->solution = solution;
  lp->options = *options;
  lp->mass_left = inlay_bar_solution_mass_left (solution);
  lp->type_rows = g_new (guint, problem->n_types);
  lp->stock_rows = g_new (guint, problem->n_stocks);
  lp->found = g_new0 (double, problem->n_stocks);
  lp->holds = g_new0 (double, problem->n_stocks);
  lp->sound_holds = g_new0 (double, problem->n_stocks);
  lp->columns = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_bar_pattern_unref);
  lp->entries = g_array_new (FALSE, FALSE, sizeof (InlayBarEntry));
  lp->coefficients = g_array_new (FALSE, FALSE, sizeof (InlayCoveringLpEntry));
  *work += 2000 + 2 * (guint64) problem->n_types;
  if (!list_rows (lp, demands))
    return NULL;

  choose_scale (lp);
  lp->cover = inlay_covering_lp_new (lp->n_rows, demands, problem->is_vectorised);
  for (guint row = 0; row < lp->n_rows; row++)
    inlay_covering_lp_set_range (lp->cover, row, 0,
                                 row < lp->n_items ? missing_cost (lp, row) : EXCESS_COST);
  for (guint i = 0; i < patterns->len; i++)
    inlay_bar_lp_add_column (lp, patterns->pdata[i], -INFINITY);
  *work += 100 * (guint64) patterns->len + (guint64) lp->n_rows * lp->n_rows;
  return g_steal_pointer (&lp);
}

void
inlay_bar_lp_free (InlayBarLp *lp)
{
  g_clear_pointer (&lp->cover, inlay_covering_lp_free);
  g_ptr_array_unref (lp->columns);
  g_array_unref (lp->entries);
  g_array_unref (lp->coefficients);
  g_free (lp->type_rows);
  g_free (lp->stock_rows);
  g_free (lp->found);
  g_free (lp->holds);
  g_free (lp->sound_holds);
  g_free (lp);
}

void
inlay_bar_lp_tighten (const InlayBarLp *lp, InlayBarBounds *bounds, guint64 *work)
{
  guint n_stocks = lp->solution->problem->n_stocks;

  if (wants_profit (lp))
    {
      /* The difference is no more precise than the total. */
      double profit = lp->total_profit * (1 + 1e-13) - fmax (0, lp->sound_bound) * lp->scale;

      bounds->profit = fmin (bounds->profit, inlay_bar_bounds_round_profit (bounds, profit));
      return;
    }
  bounds->search_cost = fmax (
      bounds->search_cost, inlay_bar_least_price (lp->solution, lp->sound_holds, lp->sound_needed));
  if (lp->options.is_thorough)
    bounds->cost =
        fmax (bounds->cost, inlay_bar_least_cost (lp->solution, lp->sound_holds, lp->sound_needed));
  /* The choice of whole bars takes longer with each further stock, up to a limit of its own. */
  *work += (guint64) 200 << 2 * MIN (n_stocks - 1, 6);
}

const double *
inlay_bar_lp_get_holds (const InlayBarLp *lp, double *needed)
{
  *needed = lp->sound_needed;
  return lp->sound_holds;
}

double
inlay_bar_lp_value (const InlayBarLp *lp)
{
  double cost = inlay_covering_lp_cost (lp->cover) * lp->scale;

  return wants_profit (lp) ? lp->total_profit - cost : cost;
}

GArray *
inlay_bar_lp_amounts (const InlayBarLp *lp)
{
  GArray *solution = g_array_new (FALSE, FALSE, sizeof (InlayBarAmount));

  for (guint place = 0; place < lp->n_rows; place++)
    {
      InlayBarAmount used;
      guint column = inlay_covering_lp_used (lp->cover, place, &used.amount);

      if (column == INLAY_NO_COLUMN)
        continue;
      used.pattern = lp->columns->pdata[column];
      g_array_append_val (solution, used);
    }
  return solution;
}

GPtrArray *
inlay_bar_lp_useful_patterns (const InlayBarLp *lp)
{
  GPtrArray *patterns = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_bar_pattern_unref);
  g_autoptr (GArray) keyed = g_array_new (FALSE, FALSE, sizeof (Keyed));

  for (guint i = 0; i < lp->columns->len; i++)
    g_array_append_vals (keyed, &(Keyed){ i, inlay_covering_lp_excess (lp->cover, i) }, 1);
  for (guint place = 0; place < lp->n_rows; place++)
    {
      double amount;
      guint column = inlay_covering_lp_used (lp->cover, place, &amount);

      if (column != INLAY_NO_COLUMN)
        g_array_index (keyed, Keyed, column).key = -EXCESS_COST - amount;
    }
  g_array_sort (keyed, compare_keys);
  for (guint i = 0; i < MIN (keyed->len, PATTERNS_PER_ROW * lp->n_rows); i++)
    g_ptr_array_add (patterns, inlay_bar_pattern_ref (
                                   lp->columns->pdata[g_array_index (keyed, Keyed, i).index]));
  return patterns;
}
