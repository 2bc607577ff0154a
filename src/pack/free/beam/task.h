/* What the beam search is asked: the most worth that fits into one window. Arrays of two hold the
 * measure across the window and then the one up it. */

#pragma once

#include "pack/free/beam/weights.h"

/* These bound the work and memory of one mutation, however large the job. */
#define INLAY_BEAM_MAX_KINDS 512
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
  double worth; /* a piece worth nothing is never placed */
  double mass;
} InlayBeamKind;

typedef struct
{
  gint32 low[2], high[2];
} InlayObstacle;

typedef struct
{
  gint32 size[2];
  double room;                    /* at least the area that the obstacles leave */
  const InlayObstacle *obstacles; /* inside the window; they may overlap */
  guint n_obstacles;
  const InlayBeamKind *kinds;
  guint n_kinds;
  double most_mass;
  double need; /* a layout worth less is of no use */
  guint width; /* how many partial layouts to keep */
  InlayTaste taste;
} InlayBeamTask;

typedef struct
{
  guint kind;
  gboolean turned;
  gint32 at[2];
} InlayBeamPlacement;
