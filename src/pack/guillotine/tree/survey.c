/* Finds a tree's slots and leftovers. */

#include <string.h>

#include "pack/guillotine/tree/tree.h"

typedef struct
{
  const InlayCutRules *rules;
  InlayTree *tree;
  guint n_slots, n_leftovers;
  int height;
  float promise;
} Survey;

/* What a node inherits from its parent, along the node's own axis. */
typedef struct
{
  gint64 room;  /* the most that it may come to */
  gint64 panel; /* the length that its panel has now */
  float grow_price;
} Along;

/* The part of a leftover that is likely to be of use: half, at the size of the mean piece. */
static inline float
promise_of (float area)
{
  return area * area / (area + 1);
}

/* `breadth` is the size of the node's panel across its axis, and `spare` how far that may grow. */
static inline __attribute__ ((always_inline)) float
visit (Survey *survey, const InlayNode *node, const InlayAxis axis, int stages, Along along,
       gint64 breadth, gint64 spare)
{
  const InlayCutRules *rules = survey->rules;
  const float scale = rules->scale;
  gint64 left = along.panel - node->size[axis];
  gint64 room[2];
  float gap_along = (float) left * scale, gap_across = (float) breadth * scale;
  float grow_price =
      (float) spare * scale * ((float) along.room * scale) * ((float) along.panel * scale);

  room[axis] = along.room - node->size[axis];
  room[!axis] = breadth + spare;
  survey->promise += promise_of (gap_along * gap_across);
  survey->n_leftovers += left > 0;
  if (stages > 0 && room[0] >= rules->least[0] && room[1] >= rules->least[1])
    {
      InlaySlot *slot = &survey->tree->slots[survey->n_slots];

      survey->tree->keys.keys[survey->n_slots++] = inlay_size_key (rules, room[0], room[1]);
      slot->room[0] = room[0];
      slot->room[1] = room[1];
      slot->gap[axis] = gap_along;
      slot->gap[!axis] = gap_across;
      slot->filled = (float) node->size[axis] * scale;
      slot->grow_price[axis] = along.grow_price;
      slot->grow_price[!axis] = grow_price;
      slot->node = (guint) (node - survey->tree->nodes);
      slot->axis = axis;
      slot->stages = stages;
    }
  return grow_price;
}

static void visit_x (Survey *survey, const InlayNode *node, int stages, Along along, gint64 spare);
static void visit_y (Survey *survey, const InlayNode *node, int stages, Along along, gint64 spare);

static inline __attribute__ ((always_inline)) void
visit_branch (Survey *survey, const InlayNode *node, const InlayAxis axis, int stages, Along along,
              gint64 breadth, gint64 spare)
{
  Along inner = { breadth + spare, breadth,
                  visit (survey, node, axis, stages, along, breadth, spare) };
  gint64 inner_spare = along.room - node->size[axis];

  survey->height = MAX (survey->height, survey->rules->n_stages - stages + 1);
  INLAY_FOR_CHILDREN (child, node)
    {
      if (child->span == 1)
        visit (survey, child, !axis, stages - 1, inner, child->size[axis], inner_spare);
      else
        (axis == INLAY_AXIS_X ? visit_y : visit_x) (survey, child, stages - 1, inner, inner_spare);
    }
}

/* One copy for each axis, so that indexing by it costs nothing. */
static void
visit_x (Survey *survey, const InlayNode *node, int stages, Along along, gint64 spare)
{
  visit_branch (survey, node, INLAY_AXIS_X, stages, along, node->size[INLAY_AXIS_Y], spare);
}

static void
visit_y (Survey *survey, const InlayNode *node, int stages, Along along, gint64 spare)
{
  visit_branch (survey, node, INLAY_AXIS_Y, stages, along, node->size[INLAY_AXIS_X], spare);
}

static void
visit_beside_root (Survey *survey)
{
  const InlayTree *tree = survey->tree;
  InlayAxis axis = !tree->axis;
  Survey beside = *survey;

  /* Its room is that of the root's children's leftovers, which are counted already. */
  visit (&beside, tree->nodes, axis, survey->rules->n_stages,
         (Along){ tree->limit[axis], tree->limit[axis], 0 }, tree->limit[!axis], 0);
  if (beside.n_slots > survey->n_slots)
    tree->slots[survey->n_slots++].node = INLAY_BESIDE_ROOT;
}

void
inlay_tree_survey (InlayTree *tree, const InlayCutRules *rules)
{
  Survey survey = { .rules = rules, .tree = tree };
  Along along = { tree->limit[tree->axis], tree->limit[tree->axis], 0 };

  if (tree->axis == INLAY_AXIS_X)
    visit_branch (&survey, tree->nodes, INLAY_AXIS_X, rules->n_stages, along, tree->limit[1], 0);
  else
    visit_branch (&survey, tree->nodes, INLAY_AXIS_Y, rules->n_stages, along, tree->limit[0], 0);
  if (tree->axis_is_free && (tree->nodes->span <= 2 || survey.height < rules->n_stages))
    visit_beside_root (&survey);
  memset (tree->keys.keys + survey.n_slots, 0, INLAY_KEYS_AT_ONCE * sizeof (guint32));
  tree->keys.n_keys = survey.n_slots;
  tree->promise = survey.promise;
  tree->n_leftovers = survey.n_leftovers;
}
