#include "pack/guillotine/stock-trade.h"

#include <math.h>

#include "geometry/aabb.h"

/* Changes drawn for one choice, each of up to this many sheets given up at random and taken. */
#define N_DRAWS 100
#define MAX_GIVEN_BY_CHANCE 3
#define MAX_TAKEN 6
/* Of the spare area, the most that one change aims to give up. */
#define MAX_SHARE_SAVED 0.3
/* Moving a sheet's pieces counts like missing the aim by this share of their area. */
#define DISTURBANCE 0.02
/* The share of choices that are left to chance where area misleads, and how few pieces that takes.
 */
#define CHANCE_OF_ANY_CHANGE 0.4
#define FEW_PIECES 30
/* A price that is lower by less than this share may only be rounded differently. */
#define SAME_PRICE 1e-12

typedef struct
{
  const InlayPatternList *solution;
  const InlayCutRules *rules;
  InlayRandom *random;
  guint *spare;             /* sheets by bin */
  guint *by_fill;           /* the scheme's sheets, the least area for their price first */
  double search_cost, room; /* of the scheme */
  double max_search_cost;
} Mixer;

/* Gives up the first `n_given` sheets of `order`, and takes some others. */
typedef struct
{
  guint *order;
  guint n_given, n_taken;
  guint taken[MAX_TAKEN];
  double search_cost, room, disturbed;
} Change;

static int
compare_fill (gconstpointer first, gconstpointer second, gpointer data)
{
  const Mixer *mixer = data;
  const InlayPattern *a = inlay_pattern_list_get (mixer->solution, *(const guint *) first);
  const InlayPattern *b = inlay_pattern_list_get (mixer->solution, *(const guint *) second);

  return INLAY_COMPARE (a->area * mixer->rules->problem->bins[b->stock].search_cost,
                        b->area * mixer->rules->problem->bins[a->stock].search_cost);
}

static void
give_up (const Mixer *mixer, Change *change, guint place)
{
  guint index = change->order[place];
  const InlayPattern *sheet = inlay_pattern_list_get (mixer->solution, index);

  memmove (change->order + change->n_given + 1, change->order + change->n_given,
           (place - change->n_given) * sizeof (guint));
  change->order[change->n_given++] = index;
  change->search_cost -= mixer->rules->problem->bins[sheet->stock].search_cost;
  change->room -= mixer->rules->problem->bins[sheet->stock].area;
  change->disturbed += sheet->area;
}

static gboolean
can_take (const Mixer *mixer, const Change *change, guint stock)
{
  guint n_taken = 0;

  for (guint i = 0; i < change->n_taken; i++)
    n_taken += change->taken[i] == stock;
  for (guint i = 0; i < change->n_given; i++)
    if (inlay_pattern_list_get (mixer->solution, change->order[i])->stock == stock)
      return FALSE;
  return n_taken < mixer->spare[stock]
         && change->search_cost + mixer->rules->problem->bins[stock].search_cost
                < mixer->max_search_cost;
}

static void
draw_change (const Mixer *mixer, Change *change)
{
  const InlayPackProblem *problem = mixer->rules->problem;
  guint n_sheets = mixer->solution->len;
  guint n_by_chance =
      problem->n_stocks > 1 ? inlay_random_below (mixer->random, MAX_GIVEN_BY_CHANCE + 1) : 0;

  *change = (Change){ change->order, .search_cost = mixer->search_cost, .room = mixer->room };
  memcpy (change->order, mixer->by_fill, n_sheets * sizeof (guint));
  while (change->n_given < MIN (n_by_chance, n_sheets))
    give_up (mixer, change,
             change->n_given + inlay_random_below (mixer->random, n_sheets - change->n_given));
  while (change->n_given < n_sheets && change->search_cost >= mixer->max_search_cost)
    give_up (mixer, change, change->n_given);
  for (guint i = 0; i < 2 * MAX_TAKEN && change->n_taken < MAX_TAKEN; i++)
    {
      guint stock = inlay_random_below (mixer->random, problem->n_stocks);

      if (can_take (mixer, change, stock))
        {
          change->taken[change->n_taken++] = stock;
          change->search_cost += mixer->rules->problem->bins[stock].search_cost;
          change->room += problem->bins[stock].area;
        }
    }
}

/* The fullest of the sheets given up moves to the largest of those taken, and so on. */
static GArray *
apply (const Mixer *mixer, Change *change)
{
  const InlayPackBin *stocks = mixer->rules->problem->bins;
  GArray *mix = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < mixer->solution->len; i++)
    g_array_append_val (mix, inlay_pattern_list_get (mixer->solution, i)->stock);
  for (guint i = 0; i < change->n_given; i++)
    g_array_index (mix, guint, change->order[i]) = INLAY_NO_STOCK;
  while (change->n_taken > 0)
    {
      guint largest = 0, fullest = 0;

      for (guint i = 1; i < change->n_taken; i++)
        if (stocks[change->taken[i]].area > stocks[change->taken[largest]].area)
          largest = i;
      for (guint i = 1; i < change->n_given; i++)
        if (inlay_pattern_list_get (mixer->solution, change->order[i])->area
            > inlay_pattern_list_get (mixer->solution, change->order[fullest])->area)
          fullest = i;
      if (change->n_given > 0)
        {
          g_array_index (mix, guint, change->order[fullest]) = change->taken[largest];
          change->order[fullest] = change->order[--change->n_given];
        }
      else
        g_array_append_val (mix, change->taken[largest]);
      change->taken[largest] = change->taken[--change->n_taken];
    }
  return mix;
}

/* Area says little about where a few large pieces fit, or about what free scraps can hold. The
 * change that is best by area may then be the same impossible one every time. */
static gboolean
area_misleads (const InlayPackProblem *problem)
{
  gboolean has_free_stock = FALSE;

  for (guint stock = 0; stock < problem->n_stocks; stock++)
    has_free_stock |= problem->bins[stock].is_free;
  return problem->n_stocks > 1 && (has_free_stock || problem->n_pieces <= FEW_PIECES);
}

GArray *
inlay_mix_choose (const InlayPatternList *solution, const InlayCutRules *rules, double search_cost,
                  InlayRandom *random)
{
  const InlayPackProblem *problem = rules->problem;
  g_autoptr (InlayRemaining) remaining = inlay_remaining_new (rules, solution);
  g_autofree guint *orders = g_new (guint, 3 * (gsize) solution->len);
  Mixer mixer = { solution, rules, random, remaining->sheets, orders };
  Change best = { orders + solution->len }, change = { best.order + solution->len };
  double least_miss = INFINITY, aim;
  gboolean takes_any =
      area_misleads (problem) && inlay_random_chance (random, CHANCE_OF_ANY_CHANGE);

  for (guint i = 0; i < solution->len; i++)
    {
      mixer.by_fill[i] = i;
      mixer.search_cost +=
          rules->problem->bins[inlay_pattern_list_get (solution, i)->stock].search_cost;
      mixer.room += problem->bins[inlay_pattern_list_get (solution, i)->stock].area;
    }
  mixer.max_search_cost = MIN (search_cost, mixer.search_cost) * (1 - SAME_PRICE);
  g_qsort_with_data (mixer.by_fill, (int) solution->len, sizeof (guint), compare_fill, &mixer);
  /* The smallest saving would be the easiest, but each upsets sheets that take long to settle. */
  aim = mixer.room - MAX_SHARE_SAVED * inlay_random_unit (random) * (mixer.room - problem->area);
  for (guint i = 0; i < (problem->n_stocks > 1 ? N_DRAWS : 1); i++)
    {
      double miss;

      draw_change (&mixer, &change);
      miss = fabs (change.room - aim)
             + DISTURBANCE * change.disturbed * (0.5 + inlay_random_unit (random));
      if (change.search_cost < mixer.max_search_cost
          && change.room >= problem->area * (1 - SAME_PRICE) && miss < least_miss)
        {
          Change worse = best;

          best = change;
          change = worse;
          least_miss = miss;
          if (takes_any)
            break;
        }
    }
  if (!isfinite (least_miss))
    best = (Change){ mixer.by_fill, .n_given = 1 };
  return apply (&mixer, &best);
}
