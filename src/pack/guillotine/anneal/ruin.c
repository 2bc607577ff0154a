#include <math.h>

#include "pack/guillotine/anneal/moves.h"
#include "pack/guillotine/tree/layout.h"

/* These were fitted together, by the area left out after equal work on jobs of several families. */
#define CHANCE_OF_WHOLE_SHEET 0.06
#define CHANCE_OF_AIMING_AT_WAITING 0.15
#define CHANCE_OF_SAME_SHEET 0.5
#define CHANCE_OF_LIKE_SIZE 0.8
#define CHANCE_OF_STAYING_WHOLE 0.25
#define MAX_SIZES_COMPARED 24
#define MAX_NOISE 3
/* Larger subtrees are never taken out whole. */
#define MAX_NODES_PICKED 40

typedef struct
{
  guint tree, node;
} Pick;

static Pick
pick_on (InlayBatch *batch, guint tree)
{
  const InlayNode *nodes = batch->trees[tree]->nodes;
  guint node;

  if (nodes->span <= MAX_NODES_PICKED
      && (nodes->span == 1 || inlay_random_chance (batch->random, CHANCE_OF_WHOLE_SHEET)))
    return (Pick){ tree, 0 };
  node = 1 + inlay_random_below (batch->random, nodes->span - 1);
  while (nodes[node].span > MAX_NODES_PICKED)
    node++;
  return (Pick){ tree, node };
}

/* Picks a subtree from whichever of two random trees has more usable room. */
static Pick
pick_anywhere (InlayBatch *batch)
{
  guint tree = inlay_random_below (batch->random, batch->n_trees);
  guint other = inlay_random_below (batch->random, batch->n_trees);

  return pick_on (batch, batch->trees[other]->usable_area > batch->trees[tree]->usable_area ? other
                                                                                            : tree);
}

static const InlayNode *
picked_node (const InlayBatch *batch, Pick pick)
{
  return &batch->trees[pick.tree]->nodes[pick.node];
}

static gint64
unlikeness (const InlayNode *a, const InlayNode *b, gboolean turns)
{
  gint64 plain = ABS (a->size[0] - b->size[0]) + ABS (a->size[1] - b->size[1]);
  gint64 turned = ABS (a->size[0] - b->size[1]) + ABS (a->size[1] - b->size[0]);

  return turns ? MIN (plain, turned) : plain;
}

/* Picks the nearest in size of a few subtrees, since that is likely to change places with
 * `model`. */
static Pick
pick_alike (InlayBatch *batch, const InlayNode *model)
{
  guint n_tried = 1 + inlay_random_below (batch->random, MAX_SIZES_COMPARED);
  gboolean turns = model->span == 1 && batch->types[model->type].turns;
  gint64 least = G_MAXINT64;
  Pick best = pick_anywhere (batch);

  for (guint i = 0; i < n_tried; i++)
    {
      guint64 bits = inlay_random_bits (batch->random);
      guint tree = (guint) ((bits >> 32) * batch->n_trees >> 32);
      const InlayNode *nodes = batch->trees[tree]->nodes;
      guint node = (guint) ((bits & G_MAXUINT32) * nodes->span >> 32);
      gint64 difference = unlikeness (model, &nodes[node], turns);

      if (difference > 0 && difference < least && nodes[node].span <= MAX_NODES_PICKED)
        {
          least = difference;
          best = (Pick){ tree, node };
        }
    }
  batch->work += n_tried;
  return best;
}

static void
pick_subtrees (InlayBatch *batch, Pick picks[INLAY_MAX_PICKS], guint n_picks)
{
  InlayRandom *random = batch->random;

  if (batch->n_loose > 0 && inlay_random_chance (random, CHANCE_OF_AIMING_AT_WAITING))
    picks[0] =
        pick_alike (batch, batch->loose[inlay_random_below (random, batch->n_loose)].block.nodes);
  else
    picks[0] = pick_anywhere (batch);
  for (guint i = 1; i < n_picks; i++)
    {
      Pick earlier = picks[inlay_random_below (random, i)];

      if (inlay_random_chance (random, CHANCE_OF_SAME_SHEET))
        picks[i] = pick_on (batch, earlier.tree);
      else if (inlay_random_chance (random, CHANCE_OF_LIKE_SIZE))
        picks[i] = pick_alike (batch, picked_node (batch, earlier));
      else
        picks[i] = pick_anywhere (batch);
    }
}

gboolean
inlay_loosen (InlayBatch *batch, const InlayNode *node, InlayAxis axis, gboolean was_waiting)
{
  float priority = inlay_scaled_area (batch->rules, node->size);
  float draw = (float) inlay_random_unit (batch->random);
  guint at = batch->n_loose;

  if (at == INLAY_MAX_LOOSE)
    return FALSE;
  if (node->span == 1)
    priority = batch->table->weight[node->type];
  priority *= 1 + batch->noise * draw * draw;
  /* The block with the highest priority goes at the end, from where it is taken first. */
  for (; at > 0 && batch->loose[at - 1].priority > priority; at--)
    batch->loose[at] = batch->loose[at - 1];
  batch->loose[at] = (InlayLoose){ { node, axis, FALSE }, priority, was_waiting };
  batch->n_loose++;
  return TRUE;
}

static gboolean
loosen_subtree (InlayBatch *batch, const InlayNode *node, InlayAxis axis, gboolean is_root)
{
  if (!is_root && (node->span == 1 || inlay_random_chance (batch->random, CHANCE_OF_STAYING_WHOLE)))
    return inlay_loosen (batch, node, axis, FALSE);
  INLAY_FOR_CHILDREN (child, node)
    if (!loosen_subtree (batch, child, !axis, FALSE))
      return FALSE;
  return TRUE;
}

static InlayAxis
axis_of (const InlayTree *tree, guint index)
{
  InlayAxis axis = tree->axis;

  for (guint at = 0; at != index; axis = !axis)
    for (at++; at + tree->nodes[at].span <= index;)
      at += tree->nodes[at].span;
  return axis;
}

/* Takes out all the picks that are on the tree. */
static gboolean
ruin_tree (InlayBatch *batch, guint index, const Pick *picks, guint n_picks)
{
  const InlayTree *whole = batch->trees[index];
  InlayTree *ruined = inlay_batch_touch (batch, index);
  guint omitted[INLAY_MAX_PICKS + 1];
  guint n_omitted = 0, covered = 0;

  for (guint i = 0; i < n_picks; i++)
    if (picks[i].tree == index)
      {
        guint at = n_omitted++;

        for (; at > 0 && omitted[at - 1] > picks[i].node; at--)
          omitted[at] = omitted[at - 1];
        omitted[at] = picks[i].node;
      }
  omitted[n_omitted] = G_MAXUINT;
  for (guint i = 0; i < n_omitted; i++)
    if (omitted[i] >= covered)
      {
        const InlayNode *node = &whole->nodes[omitted[i]];

        covered = omitted[i] + node->span;
        if (!loosen_subtree (batch, node, node->span > 1 ? axis_of (whole, omitted[i]) : 0,
                             omitted[i] == 0))
          return FALSE;
      }
  inlay_tree_copy_without (ruined, whole, omitted);
  inlay_tree_find_spaces (ruined, batch->rules);
  batch->work += 2 * whole->nodes->span + INLAY_INSERTION_WORK;
  return !inlay_tree_needs_check (ruined, batch->rules)
         || inlay_tree_is_valid (ruined, batch->rules);
}

static void
loosen_waiting (InlayBatch *batch, guint most)
{
  guint first = inlay_random_below (batch->random, batch->n_waiting);

  for (guint i = 0; i < batch->n_waiting && batch->n_loose < most; i++)
    {
      guint at = first + i < batch->n_waiting ? first + i : first + i - batch->n_waiting;
      guint type = batch->waiting[at], n_copies = batch->table->n_waiting[type];

      if (n_copies > 1)
        n_copies = 1 + inlay_random_below (batch->random, MIN (n_copies, most));
      while (n_copies-- > 0)
        inlay_loosen (batch, &batch->types[type].piece, 0, TRUE);
    }
}

gboolean
inlay_ruin (InlayBatch *batch, guint n_picks, guint n_waiting)
{
  Pick picks[INLAY_MAX_PICKS];

  batch->noise = MAX_NOISE * (float) inlay_random_unit (batch->random);
  loosen_waiting (batch, n_waiting);
  pick_subtrees (batch, picks, n_picks);
  for (guint i = 0; i < n_picks; i++)
    if (!batch->versions[picks[i].tree].touched
        && !ruin_tree (batch, picks[i].tree, picks, n_picks))
      return FALSE;
  return TRUE;
}
