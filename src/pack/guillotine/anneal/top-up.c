/* Chooses a piece for each space. This suits a batch in which far more pieces wait than can fit. */

#include <math.h>

#include "pack/guillotine/anneal/moves.h"
#include "pack/guillotine/tree/pattern.h"

/* With this chance a removed block is tried again before any new piece. */
#define CHANCE_OF_RETRY 0.2
/* These are shares of the price of an area. Each move draws its own criteria, which range from
 * large pieces first to those with the most value for their size. The results change little with
 * any of them. */
#define MIN_AREA_PENALTY 0.6F
#define AREA_PENALTY_RANGE 0.5F
#define WASTE_PENALTY 0.8F
#define MAX_NOISE_PENALTY 0.45F
#define MAX_BESIDE_SHARE 0.3F
/* On a sheet with more spaces than this, only a random run of this many is looked at. */
#define MAX_SPACES_TRIED 12
/* A tree is left alone after this many pieces that fit only by rounding or that a defect
 * forbids. */
#define MAX_REFUSALS 3
/* Scores tell apart a thousandth of the mean piece's value. */
#define RESOLUTION 1024

gboolean
inlay_discard_loose (InlayBatch *batch)
{
  guint n_kept = 0;

  for (guint i = 0; i < batch->n_loose; i++)
    {
      const InlayNode *nodes = batch->loose[i].block.nodes;

      if (batch->loose[i].was_waiting || inlay_random_chance (batch->random, CHANCE_OF_RETRY))
        batch->loose[n_kept++] = batch->loose[i];
      else
        for (guint k = 0; k < nodes->span; k++)
          if (nodes[k].span == 1 && !inlay_batch_change_waiting (batch, nodes[k].type, 1))
            return FALSE;
    }
  batch->n_loose = n_kept;
  return TRUE;
}

static InlayTypeCriteria
draw_criteria (InlayBatch *batch, float price)
{
  InlayRandom *random = batch->random;
  InlayTypeCriteria criteria = {
    .area_penalty =
        price * (MIN_AREA_PENALTY + AREA_PENALTY_RANGE * (float) inlay_random_unit (random)),
    .waste_penalty = price * WASTE_PENALTY,
    .noise_penalty = price * MAX_NOISE_PENALTY * (float) inlay_random_unit (random),
    .beside_share = MAX_BESIDE_SHARE * (float) inlay_random_unit (random),
    .resolution = RESOLUTION / price,
  };

  if (isfinite (batch->mass_left))
    {
      /* Either the area or the mass may be what runs out. */
      float share = (float) inlay_random_unit (random);

      criteria.mass_penalty = share * batch->mass_penalty;
      criteria.area_penalty *= 1 - share;
    }
  return criteria;
}

/* Chooses the types that are small enough for the room, or a random run of them if they are
 * many. */
static void
choose_types (InlayBatch *batch, const float room[2], InlayTypeCriteria *criteria)
{
  int n_small = (int) inlay_type_table_count_within (batch->table, room[0] * room[1]);

  criteria->first_type = 0;
  criteria->n_types = MIN (n_small, INLAY_TYPES_PER_SEARCH);
  if (n_small > INLAY_TYPES_PER_SEARCH)
    {
      /* This draw looks at the types at either end as often as at the others. */
      int first = (int) inlay_random_below (batch->random, n_small + INLAY_TYPES_PER_SEARCH)
                  - INLAY_TYPES_PER_SEARCH;

      criteria->first_type = CLAMP (first, 0, n_small - INLAY_TYPES_PER_SEARCH);
    }
  batch->work += 5 + criteria->n_types / 10;
}

static const InlayTreeSpace *
choose (InlayBatch *batch, const InlayTree *tree, InlayTypeCriteria *criteria,
        InlayTypeChoice *best)
{
  guint n_spaces = MIN (tree->keys.n_keys, MAX_SPACES_TRIED);
  const InlayTreeSpace *spaces =
      tree->spaces + inlay_random_below (batch->random, tree->keys.n_keys - n_spaces + 1);
  const InlayTreeSpace *chosen = NULL;
  float scale = batch->rules->scale;

  criteria->mass_left = (float) (batch->mass_left - batch->mass_gained);
  criteria->first_noise = inlay_random_below (batch->random, INLAY_TYPES_PER_SEARCH);
  best->score = 0;
  for (const InlayTreeSpace *space = spaces; space < spaces + n_spaces; space++)
    {
      const float room[2] = { (float) space->room[0] * scale, (float) space->room[1] * scale };
      InlayTypeChoice choice;

      choose_types (batch, room, criteria);
      choice = batch->find_best (batch->table, space, room, criteria);
      if (choice.score > best->score)
        {
          *best = choice;
          chosen = space;
        }
    }
  return chosen;
}

static void
top_up_tree (InlayBatch *batch, guint index, InlayTypeCriteria *criteria)
{
  for (guint n_refusals = 0; n_refusals < MAX_REFUSALS && inlay_batch_can_change (batch);)
    {
      InlayTypeChoice choice;
      const InlayTreeSpace *space = choose (batch, batch->trees[index], criteria, &choice);
      InlayBlock block;

      if (space == NULL)
        return;
      block = (InlayBlock){ &batch->types[choice.type].piece, 0, choice.turned };
      if (block.nodes->size[choice.turned] <= space->room[0]
          && block.nodes->size[!choice.turned] <= space->room[1]
          && inlay_batch_mass_allows (batch, choice.type)
          && inlay_batch_insert (batch, index, space, &block))
        inlay_batch_change_waiting (batch, choice.type, -1);
      else
        n_refusals++;
    }
}

void
inlay_top_up (InlayBatch *batch, float price)
{
  InlayTypeCriteria criteria = draw_criteria (batch, price);

  for (guint i = 0; i < batch->n_touched; i++)
    top_up_tree (batch, batch->touched[i], &criteria);
}
