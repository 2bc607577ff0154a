/* Carries a tiling over to a larger board. */

#pragma once

#include "puzzles/squares/tiling.h"

/* The tiles keep their places relative to each other and grow as far as the board allows, and new
 * small ones plug the holes. It wastes the least when `side` is near a multiple of the old one. */
InlayTiling inlay_tiling_enlarge (const InlayTiling *small, guint side, InlayRandom *random);
