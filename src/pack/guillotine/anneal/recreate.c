#include <math.h>

#include "base/hash.h"
#include "pack/guillotine/anneal/moves.h"

/* Growth counts twice what the leftovers' squares would lose, as it also opens gaps beside other
 * pieces. */
#define GROWTH_COST 4
/* A space is skipped this many times in 256, so that the same ruin is not always repaired alike. */
#define BLINKS 12
/* A place that a defect forbids is passed over for the next best this many times. */
#define MAX_REFUSALS 3

typedef struct
{
  float cost;
  InlayKeyHit *hit;
  guint bit;
} Choice;

/* Returns how much the sum of the leftovers' squared areas falls. Minimising it spares large
 * ones. */
static inline float
insertion_cost (const InlayTreeSpace *space, const float size[2])
{
  guint axis = space->axis;
  float along = size[axis], across = size[!axis];
  float gap_along = space->gap[axis], gap_across = space->gap[!axis];
  float breadth = MAX (across, gap_across), length = MAX (along, gap_along);
  float before = gap_along * gap_across;
  float behind = (length - along) * breadth, beside = (breadth - across) * along;

  return before * before - behind * behind - beside * beside
         + GROWTH_COST
               * ((breadth - gap_across) * space->growth_penalty[!axis]
                  + (length - gap_along) * space->growth_penalty[axis]);
}

/* Returns roughly how many steps of effort a block of this size adds in the space. */
static float
added_effort (const InlayTree *tree, const InlayTreeSpace *space, const gint64 size[2])
{
  const InlayNode *node = &tree->nodes[space->node != INLAY_BESIDE_ROOT ? space->node : 0];
  guint axis = space->axis;
  gboolean is_new_panel = node->span == 1 || space->node == INLAY_BESIDE_ROOT;
  gboolean has_length = FALSE, has_breadth = FALSE;

  if (is_new_panel)
    {
      has_length = node->size[axis] == size[axis];
      has_breadth = node->size[!axis] == size[!axis];
    }
  else
    INLAY_FOR_CHILDREN (child, node)
      {
        has_length |= child->size[axis] == size[axis];
        has_breadth |= child->size[!axis] == size[!axis];
      }
  /* A new panel is picked up, a new length takes a setting, and a new breadth also a cut. */
  return (float) (is_new_panel + !has_length + 2 * !has_breadth);
}

static gboolean
may_turn (const InlayBatch *batch, const InlayNode *nodes)
{
  if (nodes->span == 1)
    return batch->types[nodes->type].turns;
  for (guint i = 1; i < nodes->span; i++)
    if (nodes[i].span == 1 && batch->types[nodes[i].type].keeps_grain)
      return FALSE;
  return TRUE;
}

static Choice
choose_space (InlayBatch *batch, const InlayBlock *block, InlayKeyHit *hits, guint n_hits)
{
  const gint64 *size = block->nodes->size;
  float length = (float) size[0] * batch->rules->scale;
  float width = (float) size[1] * batch->rules->scale;
  const float sizes[2][2] = { { length, width }, { width, length } };
  int height = block->nodes->span > 1 ? inlay_node_height (block->nodes) : 0;
  guint64 blinks = inlay_random_bits (batch->random);
  Choice best = { INFINITY };

  for (InlayKeyHit *hit = hits; hit < hits + n_hits; hit++)
    {
      const InlayTree *tree = batch->trees[hit->list];

      for (guint mask = hit->mask; mask != 0; mask &= mask - 1, batch->work++)
        {
          guint bit = __builtin_ctz (mask), turned = bit / INLAY_KEYS_AT_ONCE;
          guint index = hit->first + bit % INLAY_KEYS_AT_ONCE;
          const InlayTreeSpace *space = &tree->spaces[index];
          float cost;

          if (index >= tree->keys.n_keys || size[turned] > space->room[0]
              || size[!turned] > space->room[1]
              || space->stages < height + ((block->axis ^ turned) != space->axis))
            continue;
          cost = insertion_cost (space, sizes[turned]);
          if (batch->tidies)
            cost = copysignf (sqrtf (fabsf (cost)), cost) * batch->waste_weight
                   + added_effort (tree, space, (gint64[]){ size[turned], size[!turned] });
          blinks = blinks * INLAY_HASH_GOLDEN + 1;
          if ((blinks >> 56) < BLINKS)
            cost = 1e30F;
          if (cost < best.cost)
            best = (Choice){ cost, hit, bit };
        }
    }
  return best;
}

static gboolean
place (InlayBatch *batch, InlayBlock block)
{
  const gint64 *size = block.nodes->size;
  InlayKeyHit hits[INLAY_MAX_HITS];
  guint n_hits =
      batch->scan ((const InlayKeyList *const *) batch->trees, batch->n_trees,
                   inlay_size_key (batch->rules, size[0], size[1]),
                   may_turn (batch, block.nodes) ? inlay_size_key (batch->rules, size[1], size[0])
                                                 : INLAY_KEY_NEVER,
                   hits);

  batch->work += 4 + batch->n_trees / 4;
  for (guint tried = 0; n_hits > 0 && tried <= MAX_REFUSALS; tried++)
    {
      Choice choice = choose_space (batch, &block, hits, n_hits);
      const InlayTree *tree;

      if (choice.hit == NULL)
        break;
      tree = batch->trees[choice.hit->list];
      block.turned = choice.bit >= INLAY_KEYS_AT_ONCE;
      if (inlay_batch_insert (batch, choice.hit->list,
                              &tree->spaces[choice.hit->first + choice.bit % INLAY_KEYS_AT_ONCE],
                              &block))
        return TRUE;
      choice.hit->mask &= ~(1U << choice.bit);
    }
  return FALSE;
}

static gboolean
break_up (InlayBatch *batch, const InlayBlock *block)
{
  INLAY_FOR_CHILDREN (child, block->nodes)
    if (!inlay_loosen (batch, child, !block->axis, FALSE))
      return FALSE;
  return TRUE;
}

gboolean
inlay_recreate (InlayBatch *batch, float allowance)
{
  /* This is the weight of the waiting pieces that have yet to be tried. */
  float untried_weight = 0;

  for (guint i = 0; i < batch->n_loose; i++)
    if (batch->loose[i].was_waiting)
      untried_weight += batch->table->weight[batch->loose[i].block.nodes->type];
  while (batch->n_loose > 0)
    {
      InlayLoose loose = batch->loose[--batch->n_loose];
      guint type = loose.block.nodes->type;
      gboolean going_on;

      if (loose.was_waiting)
        {
          untried_weight -= batch->table->weight[type];
          going_on = !inlay_batch_mass_allows (batch, type) || !place (batch, loose.block)
                     || inlay_batch_change_waiting (batch, type, -1);
        }
      else if (place (batch, loose.block))
        going_on = TRUE;
      else if (loose.block.nodes->span > 1)
        going_on = break_up (batch, &loose.block);
      else
        going_on = inlay_batch_change_waiting (batch, type, 1);
      if (!going_on || batch->weight_gained - untried_weight > allowance)
        return FALSE;
    }
  return TRUE;
}
