#include "pack/guillotine/shelves.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/bounds.h"
#include "pack/common/size-index.h"
#include "pack/guillotine/tree/layout.h"

/* Gaps that lie deeper hold next to nothing. */
#define MAX_STAGES 5
/* Strips along a roll need a length to fill, which grows by this factor whenever it is too
 * short. */
#define ROLL_GROWTH 1.15

typedef struct
{
  const InlayCutRules *rules;
  InlayRemaining *remaining;
  /* The root lays its children along this axis. */
  InlayAxis axis;
  InlaySizeIndex *index;
  InlayTree *tree;
  guint n_nodes;
  /* Pieces of these types were taken from the remaining ones and then found no place. */
  GArray *misfits;
} ShelfBuilder;

static int
compare_density (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayPackType *types = data;
  const InlayPackType *a = &types[*(const guint *) first], *b = &types[*(const guint *) second];

  return INLAY_COMPARE (b->value * a->area, a->value * b->area);
}

/* In a fill job, the pieces with the most value for their area go first, until they could fill the
 * stock. */
static void
demote_poor_types (const InlayPackProblem *problem, const InlayRemaining *remaining, guint *tiers)
{
  g_autofree guint *order = g_new (guint, problem->n_types);
  double room = 0;

  for (guint stock = 0; stock < problem->n_stocks; stock++)
    room += problem->stocks[stock].area * remaining->sheets[stock];
  for (guint type = 0; type < problem->n_types; type++)
    order[type] = type;
  g_qsort_with_data (order, (int) problem->n_types, sizeof (guint), compare_density,
                     problem->types);
  for (guint i = 0; i < problem->n_types; i++)
    {
      tiers[order[i]] += room <= 0;
      room -= problem->types[order[i]].area * remaining->pieces[order[i]];
    }
}

/* The index finds the widest entry, so for strips across the sheet it is given all sizes turned. */
static InlaySizeIndex *
index_remaining (const ShelfBuilder *builder)
{
  InlayPackProblem view = *builder->rules->problem;
  g_autofree InlayPackType *types = g_memdup2 (view.types, view.n_types * sizeof *types);
  g_autofree guint *tiers = g_new (guint, view.n_types);

  for (guint type = 0; type < view.n_types; type++)
    {
      tiers[type] = builder->remaining->pieces[type] > 0 ? 0 : INLAY_N_TIERS;
      types[type].size[1] = view.types[type].size[builder->axis];
      types[type].size[0] = view.types[type].size[!builder->axis];
    }
  if (view.job->goal == INLAY_GOAL_FILL)
    demote_poor_types (&view, builder->remaining, tiers);
  view.types = types;
  return inlay_size_index_new (&view, tiers);
}

static void
move_piece (ShelfBuilder *builder, guint type, int change)
{
  builder->remaining->pieces[type] += change;
  builder->remaining->n_pieces += change;
  builder->remaining->mass += change * builder->rules->problem->types[type].mass;
}

static gboolean
take_piece (ShelfBuilder *builder, const gint64 room[2], InlayNode *piece)
{
  const InlayIndexedSize *entry;

  while ((entry = inlay_size_index_find (builder->index, room[!builder->axis], room[builder->axis]))
         != NULL)
    {
      if (builder->remaining->pieces[entry->type] > 0
          && builder->rules->problem->types[entry->type].mass <= builder->remaining->mass)
        {
          *piece = (InlayNode){ .span = 1, .type = entry->type };
          piece->size[builder->axis] = entry->size[1];
          piece->size[!builder->axis] = entry->size[0];
          move_piece (builder, entry->type, -1);
          return TRUE;
        }
      inlay_size_index_remove (builder->index, entry);
    }
  return FALSE;
}

static guint
append_node (ShelfBuilder *builder, const InlayNode *node)
{
  inlay_tree_reserve (builder->tree, builder->n_nodes + 1);
  builder->tree->nodes[builder->n_nodes] = *node;
  return builder->n_nodes++;
}

/* Gives the branch at `parent` more children, within `room`. */
static void
fill_branch (ShelfBuilder *builder, guint parent, InlayAxis axis, gint64 room[2], int stages)
{
  InlayNode piece;

  while (take_piece (builder, room, &piece))
    {
      guint child = append_node (builder, &piece);

      if (stages > 1)
        {
          gint64 beside[2];

          beside[axis] = piece.size[axis];
          beside[!axis] = room[!axis] - piece.size[!axis];
          append_node (builder, &piece);
          fill_branch (builder, child, !axis, beside, stages - 1);
          if (builder->n_nodes == child + 2)
            builder->tree->nodes[--builder->n_nodes - 1].span = 1;
        }
      inlay_node_add_size (&builder->tree->nodes[parent], axis, builder->tree->nodes[child].size);
      room[axis] -= piece.size[axis];
    }
  builder->tree->nodes[parent].span = builder->n_nodes - parent;
}

/* Pieces that a defect or a group has pushed out get a strip of their own if there is room. */
static void
give_misfits_strips (ShelfBuilder *builder, guint first)
{
  InlayTree *tree = builder->tree;
  guint n_left = first;

  builder->n_nodes = tree->nodes->span;
  for (guint i = first; i < builder->misfits->len; i++)
    {
      guint type = g_array_index (builder->misfits, guint, i);
      const InlayPackType *its = &builder->rules->problem->types[type];
      gboolean turned = its->turns && its->size[!tree->axis] > tree->limit[!tree->axis];
      InlayNode piece = { { its->size[turned], its->size[!turned] }, 1, type };

      if (piece.size[tree->axis] + tree->nodes->size[tree->axis] > tree->limit[tree->axis])
        {
          g_array_index (builder->misfits, guint, n_left++) = type;
          continue;
        }
      append_node (builder, &piece);
      inlay_node_add_size (tree->nodes, tree->axis, piece.size);
    }
  tree->nodes->span = builder->n_nodes;
  g_array_set_size (builder->misfits, n_left);
  inlay_tree_make_valid (tree, builder->rules, builder->misfits);
}

/* Returns FALSE once the index has nothing more for the stock. */
static gboolean
fill_sheet (ShelfBuilder *builder, guint stock, gint64 length)
{
  InlayTree *tree = builder->tree;
  guint n_misfits = builder->misfits->len;

  inlay_tree_reset (tree, builder->rules, stock);
  tree->axis = builder->axis;
  builder->n_nodes = 1;
  fill_branch (builder, 0, tree->axis, (gint64[]){ MIN (length, tree->limit[0]), tree->limit[1] },
               MIN (builder->rules->n_stages, MAX_STAGES));
  if (builder->n_nodes == 1)
    return FALSE;
  inlay_tree_make_valid (tree, builder->rules, builder->misfits);
  if (builder->misfits->len > n_misfits)
    give_misfits_strips (builder, n_misfits);
  return TRUE;
}

static void
return_misfits (ShelfBuilder *builder)
{
  for (guint i = 0; i < builder->misfits->len; i++)
    move_piece (builder, g_array_index (builder->misfits, guint, i), 1);
  if (builder->misfits->len > 0)
    g_clear_pointer (&builder->index, inlay_size_index_free);
  g_array_set_size (builder->misfits, 0);
}

static void
add_sheet (ShelfBuilder *builder, InlayPatternList *solution)
{
  builder->remaining->sheets[builder->tree->stock] -= builder->tree->nodes->span > 1;
  inlay_pattern_list_add_tree (solution, builder->tree, builder->rules);
}

/* Returns whether pieces that were pushed out should have another turn on the same stock. */
static gboolean
fill_sheets (ShelfBuilder *builder, InlayPatternList *solution, guint stock)
{
  guint n_sheets = solution->len;
  gboolean has_misfits;

  if (builder->index == NULL)
    builder->index = index_remaining (builder);
  while (builder->remaining->sheets[stock] > 0 && fill_sheet (builder, stock, G_MAXINT64))
    add_sheet (builder, solution);
  has_misfits = builder->misfits->len > 0;
  return_misfits (builder);
  return has_misfits && solution->len > n_sheets;
}

static void
fill_roll_lengthwise (ShelfBuilder *builder, InlayPatternList *solution)
{
  const InlayPackProblem *problem = builder->rules->problem;
  gint64 length = inlay_pack_reach_bound (problem);

  for (;;)
    {
      length += (gint64) ((ROLL_GROWTH - 1) * (double) length) + 1;
      builder->index = index_remaining (builder);
      fill_sheet (builder, 0, length);
      if (length >= problem->stocks[0].size[0]
          || builder->remaining->n_pieces + builder->misfits->len == 0)
        break;
      INLAY_FOR_PIECES (piece, builder->tree->nodes)
        g_array_append_val (builder->misfits, piece->type);
      return_misfits (builder);
      g_clear_pointer (&builder->index, inlay_size_index_free);
    }
  add_sheet (builder, solution);
  return_misfits (builder);
}

/* Makes the tree hold this one piece, and returns whether that is possible. */
static gboolean
lay_alone (InlayTree *tree, const InlayCutRules *rules, guint stock, guint type)
{
  const InlayPackType *its = &rules->problem->types[type];

  inlay_tree_reset (tree, rules, stock);
  for (guint way = 0; way < (its->turns ? 4U : 2U); way++)
    {
      InlayNode piece = { { its->size[way / 2], its->size[!(way / 2)] }, 1, type };

      inlay_tree_set_nodes (tree, (InlayNode[]){ { { piece.size[0], piece.size[1] }, 2 }, piece },
                            way % 2);
      if (rules->may_start[tree->axis] && inlay_tree_is_valid (tree, rules))
        return TRUE;
    }
  return FALSE;
}

/* Under a tight limit of stages, a group may fit only a sheet that starts the other way. Within
 * the limits of a saw, so may any piece. */
static void
add_lone_pieces (ShelfBuilder *builder, InlayPatternList *solution, guint stock)
{
  const InlayPackProblem *problem = builder->rules->problem;
  const InlayRemaining *remaining = builder->remaining;

  for (guint type = 0;
       (builder->rules->has_groups || builder->rules->has_limits) && type < problem->n_types;
       type++)
    while (remaining->pieces[type] > 0 && remaining->sheets[stock] > 0
           && problem->types[type].mass <= remaining->mass
           && lay_alone (builder->tree, builder->rules, stock, type))
      {
        move_piece (builder, type, -1);
        add_sheet (builder, solution);
      }
}

/* Strips run along sheets and across a roll, unless some stock does not allow that. */
static InlayAxis
choose_axis (const InlayCutRules *rules)
{
  InlayAxis usual = rules->is_roll ? INLAY_AXIS_X : INLAY_AXIS_Y;

  for (guint stock = 0; stock < rules->problem->n_stocks; stock++)
    if (!inlay_cut_rules_may_start (rules, stock, usual) && rules->may_start[!usual])
      return !usual;
  return usual;
}

void
inlay_shelves_add (InlayPatternList *solution, InlayRemaining *remaining,
                   const InlayCutRules *rules)
{
  g_autoptr (InlayTree) tree = inlay_tree_new ();
  g_autoptr (GArray) misfits = g_array_new (FALSE, FALSE, sizeof (guint));
  ShelfBuilder builder = { rules, remaining, choose_axis (rules), .tree = tree,
                           .misfits = misfits };

  if (rules->is_roll && builder.axis == INLAY_AXIS_Y && remaining->sheets[0] > 0)
    fill_roll_lengthwise (&builder, solution);
  for (guint i = 0; i < rules->problem->n_stocks && remaining->n_pieces > 0; i++)
    {
      guint stock = rules->stocks_by_cost[i];

      while (remaining->sheets[stock] > 0 && fill_sheets (&builder, solution, stock))
        ;
      add_lone_pieces (&builder, solution, stock);
    }
  g_clear_pointer (&builder.index, inlay_size_index_free);
}
