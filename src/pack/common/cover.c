#include "pack/common/cover.h"

#include <math.h>

#include "pack/common/avx2.h"

/* Costs are expected to be near 1. Smaller gains and pivots are rounding noise. */
#define MIN_GAIN 1e-6
#define MIN_PIVOT 1e-7
/* Demands are lowered by up to this much, each differently, so that the method never cycles. */
#define NUDGE 1e-5
/* A step looks at this many columns, and at more only if none of them gains. */
#define COLUMNS_PER_STEP 80
/* Columns are filled up with zeros to a multiple of this, so that their sums need not wait on each
 * other. */
#define ENTRIES_AT_ONCE 4

typedef struct
{
  double cost;
  guint first, n_entries;
} Column;

typedef void (*AddMultiple) (double *restrict sum, const double *restrict addend, double factor,
                             guint length);

static inline void
add_multiple (double *restrict sum, const double *restrict addend, double factor, guint length)
{
#pragma GCC unroll 4
  for (guint i = 0; i < length; i++)
    sum[i] += factor * addend[i];
}

INLAY_AVX2 static void
add_multiple_avx2 (double *restrict sum, const double *restrict addend, double factor, guint length)
{
  add_multiple (sum, addend, factor, length);
}

/* The first two columns for each row are its shortfall and its surplus. */
struct InlayCoveringLp
{
  guint n_rows;
  GArray *columns, *entries;
  AddMultiple add_multiple;
  guint next_column;
  gboolean is_priced;
  guint *basis;
  double *amounts, *prices;
  /* For each row of the program, this holds its effect on each amount. */
  double *inverse;
  double *direction, *factors;
};

static const Column *
column_at (const InlayCoveringLp *cover, guint index)
{
  return &g_array_index (cover->columns, Column, index);
}

static const InlayCoveringLpEntry *
entries_of (const InlayCoveringLp *cover, const Column *column)
{
  return &g_array_index (cover->entries, InlayCoveringLpEntry, column->first);
}

void
inlay_covering_lp_add (InlayCoveringLp *cover, double cost, const InlayCoveringLpEntry *entries,
                       guint n_entries)
{
  Column column = { cost, cover->entries->len, n_entries };

  g_array_append_val (cover->columns, column);
  g_array_append_vals (cover->entries, entries, n_entries);
  g_array_set_size (cover->entries, cover->entries->len + -n_entries % ENTRIES_AT_ONCE);
}

InlayCoveringLp *
inlay_covering_lp_new (guint n_rows, const double *demands, gboolean vectorised)
{
  InlayCoveringLp *cover = g_new0 (InlayCoveringLp, 1);

  cover->n_rows = n_rows;
  cover->add_multiple = inlay_use_avx2 (vectorised) ? add_multiple_avx2 : add_multiple;
  cover->columns = g_array_new (FALSE, FALSE, sizeof (Column));
  cover->entries = g_array_new (FALSE, TRUE, sizeof (InlayCoveringLpEntry));
  cover->basis = g_new (guint, n_rows);
  cover->amounts = g_new (double, n_rows);
  cover->prices = g_new (double, n_rows);
  cover->factors = g_new (double, n_rows);
  cover->direction = g_new (double, n_rows);
  cover->inverse = g_new0 (double, (gsize) n_rows *n_rows);
  for (guint row = 0; row < n_rows; row++)
    {
      double demand = demands[row] - NUDGE * (1 + (row * 2654435761U >> 22)) / 1024;
      gboolean falls_short = demand > 0;

      inlay_covering_lp_add (cover, 0, &(InlayCoveringLpEntry){ row, 1 }, 1);
      inlay_covering_lp_add (cover, 0, &(InlayCoveringLpEntry){ row, -1 }, 1);
      cover->basis[row] = 2 * row + !falls_short;
      cover->amounts[row] = fabs (demand);
      cover->inverse[(gsize) row * n_rows + row] = falls_short ? 1 : -1;
    }
  return cover;
}

void
inlay_covering_lp_free (InlayCoveringLp *cover)
{
  g_array_unref (cover->columns);
  g_array_unref (cover->entries);
  g_free (cover->basis);
  g_free (cover->amounts);
  g_free (cover->prices);
  g_free (cover->direction);
  g_free (cover->factors);
  g_free (cover->inverse);
  g_free (cover);
}

void
inlay_covering_lp_set_range (InlayCoveringLp *cover, guint row, double least, double most)
{
  g_array_index (cover->columns, Column, 2 * row).cost = most;
  g_array_index (cover->columns, Column, 2 * row + 1).cost = -least;
  cover->is_priced = FALSE;
}

static void
work_out_prices (InlayCoveringLp *cover, guint64 *work)
{
  guint n_rows = cover->n_rows;
  double *costs = cover->direction;

  for (guint place = 0; place < n_rows; place++)
    costs[place] = column_at (cover, cover->basis[place])->cost;
  for (guint row = 0; row < n_rows; row++)
    {
      double price = 0;

      for (guint place = 0; place < n_rows; place++)
        price += costs[place] * cover->inverse[(gsize) row * n_rows + place];
      cover->prices[row] = price;
    }
  cover->is_priced = TRUE;
  *work += 4 * (guint64) n_rows * n_rows;
}

static inline double
excess_of (const InlayCoveringLp *cover, const Column *column)
{
  const InlayCoveringLpEntry *entries = entries_of (cover, column);
  double values[ENTRIES_AT_ONCE] = { 0 };

  for (guint i = 0; i < column->n_entries; i += ENTRIES_AT_ONCE)
#pragma GCC unroll 4
    for (guint k = 0; k < ENTRIES_AT_ONCE; k++)
      values[k] += entries[i + k].count * cover->prices[entries[i + k].row];
  return column->cost - ((values[0] + values[1]) + (values[2] + values[3]));
}

static guint
choose_entering (InlayCoveringLp *cover, double *excess, guint64 *work)
{
  guint n_columns = cover->columns->len, best = INLAY_NO_COLUMN;

  *excess = -MIN_GAIN;
  for (guint seen = 0; seen < n_columns && (seen < COLUMNS_PER_STEP || best == INLAY_NO_COLUMN);
       seen++)
    {
      const Column *column = column_at (cover, cover->next_column);
      double its_excess = excess_of (cover, column);

      if (its_excess < *excess)
        {
          *excess = its_excess;
          best = cover->next_column;
        }
      cover->next_column = cover->next_column + 1 < n_columns ? cover->next_column + 1 : 0;
      /* Scattered reads cost as much as several of the multiplications of a pivot. */
      *work += 4 * column->n_entries + 16;
    }
  return best;
}

/* Returns the place in the basis whose amount first falls to 0 as more of the column is used. */
static guint
choose_leaving (InlayCoveringLp *cover, const Column *column)
{
  const InlayCoveringLpEntry *entries = entries_of (cover, column);
  guint n_rows = cover->n_rows, leaving = INLAY_NO_COLUMN;
  double least = INFINITY;

  memset (cover->direction, 0, n_rows * sizeof (double));
  for (guint i = 0; i < column->n_entries; i++)
    cover->add_multiple (cover->direction, cover->inverse + (gsize) entries[i].row * n_rows,
                         entries[i].count, n_rows);
  for (guint place = 0; place < n_rows; place++)
    if (cover->direction[place] > MIN_PIVOT
        && cover->amounts[place] < least * cover->direction[place])
      {
        least = cover->amounts[place] / cover->direction[place];
        leaving = place;
      }
  return leaving;
}

gboolean
inlay_covering_lp_improve (InlayCoveringLp *cover, guint64 *work)
{
  guint n_rows = cover->n_rows, entering, leaving;
  double *factors = cover->factors;
  double excess, pivot, amount;

  if (!cover->is_priced)
    work_out_prices (cover, work);
  entering = choose_entering (cover, &excess, work);
  if (entering == INLAY_NO_COLUMN)
    return FALSE;
  leaving = choose_leaving (cover, column_at (cover, entering));
  if (leaving == INLAY_NO_COLUMN)
    return FALSE;

  pivot = cover->direction[leaving];
  amount = cover->amounts[leaving] / pivot;
  for (guint place = 0; place < n_rows; place++)
    cover->amounts[place] = MAX (0, cover->amounts[place] - amount * cover->direction[place]);
  cover->amounts[leaving] = amount;
  cover->basis[leaving] = entering;
  /* These reads lie far apart in memory. In a loop of their own they need not wait on each other.
   */
  for (guint row = 0; row < n_rows; row++)
    factors[row] = cover->inverse[(gsize) row * n_rows + leaving] / pivot;
  for (guint row = 0; row < n_rows; row++)
    {
      double *effects = cover->inverse + (gsize) row * n_rows;
      double factor = factors[row];

      if (fabs (factor) < DBL_EPSILON)
        factor = 0;
      else
        {
          cover->add_multiple (effects, cover->direction, -factor, n_rows);
          cover->prices[row] += excess * factor;
          *work += n_rows;
        }
      effects[leaving] = factor;
    }
  *work += 32 * (guint64) n_rows;
  return TRUE;
}

double
inlay_covering_lp_cost (const InlayCoveringLp *cover)
{
  double cost = 0;

  for (guint place = 0; place < cover->n_rows; place++)
    cost += cover->amounts[place] * column_at (cover, cover->basis[place])->cost;
  return cost;
}

double
inlay_covering_lp_shortfall (const InlayCoveringLp *cover)
{
  double shortfall = 0;

  for (guint place = 0; place < cover->n_rows; place++)
    if (cover->basis[place] < 2 * cover->n_rows && cover->basis[place] % 2 == 0)
      shortfall += cover->amounts[place];
  return shortfall;
}

double
inlay_covering_lp_price (const InlayCoveringLp *cover, guint row)
{
  return cover->prices[row];
}

double
inlay_covering_lp_excess (const InlayCoveringLp *cover, guint column)
{
  return excess_of (cover, column_at (cover, 2 * cover->n_rows + column));
}

guint
inlay_covering_lp_used (const InlayCoveringLp *cover, guint place, double *amount)
{
  guint column = cover->basis[place];

  *amount = cover->amounts[place];
  return column < 2 * cover->n_rows ? INLAY_NO_COLUMN : column - 2 * cover->n_rows;
}
