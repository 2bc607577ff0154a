/* Lists a task's pieces in each orientation, in the flat arrays that the beam search scans. */

#pragma once

#include "engine/random.h"
#include "pack/free/beam/task.h"

#define INLAY_BEAM_LANES 8
#define INLAY_BEAM_MAX_ORIENTATIONS (2 * INLAY_BEAM_MAX_TYPES + INLAY_BEAM_LANES)

/* Values are divided here by the knapsack bound's marginal value per unit of area, so that they can
 * be compared with waste. */
typedef struct
{
  /* The orientations are sorted with the narrowest first. */
  guint n_orientations;
  /* The arrays are padded to whole vectors with orientations that have no copies. */
  guint n_padded;
  gint32 wide[INLAY_BEAM_MAX_ORIENTATIONS], high[INLAY_BEAM_MAX_ORIENTATIONS];
  /* Placing one copy adds this to a layout's score. */
  float gain[INLAY_BEAM_MAX_ORIENTATIONS];
  /* The surplus is a piece's value less the room that it takes. */
  float surplus[INLAY_BEAM_MAX_ORIENTATIONS];
  guint16 count[INLAY_BEAM_MAX_ORIENTATIONS];
  guint16 type[INLAY_BEAM_MAX_ORIENTATIONS];
  /* The twin is the same piece turned, or the orientation itself if there is no other. */
  guint16 twin[INLAY_BEAM_MAX_ORIENTATIONS];
  guint16 by_height[INLAY_BEAM_MAX_ORIENTATIONS];
  guint8 turned[INLAY_BEAM_MAX_ORIENTATIONS];

  guint n_pieces;
  /* This is the value of all pieces, on the task's scale. */
  double value;
  double heaviest;
  /* This factor turns the task's values into area. */
  double per_value;
  /* No layout has more value than this. */
  double bound;
  /* A unit of waste takes this much from the bound. */
  float waste_loss;
  float
      /* A unit of area that can no longer be placed takes this much from the score. */
      unplaceable_loss;
  /* These are the weights of corners and walls, turned into area. */
  float corner, wall;
} InlayBeamOrientations;

/* Fills in the arrays for a task. */
void inlay_beam_orientations_prepare (InlayBeamOrientations *orientations,
                                      const InlayBeamTask *task, InlayRandom *random);
