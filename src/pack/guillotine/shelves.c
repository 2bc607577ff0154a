#include "pack/guillotine/shelves.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/bounds.h"
#include "pack/common/size-index.h"
#include "pack/guillotine/tree/layout.h"

/* Gaps that lie deeper hold next to nothing. */
#define MAX_STAGES 5
/* Strips along a roll need a length to fill: this much more each time that one proves too short. */
#define ROLL_GROWTH 1.15

typedef struct
{
  const InlayCutRules *rules;
  InlayRest *rest;
  InlayAxis axis; /* of the root */
  InlaySizeIndex *index;
  InlayTree *tree;
  guint n_nodes;
  GArray *misfits; /* types that were taken from the rest and then found no place */
} Shelver;

static int
compare_density (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayPackType *types = data;
  const InlayPackType *a = &types[*(const guint *) first], *b = &types[*(const guint *) second];

  return INLAY_COMPARE (b->worth * a->area, a->worth * b->area);
}

/* Of a fill job, the pieces that are worth most for their area and could fill the stock go first.
 */
static void
demote_poor_types (const InlayPackProblem *problem, const InlayRest *rest, guint *tiers)
{
  g_autofree guint *order = g_new (guint, problem->n_types);
  double room = 0;

  for (guint bin = 0; bin < problem->n_bins; bin++)
    room += problem->bins[bin].area * rest->sheets[bin];
  for (guint type = 0; type < problem->n_types; type++)
    order[type] = type;
  g_qsort_with_data (order, (int) problem->n_types, sizeof (guint), compare_density,
                     problem->types);
  for (guint i = 0; i < problem->n_types; i++)
    {
      tiers[order[i]] += room <= 0;
      room -= problem->types[order[i]].area * rest->pieces[order[i]];
    }
}

/* The index finds the widest shape, so for strips across the sheet it gets them all turned. */
static InlaySizeIndex *
index_rest (const Shelver *shelver)
{
  InlayPackProblem view = *shelver->rules->problem;
  g_autofree InlayPackType *types = g_memdup2 (view.types, view.n_types * sizeof *types);
  g_autofree guint *tiers = g_new (guint, view.n_types);

  for (guint type = 0; type < view.n_types; type++)
    {
      tiers[type] = shelver->rest->pieces[type] > 0 ? 0 : INLAY_N_TIERS;
      types[type].size[1] = view.types[type].size[shelver->axis];
      types[type].size[0] = view.types[type].size[!shelver->axis];
    }
  if (view.job->goal == INLAY_GOAL_FILL)
    demote_poor_types (&view, shelver->rest, tiers);
  view.types = types;
  return inlay_size_index_new (&view, tiers);
}

static void
move_piece (Shelver *shelver, guint type, int change)
{
  shelver->rest->pieces[type] += change;
  shelver->rest->n_pieces += change;
  shelver->rest->mass += change * shelver->rules->problem->types[type].mass;
}

static gboolean
take_piece (Shelver *shelver, const gint64 room[2], InlayNode *piece)
{
  const InlayIndexedSize *shape;

  while ((shape = inlay_size_index_find (shelver->index, room[!shelver->axis], room[shelver->axis]))
         != NULL)
    {
      if (shelver->rest->pieces[shape->type] > 0
          && shelver->rules->problem->types[shape->type].mass <= shelver->rest->mass)
        {
          *piece = (InlayNode){ .span = 1, .type = shape->type };
          piece->size[shelver->axis] = shape->size[1];
          piece->size[!shelver->axis] = shape->size[0];
          move_piece (shelver, shape->type, -1);
          return TRUE;
        }
      inlay_size_index_remove (shelver->index, shape);
    }
  return FALSE;
}

static guint
append_node (Shelver *shelver, const InlayNode *node)
{
  inlay_tree_reserve (shelver->tree, shelver->n_nodes + 1);
  shelver->tree->nodes[shelver->n_nodes] = *node;
  return shelver->n_nodes++;
}

/* Gives the branch at `parent` more children, within `room`. */
static void
fill_branch (Shelver *shelver, guint parent, InlayAxis axis, gint64 room[2], int stages)
{
  InlayNode piece;

  while (take_piece (shelver, room, &piece))
    {
      guint child = append_node (shelver, &piece);

      if (stages > 1)
        {
          gint64 beside[2];

          beside[axis] = piece.size[axis];
          beside[!axis] = room[!axis] - piece.size[!axis];
          append_node (shelver, &piece);
          fill_branch (shelver, child, !axis, beside, stages - 1);
          if (shelver->n_nodes == child + 2)
            shelver->tree->nodes[--shelver->n_nodes - 1].span = 1;
        }
      inlay_node_take_in (&shelver->tree->nodes[parent], axis, shelver->tree->nodes[child].size);
      room[axis] -= piece.size[axis];
    }
  shelver->tree->nodes[parent].span = shelver->n_nodes - parent;
}

/* Pieces that a defect or a group has pushed out get a strip of their own if there is room. */
static void
give_misfits_strips (Shelver *shelver, guint first)
{
  InlayTree *tree = shelver->tree;
  guint n_left = first;

  shelver->n_nodes = tree->nodes->span;
  for (guint i = first; i < shelver->misfits->len; i++)
    {
      guint type = g_array_index (shelver->misfits, guint, i);
      const InlayPackType *its = &shelver->rules->problem->types[type];
      gboolean turned = its->turns && its->size[!tree->axis] > tree->limit[!tree->axis];
      InlayNode piece = { { its->size[turned], its->size[!turned] }, 1, type };

      if (piece.size[tree->axis] + tree->nodes->size[tree->axis] > tree->limit[tree->axis])
        {
          g_array_index (shelver->misfits, guint, n_left++) = type;
          continue;
        }
      append_node (shelver, &piece);
      inlay_node_take_in (tree->nodes, tree->axis, piece.size);
    }
  tree->nodes->span = shelver->n_nodes;
  g_array_set_size (shelver->misfits, n_left);
  inlay_tree_make_sound (tree, shelver->rules, shelver->misfits);
}

/* Returns FALSE once the index has nothing more for the bin. */
static gboolean
fill_sheet (Shelver *shelver, guint bin, gint64 length)
{
  InlayTree *tree = shelver->tree;
  guint n_misfits = shelver->misfits->len;

  inlay_tree_reset (tree, shelver->rules, bin);
  tree->axis = shelver->axis;
  shelver->n_nodes = 1;
  fill_branch (shelver, 0, tree->axis, (gint64[]){ MIN (length, tree->limit[0]), tree->limit[1] },
               MIN (shelver->rules->n_stages, MAX_STAGES));
  if (shelver->n_nodes == 1)
    return FALSE;
  inlay_tree_make_sound (tree, shelver->rules, shelver->misfits);
  if (shelver->misfits->len > n_misfits)
    give_misfits_strips (shelver, n_misfits);
  return TRUE;
}

static void
return_misfits (Shelver *shelver)
{
  for (guint i = 0; i < shelver->misfits->len; i++)
    move_piece (shelver, g_array_index (shelver->misfits, guint, i), 1);
  if (shelver->misfits->len > 0)
    g_clear_pointer (&shelver->index, inlay_size_index_free);
  g_array_set_size (shelver->misfits, 0);
}

static void
add_sheet (Shelver *shelver, InlayScheme *scheme)
{
  shelver->rest->sheets[shelver->tree->bin] -= shelver->tree->nodes->span > 1;
  inlay_scheme_add_tree (scheme, shelver->tree, shelver->rules);
}

/* Returns whether pieces that were pushed out should have another turn on the same bin. */
static gboolean
fill_sheets (Shelver *shelver, InlayScheme *scheme, guint bin)
{
  guint n_sheets = scheme->len;
  gboolean has_misfits;

  if (shelver->index == NULL)
    shelver->index = index_rest (shelver);
  while (shelver->rest->sheets[bin] > 0 && fill_sheet (shelver, bin, G_MAXINT64))
    add_sheet (shelver, scheme);
  has_misfits = shelver->misfits->len > 0;
  return_misfits (shelver);
  return has_misfits && scheme->len > n_sheets;
}

static void
fill_roll_lengthwise (Shelver *shelver, InlayScheme *scheme)
{
  const InlayPackProblem *problem = shelver->rules->problem;
  gint64 length = inlay_pack_reach_bound (problem);

  for (;;)
    {
      length += (gint64) ((ROLL_GROWTH - 1) * (double) length) + 1;
      shelver->index = index_rest (shelver);
      fill_sheet (shelver, 0, length);
      if (length >= problem->bins[0].size[0]
          || shelver->rest->n_pieces + shelver->misfits->len == 0)
        break;
      INLAY_FOR_PIECES (piece, shelver->tree->nodes)
        g_array_append_val (shelver->misfits, piece->type);
      return_misfits (shelver);
      g_clear_pointer (&shelver->index, inlay_size_index_free);
    }
  add_sheet (shelver, scheme);
  return_misfits (shelver);
}

/* Whether the tree could be made to hold this one piece. */
static gboolean
lay_alone (InlayTree *tree, const InlayCutRules *rules, guint bin, guint type)
{
  const InlayPackType *its = &rules->problem->types[type];

  inlay_tree_reset (tree, rules, bin);
  for (guint way = 0; way < (its->turns ? 4U : 2U); way++)
    {
      InlayNode piece = { { its->size[way / 2], its->size[!(way / 2)] }, 1, type };

      inlay_tree_set_nodes (tree, (InlayNode[]){ { { piece.size[0], piece.size[1] }, 2 }, piece },
                            way % 2);
      if (rules->may_start[tree->axis] && inlay_tree_is_sound (tree, rules))
        return TRUE;
    }
  return FALSE;
}

/* Under a tight limit of stages, a group may fit only a sheet that starts the other way. */
static void
add_lone_groups (Shelver *shelver, InlayScheme *scheme, guint bin)
{
  const InlayPackProblem *problem = shelver->rules->problem;
  const InlayRest *rest = shelver->rest;

  for (guint type = 0; shelver->rules->has_groups && type < problem->n_types; type++)
    while (rest->pieces[type] > 0 && rest->sheets[bin] > 0
           && problem->types[type].mass <= rest->mass
           && lay_alone (shelver->tree, shelver->rules, bin, type))
      {
        move_piece (shelver, type, -1);
        add_sheet (shelver, scheme);
      }
}

void
inlay_shelve (InlayScheme *scheme, InlayRest *rest, const InlayCutRules *rules)
{
  gboolean is_roll = rules->problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  InlayAxis preferred = is_roll ? INLAY_AXIS_X : INLAY_AXIS_Y;
  g_autoptr (InlayTree) tree = inlay_tree_new ();
  g_autoptr (GArray) misfits = g_array_new (FALSE, FALSE, sizeof (guint));
  Shelver shelver = { rules, rest, rules->may_start[preferred] ? preferred : !preferred,
                      .tree = tree, .misfits = misfits };

  if (is_roll && shelver.axis == INLAY_AXIS_Y && rest->sheets[0] > 0)
    fill_roll_lengthwise (&shelver, scheme);
  for (guint i = 0; i < rules->problem->n_bins && rest->n_pieces > 0; i++)
    {
      guint bin = rules->bins_by_price[i];

      while (rest->sheets[bin] > 0 && fill_sheets (&shelver, scheme, bin))
        ;
      add_lone_groups (&shelver, scheme, bin);
    }
  g_clear_pointer (&shelver.index, inlay_size_index_free);
}
