#include <math.h>

#include "pack/bars/lp/knapsack.h"

#define MAX_ITEMS 6
#define N_TRIALS 2000

static double
brute_force (const InlayBarItem *items, guint n_items, gint64 room, double mass)
{
  if (n_items == 0)
    return 0;

  const InlayBarItem *last = &items[n_items - 1];
  double best = 0;

  for (guint count = 0; count <= last->count; count++)
    if (last->size * count <= room && last->mass * count <= mass)
      best = fmax (best, last->value * count
                             + brute_force (items, n_items - 1, room - last->size * count,
                                            mass - last->mass * count));
  return best;
}

static InlayKnapsack
random_knapsack (InlayRandom *random, InlayBarItem *items, guint scale)
{
  InlayKnapsack knapsack = { items, 1 + inlay_random_below (random, MAX_ITEMS), 0, INFINITY };

  knapsack.capacity = 1 + inlay_random_below (random, 3 * scale);
  for (guint i = 0; i < knapsack.n_items; i++)
    {
      items[i] = (InlayBarItem){ .type = i, .count = inlay_random_below (random, 6) };
      items[i].size = 1 + inlay_random_below (random, scale);
      items[i].value = inlay_random_unit (random) - 0.1;
      items[i].mass = inlay_random_below (random, 5);
    }
  return knapsack;
}

/* Asserts that the choice is allowed, and returns its value. */
static double
value_of (const InlayKnapsack *knapsack, const guint *taken)
{
  double value = 0, mass = 0;
  gint64 size = 0;

  for (guint i = 0; i < knapsack->n_items; i++)
    {
      g_assert_cmpuint (taken[i], <=, knapsack->items[i].count);
      size += knapsack->items[i].size * taken[i];
      mass += knapsack->items[i].mass * taken[i];
      value += knapsack->items[i].value * taken[i];
    }
  g_assert_cmpint (size, <=, knapsack->capacity);
  g_assert_cmpfloat (mass, <=, knapsack->max_mass);
  return value;
}

static void
test_branching (void)
{
  InlayRandom random = inlay_random_new (1, 0);

  for (guint trial = 0; trial < N_TRIALS; trial++)
    {
      InlayBarItem items[MAX_ITEMS];
      InlayKnapsack knapsack = random_knapsack (&random, items, 40);
      guint taken[MAX_ITEMS];
      guint64 work = 0;
      double best, bound;

      if (trial % 2 == 0)
        knapsack.max_mass = inlay_random_below (&random, 15);
      best = brute_force (items, knapsack.n_items, knapsack.capacity, knapsack.max_mass);
      bound = inlay_knapsack_branch (&knapsack, G_MAXINT, taken, &work);
      g_assert_cmpfloat_with_epsilon (bound, best, 1e-12);
      g_assert_cmpfloat_with_epsilon (value_of (&knapsack, taken), best, 1e-12);

      /* With too few nodes, the choice is still allowed and the bound still holds. */
      bound = inlay_knapsack_branch (&knapsack, trial % 12, taken, &work);
      g_assert_cmpfloat (bound, >=, best - 1e-12);
      g_assert_cmpfloat (value_of (&knapsack, taken), <=, best + 1e-12);
    }
}

/* Checks the choice of each lot, and returns the best value. */
static double
read_table (const InlayKnapsackTable *table, const InlayKnapsack *knapsack)
{
  double best = 0;

  for (guint lot = 0; lot < inlay_knapsack_table_n_lots (table); lot++)
    {
      g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (InlayBarEntry));
      double value = inlay_knapsack_table_value (table, lot, knapsack->capacity);
      guint taken[MAX_ITEMS] = { 0 };

      if (value == 0)
        continue;
      inlay_knapsack_table_read (table, lot, knapsack->capacity, entries);
      for (guint i = 0; i < entries->len; i++)
        taken[g_array_index (entries, InlayBarEntry, i).type] +=
            g_array_index (entries, InlayBarEntry, i).count;
      g_assert_cmpfloat_with_epsilon (value_of (knapsack, taken), value, 1e-6);
      best = fmax (best, value);
    }
  return best;
}

static void
test_table (void)
{
  InlayRandom random = inlay_random_new (2, 0);
  g_autoptr (InlayKnapsackTable) table = inlay_knapsack_table_new (TRUE);

  for (guint trial = 0; trial < N_TRIALS; trial++)
    {
      InlayBarItem items[MAX_ITEMS];
      InlayKnapsack knapsack = random_knapsack (&random, items, 40);
      guint64 work = 0;

      g_assert_cmpint (inlay_knapsack_table_fill (table, &knapsack, &work), ==, 0);
      for (; knapsack.capacity > 0; knapsack.capacity /= 2)
        {
          double best = brute_force (items, knapsack.n_items, knapsack.capacity, INFINITY);
          double found = read_table (table, &knapsack);

          g_assert_cmpfloat (found, >=, best - 1e-14);
          g_assert_cmpfloat (found, <=, best + 1e-6);
        }
    }
}

static void
test_rounded_table (void)
{
  InlayRandom random = inlay_random_new (3, 0);
  g_autoptr (InlayKnapsackTable) table = inlay_knapsack_table_new (FALSE);
  guint n_rounded = 0;

  for (guint trial = 0; trial < 30; trial++)
    {
      InlayBarItem items[MAX_ITEMS];
      InlayKnapsack knapsack = random_knapsack (&random, items, 1000000000);
      guint64 work = 0;
      gint64 nearly_all, margin;
      double best, bound = 0;

      /* Rounding matters only where some choice fits with nothing to spare. */
      knapsack.capacity = 1;
      for (guint i = 0; i < knapsack.n_items; i++)
        knapsack.capacity += items[i].size * inlay_random_below (&random, items[i].count + 1);
      nearly_all = knapsack.capacity - knapsack.capacity / 1000;
      margin = inlay_knapsack_table_fill (table, &knapsack, &work);
      best = brute_force (items, knapsack.n_items, knapsack.capacity, INFINITY);
      n_rounded += margin > 0;
      g_assert_cmpfloat (read_table (table, &knapsack), >=,
                         brute_force (items, knapsack.n_items, nearly_all, INFINITY) - 1e-12);
      for (guint lot = 0; lot < inlay_knapsack_table_n_lots (table); lot++)
        bound = fmax (bound, inlay_knapsack_table_value (table, lot, knapsack.capacity + margin));
      g_assert_cmpfloat (bound, >=, best - 1e-14);
    }
  g_assert_cmpuint (n_rounded, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bars/knapsack/branching", test_branching);
  g_test_add_func ("/bars/knapsack/table", test_table);
  g_test_add_func ("/bars/knapsack/rounded-table", test_rounded_table);
  return g_test_run ();
}
