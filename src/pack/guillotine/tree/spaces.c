/* Finds a tree's spaces and leftovers. */

#include <string.h>

#include "pack/guillotine/tree/tree.h"

typedef struct
{
  const InlayCutRules *rules;
  InlayTree *tree;
  guint n_spaces;
  int height;
  float usable_area;
} SpaceSearch;

/* A node inherits these measures from its parent. They lie along the node's own axis. */
typedef struct
{
  /* The node may grow to this length. */
  gint64 room;
  /* The node's panel has this length now. */
  gint64 panel;
  float growth_penalty;
} Along;

/* Returns the part of a leftover that is likely to be of use. For the mean piece's area, it is
 * half. */
static inline float
usable_area_of (float area)
{
  return area * area / (area + 1);
}

/* `breadth` is the size of the node's panel across its axis, and `spare` how far that may grow. */
static inline __attribute__ ((always_inline)) float
visit (SpaceSearch *search, const InlayNode *node, const InlayAxis axis, int stages, Along along,
       gint64 breadth, gint64 spare)
{
  const InlayCutRules *rules = search->rules;
  const float scale = rules->scale;
  gint64 left = along.panel - node->size[axis];
  gint64 room[2];
  float gap_along = (float) left * scale, gap_across = (float) breadth * scale;
  float growth_penalty =
      (float) spare * scale * ((float) along.room * scale) * ((float) along.panel * scale);

  room[axis] = along.room - node->size[axis];
  room[!axis] = breadth + spare;
  search->usable_area += usable_area_of (gap_along * gap_across);
  if (stages > 0 && room[0] >= rules->least[0] && room[1] >= rules->least[1])
    {
      InlayTreeSpace *space = &search->tree->spaces[search->n_spaces];

      search->tree->keys.keys[search->n_spaces++] = inlay_size_key (rules, room[0], room[1]);
      space->room[0] = room[0];
      space->room[1] = room[1];
      space->gap[axis] = gap_along;
      space->gap[!axis] = gap_across;
      space->filled = (float) node->size[axis] * scale;
      space->growth_penalty[axis] = along.growth_penalty;
      space->growth_penalty[!axis] = growth_penalty;
      space->node = (guint) (node - search->tree->nodes);
      space->axis = axis;
      space->stages = stages;
    }
  return growth_penalty;
}

static void visit_x (SpaceSearch *search, const InlayNode *node, int stages, Along along,
                     gint64 spare);
static void visit_y (SpaceSearch *search, const InlayNode *node, int stages, Along along,
                     gint64 spare);

static inline __attribute__ ((always_inline)) void
visit_branch (SpaceSearch *search, const InlayNode *node, const InlayAxis axis, int stages,
              Along along, gint64 breadth, gint64 spare)
{
  Along inner = { breadth + spare, breadth,
                  visit (search, node, axis, stages, along, breadth, spare) };
  gint64 inner_spare = along.room - node->size[axis];

  search->height = MAX (search->height, search->rules->n_stages - stages + 1);
  INLAY_FOR_CHILDREN (child, node)
    {
      if (child->span == 1)
        visit (search, child, !axis, stages - 1, inner, child->size[axis], inner_spare);
      else
        (axis == INLAY_AXIS_X ? visit_y : visit_x) (search, child, stages - 1, inner, inner_spare);
    }
}

/* Each axis has its own copy of the function, so that indexing by the axis costs nothing. */
static void
visit_x (SpaceSearch *search, const InlayNode *node, int stages, Along along, gint64 spare)
{
  visit_branch (search, node, INLAY_AXIS_X, stages, along, node->size[INLAY_AXIS_Y], spare);
}

static void
visit_y (SpaceSearch *search, const InlayNode *node, int stages, Along along, gint64 spare)
{
  visit_branch (search, node, INLAY_AXIS_Y, stages, along, node->size[INLAY_AXIS_X], spare);
}

static void
visit_beside_root (SpaceSearch *search)
{
  const InlayTree *tree = search->tree;
  InlayAxis axis = !tree->axis;
  SpaceSearch beside = *search;

  /* This space overlaps the leftovers of the root's children, which are counted already. */
  visit (&beside, tree->nodes, axis, search->rules->n_stages,
         (Along){ tree->limit[axis], tree->limit[axis], 0 }, tree->limit[!axis], 0);
  if (beside.n_spaces > search->n_spaces)
    tree->spaces[search->n_spaces++].node = INLAY_BESIDE_ROOT;
}

void
inlay_tree_find_spaces (InlayTree *tree, const InlayCutRules *rules)
{
  SpaceSearch search = { .rules = rules, .tree = tree };
  Along along = { tree->limit[tree->axis], tree->limit[tree->axis], 0 };

  if (tree->axis == INLAY_AXIS_X)
    visit_branch (&search, tree->nodes, INLAY_AXIS_X, rules->n_stages, along, tree->limit[1], 0);
  else
    visit_branch (&search, tree->nodes, INLAY_AXIS_Y, rules->n_stages, along, tree->limit[0], 0);
  if (tree->axis_is_free && (tree->nodes->span <= 2 || search.height < rules->n_stages))
    visit_beside_root (&search);
  memset (tree->keys.keys + search.n_spaces, 0, INLAY_KEYS_AT_ONCE * sizeof (guint32));
  tree->keys.n_keys = search.n_spaces;
  tree->usable_area = search.usable_area;
}
