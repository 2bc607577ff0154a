#include "pack/free/first-solution.h"

#include <math.h>

#include "pack/common/size-index.h"

/* The skyline is a list of segments, and marks how far along x the sheet is taken. */
typedef struct Segment Segment;
struct Segment
{
  gint64 x, from, to;
  Segment *before, *after;
};

typedef struct
{
  const InlayPackProblem *problem;
  InlayFreeSolution *solution;
  InlaySizeIndex *index;
  /* This counts the unplaced copies of each type. */
  guint *left;
  double mass_left;
  guint sheet, stock;
  /* The segment with the least x comes first. */
  GTree *segments;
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
compare_segments (gconstpointer first, gconstpointer second, gpointer unused)
{
  const Segment *a = first, *b = second;

  if (a->x != b->x)
    return a->x < b->x ? -1 : 1;
  return (a->from > b->from) - (a->from < b->from);
}

static Segment *
add_segment (Builder *builder, Segment model)
{
  Segment *segment = g_memdup2 (&model, sizeof model);

  if (segment->before != NULL)
    segment->before->after = segment;
  if (segment->after != NULL)
    segment->after->before = segment;
  g_tree_insert (builder->segments, segment, NULL);
  return segment;
}

/* Moves the part of a segment between `from` and `to` forward to `x`. */
static void
advance (Builder *builder, const Segment *segment, gint64 from, gint64 to, gint64 x)
{
  Segment old = *segment;
  Segment moved = { x, MAX (from, old.from), MIN (to, old.to), old.before, old.after };

  g_tree_remove (builder->segments, segment);
  if (moved.from > old.from)
    moved.before =
        add_segment (builder, (Segment){ old.x, old.from, moved.from, old.before, NULL });
  else if (old.before != NULL && old.before->x == x)
    {
      moved.from = old.before->from;
      moved.before = old.before->before;
      g_tree_remove (builder->segments, old.before);
    }
  if (moved.to < old.to)
    moved.after = add_segment (builder, (Segment){ old.x, moved.to, old.to, NULL, old.after });
  else if (old.after != NULL && old.after->x == x)
    {
      moved.to = old.after->to;
      moved.after = old.after->after;
      g_tree_remove (builder->segments, old.after);
    }
  add_segment (builder, moved);
}

static const InlayIndexedSize *
find_size (Builder *builder, gint64 length, gint64 width)
{
  const InlayIndexedSize *entry;

  while ((entry = inlay_size_index_find (builder->index, length, width)) != NULL
         && (builder->left[entry->type] == 0
             || builder->problem->types[entry->type].mass > builder->mass_left))
    inlay_size_index_remove (builder->index, entry);
  return entry;
}

/* Puts the piece at an end of the segment that is clear of defects, against the longer wall if it
 * can. */
static gboolean
place (Builder *builder, const Segment *segment, const InlayIndexedSize *entry)
{
  const InlayPackStock *stock = &builder->problem->stocks[builder->stock];
  gboolean far =
      segment->before != NULL && (segment->after == NULL || segment->after->x > segment->before->x);

  for (guint attempt = 0; entry != NULL && attempt < 2; attempt++, far = !far)
    {
      gint64 y = far ? segment->to - entry->size[INLAY_AXIS_Y] : segment->from;
      InlayPackPlacement placement = {
        builder->sheet, builder->stock, entry->type, entry->turned, { segment->x, y }
      };
      guint clear = 0;

      while (clear < stock->n_defects
             && !inlay_pack_defect_hits (&stock->defects[clear], placement.at, entry->size))
        clear++;
      if (clear < stock->n_defects)
        continue;

      builder->solution->placements[builder->solution->n_placements++] = placement;
      builder->left[entry->type]--;
      builder->mass_left -= builder->problem->types[entry->type].mass;
      advance (builder, segment, y, y + entry->size[INLAY_AXIS_Y],
               segment->x + entry->size[INLAY_AXIS_X]);
      return TRUE;
    }
  return FALSE;
}

/* Returns the nearest defect ahead of the segment, or a box beyond the sheet. */
static InlayPackBox
defect_ahead (const InlayPackStock *stock, const Segment *segment)
{
  InlayPackBox nearest = { .low = { G_MAXINT64 } };

  for (guint i = 0; i < stock->n_defects; i++)
    {
      InlayPackBox box = inlay_defect_box (&stock->defects[i], FALSE);

      if (box.low[INLAY_AXIS_Y] < segment->to && box.high[INLAY_AXIS_Y] > segment->from
          && box.high[INLAY_AXIS_X] > segment->x
          && box.low[INLAY_AXIS_X] < nearest.low[INLAY_AXIS_X])
        nearest = box;
    }
  return nearest;
}

static void
fill_segment (Builder *builder, const Segment *segment)
{
  const InlayPackStock *stock = &builder->problem->stocks[builder->stock];
  gint64 end = stock->size[INLAY_AXIS_X], width = segment->to - segment->from;
  gint64 wall = MIN (segment->before != NULL ? segment->before->x : end,
                     segment->after != NULL ? segment->after->x : end);
  InlayPackBox defect = defect_ahead (stock, segment);
  gint64 defect_x = defect.low[INLAY_AXIS_X];

  if (place (builder, segment, find_size (builder, end - segment->x, width)))
    return;
  if (defect_x < end && place (builder, segment, find_size (builder, defect_x - segment->x, width)))
    return;
  if (defect_x < wall)
    advance (builder, segment, defect.low[INLAY_AXIS_Y], defect.high[INLAY_AXIS_Y],
             MIN (end, defect.high[INLAY_AXIS_X]));
  else
    advance (builder, segment, segment->from, segment->to, wall);
}

/* Fills a sheet from `x` on, and says whether it took any piece. */
static gboolean
fill_sheet (Builder *builder, guint stock, gint64 x)
{
  const gint64 *size = builder->problem->stocks[stock].size;
  guint n_before = builder->solution->n_placements;

  builder->stock = stock;
  add_segment (builder, (Segment){ x, 0, size[INLAY_AXIS_Y] });
  for (;;)
    {
      const Segment *segment = g_tree_node_key (g_tree_node_first (builder->segments));

      if (segment->x >= size[INLAY_AXIS_X]
          || builder->solution->n_placements == builder->problem->n_pieces)
        break;
      fill_segment (builder, segment);
    }
  g_tree_remove_all (builder->segments);
  return builder->solution->n_placements > n_before;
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
tiers_by_value (const InlayPackProblem *problem, guint *tiers)
{
  g_autofree Keyed *order = g_new (Keyed, problem->n_types);
  double room = 0, mass = 0, area_taken = 0, mass_taken = 0, limit = inlay_pack_max_mass (problem);

  for (guint stock = 0; stock < problem->n_stocks; stock++)
    room += problem->stocks[stock].area * problem->stocks[stock].count;
  for (guint type = 0; type < problem->n_types; type++)
    mass += problem->types[type].mass * problem->types[type].count;
  if (mass <= limit || limit == 0)
    limit = INFINITY;
  for (guint type = 0; type < problem->n_types; type++)
    {
      const InlayPackType *piece = &problem->types[type];
      double share = piece->area / room + piece->mass / limit;

      /* Rounding to a float makes equal densities compare as equal. */
      order[type] = (Keyed){ (float) (-piece->value / share), type };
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

/* Returns the reach of the kept pieces. */
static gint64
keep_start (Builder *builder, const InlayFreeSolution *start, guint *used)
{
  gint64 reach = 0;

  for (guint i = 0; start != NULL && i < start->n_placements; i++)
    {
      const InlayPackPlacement *placement = &start->placements[i];

      used[placement->stock] += placement->sheet >= builder->sheet;
      builder->sheet = placement->sheet + 1;
      builder->solution->placements[builder->solution->n_placements++] = *placement;
      builder->left[placement->type]--;
      builder->mass_left -= builder->problem->types[placement->type].mass;
      reach = MAX (reach, inlay_pack_placement_end (builder->problem, placement, INLAY_AXIS_X));
    }
  /* A piece without mass always has room, whatever the rounding. */
  builder->mass_left = MAX (0, builder->mass_left);
  return reach;
}

InlayFreeSolution *
inlay_free_first_solution (const InlayPackProblem *problem, const InlayFreeSolution *start)
{
  g_autofree guint *tiers = g_new (guint, problem->n_types);
  g_autofree guint *left = g_new (guint, problem->n_types);
  g_autofree guint *used = g_new0 (guint, problem->n_stocks);
  g_autofree guint *stocks = inlay_pack_stocks_by_cost (problem);
  g_autoptr (GTree) segments = g_tree_new_full (compare_segments, NULL, g_free, NULL);
  Builder builder = {
    .problem = problem,
    .solution = inlay_free_solution_new (problem->n_pieces),
    .left = left,
    .mass_left = inlay_pack_max_mass (problem),
    .segments = segments,
  };
  gint64 reach;

  for (guint type = 0; type < problem->n_types; type++)
    left[type] = problem->types[type].count;
  reach = keep_start (&builder, start, used);
  if (problem->job->goal == INLAY_GOAL_FILL)
    tiers_by_value (problem, tiers);
  else
    tiers_by_length (problem, tiers);
  builder.index = inlay_size_index_new (problem, tiers);

  if (inlay_pack_is_roll (problem))
    {
      builder.sheet = 0;
      fill_sheet (&builder, 0, reach);
    }
  else
    for (guint i = 0; i < problem->n_stocks; i++)
      for (guint stock = stocks[i];
           used[stock] < problem->stocks[stock].count && fill_sheet (&builder, stock, 0);
           used[stock]++)
        builder.sheet++;

  inlay_size_index_free (builder.index);
  return builder.solution;
}
