#include "pack/bars/lp/knapsack.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/avx2.h"

/* A table of this many cells takes 6 MB and under a millisecond. */
#define MAX_CELLS 1500000
/* Values are scaled so that no choice is worth more, which leaves room to round them up. */
#define MAX_CELL_VALUE 0x1p30

typedef struct
{
  InlayBarItem item;
  double density;
  guint index;
  /* No item from this one on is smaller. */
  gint64 min_size;
  guint n_tried, n_best;
} Candidate;

typedef struct
{
  /* The candidate with the most value for its size comes first. */
  Candidate *candidates;
  guint n_candidates;
  gint64 nodes_left;
  double best;
} Branching;

static int
compare_candidates (gconstpointer first, gconstpointer second)
{
  const Candidate *a = first, *b = second;

  if (a->density != b->density)
    return INLAY_COMPARE (b->density, a->density);
  return INLAY_COMPARE (a->index, b->index);
}

/* Returns the most value if the last item may be taken in part (Dantzig 1957). */
static double
fractional_value (Branching *branching, guint from, gint64 room)
{
  gint64 left = room;
  double value = 0;

  for (guint i = from; i < branching->n_candidates; i++, branching->nodes_left--)
    {
      const Candidate *candidate = &branching->candidates[i];
      const InlayBarItem *item = &candidate->item;

      if (item->size > room)
        continue;
      if (item->size * item->count >= left)
        return value + candidate->density * (double) left;
      left -= item->size * item->count;
      value += item->value * item->count;
    }
  return value;
}

static void
branch (Branching *branching, guint from, gint64 room, double mass_left, double value)
{
  if (value > branching->best)
    {
      branching->best = value;
      for (guint i = 0; i < branching->n_candidates; i++)
        branching->candidates[i].n_best = branching->candidates[i].n_tried;
    }
  for (guint i = from; i < branching->n_candidates; i++)
    {
      Candidate *candidate = &branching->candidates[i];
      const InlayBarItem *item = &candidate->item;
      guint count;

      if (room < candidate->min_size || --branching->nodes_left < 0
          || value + candidate->density * (double) room <= branching->best)
        return;
      if (item->size > room || item->mass > mass_left)
        continue;
      if (value + fractional_value (branching, i, room) <= branching->best)
        return;
      count = item->count == 1 ? 1 : (guint) MIN (item->count, room / item->size);
      if (item->mass * count > mass_left)
        count = (guint) (mass_left / item->mass);
      for (; count > 0; count--)
        {
          candidate->n_tried = count;
          branch (branching, i + 1, room - item->size * count, mass_left - item->mass * count,
                  value + item->value * count);
          if (--branching->nodes_left < 0)
            break;
        }
      candidate->n_tried = 0;
    }
}

double
inlay_knapsack_branch (const InlayKnapsack *knapsack, gint64 max_nodes, guint *taken, guint64 *work)
{
  g_autofree Candidate *candidates = g_new (Candidate, knapsack->n_items + 1);
  Branching branching = { .candidates = candidates };
  gint64 min_size = G_MAXINT64;
  double bound;

  for (guint i = 0; i < knapsack->n_items; i++)
    {
      const InlayBarItem *item = &knapsack->items[i];

      taken[i] = 0;
      if (item->value > 0 && item->count > 0 && item->size <= knapsack->capacity)
        candidates[branching.n_candidates++] =
            (Candidate){ *item, item->value / (double) item->size, i };
    }
  qsort (candidates, branching.n_candidates, sizeof *candidates, compare_candidates);
  for (guint i = branching.n_candidates; i-- > 0;)
    candidates[i].min_size = min_size = MIN (min_size, candidates[i].item.size);

  bound = fractional_value (&branching, 0, knapsack->capacity);
  branching.nodes_left = max_nodes;
  branch (&branching, 0, knapsack->capacity, knapsack->max_mass, 0);
  for (guint i = 0; i < branching.n_candidates; i++)
    taken[candidates[i].index] = candidates[i].n_best;
  *work +=
      200 + 80 * (guint64) knapsack->n_items + 4 * (guint64) (max_nodes - branching.nodes_left);
  return branching.nodes_left < 0 ? bound : branching.best;
}

InlayBarPattern *
inlay_knapsack_fill_bar (const InlayKnapsack *knapsack, const InlayBarProblem *problem, guint stock,
                         gint64 max_nodes, guint64 *work)
{
  g_autofree InlayBarItem *items = g_memdup2 (knapsack->items, knapsack->n_items * sizeof *items);
  g_autofree guint *taken = g_new (guint, knapsack->n_items);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (InlayBarEntry));
  InlayKnapsack rest = { items, knapsack->n_items, 0, knapsack->max_mass };
  InlayLength from = 0;

  for (guint span = 0; span < problem->stocks[stock].n_spans; span++)
    {
      const InlayBarSpan *limits = &problem->stocks[stock].spans[span];
      gint64 size = 0;

      rest.capacity = inlay_bar_span_room (problem, limits, from);
      inlay_knapsack_branch (&rest, max_nodes, taken, work);
      for (guint i = 0; i < rest.n_items; i++)
        if (taken[i] > 0)
          {
            g_array_append_vals (entries, &(InlayBarEntry){ span, items[i].type, taken[i] }, 1);
            items[i].count -= taken[i];
            size += items[i].size * taken[i];
            rest.max_mass = fmax (0, rest.max_mass - items[i].mass * taken[i]);
          }
      from = inlay_bar_span_advance (problem, limits, from, size);
    }
  return entries->len > 0 ? inlay_bar_pattern_new (problem, stock, entries) : NULL;
}

typedef struct
{
  guint type, count;
  gint64 size;
  double value;
  /* These are the size and the value in the table's units. */
  gint32 width, profit;
} Lot;

typedef void (*AddLot) (gint32 *restrict next, const gint32 *restrict row, const Lot *lot,
                        gint32 length);

/* Row i of `cells` holds, for each capacity, the most that the lots before lot i are worth. */
struct InlayKnapsackTable
{
  AddLot add_lot;
  GArray *lots;
  gint32 *cells;
  gsize n_allocated, row_length;
  gint64 size_unit;
  double value_unit;
};

static inline void
add_lot (gint32 *restrict next, const gint32 *restrict row, const Lot *lot, gint32 length)
{
  gint32 width = lot->width, profit = lot->profit;

  memcpy (next, row, MIN (width, length) * sizeof *next);
  for (gssize i = width; i < length; i++)
    next[i] = MAX (row[i], row[i - width] + profit);
}

INLAY_AVX2 static void
add_lot_avx2 (gint32 *restrict next, const gint32 *restrict row, const Lot *lot, gint32 length)
{
  add_lot (next, row, lot, length);
}

InlayKnapsackTable *
inlay_knapsack_table_new (gboolean vectorised)
{
  InlayKnapsackTable *table = g_new0 (InlayKnapsackTable, 1);

  table->add_lot = inlay_use_avx2 (vectorised) ? add_lot_avx2 : add_lot;
  table->lots = g_array_new (FALSE, FALSE, sizeof (Lot));
  return table;
}

void
inlay_knapsack_table_free (InlayKnapsackTable *table)
{
  g_array_unref (table->lots);
  g_free (table->cells);
  g_free (table);
}

static int
compare_lots (gconstpointer first, gconstpointer second)
{
  const Lot *a = first, *b = second;

  return INLAY_COMPARE (a->size, b->size);
}

/* Returns a value that no choice exceeds. */
static double
split_into_lots (GArray *lots, const InlayKnapsack *knapsack)
{
  double density = 0, total = 0;

  g_array_set_size (lots, 0);
  for (guint i = knapsack->n_items; i-- > 0;)
    {
      const InlayBarItem *item = &knapsack->items[i];
      guint left = item->value > 0 ? (guint) MIN (item->count, knapsack->capacity / item->size) : 0;

      for (guint count = 1; left > 0; count = MIN (2 * count, left))
        {
          Lot lot = { item->type, count, item->size * count, item->value * count };

          g_array_append_val (lots, lot);
          density = fmax (density, item->value / (double) item->size);
          total += lot.value;
          left -= count;
        }
    }
  g_array_sort (lots, compare_lots);
  return fmin (total, density * (double) knapsack->capacity);
}

gint64
inlay_knapsack_table_fill (InlayKnapsackTable *table, const InlayKnapsack *knapsack, guint64 *work)
{
  double most = split_into_lots (table->lots, knapsack);
  Lot *lots = (Lot *) table->lots->data;
  guint n_lots = table->lots->len;
  gint64 margin = 0;

  if (n_lots == 0)
    return 0;
  table->size_unit = knapsack->capacity / MAX (1, MAX_CELLS / n_lots) + 1;
  /* Each lot of a choice grows by less than a unit, and the smallest make the longest choice. */
  for (gint64 i = 0, size = 0; i < n_lots && size + lots[i].size <= knapsack->capacity; i++)
    {
      size += lots[i].size;
      margin += table->size_unit - 1;
    }
  table->value_unit = most * (1 + (double) margin / (double) knapsack->capacity) / MAX_CELL_VALUE;
  table->row_length = (knapsack->capacity + margin) / table->size_unit + 1;
  if (table->row_length * n_lots > table->n_allocated)
    {
      table->n_allocated = table->row_length * n_lots;
      g_free (table->cells);
      table->cells = g_new (gint32, table->n_allocated);
    }
  for (guint i = 0; i < n_lots; i++)
    {
      lots[i].width = (gint32) ((lots[i].size + table->size_unit - 1) / table->size_unit);
      lots[i].profit = (gint32) ceil (lots[i].value / table->value_unit);
    }
  memset (table->cells, 0, table->row_length * sizeof (gint32));
  for (guint i = 1; i < n_lots; i++)
    {
      /* A row is only read after room has been taken for its own lot or a larger one. */
      gint32 length = (gint32) table->row_length - lots[i].width;
      gint32 *row = table->cells + i * table->row_length;

      table->add_lot (row, row - table->row_length, &lots[i - 1], length);
      *work += 100 + length / 3;
    }
  return margin;
}

guint
inlay_knapsack_table_n_lots (const InlayKnapsackTable *table)
{
  return table->lots->len;
}

double
inlay_knapsack_table_value (const InlayKnapsackTable *table, guint lot, gint64 capacity)
{
  const Lot *largest = &g_array_index (table->lots, Lot, lot);
  gint64 room = capacity / table->size_unit - largest->width;

  if (room < 0)
    return 0;
  return table->value_unit * (largest->profit + table->cells[lot * table->row_length + room]);
}

void
inlay_knapsack_table_read (const InlayKnapsackTable *table, guint lot, gint64 capacity,
                           GArray *entries)
{
  gint64 room = capacity / table->size_unit;

  for (guint i = lot + 1; i-- > 0;)
    if (i == lot
        || table->cells[(i + 1) * table->row_length + room]
               != table->cells[i * table->row_length + room])
      {
        const Lot *taken = &g_array_index (table->lots, Lot, i);

        g_array_append_vals (entries, &(InlayBarEntry){ 0, taken->type, taken->count }, 1);
        room -= taken->width;
      }
}
