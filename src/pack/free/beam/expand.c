#include "pack/free/beam/state.h"

/* Each task counts as the nanoseconds that it was measured to take. */
#define WORK_PER_CANDIDATE 18
#define WORK_PER_SUMMARY 10
#define WORK_PER_SCAN 20

/* A score's last bits depend on the order of its terms. */
#define NOISY_BITS 8

/* Layouts of the same pieces and score count as one, which keeps mirror images and the like from
 * crowding the beam. */
static inline guint64
candidate_hash (const InlayBeam *beam, const InlayBeamNode *node, InlayBeamCandidate candidate)
{
  guint32 bits;

  memcpy (&bits, &candidate.score, sizeof bits);
  return inlay_beam_hash (node->hash
                          + inlay_beam_type_hash (beam->orientations.type[candidate.orientation])
                          + (bits >> NOISY_BITS));
}

/* Adds the orientations that the scan found as candidates, and returns whether any was kept. */
static gboolean
add_candidates (InlayBeam *beam, InlayBeamNode *node, float score)
{
  InlayBeamLayer *layer = beam->children;
  gboolean added = FALSE;

  /* The widest go first, as they tend to be the best and so raise the threshold soonest. */
  for (guint i = beam->scan.n_found; i-- > 0;)
    {
      guint orientation = beam->scan.orientation[i];
      InlayBeamCandidate candidate = { score + beam->scan.score[orientation], layer->n_nodes,
                                       orientation };
      guint64 hash;
      guint32 *seen;

      if (candidate.score <= layer->threshold)
        continue;
      beam->work += WORK_PER_CANDIDATE;
      hash = candidate_hash (beam, node, candidate);
      seen = &beam->seen[hash & beam->seen_mask];
      if (*seen == hash >> 32)
        continue;
      *seen = hash >> 32;

      added = TRUE;
      layer->candidates[layer->n_candidates++] = candidate;
      if (layer->n_candidates == 2 * beam->task.width)
        inlay_layer_select (layer, beam->task.width);
    }
  return added;
}

/* Lists the obstacles above the node's valley as its overhangs, and returns the lowest or NULL. */
static const InlayBeamObstacle *
find_overhangs (InlayBeam *beam, InlayBeamNode *node, InlayValley *valley)
{
  const InlaySkylineStep *step = &inlay_beam_node_steps (beam, node)[node->valley];
  const InlayBeamObstacle *lowest = NULL;

  valley->n_overhangs = 0;
  valley->headroom = beam->task.size[1] - step->level;
  beam->work += beam->task.n_obstacles;
  for (guint i = 0; i < beam->task.n_obstacles; i++)
    {
      const InlayBeamObstacle *obstacle = &beam->task.obstacles[i];
      gint32 beyond, headroom = obstacle->low[1] - step->level;
      guint overhang = valley->n_overhangs;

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
      if (overhang == INLAY_VALLEY_MAX_OVERHANGS)
        {
          overhang--;
          beyond = MIN (beyond, valley->overhangs[overhang].beyond);
          headroom = MIN (headroom, valley->overhangs[overhang].headroom);
        }
      valley->overhangs[overhang].beyond = beyond;
      valley->overhangs[overhang].headroom = headroom;
      valley->n_overhangs = overhang + 1;
    }
  return lowest;
}

/* Gives up the valley as far as its lower wall, or only the part under an obstacle before that. */
static void
skip_valley (const InlayBeam *beam, InlayBeamNode *node, const InlayBeamObstacle *obstacle)
{
  InlaySkylineStep *steps = inlay_beam_node_steps (beam, node), *step = &steps[node->valley];
  gint32 from = step->from, to = step[1].from;
  gint32 level = MIN (step[-1].level, step[1].level), waste_to = level;

  if (obstacle != NULL && obstacle->low[1] < level)
    {
      if (node->n_steps + 2U <= beam->max_steps)
        {
          from = MAX (from, obstacle->low[0]);
          to = MIN (to, obstacle->high[0]);
        }
      level = obstacle->high[1];
      waste_to = MAX (step->level, obstacle->low[1]);
    }
  inlay_beam_node_add_waste (beam, node, to - from, waste_to - step->level);
  node->n_steps = inlay_skyline_raise (steps, node->n_steps, node->valley, from, to, level);
}

/* Drops the pieces that are higher than any room that is left, and returns whether others
 * remain. */
static gboolean
drop_too_high (const InlayBeam *beam, InlayBeamNode *node, gint32 room)
{
  const InlayBeamOrientations *orientations = &beam->orientations;
  guint16 *counts = inlay_beam_node_counts (node);

  for (; node->highest > 0 && orientations->high[orientations->by_height[node->highest - 1]] > room;
       node->highest--)
    {
      guint orientation = orientations->by_height[node->highest - 1], count = counts[orientation];

      counts[orientation] = 0;
      if (count > 0 && counts[orientations->twin[orientation]] == 0)
        {
          float surplus = MAX (0, orientations->surplus[orientation]);
          float area =
              (float) orientations->wide[orientation] * (float) orientations->high[orientation];

          node->attainable -= beam->task.types[orientations->type[orientation]].value * count;
          node->bound -= (double) surplus * count;
          node->score -= (surplus + orientations->unplaceable_loss * area) * (float) count;
        }
    }
  while (node->lowest < node->highest && counts[orientations->by_height[node->lowest]] == 0)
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
  const InlayBeamOrientations *orientations = &beam->orientations;
  InlayBeamLayer *layer = beam->children;

  while (node->n_steps > 1)
    {
      InlaySkylineSummary summary =
          inlay_skyline_summarise (inlay_beam_node_steps (beam, node), node->n_steps);
      const InlaySkylineStep *step = &inlay_beam_node_steps (beam, node)[summary.valley];
      const InlayBeamObstacle *obstacle;
      InlayValley valley;
      float score;

      beam->work += WORK_PER_SUMMARY + node->n_steps;
      if (!drop_too_high (beam, node, beam->task.size[1] - summary.lowest)
          || node->attainable < beam->goal)
        return;
      /* Floats lose a little with each piece. */
      valley.allowance = (float) (node->bound * (1 + 1e-6) - beam->goal * orientations->per_value);
      if (valley.allowance < 0)
        return;

      node->valley = summary.valley;
      node->from_right = step[1].level > step[-1].level;
      obstacle = find_overhangs (beam, node, &valley);
      valley.width = step[1].from - step->from;
      valley.min_wide = orientations->wide[node->narrowest];
      if (valley.width < valley.min_wide || node->n_steps + 1U > beam->max_steps
          || (obstacle != NULL && obstacle->low[1] <= step->level))
        {
          skip_valley (beam, node, obstacle);
          continue;
        }

      score = node->score - orientations->corner * (float) node->n_steps
              - orientations->wall * (float) summary.walls;
      valley.near_wall = MAX (step[-1].level, step[1].level) - step->level;
      valley.far_wall = MIN (step[-1].level, step[1].level) - step->level;
      valley.min_high = orientations->high[orientations->by_height[node->lowest]];
      valley.threshold = layer->threshold - score;
      beam->scan_valley (orientations, inlay_beam_node_counts (node), &valley, &beam->scan);
      beam->work += WORK_PER_SCAN + orientations->n_padded / 2;

      if (beam->scan.any_fits)
        {
          layer->n_nodes += add_candidates (beam, node, score);
          return;
        }
      skip_valley (beam, node, obstacle);
    }
}
