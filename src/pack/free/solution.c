#include "pack/free/solution.h"

#include <math.h>

#include "base/hash.h"

/* Bits in the sketch that compares two layouts: plenty for the pieces that a chart is read for. */
#define SKETCH_BITS 16

InlayLayout *
inlay_layout_new (guint room)
{
  InlayLayout *layout = g_malloc (sizeof (InlayLayout) + room * sizeof (InlayPackItem));

  layout->taste = inlay_taste_plain ();
  layout->n_items = 0;
  return layout;
}

InlayLayout *
inlay_layout_from_items (const InlayPackItem *items, guint n_items)
{
  InlayLayout *layout = inlay_layout_new (n_items);

  layout->n_items = n_items;
  if (n_items > 0)
    memcpy (layout->items, items, n_items * sizeof *items);
  return layout;
}

InlayLayout *
inlay_layout_copy (const InlayLayout *layout)
{
  return g_memdup2 (layout, sizeof *layout + layout->n_items * sizeof (InlayPackItem));
}

guint
inlay_layout_sheet_end (const InlayLayout *layout, guint first)
{
  guint end = first;

  while (end < layout->n_items && layout->items[end].sheet == layout->items[first].sheet)
    end++;
  return end;
}

/* Sums depend on the order of their terms, and that noise must not outrank a real difference. */
static double
without_noise (double sum)
{
  int exponent;
  double fraction = frexp (sum, &exponent);

  return ldexp (round (ldexp (fraction, 40)), exponent - 40);
}

static void
rate_sheets (const InlayPackProblem *problem, const InlayLayout *layout, InlayIndividual *rated)
{
  double price = 0, cost = 0, offcut = 0;
  gint64 furthest = 0;

  for (guint first = 0, end; first < layout->n_items; first = end)
    {
      const InlayPackBin *bin = &problem->bins[layout->items[first].bin];

      end = inlay_layout_sheet_end (layout, first);
      cost += bin->cost;
      price += bin->price;
      for (guint axis = 0; axis < 2; axis++)
        {
          gint64 reach = 0;

          for (guint i = first; i < end; i++)
            reach = MAX (reach, inlay_item_end (problem, &layout->items[i], axis));
          offcut = MAX (offcut, (double) (bin->size[axis] - reach) * (double) bin->size[!axis]);
          if (axis == INLAY_AXIS_X)
            furthest = reach;
        }
    }

  if (problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    {
      rated->rank[INLAY_LAYOUT_PRICE] = (double) furthest;
      rated->score = inlay_pack_roll_score (problem, furthest);
      return;
    }
  rated->rank[INLAY_LAYOUT_PRICE] = without_noise (price);
  rated->rank[INLAY_LAYOUT_OFFCUT] = -offcut;
  rated->score = cost;
}

InlayIndividual
inlay_layout_rate (const InlayPackProblem *problem, InlayLayout *layout)
{
  InlayIndividual rated = { .genome = layout };
  g_autofree guint *placed = g_new0 (guint, problem->n_types);
  double worth = 0, left_out = 0;

  for (guint i = 0; i < layout->n_items; i++)
    placed[layout->items[i].type]++;
  for (guint type = 0; type < problem->n_types; type++)
    {
      worth += problem->types[type].worth * placed[type];
      left_out += problem->types[type].area * (problem->types[type].count - placed[type]);
    }

  if (problem->job->goal == INLAY_GOAL_FILL)
    {
      rated.rank[INLAY_LAYOUT_LOSS] = -worth;
      rated.rank[INLAY_LAYOUT_PRICE] = -(double) layout->n_items;
      rated.score = worth;
    }
  else
    {
      rated.rank[INLAY_LAYOUT_LOSS] = left_out;
      rate_sheets (problem, layout, &rated);
    }
  return rated;
}

static guint
sketch_bit (const InlayPackItem *item)
{
  const guint64 mix = INLAY_HASH_GOLDEN;
  guint64 key = (item->type * 2 + (item->turned != FALSE)) * mix;

  key = (key ^ (guint64) item->at[0]) * mix;
  key = (key ^ (guint64) item->at[1]) * mix;
  return (guint) (key >> (64 - SKETCH_BITS));
}

double
inlay_layout_distance (const InlayLayout *a, const InlayLayout *b)
{
  guint8 sketch[(1 << SKETCH_BITS) / 8] = { 0 };
  guint shared = 0;

  for (guint i = 0; i < a->n_items; i++)
    {
      guint bit = sketch_bit (&a->items[i]);

      sketch[bit / 8] |= 1 << bit % 8;
    }
  for (guint i = 0; i < b->n_items; i++)
    {
      guint bit = sketch_bit (&b->items[i]);

      shared += sketch[bit / 8] >> bit % 8 & 1;
    }
  return a->n_items + b->n_items == 0 ? 0 : 1 - (double) shared / MAX (a->n_items, b->n_items);
}

double *
inlay_type_worths (const InlayPackProblem *problem)
{
  double *worths = g_new (double, problem->n_types);

  for (guint type = 0; type < problem->n_types; type++)
    worths[type] = inlay_type_worth (problem, type);
  return worths;
}

InlayBox
inlay_defect_box (const InlayPackDefect *defect, gboolean far)
{
  InlayBox box;

  for (guint axis = 0; axis < 2; axis++)
    {
      gint64 low = defect->low[axis], high = defect->high[axis];

      box.low[axis] = far ? low : MIN (low, high - 1);
      box.high[axis] = far ? MAX (high, low + 1) : high;
    }
  return box;
}
