#include "pack/common/stock-trade.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/ranking.h"

/* A trade starts by giving up at most this many sheets at random. Larger ones rarely succeed. */
#define MAX_GIVEN_BY_CHANCE 3
/* Where area is a poor guide, this share of the choices takes the first trade that is allowed. */
#define CHANCE_OF_ANY_TRADE 0.4
/* Area is a poor guide in a job of at most this many pieces. */
#define FEW_PIECES 30
/* Sums of areas are good to better than this share. */
#define AREA_TOLERANCE 1e-12

typedef struct
{
  const InlayPackProblem *problem;
  const InlayUsedSheet *sheets;
  guint n_sheets;
  InlayRandom *random;
  /* This counts the unused sheets of each stock. */
  guint *spare;
  /* This lists the sheets, starting with the one that holds the least for its cost. */
  guint *by_fill;
  double search_cost, room, piece_area;
  double max_search_cost;
  guint max_taken;
} StockMix;

/* A trade gives up the first `n_given` sheets of `order`, and takes some others. */
typedef struct
{
  guint *order;
  guint n_given, n_taken;
  guint taken[INLAY_TRADE_MAX_TAKEN];
  double search_cost, room, disturbed;
} Trade;

static int
compare_fill (gconstpointer first, gconstpointer second, gpointer data)
{
  const StockMix *mix = data;
  const InlayUsedSheet *a = &mix->sheets[*(const guint *) first];
  const InlayUsedSheet *b = &mix->sheets[*(const guint *) second];

  return INLAY_COMPARE (a->area * mix->problem->stocks[b->stock].search_cost,
                        b->area * mix->problem->stocks[a->stock].search_cost);
}

static void
give_up (const StockMix *mix, Trade *trade, guint place)
{
  guint index = trade->order[place];
  const InlayUsedSheet *sheet = &mix->sheets[index];

  memmove (trade->order + trade->n_given + 1, trade->order + trade->n_given,
           (place - trade->n_given) * sizeof (guint));
  trade->order[trade->n_given++] = index;
  trade->search_cost -= mix->problem->stocks[sheet->stock].search_cost;
  trade->room -= mix->problem->stocks[sheet->stock].area;
  trade->disturbed += sheet->area;
}

static gboolean
can_take (const StockMix *mix, const Trade *trade, guint stock)
{
  guint n_taken = 0;

  for (guint i = 0; i < trade->n_taken; i++)
    n_taken += trade->taken[i] == stock;
  for (guint i = 0; i < trade->n_given; i++)
    if (mix->sheets[trade->order[i]].stock == stock)
      return FALSE;
  return n_taken < mix->spare[stock]
         && trade->search_cost + mix->problem->stocks[stock].search_cost < mix->max_search_cost;
}

static void
draw_trade (const StockMix *mix, Trade *trade)
{
  const InlayPackProblem *problem = mix->problem;
  guint n_sheets = mix->n_sheets;
  guint n_by_chance =
      problem->n_stocks > 1 ? inlay_random_below (mix->random, MAX_GIVEN_BY_CHANCE + 1) : 0;

  *trade = (Trade){ trade->order, .search_cost = mix->search_cost, .room = mix->room };
  memcpy (trade->order, mix->by_fill, n_sheets * sizeof (guint));
  while (trade->n_given < MIN (n_by_chance, n_sheets))
    give_up (mix, trade,
             trade->n_given + inlay_random_below (mix->random, n_sheets - trade->n_given));
  while (trade->n_given < n_sheets && trade->search_cost >= mix->max_search_cost)
    give_up (mix, trade, trade->n_given);
  for (guint i = 0; i < 2 * mix->max_taken && trade->n_taken < mix->max_taken; i++)
    {
      guint stock = inlay_random_below (mix->random, problem->n_stocks);

      if (can_take (mix, trade, stock))
        {
          trade->taken[trade->n_taken++] = stock;
          trade->search_cost += mix->problem->stocks[stock].search_cost;
          trade->room += problem->stocks[stock].area;
        }
    }
}

/* The fullest of the sheets given up moves to the largest of those taken, and so on. */
static GArray *
apply (const StockMix *mix, Trade *trade)
{
  const InlayPackStock *stocks = mix->problem->stocks;
  GArray *result = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < mix->n_sheets; i++)
    g_array_append_val (result, mix->sheets[i].stock);
  for (guint i = 0; i < trade->n_given; i++)
    g_array_index (result, guint, trade->order[i]) = INLAY_NO_STOCK;
  while (trade->n_taken > 0)
    {
      guint largest = 0, fullest = 0;

      for (guint i = 1; i < trade->n_taken; i++)
        if (stocks[trade->taken[i]].area > stocks[trade->taken[largest]].area)
          largest = i;
      for (guint i = 1; i < trade->n_given; i++)
        if (mix->sheets[trade->order[i]].area > mix->sheets[trade->order[fullest]].area)
          fullest = i;
      if (trade->n_given > 0)
        {
          g_array_index (result, guint, trade->order[fullest]) = trade->taken[largest];
          trade->order[fullest] = trade->order[--trade->n_given];
        }
      else
        g_array_append_val (result, trade->taken[largest]);
      trade->taken[largest] = trade->taken[--trade->n_taken];
    }
  return result;
}

/* Area says little about where a few large pieces fit, or about what free scraps can hold. The
 * trade that is best by area may then be the same impossible one every time. */
static gboolean
area_misleads (const InlayPackProblem *problem)
{
  gboolean has_free_stock = FALSE;

  for (guint stock = 0; stock < problem->n_stocks; stock++)
    has_free_stock |= problem->stocks[stock].is_free;
  return problem->n_stocks > 1 && (has_free_stock || problem->n_pieces <= FEW_PIECES);
}

static void
add_up_sheets (StockMix *mix)
{
  const InlayPackStock *stocks = mix->problem->stocks;

  for (guint stock = 0; stock < mix->problem->n_stocks; stock++)
    mix->spare[stock] = stocks[stock].count;
  for (guint i = 0; i < mix->n_sheets; i++)
    {
      guint stock = mix->sheets[i].stock;

      mix->by_fill[i] = i;
      mix->spare[stock]--;
      mix->search_cost += stocks[stock].search_cost;
      mix->room += stocks[stock].area;
      mix->piece_area += mix->sheets[i].area;
    }
  g_qsort_with_data (mix->by_fill, (int) mix->n_sheets, sizeof (guint), compare_fill, mix);
}

GArray *
inlay_stock_trade_choose (const InlayPackProblem *problem, const InlayUsedSheet *sheets,
                          guint n_sheets, double cost_to_beat, const InlayTradeOptions *options,
                          InlayRandom *random)
{
  g_autofree guint *spare = g_new (guint, problem->n_stocks);
  g_autofree guint *orders = g_new (guint, 3 * (gsize) n_sheets);
  StockMix mix = { problem,
                   sheets,
                   n_sheets,
                   random,
                   spare,
                   orders,
                   .max_taken = MIN (options->max_taken, INLAY_TRADE_MAX_TAKEN) };
  Trade best = { orders + n_sheets }, trade = { best.order + n_sheets };
  double least_miss = INFINITY, target_room;
  gboolean takes_any = area_misleads (problem) && inlay_random_chance (random, CHANCE_OF_ANY_TRADE);

  add_up_sheets (&mix);
  mix.max_search_cost = MIN (cost_to_beat, mix.search_cost) * (1 - INLAY_COST_TOLERANCE);
  target_room =
      mix.room
      - options->max_share_saved * inlay_random_unit (random) * (mix.room - mix.piece_area);
  for (guint i = 0; i < (problem->n_stocks > 1 ? options->n_draws : 1); i++)
    {
      double miss;

      draw_trade (&mix, &trade);
      miss = fabs (trade.room - target_room)
             + options->disturbance * trade.disturbed * (0.5 + inlay_random_unit (random));
      if (trade.search_cost < mix.max_search_cost
          && trade.room >= mix.piece_area * (1 - AREA_TOLERANCE) && miss < least_miss)
        {
          Trade worse = best;

          best = trade;
          trade = worse;
          least_miss = miss;
          if (takes_any)
            break;
        }
    }
  if (!isfinite (least_miss))
    best = (Trade){ mix.by_fill, .n_given = 1 };
  return apply (&mix, &best);
}
