/* Completes a tiling by a depth-first search with a waste budget. It always fills the narrowest
 * valley of the skyline, where the fewest squares fit and a dead end shows soonest. */

#pragma once

#include "puzzles/squares/tiling.h"

#define INLAY_SKYLINE_MAX_SIDE 127

/* A bit for each side. */
typedef unsigned __int128 InlaySideSet;

typedef struct
{
  InlaySideSet allowed;
  InlaySideSet shunned; /* a tiling of just these sides does not count */
  guint most_waste;
  guint most_steps;
} InlayCompletion;

InlaySideSet inlay_tiling_sides (const InlayTiling *tiling);

/* Keeps the tiles of `tiling` and builds on top of them. On success it holds the best tiling that
 * was found. The steps taken are added to `steps`. */
gboolean inlay_tiling_complete (InlayTiling *tiling, const InlayCompletion *completion,
                                InlayRandom *random, guint64 *steps);
