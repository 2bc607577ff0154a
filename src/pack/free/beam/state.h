/* Declares the state of a beam search, which beam.c and expand.c share. */

#pragma once

#include "base/hash.h"
#include "pack/free/beam/beam.h"
#include "pack/free/beam/scan.h"
#include "pack/free/beam/skyline.h"
#include "pack/free/beam/sorting.h"

/* A candidate names its parent in 16 bits. */
#define INLAY_BEAM_MAX_WIDTH 8192

/* A node is a partial layout. In memory it is followed by the copies left of each orientation, and
 * then by its skyline. */
typedef struct
{
  /* `value` has been placed, and `attainable` adds the pieces that may still fit. */
  double value, attainable;
  /* The bound is in area, as in InlayBeamOrientations. */
  double bound;
  double mass_left;
  guint64 hash;
  float score;
  guint32 link;
  guint16 n_steps, valley;
  /* No orientation beyond these positions has copies left, in order of width or of height. */
  guint16 narrowest, lowest, highest;
  /* If this is set, pieces go against the valley's right wall. */
  guint16 from_right;
} InlayBeamNode;

/* The links form a tree that holds the placements of all nodes. */
typedef struct
{
  guint32 previous, orientation;
  gint32 at[2];
} InlayBeamLink;

typedef struct
{
  char *nodes;
  guint n_nodes;
  InlayBeamCandidate candidates[2 * INLAY_BEAM_MAX_WIDTH];
  guint n_candidates;
  float threshold;
} InlayBeamLayer;

struct InlayBeam
{
  InlayBeamTask task;
  InlayBeamOrientations orientations;
  InlayValleyScanFunc scan_valley;
  InlayValleyScan scan;
  guint max_steps, depth;
  gsize steps_offset, stride;
  InlayBeamLayer layers[2], *parents, *children;
  guint next_candidate;
  InlayBeamLink *links;
  guint n_links;
  /* This holds the hashes of earlier candidates. Each search uses a salt of its own. */
  guint32 *seen;
  guint seen_mask;
  guint32 best;
  /* A layout needs this value to become the new best. */
  double goal;
  guint64 work;
};

/* Adds a candidate for each piece that fits the node's narrowest valley. Valleys that no piece fits
 * are given up as waste first. */
void inlay_beam_expand (InlayBeam *beam, InlayBeamNode *node);

/* Returns the copies that the node has left of each orientation. */
static inline guint16 *
inlay_beam_node_counts (InlayBeamNode *node)
{
  return (guint16 *) (node + 1);
}

/* Returns the node's skyline. */
static inline InlaySkylineStep *
inlay_beam_node_steps (const InlayBeam *beam, InlayBeamNode *node)
{
  return (InlaySkylineStep *) ((char *) node + beam->steps_offset);
}

/* Mixes bits with one multiplication, which is all that the inner loop can afford. */
static inline guint64
inlay_beam_hash (guint64 value)
{
  value = (value + INLAY_HASH_GOLDEN) * 0xbf58476d1ce4e5b9;
  return value ^ value >> 29;
}

static inline guint64
inlay_beam_type_hash (guint type)
{
  return inlay_beam_hash (inlay_beam_hash (type));
}

static inline void
inlay_beam_node_add_waste (const InlayBeam *beam, InlayBeamNode *node, gint32 width, gint32 height)
{
  float waste = (float) width * (float) height;

  node->score -= waste;
  node->bound -= waste * beam->orientations.waste_loss;
}

/* Keeps the best `width` candidates, and raises the threshold to the worst of them. */
static inline void
inlay_layer_select (InlayBeamLayer *layer, guint width)
{
  if (layer->n_candidates <= width)
    return;
  layer->threshold = inlay_candidates_select (layer->candidates, layer->n_candidates, width);
  layer->n_candidates = width;
}
