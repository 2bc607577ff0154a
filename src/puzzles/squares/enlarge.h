/* Scaling a tiling up to a larger board. */

#pragma once

#include "puzzles/squares/tiling.h"

/* Returns a tiling of a larger board. The tiles keep their places relative to each other and grow
 * as far as the board allows, and new small ones fill the holes. The waste is least when `side` is
 * near a multiple of the old side. */
InlayTiling inlay_tiling_enlarge (const InlayTiling *small, guint side, InlayRandom *random);
