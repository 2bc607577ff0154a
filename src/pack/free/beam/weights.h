/* The weights steer the beam search. No one setting suits all jobs, so they evolve as genes. */

#pragma once

#include "engine/random.h"

/* Most genes say how much something counts against waste when partial layouts are compared. A
 * length counts as a strip, and a corner as a square, of the mean piece's side. */
typedef enum
{
  /* This penalises each step of the skyline. */
  INLAY_BEAM_GENE_CORNER,
  /* This penalises the length of the skyline's upright edges. */
  INLAY_BEAM_GENE_WALL,
  /* This rewards the area placed, so that small pieces are saved for the end. */
  INLAY_BEAM_GENE_AREA,
  /* This rewards the widths of the placed pieces. */
  INLAY_BEAM_GENE_WIDE,
  /* This rewards the heights of the placed pieces. */
  INLAY_BEAM_GENE_HIGH,
  /* This rewards pieces that have more value than is usual for their area. */
  INLAY_BEAM_GENE_SURPLUS,
  /* This penalises the area of pieces that have become too high to fit. */
  INLAY_BEAM_GENE_UNPLACEABLE,
  /* The bonus of each piece varies at random by this share. */
  INLAY_BEAM_GENE_NOISE,
  /* If this is above a half, whole sheets are filled along y rather than x. */
  INLAY_BEAM_GENE_UPRIGHT,
  INLAY_N_BEAM_GENES,
} InlayBeamGene;

typedef struct
{
  float genes[INLAY_N_BEAM_GENES];
} InlayBeamWeights;

/* Returns the middle of each gene's range, which does fairly on most jobs. */
InlayBeamWeights inlay_beam_weights_plain (void);
InlayBeamWeights inlay_beam_weights_random (InlayRandom *random);
/* Takes each gene from either parent. */
InlayBeamWeights inlay_beam_weights_cross (const InlayBeamWeights *mother,
                                           const InlayBeamWeights *father, InlayRandom *random);
/* Moves each gene toward a random value. */
void inlay_beam_weights_mutate (InlayBeamWeights *weights, InlayRandom *random);
