#include "pack/free/beam/beam.h"

#include <math.h>

#include "pack/free/beam/state.h"

/* These cap an island's memory near 18 MB, of which a run touches only what it uses. */
#define MAX_STEPS 256
#define LAYER_BYTES (4 << 20)
#define MAX_LINKS (1 << 19)
#define SEEN_BITS 17

/* Each task counts as the nanoseconds that it was measured to take. */
#define WORK_PER_NODE 75
#define WORK_PER_ORIENTATION 40

#define NO_LINK G_MAXUINT32

InlayBeam *
inlay_beam_new (gboolean vectorised)
{
  InlayBeam *beam = g_new0 (InlayBeam, 1);

  beam->scan_valley = inlay_valley_scan_choose (vectorised);
  for (guint i = 0; i < 2; i++)
    beam->layers[i].nodes = g_malloc (LAYER_BYTES);
  beam->links = g_new (InlayBeamLink, MAX_LINKS);
  beam->seen = g_new0 (guint32, 1 << SEEN_BITS);
  return beam;
}

void
inlay_beam_free (InlayBeam *beam)
{
  for (guint i = 0; i < 2; i++)
    g_free (beam->layers[i].nodes);
  g_free (beam->links);
  g_free (beam->seen);
  g_free (beam);
}

static inline gint32
placement_x (const InlayBeam *beam, InlayBeamNode *node, guint orientation)
{
  const InlaySkylineStep *step = &inlay_beam_node_steps (beam, node)[node->valley];

  return node->from_right ? step[1].from - beam->orientations.wide[orientation] : step->from;
}

static inline InlayBeamNode *
node_at (const InlayBeam *beam, const InlayBeamLayer *layer, guint index)
{
  return (InlayBeamNode *) (layer->nodes + index * beam->stride);
}

static void
drop_too_heavy (InlayBeam *beam, InlayBeamNode *node)
{
  guint16 *counts = inlay_beam_node_counts (node);

  for (guint orientation = 0; orientation < beam->orientations.n_orientations; orientation++)
    if (beam->task.types[beam->orientations.type[orientation]].mass > node->mass_left)
      counts[orientation] = 0;
  beam->work += beam->orientations.n_orientations;
}

/* Makes the node that a candidate stands for. The node stays in the layer only if it becomes the
 * parent of a new candidate. */
static InlayBeamNode *
take_candidate (InlayBeam *beam, InlayBeamCandidate candidate)
{
  const InlayBeamOrientations *orientations = &beam->orientations;
  const InlayBeamType *type = &beam->task.types[orientations->type[candidate.orientation]];
  const InlayBeamNode *parent = node_at (beam, beam->parents, candidate.parent);
  InlayBeamNode *node = memcpy (node_at (beam, beam->children, beam->children->n_nodes), parent,
                                beam->steps_offset + parent->n_steps * sizeof (InlaySkylineStep));
  InlaySkylineStep *steps = inlay_beam_node_steps (beam, node);
  guint16 *counts = inlay_beam_node_counts (node);
  guint orientation = candidate.orientation, twin = orientations->twin[orientation];
  gint32 x = placement_x (beam, node, orientation), y = steps[node->valley].level;
  gint32 top = y + orientations->high[orientation], above = beam->task.size[1] - top;

  beam->links[beam->n_links] = (InlayBeamLink){ node->link, orientation, { x, y } };
  node->link = beam->n_links++;
  node->hash += inlay_beam_type_hash (orientations->type[orientation]);
  node->value += type->value;
  node->mass_left -= type->mass;
  node->bound += MIN (0, orientations->surplus[orientation]);
  node->score += orientations->gain[orientation];
  counts[orientation]--;
  counts[twin] = MIN (counts[twin], counts[orientation]);
  if (node->mass_left < orientations->heaviest)
    drop_too_heavy (beam, node);

  if (above < orientations->high[orientations->by_height[node->lowest]])
    {
      node->score += orientations->corner;
      /* The strip may hold obstacles, which are no waste. */
      if (beam->task.n_obstacles == 0)
        {
          inlay_beam_node_add_waste (beam, node, orientations->wide[orientation], above);
          top += above;
        }
    }
  node->n_steps = inlay_skyline_raise (steps, node->n_steps, node->valley, x,
                                       x + orientations->wide[orientation], top);

  if (node->value >= beam->goal)
    {
      beam->best = node->link;
      beam->goal = node->value * (1 + 1e-9);
    }
  beam->work += WORK_PER_NODE;
  return node;
}

static void
next_layer (InlayBeam *beam)
{
  InlayBeamLayer *emptied = beam->parents;

  inlay_layer_select (beam->children, beam->task.width);
  beam->parents = beam->children;
  beam->children = emptied;
  emptied->n_nodes = emptied->n_candidates = 0;
  emptied->threshold = -INFINITY;
  beam->next_candidate = 0;
}

void
inlay_beam_start (InlayBeam *beam, const InlayBeamTask *task, InlayRandom *random)
{
  const InlayBeamOrientations *orientations = &beam->orientations;
  InlayBeamNode *root;

  beam->task = *task;
  beam->best = NO_LINK;
  beam->goal = task->need;
  beam->n_links = beam->depth = 0;
  beam->parents = &beam->layers[0];
  beam->children = &beam->layers[1];
  beam->children->n_candidates = 0;
  next_layer (beam);
  inlay_beam_orientations_prepare (&beam->orientations, task, random);
  beam->work = WORK_PER_ORIENTATION * (task->n_types + orientations->n_orientations) / 2;
  if (orientations->n_pieces == 0)
    return;

  beam->max_steps = MIN (MAX_STEPS, 5 + orientations->n_pieces + 2 * task->n_obstacles);
  beam->max_steps =
      MIN (beam->max_steps,
           5 + 4 * (guint) (task->size[0] / sqrt (task->room / orientations->n_pieces) + 4)
               + 2 * task->n_obstacles);
  beam->steps_offset = sizeof (InlayBeamNode) + orientations->n_padded * sizeof (guint16);
  beam->stride = beam->steps_offset + beam->max_steps * sizeof (InlaySkylineStep);
  beam->task.width = MIN (MIN (task->width, INLAY_BEAM_MAX_WIDTH), LAYER_BYTES / beam->stride - 1);
  beam->task.width =
      MIN (beam->task.width, MAX_LINKS / MIN (orientations->n_pieces, INLAY_BEAM_MAX_PIECES));
  beam->seen_mask = (1U << MIN (SEEN_BITS, g_bit_storage (beam->task.width) + 4)) - 1;

  root = node_at (beam, beam->children, 0);
  *root = (InlayBeamNode){
    .attainable = orientations->value,
    .bound = orientations->bound,
    .mass_left = task->max_mass,
    .hash = inlay_random_bits (random),
    .link = NO_LINK,
    .n_steps =
        inlay_skyline_init (inlay_beam_node_steps (beam, root), task->size[0], task->size[1]),
    .highest = orientations->n_orientations,
  };
  memcpy (inlay_beam_node_counts (root), orientations->count,
          orientations->n_padded * sizeof (guint16));
  inlay_beam_expand (beam, root);
  beam->next_candidate = beam->parents->n_candidates;
}

gboolean
inlay_beam_advance (InlayBeam *beam, guint64 *work, guint64 until)
{
  gboolean over = beam->orientations.n_pieces == 0;

  beam->work += *work;
  while (!over && beam->work < until)
    {
      if (beam->next_candidate < beam->parents->n_candidates)
        inlay_beam_expand (
            beam, take_candidate (beam, beam->parents->candidates[beam->next_candidate++]));
      else
        {
          next_layer (beam);
          over = beam->parents->n_candidates == 0 || beam->depth++ == INLAY_BEAM_MAX_PIECES;
        }
    }
  *work = beam->work;
  beam->work = 0;
  return over;
}

guint
inlay_beam_result (const InlayBeam *beam, InlayBeamPlacement *placements)
{
  guint n = 0;

  for (guint32 at = beam->best; at != NO_LINK; at = beam->links[at].previous)
    {
      const InlayBeamLink *link = &beam->links[at];

      placements[n++] = (InlayBeamPlacement){ beam->orientations.type[link->orientation],
                                              beam->orientations.turned[link->orientation],
                                              { link->at[0], link->at[1] } };
    }
  return n;
}
