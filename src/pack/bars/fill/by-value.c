#include <math.h>

#include "geometry/aabb.h"
#include "pack/bars/fill/fill.h"
#include "pack/bars/lp/knapsack.h"

/* Each bar chooses among this many of the best types at most. */
#define MAX_CHOICE 256
/* Where many bars are to be filled, each chooses among fewer types, but at least this many. */
#define MIN_CHOICE 8
/* The choices of all bars add up to about this many types, which take some 30 ms. */
#define MAX_TOTAL_CHOICE 300000
/* The price of mass is estimated from a sample of this many types, in this many bisections. That
 * takes some 10 ms at most. */
#define MAX_SAMPLE 2000
#define N_BISECTIONS 24

typedef struct
{
  InlayBarItem item;
  double density;
} RankedItem;

static int
compare_ranked (gconstpointer first, gconstpointer second)
{
  const RankedItem *a = first, *b = second;

  return INLAY_COMPARE (b->density, a->density);
}

/* Returns the mass of the pieces that are best at this price, if they could be cut anywhere. */
static double
mass_at_price (const InlayBarProblem *problem, double mass_price)
{
  g_autoptr (GArray) ranked = g_array_new (FALSE, FALSE, sizeof (RankedItem));
  guint stride = 1 + problem->n_types / MAX_SAMPLE;
  double room = 0, mass = 0;

  for (guint i = 0; i < problem->n_stocks; i++)
    room += (double) problem->stocks[i].capacity * problem->stocks[i].count;
  for (guint i = 0; i < problem->n_types; i += stride)
    {
      const InlayBarType *type = &problem->types[i];
      RankedItem next = { { i, type->count * stride, type->size, 0, type->mass } };

      next.density = (type->profit - mass_price * type->mass) / (double) type->size;
      if (next.density > 0)
        g_array_append_val (ranked, next);
    }
  g_array_sort (ranked, compare_ranked);
  for (guint i = 0; i < ranked->len && room > 0; i++)
    {
      const InlayBarItem *item = &g_array_index (ranked, RankedItem, i).item;
      double count = fmin (item->count, room / (double) item->size);

      room -= count * (double) item->size;
      mass += count * item->mass;
    }
  return mass;
}

double
inlay_bar_estimate_mass_price (const InlayBarProblem *problem)
{
  double low = 0, high = 0;

  if (isinf (problem->max_mass) || mass_at_price (problem, 0) <= problem->max_mass)
    return 0;
  for (guint i = 0; i < problem->n_types; i++)
    if (problem->types[i].mass > 0)
      high = fmax (high, problem->types[i].profit / problem->types[i].mass);
  for (guint i = 0; i < N_BISECTIONS; i++)
    {
      double middle = (low + high) / 2;

      if (mass_at_price (problem, middle) > problem->max_mass)
        low = middle;
      else
        high = middle;
    }
  return low;
}

static GArray *
rank_items (const InlayBarSolution *solution, const InlayBarFillOptions *options,
            InlayRandom *random)
{
  GArray *ranked = g_array_new (FALSE, FALSE, sizeof (RankedItem));

  for (guint i = 0; i < solution->problem->n_types; i++)
    {
      const InlayBarType *type = &solution->problem->types[i];
      RankedItem next = { { i, solution->pieces_left[i], type->size, 0, type->mass } };

      if (next.item.count == 0 || inlay_random_chance (random, options->skip_rate))
        continue;
      next.item.value = type->profit * (1 + options->noise * inlay_random_unit (random))
                        - options->mass_price * type->mass;
      next.density = next.item.value / (double) type->size;
      if (next.item.value > 0)
        g_array_append_val (ranked, next);
    }
  g_array_sort (ranked, compare_ranked);
  return ranked;
}

/* Drops the items that can no longer be placed, and refills the choice from the ranking. */
static void
update_choice (GArray *choice, guint length, const InlayBarSolution *solution, const GArray *ranked,
               guint *next)
{
  for (guint i = 0; i < length && (i < choice->len || *next < ranked->len);)
    {
      InlayBarItem *item;

      if (i == choice->len)
        g_array_append_vals (choice, &g_array_index (ranked, RankedItem, (*next)++).item, 1);
      item = &g_array_index (choice, InlayBarItem, i);
      item->count = solution->pieces_left[item->type];
      if (item->count == 0 || item->mass > inlay_bar_solution_mass_left (solution))
        g_array_remove_index_fast (choice, i);
      else
        i++;
    }
}

void
inlay_bar_fill_by_value (InlayBarSolution *solution, const InlayBarFillOptions *options,
                         InlayRandom *random, guint64 *work)
{
  g_autoptr (GArray) offers = inlay_bar_list_offers (solution, options->noise, random);
  g_autoptr (GArray) ranked = rank_items (solution, options, random);
  g_autoptr (GArray) choice = g_array_new (FALSE, FALSE, sizeof (InlayBarItem));
  guint n_bars = 0, next = 0, length;

  for (guint i = 0; i < solution->problem->n_stocks; i++)
    n_bars += solution->bars_left[i];
  length = CLAMP (MAX_TOTAL_CHOICE / (1 + MIN (n_bars, ranked->len)), MIN_CHOICE, MAX_CHOICE);
  *work += 600 + 4 * (guint64) solution->problem->n_types + 150 * (guint64) ranked->len;
  for (guint i = 0; i < offers->len;)
    {
      guint stock = g_array_index (offers, InlayBarOffer, i).stock;
      g_autoptr (InlayBarPattern) pattern = NULL;
      InlayKnapsack knapsack;

      update_choice (choice, length, solution, ranked, &next);
      knapsack = (InlayKnapsack){ (InlayBarItem *) choice->data, choice->len, 0,
                                  inlay_bar_solution_mass_left (solution) };
      if (solution->bars_left[stock] > 0 && choice->len > 0)
        pattern = inlay_knapsack_fill_bar (&knapsack, solution->problem, stock,
                                           4 * (gint64) (length + options->max_nodes), work);
      if (pattern == NULL || inlay_bar_repeat_pattern (solution, pattern, options, random) == 0)
        i++;
    }
}
