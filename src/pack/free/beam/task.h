/* What the beam search is asked: the most worth that fits into one window. Arrays of two hold the
 * measure across the window and then the one up it. */

#pragma once

#include "pack/free/beam/weights.h"

/* These bound the work and memory of one mutation, however large the job. */
#define INLAY_BEAM_MAX_TYPES 512
#define INLAY_BEAM_MAX_PIECES 4096
#define INLAY_BEAM_MAX_OBSTACLES 2048
/* Sizes stay below 2 to this power, so that sums of them fit 32 bits. */
#define INLAY_BEAM_SIZE_BITS 29

/* Copies of one piece, which need not fit. */
typedef struct
{
  gint32 size[2];
  gboolean turns;
  guint count;
  double value; /* a piece worth nothing is never placed */
  double mass;
} InlayBeamType;

typedef struct
{
  gint32 low[2], high[2];
} InlayBeamObstacle;

typedef struct
{
  gint32 size[2];
  double room;                        /* at least the area that the obstacles leave */
  const InlayBeamObstacle *obstacles; /* inside the window; they may overlap */
  guint n_obstacles;
  const InlayBeamType *types;
  guint n_types;
  double max_mass;
  double need; /* a layout worth less is of no use */
  guint width; /* how many partial layouts to keep */
  InlayBeamWeights weights;
} InlayBeamTask;

typedef struct
{
  guint type;
  gboolean turned;
  gint32 at[2];
} InlayBeamPlacement;
