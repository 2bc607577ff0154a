/* Scores every shape for one valley of a skyline, eight at a time. */

#pragma once

#include "pack/free/beam/orientations.h"

/* Obstacles above a valley beyond this many are treated as one. */
#define INLAY_VALLEY_MAX_OVERHANGS 8

/* Measured from the corner into which pieces are put. */
typedef struct
{
  gint32 width;
  gint32 near_wall, far_wall, headroom;
  /* A piece wider than `beyond` has only this headroom. */
  struct
  {
    gint32 beyond, headroom;
  } overhangs[INLAY_VALLEY_MAX_OVERHANGS];
  guint n_overhangs;
  gint32 min_wide, min_high; /* of the pieces that are left */
  float allowance;           /* how much more the bound may lose */
  float threshold;           /* the score to beat */
} InlayValley;

typedef struct
{
  guint n_found;
  gboolean any_fits;
  guint16 orientation[INLAY_BEAM_MAX_ORIENTATIONS];
  float score[INLAY_BEAM_MAX_ORIENTATIONS]; /* by shape: the change that placing it makes */
} InlayValleyScan;

/* Finds the shapes with copies left in `counts` that fit the valley and beat its threshold. */
typedef void (*InlayValleyScanFunc) (const InlayBeamOrientations *orientations,
                                     const guint16 *counts, const InlayValley *valley,
                                     InlayValleyScan *scan);

/* Returns the AVX2 scan if it may be used, or else the portable one. Both find the same. */
InlayValleyScanFunc inlay_valley_scan_choose (gboolean vectorised);
