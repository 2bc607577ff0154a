#include "pack/free/first-solution.h"

#include <math.h>

#include "pack/common/size-index.h"

/* A stretch of the front up to which a sheet is taken. The front moves along x. */
typedef struct Ledge Ledge;
struct Ledge
{
  gint64 x, from, to;
  Ledge *before, *after;
};

typedef struct
{
  const InlayPackProblem *problem;
  InlayLayout *layout;
  InlaySizeIndex *index;
  guint *left; /* copies of each type */
  double mass_left;
  guint sheet, bin;
  GTree *ledges; /* the hindmost first */
} Builder;

typedef struct
{
  double key;
  guint index;
} Keyed;

static int
compare_keys (gconstpointer first, gconstpointer second)
{
  const Keyed *a = first, *b = second;

  if (a->key != b->key)
    return a->key < b->key ? -1 : 1;
  return a->index < b->index ? -1 : a->index > b->index;
}

static int
compare_ledges (gconstpointer first, gconstpointer second, gpointer unused)
{
  const Ledge *a = first, *b = second;

  if (a->x != b->x)
    return a->x < b->x ? -1 : 1;
  return (a->from > b->from) - (a->from < b->from);
}

static Ledge *
add_ledge (Builder *builder, Ledge model)
{
  Ledge *ledge = g_memdup2 (&model, sizeof model);

  if (ledge->before != NULL)
    ledge->before->after = ledge;
  if (ledge->after != NULL)
    ledge->after->before = ledge;
  g_tree_insert (builder->ledges, ledge, NULL);
  return ledge;
}

/* Moves the part of a ledge between `from` and `to` forward to `x`. */
static void
advance (Builder *builder, const Ledge *ledge, gint64 from, gint64 to, gint64 x)
{
  Ledge old = *ledge;
  Ledge moved = { x, MAX (from, old.from), MIN (to, old.to), old.before, old.after };

  g_tree_remove (builder->ledges, ledge);
  if (moved.from > old.from)
    moved.before = add_ledge (builder, (Ledge){ old.x, old.from, moved.from, old.before, NULL });
  else if (old.before != NULL && old.before->x == x)
    {
      moved.from = old.before->from;
      moved.before = old.before->before;
      g_tree_remove (builder->ledges, old.before);
    }
  if (moved.to < old.to)
    moved.after = add_ledge (builder, (Ledge){ old.x, moved.to, old.to, NULL, old.after });
  else if (old.after != NULL && old.after->x == x)
    {
      moved.to = old.after->to;
      moved.after = old.after->after;
      g_tree_remove (builder->ledges, old.after);
    }
  add_ledge (builder, moved);
}

static const InlayIndexedSize *
find_shape (Builder *builder, gint64 length, gint64 width)
{
  const InlayIndexedSize *shape;

  while ((shape = inlay_size_index_find (builder->index, length, width)) != NULL
         && (builder->left[shape->type] == 0
             || builder->problem->types[shape->type].mass > builder->mass_left))
    inlay_size_index_remove (builder->index, shape);
  return shape;
}

/* Puts the shape at an end of the ledge that is clear of defects, against the longer wall if it
 * can. */
static gboolean
place (Builder *builder, const Ledge *ledge, const InlayIndexedSize *shape)
{
  const InlayPackBin *bin = &builder->problem->bins[builder->bin];
  gboolean far =
      ledge->before != NULL && (ledge->after == NULL || ledge->after->x > ledge->before->x);

  for (guint attempt = 0; shape != NULL && attempt < 2; attempt++, far = !far)
    {
      gint64 y = far ? ledge->to - shape->size[INLAY_AXIS_Y] : ledge->from;
      InlayPackItem item = {
        builder->sheet, builder->bin, shape->type, shape->turned, { ledge->x, y }
      };
      guint clear = 0;

      while (clear < bin->n_defects
             && !inlay_pack_defect_hits (&bin->defects[clear], item.at, shape->size))
        clear++;
      if (clear < bin->n_defects)
        continue;

      builder->layout->items[builder->layout->n_items++] = item;
      builder->left[shape->type]--;
      builder->mass_left -= builder->problem->types[shape->type].mass;
      advance (builder, ledge, y, y + shape->size[INLAY_AXIS_Y],
               ledge->x + shape->size[INLAY_AXIS_X]);
      return TRUE;
    }
  return FALSE;
}

/* The nearest defect ahead of the ledge, or a box beyond the sheet. */
static InlayBox
defect_ahead (const InlayPackBin *bin, const Ledge *ledge)
{
  InlayBox nearest = { .low = { G_MAXINT64 } };

  for (guint i = 0; i < bin->n_defects; i++)
    {
      InlayBox box = inlay_defect_box (&bin->defects[i], FALSE);

      if (box.low[INLAY_AXIS_Y] < ledge->to && box.high[INLAY_AXIS_Y] > ledge->from
          && box.high[INLAY_AXIS_X] > ledge->x && box.low[INLAY_AXIS_X] < nearest.low[INLAY_AXIS_X])
        nearest = box;
    }
  return nearest;
}

static void
fill_ledge (Builder *builder, const Ledge *ledge)
{
  const InlayPackBin *bin = &builder->problem->bins[builder->bin];
  gint64 end = bin->size[INLAY_AXIS_X], width = ledge->to - ledge->from;
  gint64 wall = MIN (ledge->before != NULL ? ledge->before->x : end,
                     ledge->after != NULL ? ledge->after->x : end);
  InlayBox defect = defect_ahead (bin, ledge);
  gint64 defect_x = defect.low[INLAY_AXIS_X];

  if (place (builder, ledge, find_shape (builder, end - ledge->x, width)))
    return;
  if (defect_x < end && place (builder, ledge, find_shape (builder, defect_x - ledge->x, width)))
    return;
  if (defect_x < wall)
    advance (builder, ledge, defect.low[INLAY_AXIS_Y], defect.high[INLAY_AXIS_Y],
             MIN (end, defect.high[INLAY_AXIS_X]));
  else
    advance (builder, ledge, ledge->from, ledge->to, wall);
}

/* Fills a sheet from `x` on, and says whether it took any piece. */
static gboolean
fill_sheet (Builder *builder, guint bin, gint64 x)
{
  const gint64 *size = builder->problem->bins[bin].size;
  guint n_before = builder->layout->n_items;

  builder->bin = bin;
  add_ledge (builder, (Ledge){ x, 0, size[INLAY_AXIS_Y] });
  for (;;)
    {
      const Ledge *ledge = g_tree_node_key (g_tree_node_first (builder->ledges));

      if (ledge->x >= size[INLAY_AXIS_X] || builder->layout->n_items == builder->problem->n_pieces)
        break;
      fill_ledge (builder, ledge);
    }
  g_tree_remove_all (builder->ledges);
  return builder->layout->n_items > n_before;
}

/* Long pieces go first, since they cannot be fitted in at the end. A tier spans a halving. */
static void
tiers_by_length (const InlayPackProblem *problem, guint *tiers)
{
  guint longest = 0;

  for (guint type = 0; type < problem->n_types; type++)
    {
      const InlayPackType *piece = &problem->types[type];

      tiers[type] = g_bit_storage (
          MAX (piece->size[INLAY_AXIS_X], piece->turns ? piece->size[INLAY_AXIS_Y] : 0));
      longest = MAX (longest, tiers[type]);
    }
  for (guint type = 0; type < problem->n_types; type++)
    tiers[type] = MIN (longest - tiers[type], INLAY_N_TIERS - 1);
}

/* The pieces that give the most for the room and mass they take go first. The last tier holds
 * those for which there should be no room. */
static void
tiers_by_worth (const InlayPackProblem *problem, guint *tiers)
{
  g_autofree Keyed *order = g_new (Keyed, problem->n_types);
  double room = 0, mass = 0, area_taken = 0, mass_taken = 0, limit = inlay_mass_limit (problem);

  for (guint bin = 0; bin < problem->n_bins; bin++)
    room += problem->bins[bin].area * problem->bins[bin].count;
  for (guint type = 0; type < problem->n_types; type++)
    mass += problem->types[type].mass * problem->types[type].count;
  if (mass <= limit || limit == 0)
    limit = INFINITY;
  for (guint type = 0; type < problem->n_types; type++)
    {
      const InlayPackType *piece = &problem->types[type];
      double share = piece->area / room + piece->mass / limit;

      /* As a float, so that rounding does not part equal densities. */
      order[type] = (Keyed){ (float) (-piece->worth / share), type };
    }
  qsort (order, problem->n_types, sizeof *order, compare_keys);

  for (guint i = 0, tier = 0; i < problem->n_types; i++)
    {
      const InlayPackType *piece = &problem->types[order[i].index];

      if (i > 0 && order[i].key != order[i - 1].key)
        tier = (guint) (MIN (1, MAX (area_taken / room, mass_taken / limit)) * (INLAY_N_TIERS - 1));
      tiers[order[i].index] = tier;
      area_taken += piece->area * piece->count;
      mass_taken += piece->mass * piece->count;
    }
}

/* Free stock comes first, and then the cheapest for its area. */
static Keyed *
order_bins (const InlayPackProblem *problem)
{
  Keyed *order = g_new (Keyed, problem->n_bins);

  for (guint i = 0; i < problem->n_bins; i++)
    {
      const InlayPackBin *bin = &problem->bins[i];

      order[i] = (Keyed){ bin->is_free ? -bin->area : bin->price / MAX (1, bin->area), i };
    }
  qsort (order, problem->n_bins, sizeof *order, compare_keys);
  return order;
}

/* Returns the reach of the kept pieces. */
static gint64
keep_start (Builder *builder, const InlayLayout *start, guint *used)
{
  gint64 reach = 0;

  for (guint i = 0; start != NULL && i < start->n_items; i++)
    {
      const InlayPackItem *item = &start->items[i];

      used[item->bin] += item->sheet >= builder->sheet;
      builder->sheet = item->sheet + 1;
      builder->layout->items[builder->layout->n_items++] = *item;
      builder->left[item->type]--;
      builder->mass_left -= builder->problem->types[item->type].mass;
      reach = MAX (reach, inlay_item_end (builder->problem, item, INLAY_AXIS_X));
    }
  /* A piece without mass always has room, whatever the rounding. */
  builder->mass_left = MAX (0, builder->mass_left);
  return reach;
}

InlayLayout *
inlay_first_layout (const InlayPackProblem *problem, const InlayLayout *start)
{
  g_autofree guint *tiers = g_new (guint, problem->n_types);
  g_autofree guint *left = g_new (guint, problem->n_types);
  g_autofree guint *used = g_new0 (guint, problem->n_bins);
  g_autofree Keyed *bins = order_bins (problem);
  g_autoptr (GTree) ledges = g_tree_new_full (compare_ledges, NULL, g_free, NULL);
  Builder builder = {
    .problem = problem,
    .layout = inlay_layout_new (problem->n_pieces),
    .left = left,
    .mass_left = inlay_mass_limit (problem),
    .ledges = ledges,
  };
  gint64 reach;

  for (guint type = 0; type < problem->n_types; type++)
    left[type] = problem->types[type].count;
  reach = keep_start (&builder, start, used);
  if (problem->job->goal == INLAY_GOAL_FILL)
    tiers_by_worth (problem, tiers);
  else
    tiers_by_length (problem, tiers);
  builder.index = inlay_size_index_new (problem, tiers);

  if (problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    {
      builder.sheet = 0;
      fill_sheet (&builder, 0, reach);
    }
  else
    for (guint i = 0; i < problem->n_bins; i++)
      for (guint bin = bins[i].index;
           used[bin] < problem->bins[bin].count && fill_sheet (&builder, bin, 0); used[bin]++)
        builder.sheet++;

  inlay_size_index_free (builder.index);
  return builder.layout;
}
