/* Squares of distinct sides on a square board. */

#pragma once

#include "engine/island.h"
#include "model/plan.h"

/* The squares of sides 1 to 144 have more area than the largest board. */
#define INLAY_MAX_TILES 144

typedef struct
{
  guint16 at[2], side;
} InlayTile;

typedef struct
{
  guint side;
  guint n_tiles;
  InlayTile tiles[INLAY_MAX_TILES];
} InlayTiling;

/* Returns the tiling with the largest square allowed, and the unit square beside it. */
InlayTiling inlay_tiling_trivial (guint side);
InlayTiling inlay_tiling_from_plan (guint side, const InlayPlan *plan);
/* Appends a tile, without checking that it fits. */
void inlay_tiling_add (InlayTiling *tiling, guint x, guint y, guint side);

/* Returns the area that no tile covers. */
guint inlay_tiling_waste (const InlayTiling *tiling);
/* Returns TRUE if a tile has this side. */
gboolean inlay_tiling_uses (const InlayTiling *tiling, guint side);
/* Returns the share of the two tilings' area that lies in sides which only one of them uses. */
double inlay_tiling_distance (const InlayTiling *a, const InlayTiling *b);
InlayPlan *inlay_tiling_to_plan (const InlayTiling *tiling);

/* Applies one of the board's eight symmetries. Number 0 changes nothing. */
void inlay_tiling_transform (InlayTiling *tiling, guint symmetry);
/* Returns the side of the largest square that fits with its lower left corner at (x, y). */
guint inlay_tiling_max_side_at (const InlayTiling *tiling, guint x, guint y);
/* Adds the largest unused square that fits into a corner of a hole, until none does. */
void inlay_tiling_fill_holes (InlayTiling *tiling);

/* Returns the greatest area of distinct squares whose largest has the side `largest`. None of the
 * others can be wider than the strip beside that one. */
guint64 inlay_squares_max_area (guint side, guint largest);
/* Returns a lower bound on the waste. It is 0 from side 19 on. */
guint inlay_squares_waste_bound (guint side);
