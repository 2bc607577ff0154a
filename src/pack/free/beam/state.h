/* The inside of a beam search, shared by its two halves. */

#pragma once

#include "base/hash.h"
#include "pack/free/beam/beam.h"
#include "pack/free/beam/scan.h"
#include "pack/free/beam/skyline.h"
#include "pack/free/beam/sorting.h"

/* Offers name their parents in 16 bits. */
#define INLAY_BEAM_MAX_WIDTH 8192

/* A partial layout. Its counts of shapes left follow it, and then its skyline. */
typedef struct
{
  double value, attainable; /* placed; and that with the pieces that may still fit */
  double bound;             /* on the scale of the shapes */
  double mass_left;
  guint64 hash;
  float score;
  guint32 link;
  guint16 n_steps, valley;
  guint16 narrowest, lowest, highest; /* no copies are left beyond these, in each order */
  guint16 from_right;                 /* pieces go against the valley's right wall */
} InlayBeamNode;

/* The placements of all nodes, as a tree. */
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
  guint32 *seen; /* hashes of the layouts offered; each search salts its own */
  guint seen_mask;
  guint32 best;
  double goal; /* the worth that the next best must have */
  guint64 work;
};

/* Offers the pieces that fit the node's narrowest valley, after giving up those that none fits. */
void inlay_beam_expand (InlayBeam *beam, InlayBeamNode *node);

static inline guint16 *
inlay_beam_node_counts (InlayBeamNode *node)
{
  return (guint16 *) (node + 1);
}

static inline InlaySkylineStep *
inlay_beam_node_steps (const InlayBeam *beam, InlayBeamNode *node)
{
  return (InlaySkylineStep *) ((char *) node + beam->steps_offset);
}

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

static inline void
inlay_layer_select (InlayBeamLayer *layer, guint width)
{
  if (layer->n_candidates <= width)
    return;
  layer->threshold = inlay_candidates_select (layer->candidates, layer->n_candidates, width);
  layer->n_candidates = width;
}
