#include <math.h>

#include "geometry/aabb.h"
#include "pack/bars/fill/fill.h"

/* Only this many of the cheapest stocks are tried for each bar, since a job may have 1,000. */
#define MAX_STOCKS_TRIED 6
/* A bar is closed after this many pieces in a row were too heavy or too few. */
#define MAX_REFUSALS 64

/* An item is a type with pieces left. The longest comes first. */
typedef struct
{
  gint64 size;
  guint type, left;
  /* This leads to the next item with pieces left, as in a disjoint-set forest. */
  guint next;
} Item;

typedef struct
{
  guint item, count, span;
} Pick;

typedef struct
{
  InlayBarSolution *solution;
  const InlayBarFillOptions *options;
  InlayRandom *random;
  Item *items;
  guint n_items, repeats;
  GArray *offers;
  /* `path` is a stack, and `picks` holds the best that was found for the bar in hand. */
  Pick *path;
  GArray *picks;
  guint depth;
  gint64 room, n_nodes;
  double mass_left;
} Filler;

static int
compare_offers (gconstpointer first, gconstpointer second)
{
  const InlayBarOffer *a = first, *b = second;

  return INLAY_COMPARE (a->unit_price, b->unit_price);
}

GArray *
inlay_bar_list_offers (const InlayBarSolution *solution, double noise, InlayRandom *random)
{
  GArray *offers = g_array_new (FALSE, FALSE, sizeof (InlayBarOffer));

  for (guint i = 0; i < solution->problem->n_stocks; i++)
    if (solution->bars_left[i] > 0)
      {
        const InlayBarStock *stock = &solution->problem->stocks[i];
        double price = stock->search_cost * (1 + noise * inlay_random_unit (random));
        InlayBarOffer offer = { i, price, price / (double) stock->capacity };

        g_array_append_val (offers, offer);
      }
  g_array_sort (offers, compare_offers);
  return offers;
}

guint
inlay_bar_repeat_pattern (InlayBarSolution *solution, const InlayBarPattern *pattern,
                          const InlayBarFillOptions *options, InlayRandom *random)
{
  guint count = G_MAXUINT;

  if (options->varies_repeats)
    count = 1 + inlay_random_below (random, inlay_bar_solution_max_repeats (solution, pattern));
  return inlay_bar_solution_add (solution, pattern, count);
}

static double
mass_of (const Filler *filler, guint item)
{
  return filler->solution->problem->types[filler->items[item].type].mass;
}

/* Returns the first item from `from` on that fits the room, or else at least `n_items`. */
static guint
find_fitting (Filler *filler, guint from)
{
  Item *items = filler->items;
  guint end = filler->n_items;

  if (from >= end || items[end - 1].size > filler->room)
    return end;
  if (items[from].size > filler->room)
    {
      /* This binary search ends at the last item that is too long. */
      for (guint length = end - from; length > 1; length -= length / 2)
        from += items[from + length / 2].size > filler->room ? length / 2 : 0;
      from++;
    }
  for (; items[from].next != from; from = items[from].next)
    items[from].next = items[items[from].next].next;
  return from;
}

static void
descend (Filler *filler, guint from, guint span)
{
  double skip_rate = filler->options->skip_rate;
  guint n_refusals = 0;

  for (guint i = find_fitting (filler, from); i < filler->n_items; i = find_fitting (filler, i + 1))
    {
      const Item *item = &filler->items[i];
      guint count = item->left / filler->repeats;
      double mass = mass_of (filler, i);

      filler->n_nodes++;
      if (item->size * count > filler->room)
        count = (guint) (filler->room / item->size);
      if (mass * count > filler->mass_left)
        count = (guint) (fmax (0, filler->mass_left) / mass);
      if (skip_rate > 0 && inlay_random_chance (filler->random, skip_rate))
        count = inlay_random_below (filler->random, count);
      if (count == 0 && ++n_refusals > MAX_REFUSALS && filler->depth > 0)
        return;
      if (count == 0)
        continue;
      filler->path[filler->depth++] = (Pick){ i, count, span };
      filler->room -= item->size * count;
      filler->mass_left -= mass * count;
      n_refusals = 0;
    }
}

/* Puts pieces back until others could do better, but keeps the longest. Returns the item to go on
 * from, or 0 if everything has been tried. */
static guint
backtrack (Filler *filler)
{
  while (filler->depth > 1 || (filler->depth == 1 && filler->path[0].count > 1))
    {
      Pick *last = &filler->path[filler->depth - 1];

      filler->room += filler->items[last->item].size;
      filler->mass_left += mass_of (filler, last->item);
      filler->depth -= --last->count == 0;
      if (filler->room >= 2 * filler->items[filler->n_items - 1].size)
        return last->item + 1;
    }
  return 0;
}

/* Appends to the picks, and returns the size that they add. */
static gint64
fill_span (Filler *filler, guint span, gint64 capacity)
{
  gint64 last_node = filler->n_nodes + filler->options->max_nodes, least_room = capacity;
  double mass_left = filler->mass_left;
  guint first = filler->picks->len, from = 0;

  filler->depth = 0;
  filler->room = capacity;
  do
    {
      descend (filler, from, span);
      if (filler->room < least_room)
        {
          least_room = filler->room;
          mass_left = filler->mass_left;
          g_array_set_size (filler->picks, first);
          g_array_append_vals (filler->picks, filler->path, filler->depth);
        }
      from = backtrack (filler);
    }
  while (from > 0 && least_room > 0 && ++filler->n_nodes < last_node);

  filler->mass_left = mass_left;
  for (guint i = first; i < filler->picks->len; i++)
    {
      const Pick *pick = &g_array_index (filler->picks, Pick, i);

      filler->items[pick->item].left -= pick->count * filler->repeats;
    }
  return capacity - least_room;
}

/* Sets the picks, and returns their size. */
static gint64
fill_bar (Filler *filler, const InlayBarStock *stock)
{
  const InlayBarProblem *problem = filler->solution->problem;
  InlayLength from = 0;
  gint64 total = 0;

  g_array_set_size (filler->picks, 0);
  filler->mass_left = inlay_bar_solution_mass_left (filler->solution) / filler->repeats;
  for (guint span = 0; span < stock->n_spans; span++)
    {
      gint64 size =
          fill_span (filler, span, inlay_bar_span_room (problem, &stock->spans[span], from));

      from = inlay_bar_span_advance (problem, &stock->spans[span], from, size);
      total += size;
      filler->n_nodes += 2;
    }
  for (guint i = 0; i < filler->picks->len; i++)
    {
      const Pick *pick = &g_array_index (filler->picks, Pick, i);

      filler->items[pick->item].left += pick->count * filler->repeats;
    }
  return total;
}

/* Returns the cheapest stock that holds what was picked for `stock`. */
static guint
find_cheaper_stock (Filler *filler, guint stock, double price, gint64 size)
{
  const InlayBarStock *stocks = filler->solution->problem->stocks;

  if (stocks[stock].n_spans > 1)
    return stock;
  for (guint i = 0; i < filler->offers->len; i++)
    {
      const InlayBarOffer *offer = &g_array_index (filler->offers, InlayBarOffer, i);

      if (offer->search_cost < price && stocks[offer->stock].capacity >= size
          && stocks[offer->stock].n_spans == 1 && filler->solution->bars_left[offer->stock] > 0)
        {
          stock = offer->stock;
          price = offer->search_cost;
        }
    }
  filler->n_nodes += filler->offers->len / 16;
  return stock;
}

/* Finds the bar that holds the most for its price. Leaves `best` empty if there is none. */
static guint
choose_bar (Filler *filler, GArray *best, double *share_used)
{
  const InlayBarStock *stocks = filler->solution->problem->stocks;
  InlayBarOffer chosen = { 0 };
  gint64 chosen_size = 0;

  g_array_set_size (best, 0);
  for (guint i = 0, n_tried = 0; i < filler->offers->len && n_tried < MAX_STOCKS_TRIED; i++)
    {
      InlayBarOffer offer = g_array_index (filler->offers, InlayBarOffer, i);
      gint64 size = 0;

      if (chosen_size > 0 && offer.unit_price * (double) chosen_size >= chosen.search_cost)
        break;
      if (filler->solution->bars_left[offer.stock] > 0)
        size = fill_bar (filler, &stocks[offer.stock]);
      if (size == 0 && filler->repeats == 1)
        g_array_remove_index (filler->offers, i--);
      if (size == 0)
        continue;
      n_tried++;
      if (chosen_size > 0
          && offer.search_cost * (double) chosen_size >= chosen.search_cost * (double) size)
        continue;
      chosen = offer;
      chosen_size = size;
      g_array_set_size (best, 0);
      g_array_append_vals (best, filler->picks->data, filler->picks->len);
    }
  *share_used = chosen_size > 0 ? (double) chosen_size / (double) stocks[chosen.stock].capacity : 0;
  return find_cheaper_stock (filler, chosen.stock, chosen.search_cost, chosen_size);
}

/* Returns whether a bar was added. */
static gboolean
add_bars (Filler *filler, guint stock, GArray *picks, GArray *entries)
{
  g_autoptr (InlayBarPattern) pattern = NULL;
  guint count;

  g_array_set_size (entries, picks->len);
  for (guint i = 0; i < picks->len; i++)
    {
      const Pick *pick = &g_array_index (picks, Pick, i);

      g_array_index (entries, InlayBarEntry, i) =
          (InlayBarEntry){ pick->span, filler->items[pick->item].type, pick->count };
    }
  pattern = inlay_bar_pattern_new (filler->solution->problem, stock, entries);
  count = inlay_bar_repeat_pattern (filler->solution, pattern, filler->options, filler->random);
  for (guint i = 0; i < picks->len; i++)
    {
      guint index = g_array_index (picks, Pick, i).item;
      Item *item = &filler->items[index];

      item->left = filler->solution->pieces_left[item->type];
      if (item->left == 0)
        item->next = index + 1;
    }
  while (filler->n_items > 0 && filler->items[filler->n_items - 1].left == 0)
    filler->n_items--;
  filler->n_nodes += 20;
  return count > 0;
}

void
inlay_bar_fill_by_length (InlayBarSolution *solution, const InlayBarFillOptions *options,
                          InlayRandom *random, guint64 *work)
{
  const InlayBarProblem *problem = solution->problem;
  g_autofree Item *items = g_new (Item, problem->n_types);
  g_autofree Pick *path = g_new (Pick, problem->n_types);
  g_autoptr (GArray) offers = inlay_bar_list_offers (solution, options->noise, random);
  g_autoptr (GArray) picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  g_autoptr (GArray) best = g_array_new (FALSE, FALSE, sizeof (Pick));
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (InlayBarEntry));
  Filler filler = { solution, options, random, items, 0, MAX (1, options->repeats),
                    offers,   path,    picks };

  for (guint type = 0; type < problem->n_types; type++)
    if (solution->pieces_left[type] > 0 && problem->types[type].profit > 0)
      {
        items[filler.n_items] =
            (Item){ problem->types[type].size, type, solution->pieces_left[type], filler.n_items };
        filler.n_items++;
      }
  while (filler.n_items > 0)
    {
      double share_used;
      guint stock = choose_bar (&filler, best, &share_used);

      if (filler.repeats > 1 && (best->len == 0 || share_used < options->min_share))
        filler.repeats = filler.repeats * 3 / 4;
      else if (best->len == 0 || !add_bars (&filler, stock, best, entries))
        break;
    }
  *work +=
      600 + problem->n_types + 60 * (guint64) problem->n_stocks + 20 * (guint64) filler.n_nodes;
}
