#include "pack/guillotine/lp/master-lp.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/cover.h"

/* A small piece is free to move in price as if it were larger by this much of the mean piece. */
#define EXTRA_AREA 0.2
#define NO_ROW G_MAXUINT
/* Leaving a piece out costs as much as this many of the costliest sheet. */
#define PENALTY 4
/* At the lowest prices, a pattern's pieces may add up to this share of its cost. */
#define MAX_EARNED 0.999
/* Even free stock costs this share of the usual, so that it is not wasted. */
#define MIN_COST 0.01
/* This many of the program's multiplications count as one unit of the search's work. */
#define MULTIPLICATIONS_PER_WORK 24

struct InlayMasterLp
{
  const InlayCutRules *rules;
  guint n_rows;
  double penalty;
  /* These limit the price of each type's row. */
  double *floors, *ceilings;
  guint *row_of_type, *row_of_stock;
  double *stock_costs;
  InlayCoveringLp *cover;
  InlayPatternList *columns;
  /* This set holds the hashes of the columns. */
  GHashTable *known;
  GArray *entries;
};

/* Scales the costs so that a unit of scaled area of the cheapest new sheet that is not free costs
 * 1. Returns the highest cost. */
static double
cost_stocks (InlayMasterLp *master, const InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;
  double unit = 0, highest = 0;

  for (guint i = 0; i < problem->n_stocks && unit == 0; i++)
    {
      guint stock = rules->stocks_by_cost[i];

      if (!problem->stocks[stock].is_offcut && !problem->stocks[stock].is_free
          && problem->stocks[stock].area > 0)
        unit = problem->stocks[stock].search_cost
               / inlay_scaled_area (rules, problem->stocks[stock].size);
    }
  for (guint stock = 0; stock < problem->n_stocks; stock++)
    {
      double area = inlay_scaled_area (rules, problem->stocks[stock].size);

      master->stock_costs[stock] =
          unit > 0 ? MAX (problem->stocks[stock].search_cost / unit, MIN_COST * area) : area;
      highest = MAX (highest, master->stock_costs[stock]);
    }
  return highest;
}

InlayMasterLp *
inlay_master_lp_new (const InlayCutRules *rules, const InlayRemaining *remaining)
{
  const InlayPackProblem *problem = rules->problem;
  InlayMasterLp *master = g_new0 (InlayMasterLp, 1);
  g_autofree double *demands = g_new (double, problem->n_types + problem->n_stocks);

  master->row_of_type = g_new (guint, problem->n_types);
  master->row_of_stock = g_new (guint, problem->n_stocks);
  master->stock_costs = g_new (double, problem->n_stocks);
  master->rules = rules;
  master->penalty = PENALTY * cost_stocks (master, rules);
  for (guint type = 0; type < problem->n_types; type++)
    {
      demands[master->n_rows] = remaining->pieces[type];
      master->row_of_type[type] = remaining->pieces[type] > 0 ? master->n_rows++ : NO_ROW;
    }
  for (guint stock = 0; stock < problem->n_stocks; stock++)
    {
      gboolean may_run_out =
          remaining->sheets[stock] > 0 && remaining->sheets[stock] < remaining->n_pieces;

      demands[master->n_rows] = -(double) remaining->sheets[stock];
      master->row_of_stock[stock] = may_run_out ? master->n_rows++ : NO_ROW;
    }
  master->cover = inlay_covering_lp_new (master->n_rows, demands, rules->vectorised);
  master->floors = g_new0 (double, master->n_rows);
  master->ceilings = g_new (double, master->n_rows);
  for (guint row = 0; row < master->n_rows; row++)
    inlay_covering_lp_set_range (master->cover, row, 0, master->penalty);
  master->columns = inlay_pattern_list_new ();
  master->known = g_hash_table_new (g_int64_hash, g_int64_equal);
  master->entries = g_array_new (FALSE, FALSE, sizeof (InlayCoveringLpEntry));
  return master;
}

void
inlay_master_lp_free (InlayMasterLp *master)
{
  g_free (master->row_of_type);
  g_free (master->row_of_stock);
  g_free (master->stock_costs);
  g_free (master->floors);
  g_free (master->ceilings);
  inlay_covering_lp_free (master->cover);
  g_hash_table_unref (master->known);
  g_ptr_array_unref (master->columns);
  g_array_unref (master->entries);
  g_free (master);
}

/* Lowers the price floors of a pattern's pieces if they add up to more than its cost, because the
 * program would then be unbounded. */
static void
lower_floors (InlayMasterLp *master, const InlayPattern *pattern)
{
  double earned = 0, allowed = MAX_EARNED * master->stock_costs[pattern->stock];

  if (master->row_of_stock[pattern->stock] != NO_ROW)
    return;
  INLAY_FOR_PIECES (piece, pattern->nodes)
    earned += master->floors[master->row_of_type[piece->type]];
  if (earned > allowed)
    INLAY_FOR_PIECES (piece, pattern->nodes)
      {
        guint row = master->row_of_type[piece->type];

        master->floors[row] *= allowed / earned;
        inlay_covering_lp_set_range (master->cover, row, master->floors[row],
                                     master->ceilings[row]);
      }
}

void
inlay_master_lp_centre (InlayMasterLp *master, const float *prices, double box_width)
{
  const InlayPackProblem *problem = master->rules->problem;

  for (guint type = 0; type < problem->n_types; type++)
    {
      guint row = master->row_of_type[type];
      double reach =
          box_width * (inlay_scaled_area (master->rules, problem->types[type].size) + EXTRA_AREA);

      if (row == NO_ROW)
        continue;
      master->floors[row] = MAX (0, prices[type] - reach);
      master->ceilings[row] = MIN (master->penalty, prices[type] + reach);
      inlay_covering_lp_set_range (master->cover, row, master->floors[row], master->ceilings[row]);
    }
  for (guint i = 0; i < master->columns->len; i++)
    lower_floors (master, inlay_pattern_list_get (master->columns, i));
}

static void
count_in_row (GArray *entries, guint row, float count)
{
  for (guint i = 0; i < entries->len; i++)
    if (g_array_index (entries, InlayCoveringLpEntry, i).row == row)
      {
        g_array_index (entries, InlayCoveringLpEntry, i).count += count;
        return;
      }
  g_array_append_vals (entries, &(InlayCoveringLpEntry){ row, count }, 1);
}

gboolean
inlay_master_lp_add_column (InlayMasterLp *master, const InlayPattern *pattern)
{
  if (g_hash_table_contains (master->known, &pattern->hash))
    return FALSE;
  g_hash_table_add (master->known, (gpointer) &pattern->hash);
  inlay_pattern_list_add (master->columns, pattern);
  lower_floors (master, pattern);
  g_array_set_size (master->entries, 0);
  INLAY_FOR_PIECES (piece, pattern->nodes)
    count_in_row (master->entries, master->row_of_type[piece->type], 1);
  if (master->row_of_stock[pattern->stock] != NO_ROW)
    count_in_row (master->entries, master->row_of_stock[pattern->stock], -1);
  inlay_covering_lp_add (master->cover, master->stock_costs[pattern->stock],
                         (const InlayCoveringLpEntry *) master->entries->data,
                         master->entries->len);
  return TRUE;
}

gboolean
inlay_master_lp_improve (InlayMasterLp *master, guint64 *work)
{
  guint64 multiplications = 0;
  gboolean improved = inlay_covering_lp_improve (master->cover, &multiplications);

  *work += 1 + multiplications / MULTIPLICATIONS_PER_WORK;
  return improved;
}

double
inlay_master_lp_cost (const InlayMasterLp *master)
{
  return inlay_covering_lp_cost (master->cover);
}

double
inlay_master_lp_shortfall (const InlayMasterLp *master)
{
  return inlay_covering_lp_shortfall (master->cover);
}

static double
price_of_row (const InlayMasterLp *master, guint row)
{
  return row != NO_ROW ? inlay_covering_lp_price (master->cover, row) : 0;
}

double
inlay_master_lp_piece_price (const InlayMasterLp *master, guint type)
{
  return price_of_row (master, master->row_of_type[type]);
}

double
inlay_master_lp_sheet_price (const InlayMasterLp *master, guint stock)
{
  return master->stock_costs[stock] + price_of_row (master, master->row_of_stock[stock]);
}

guint
inlay_master_lp_n_rows (const InlayMasterLp *master)
{
  return master->n_rows;
}

const InlayPattern *
inlay_master_lp_used (const InlayMasterLp *master, guint place, double *amount)
{
  guint column = inlay_covering_lp_used (master->cover, place, amount);

  return column != INLAY_NO_COLUMN ? inlay_pattern_list_get (master->columns, column) : NULL;
}

typedef struct
{
  double reduced_cost;
  guint column;
} ColumnRank;

static int
compare_ranks (gconstpointer first, gconstpointer second)
{
  const ColumnRank *a = first, *b = second;

  return INLAY_COMPARE (a->reduced_cost, b->reduced_cost);
}

InlayPatternList *
inlay_master_lp_get_best (const InlayMasterLp *master, guint most)
{
  g_autoptr (GArray) ranks = g_array_new (FALSE, FALSE, sizeof (ColumnRank));
  InlayPatternList *best = inlay_pattern_list_new ();

  for (guint i = 0; i < master->columns->len; i++)
    g_array_append_vals (ranks, &(ColumnRank){ inlay_covering_lp_excess (master->cover, i), i }, 1);
  g_array_sort (ranks, compare_ranks);
  for (guint i = 0; i < MIN (most, ranks->len); i++)
    inlay_pattern_list_add (
        best,
        inlay_pattern_list_get (master->columns, g_array_index (ranks, ColumnRank, i).column));
  return best;
}
