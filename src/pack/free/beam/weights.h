/* The genes that steer the beam search. No one setting suits all jobs, so they evolve. */

#pragma once

#include "engine/random.h"

/* Most are what a thing counts for against waste when partial layouts are compared. Lengths count
 * as strips, and corners as squares, of the mean piece's side. */
typedef enum
{
  INLAY_TASTE_CORNER,  /* against each step of the skyline */
  INLAY_TASTE_WALL,    /* against the length of its upright edges */
  INLAY_TASTE_BULK,    /* for the area placed, so that small pieces are saved for the end */
  INLAY_TASTE_WIDE,    /* for the placed pieces' widths */
  INLAY_TASTE_HIGH,    /* for their heights */
  INLAY_TASTE_URGENCY, /* for the worth placed beyond what that much room is worth */
  INLAY_TASTE_STRAND,  /* against the area of pieces that have become too high to fit */
  INLAY_TASTE_NOISE,   /* how far the bonus of each piece strays at random */
  INLAY_TASTE_UPRIGHT, /* above a half, whole sheets are filled along y rather than x */
  INLAY_N_TASTE_GENES,
} InlayTasteGene;

typedef struct
{
  float genes[INLAY_N_TASTE_GENES];
} InlayTaste;

/* Fair on most jobs. */
InlayTaste inlay_taste_plain (void);
InlayTaste inlay_taste_random (InlayRandom *random);
/* Takes each gene from either parent. */
InlayTaste inlay_taste_cross (const InlayTaste *mother, const InlayTaste *father,
                              InlayRandom *random);
void inlay_taste_mutate (InlayTaste *taste, InlayRandom *random);
