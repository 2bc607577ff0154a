/* A task's pieces in each orientation, priced and laid out in flat arrays for the beam search. */

#pragma once

#include "engine/random.h"
#include "pack/free/beam/task.h"

#define INLAY_BEAM_LANES 8
#define INLAY_BEAM_MAX_ORIENTATIONS (2 * INLAY_BEAM_MAX_TYPES + INLAY_BEAM_LANES)

/* Worth is measured in area here: 1 is what a unit of room is worth at the margin. */
typedef struct
{
  guint n_orientations; /* the narrowest first */
  guint n_padded;       /* to whole vectors, with shapes that have no copies */
  gint32 wide[INLAY_BEAM_MAX_ORIENTATIONS], high[INLAY_BEAM_MAX_ORIENTATIONS];
  float gain[INLAY_BEAM_MAX_ORIENTATIONS];    /* what placing one adds to a layout's merit */
  float surplus[INLAY_BEAM_MAX_ORIENTATIONS]; /* its worth less the room that it takes */
  guint16 count[INLAY_BEAM_MAX_ORIENTATIONS];
  guint16 type[INLAY_BEAM_MAX_ORIENTATIONS];
  guint16 twin[INLAY_BEAM_MAX_ORIENTATIONS]; /* the same piece turned, or the shape itself */
  guint16 by_height[INLAY_BEAM_MAX_ORIENTATIONS];
  guint8 turned[INLAY_BEAM_MAX_ORIENTATIONS];

  guint n_pieces;
  double value; /* of all pieces, on the task's scale */
  double heaviest;
  double per_value; /* turns the task's worth into area */
  double bound;     /* no layout is worth more */
  float waste_loss; /* what a unit of waste takes from the bound */
  float
      unplaceable_loss; /* what a unit of area that can no longer be placed takes from the merit */
  float corner, wall;   /* the taste's weights, as area */
} InlayBeamOrientations;

void inlay_beam_orientations_prepare (InlayBeamOrientations *orientations,
                                      const InlayBeamTask *task, InlayRandom *random);
