#include "pack/free/beam/state.h"

/* Work, in nanoseconds as measured. */
#define WORK_PER_OFFER 18
#define WORK_PER_SURVEY 10
#define WORK_PER_SCAN 20

/* A score's last bits depend on the order of its terms. */
#define NOISY_BITS 8

/* Layouts of the same pieces and score count as one, which keeps mirror images and the like from
 * crowding the beam. */
static inline guint64
offer_hash (const InlayBeam *beam, const InlayBeamNode *node, InlayOffer offer)
{
  guint32 bits;

  memcpy (&bits, &offer.score, sizeof bits);
  return inlay_scramble (node->hash + inlay_kind_hash (beam->shapes.kind[offer.shape])
                         + (bits >> NOISY_BITS));
}

/* Says whether any of the scan's shapes was offered. */
static gboolean
offer_shapes (InlayBeam *beam, InlayBeamNode *node, float score)
{
  InlayBeamLayer *layer = beam->children;
  gboolean offered = FALSE;

  /* The widest first, as they tend to be the best and so raise the threshold soonest. */
  for (guint i = beam->scan.n_found; i-- > 0;)
    {
      guint shape = beam->scan.shape[i];
      InlayOffer offer = { score + beam->scan.score[shape], layer->n_nodes, shape };
      guint64 hash;
      guint32 *seen;

      if (offer.score <= layer->threshold)
        continue;
      beam->work += WORK_PER_OFFER;
      hash = offer_hash (beam, node, offer);
      seen = &beam->seen[hash & beam->seen_mask];
      if (*seen == hash >> 32)
        continue;
      *seen = hash >> 32;

      offered = TRUE;
      layer->offers[layer->n_offers++] = offer;
      if (layer->n_offers == 2 * beam->task.width)
        inlay_layer_select (layer, beam->task.width);
    }
  return offered;
}

/* Lists the obstacles above the node's valley as its eaves, and returns the lowest or NULL. */
static const InlayObstacle *
find_eaves (InlayBeam *beam, InlayBeamNode *node, InlayValley *valley)
{
  const InlayStep *step = &inlay_node_steps (beam, node)[node->valley];
  const InlayObstacle *lowest = NULL;

  valley->n_eaves = 0;
  valley->headroom = beam->task.size[1] - step->level;
  beam->work += beam->task.n_obstacles;
  for (guint i = 0; i < beam->task.n_obstacles; i++)
    {
      const InlayObstacle *obstacle = &beam->task.obstacles[i];
      gint32 beyond, headroom = obstacle->low[1] - step->level;
      guint eave = valley->n_eaves;

      if (((step->level - obstacle->high[1]) & (obstacle->low[0] - step[1].from)
           & (step->from - obstacle->high[0]))
          >= 0)
        continue;
      if (lowest == NULL || obstacle->low[1] < lowest->low[1])
        lowest = obstacle;
      beyond = node->from_right ? step[1].from - obstacle->high[0] : obstacle->low[0] - step->from;
      if (beyond <= 0)
        {
          valley->headroom = MIN (valley->headroom, headroom);
          continue;
        }
      if (eave == INLAY_VALLEY_MAX_EAVES)
        {
          eave--;
          beyond = MIN (beyond, valley->eaves[eave].beyond);
          headroom = MIN (headroom, valley->eaves[eave].headroom);
        }
      valley->eaves[eave].beyond = beyond;
      valley->eaves[eave].headroom = headroom;
      valley->n_eaves = eave + 1;
    }
  return lowest;
}

/* Gives up the valley as far as its lower wall, or only the part under an obstacle before that. */
static void
skip_valley (const InlayBeam *beam, InlayBeamNode *node, const InlayObstacle *obstacle)
{
  InlayStep *steps = inlay_node_steps (beam, node), *step = &steps[node->valley];
  gint32 from = step->from, to = step[1].from;
  gint32 level = MIN (step[-1].level, step[1].level), waste_to = level;

  if (obstacle != NULL && obstacle->low[1] < level)
    {
      if (node->n_steps + 2U <= beam->most_steps)
        {
          from = MAX (from, obstacle->low[0]);
          to = MIN (to, obstacle->high[0]);
        }
      level = obstacle->high[1];
      waste_to = MAX (step->level, obstacle->low[1]);
    }
  inlay_node_charge_waste (beam, node, to - from, waste_to - step->level);
  node->n_steps = inlay_skyline_raise (steps, node->n_steps, node->valley, from, to, level);
}

/* Writes off the pieces that are higher than any room left, and says whether others remain. */
static gboolean
drop_stranded (const InlayBeam *beam, InlayBeamNode *node, gint32 room)
{
  const InlayBeamShapes *shapes = &beam->shapes;
  guint16 *counts = inlay_node_counts (node);

  for (; node->highest > 0 && shapes->high[shapes->by_height[node->highest - 1]] > room;
       node->highest--)
    {
      guint shape = shapes->by_height[node->highest - 1], count = counts[shape];

      counts[shape] = 0;
      if (count > 0 && counts[shapes->twin[shape]] == 0)
        {
          float surplus = MAX (0, shapes->surplus[shape]);
          float area = (float) shapes->wide[shape] * (float) shapes->high[shape];

          node->attainable -= beam->task.kinds[shapes->kind[shape]].worth * count;
          node->bound -= (double) surplus * count;
          node->merit -= (surplus + shapes->strand_loss * area) * (float) count;
        }
    }
  while (node->lowest < node->highest && counts[shapes->by_height[node->lowest]] == 0)
    node->lowest++;
  if (node->lowest >= node->highest)
    return FALSE;
  while (counts[node->narrowest] == 0)
    node->narrowest++;
  return TRUE;
}

void
inlay_beam_expand (InlayBeam *beam, InlayBeamNode *node)
{
  const InlayBeamShapes *shapes = &beam->shapes;
  InlayBeamLayer *layer = beam->children;

  while (node->n_steps > 1)
    {
      InlaySurvey survey = inlay_skyline_survey (inlay_node_steps (beam, node), node->n_steps);
      const InlayStep *step = &inlay_node_steps (beam, node)[survey.valley];
      const InlayObstacle *obstacle;
      InlayValley valley;
      float score;

      beam->work += WORK_PER_SURVEY + node->n_steps;
      if (!drop_stranded (beam, node, beam->task.size[1] - survey.lowest)
          || node->attainable < beam->goal)
        return;
      /* Floats lose a little with each piece. */
      valley.allowance = (float) (node->bound * (1 + 1e-6) - beam->goal * shapes->per_worth);
      if (valley.allowance < 0)
        return;

      node->valley = survey.valley;
      node->from_right = step[1].level > step[-1].level;
      obstacle = find_eaves (beam, node, &valley);
      valley.width = step[1].from - step->from;
      valley.least_wide = shapes->wide[node->narrowest];
      if (valley.width < valley.least_wide || node->n_steps + 1U > beam->most_steps
          || (obstacle != NULL && obstacle->low[1] <= step->level))
        {
          skip_valley (beam, node, obstacle);
          continue;
        }

      score = node->merit - shapes->corner * (float) node->n_steps
              - shapes->wall * (float) survey.walls;
      valley.near_wall = MAX (step[-1].level, step[1].level) - step->level;
      valley.far_wall = MIN (step[-1].level, step[1].level) - step->level;
      valley.least_high = shapes->high[shapes->by_height[node->lowest]];
      valley.threshold = layer->threshold - score;
      beam->scan_valley (shapes, inlay_node_counts (node), &valley, &beam->scan);
      beam->work += WORK_PER_SCAN + shapes->n_padded / 2;

      if (beam->scan.any_fits)
        {
          layer->n_nodes += offer_shapes (beam, node, score);
          return;
        }
      skip_valley (beam, node, obstacle);
    }
}
