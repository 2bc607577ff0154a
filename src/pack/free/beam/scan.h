/* Scores every orientation for one valley of a skyline, eight at a time. */

#pragma once

#include "pack/free/beam/orientations.h"

/* Obstacles above a valley beyond this many are treated as one. */
#define INLAY_VALLEY_MAX_OVERHANGS 8

/* A valley is measured from the corner into which pieces are put. */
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
  /* No piece that is left is narrower or lower than this. */
  gint32 min_wide, min_high;
  /* The bound may lose this much more before the layout is of no use. */
  float allowance;
  /* An orientation must beat this score to be found. */
  float threshold;
} InlayValley;

typedef struct
{
  guint n_found;
  gboolean any_fits;
  guint16 orientation[INLAY_BEAM_MAX_ORIENTATIONS];
  /* For each orientation, this is the change in score that placing it makes. */
  float score[INLAY_BEAM_MAX_ORIENTATIONS];
} InlayValleyScan;

/* Finds the orientations with copies left in `counts` that fit the valley and beat its
 * threshold. */
typedef void (*InlayValleyScanFunc) (const InlayBeamOrientations *orientations,
                                     const guint16 *counts, const InlayValley *valley,
                                     InlayValleyScan *scan);

/* Returns the AVX2 scan if it may be used, or else the portable one. Both find the same. */
InlayValleyScanFunc inlay_valley_scan_choose (gboolean vectorised);
