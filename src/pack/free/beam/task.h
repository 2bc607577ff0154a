/* A task asks the beam search to fit the most value into one window. An array of two holds the
 * measure across the window and then the measure up it. */

#pragma once

#include "pack/free/beam/weights.h"

/* These bound the work and memory of one mutation, however large the job. */
#define INLAY_BEAM_MAX_TYPES 512
#define INLAY_BEAM_MAX_PIECES 4096
#define INLAY_BEAM_MAX_OBSTACLES 2048
/* Sizes stay below 2 to this power, so that sums of them fit 32 bits. */
#define INLAY_BEAM_SIZE_BITS 29

/* A type has equal copies, which need not fit the window. */
typedef struct
{
  gint32 size[2];
  gboolean turns;
  guint count;
  /* A piece without value is never placed. */
  double value;
  double mass;
} InlayBeamType;

typedef struct
{
  gint32 low[2], high[2];
} InlayBeamObstacle;

typedef struct
{
  gint32 size[2];
  /* This is at least the area that the obstacles leave. */
  double room;
  /* The obstacles lie inside the window, and may overlap each other. */
  const InlayBeamObstacle *obstacles;
  guint n_obstacles;
  const InlayBeamType *types;
  guint n_types;
  double max_mass;
  /* A layout with less value than this is of no use. */
  double need;
  /* The beam keeps this many partial layouts. */
  guint width;
  InlayBeamWeights weights;
} InlayBeamTask;

typedef struct
{
  guint type;
  gboolean turned;
  gint32 at[2];
} InlayBeamPlacement;
