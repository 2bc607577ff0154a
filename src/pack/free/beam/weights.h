/* The genes that steer the beam search. No one setting suits all jobs, so they evolve. */

#pragma once

#include "engine/random.h"

/* Most are what a thing counts for against waste when partial layouts are compared. Lengths count
 * as strips, and corners as squares, of the mean piece's side. */
typedef enum
{
  INLAY_BEAM_GENE_CORNER,      /* against each step of the skyline */
  INLAY_BEAM_GENE_WALL,        /* against the length of its upright edges */
  INLAY_BEAM_GENE_AREA,        /* for the area placed, so that small pieces are saved for the end */
  INLAY_BEAM_GENE_WIDE,        /* for the placed pieces' widths */
  INLAY_BEAM_GENE_HIGH,        /* for their heights */
  INLAY_BEAM_GENE_SURPLUS,     /* for the worth placed beyond what that much room is worth */
  INLAY_BEAM_GENE_UNPLACEABLE, /* against the area of pieces that have become too high to fit */
  INLAY_BEAM_GENE_NOISE,       /* how far the bonus of each piece strays at random */
  INLAY_BEAM_GENE_UPRIGHT,     /* above a half, whole sheets are filled along y rather than x */
  INLAY_N_BEAM_GENES,
} InlayBeamGene;

typedef struct
{
  float genes[INLAY_N_BEAM_GENES];
} InlayBeamWeights;

/* Fair on most jobs. */
InlayBeamWeights inlay_beam_weights_plain (void);
InlayBeamWeights inlay_beam_weights_random (InlayRandom *random);
/* Takes each gene from either parent. */
InlayBeamWeights inlay_beam_weights_cross (const InlayBeamWeights *mother,
                                           const InlayBeamWeights *father, InlayRandom *random);
void inlay_beam_weights_mutate (InlayBeamWeights *weights, InlayRandom *random);
