/* Scores every shape for one valley of a skyline, eight at a time. */

#pragma once

#include "pack/free/beam/orientations.h"

/* Obstacles above a valley beyond this many are treated as one. */
#define INLAY_VALLEY_MAX_EAVES 8

/* Measured from the corner into which pieces are put. */
typedef struct
{
  gint32 width;
  gint32 near_wall, far_wall, headroom;
  /* A piece wider than `beyond` has only this headroom. */
  struct
  {
    gint32 beyond, headroom;
  } eaves[INLAY_VALLEY_MAX_EAVES];
  guint n_eaves;
  gint32 least_wide, least_high; /* of the pieces that are left */
  float allowance;               /* how much more the bound may lose */
  float threshold;               /* the score to beat */
} InlayValley;

typedef struct
{
  guint n_found;
  gboolean any_fits;
  guint16 shape[INLAY_BEAM_MAX_SHAPES];
  float score[INLAY_BEAM_MAX_SHAPES]; /* by shape: the change that placing it makes */
} InlayScan;

/* Finds the shapes with copies left in `counts` that fit the valley and beat its threshold. */
typedef void (*InlayScanFunc) (const InlayBeamShapes *shapes, const guint16 *counts,
                               const InlayValley *valley, InlayScan *scan);

void inlay_scan_portable (const InlayBeamShapes *shapes, const guint16 *counts,
                          const InlayValley *valley, InlayScan *scan);
/* The fastest way that this processor has. All find the same. */
InlayScanFunc inlay_scan_fastest (void);
