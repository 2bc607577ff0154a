/* The inside of a beam search, shared by its two halves. */

#pragma once

#include "base/hash.h"
#include "pack/free/beam/beam.h"
#include "pack/free/beam/candidates.h"
#include "pack/free/beam/scan.h"
#include "pack/free/beam/skyline.h"

/* Offers name their parents in 16 bits. */
#define INLAY_BEAM_MAX_WIDTH 8192

/* A partial layout. Its counts of shapes left follow it, and then its skyline. */
typedef struct
{
  double worth, attainable; /* placed; and that with the pieces that may still fit */
  double bound;             /* on the scale of the shapes */
  double mass_left;
  guint64 hash;
  float merit;
  guint32 link;
  guint16 n_steps, valley;
  guint16 narrowest, lowest, highest; /* no copies are left beyond these, in each order */
  guint16 from_right;                 /* pieces go against the valley's right wall */
} InlayBeamNode;

/* The placements of all nodes, as a tree. */
typedef struct
{
  guint32 previous, shape;
  gint32 at[2];
} InlayBeamLink;

typedef struct
{
  char *nodes;
  guint n_nodes;
  InlayOffer offers[2 * INLAY_BEAM_MAX_WIDTH];
  guint n_offers;
  float threshold;
} InlayBeamLayer;

struct InlayBeam
{
  InlayBeamTask task;
  InlayBeamShapes shapes;
  InlayScanFunc scan_valley;
  InlayScan scan;
  guint most_steps, depth;
  gsize steps_offset, stride;
  InlayBeamLayer layers[2], *parents, *children;
  guint next_offer;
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
inlay_node_counts (InlayBeamNode *node)
{
  return (guint16 *) (node + 1);
}

static inline InlayStep *
inlay_node_steps (const InlayBeam *beam, InlayBeamNode *node)
{
  return (InlayStep *) ((char *) node + beam->steps_offset);
}

static inline guint64
inlay_scramble (guint64 value)
{
  value = (value + INLAY_HASH_GOLDEN) * 0xbf58476d1ce4e5b9;
  return value ^ value >> 29;
}

static inline guint64
inlay_kind_hash (guint kind)
{
  return inlay_scramble (inlay_scramble (kind));
}

static inline void
inlay_node_charge_waste (const InlayBeam *beam, InlayBeamNode *node, gint32 width, gint32 height)
{
  float waste = (float) width * (float) height;

  node->merit -= waste;
  node->bound -= waste * beam->shapes.waste_loss;
}

static inline void
inlay_layer_select (InlayBeamLayer *layer, guint width)
{
  if (layer->n_offers <= width)
    return;
  layer->threshold = inlay_offers_select (layer->offers, layer->n_offers, width);
  layer->n_offers = width;
}
