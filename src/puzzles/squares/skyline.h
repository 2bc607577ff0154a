/* Completes a tiling by a depth-first search with a waste budget. It always fills the narrowest
 * valley of the skyline, where the fewest squares fit and a dead end shows soonest. */

#pragma once

#include "puzzles/squares/tiling.h"

#define INLAY_SKYLINE_MAX_SIDE 127

/* Bit i is set if the set has the side i. */
typedef unsigned __int128 InlaySideSet;

typedef struct
{
  InlaySideSet allowed;  /* New tiles may have these sides. */
  InlaySideSet excluded; /* A tiling with exactly these sides is not accepted. */
  guint max_waste;
  guint max_steps;
} InlayCompletion;

/* Returns the sides that the tiling uses. */
InlaySideSet inlay_tiling_sides (const InlayTiling *tiling);

/* Keeps the tiles of `tiling` and builds on top of them. Returns TRUE, with the best result in
 * `tiling`, if one is within the waste budget. Adds the steps taken to `steps`. */
gboolean inlay_tiling_complete (InlayTiling *tiling, const InlayCompletion *completion,
                                InlayRandom *random, guint64 *steps);
