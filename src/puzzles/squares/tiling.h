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

/* The largest square allowed, and the unit square beside it. */
InlayTiling inlay_tiling_plain (guint side);
InlayTiling inlay_tiling_from_plan (guint side, const InlayPlan *plan);
void inlay_tiling_add (InlayTiling *tiling, guint x, guint y, guint side);

guint inlay_tiling_waste (const InlayTiling *tiling);
gboolean inlay_tiling_uses (const InlayTiling *tiling, guint side);
/* The share of the two tilings' area that lies in sides which only one of them uses. */
double inlay_tiling_distance (const InlayTiling *a, const InlayTiling *b);
InlayPlan *inlay_tiling_to_plan (const InlayTiling *tiling);

/* `symmetry` is one of the board's eight, from 0 for none. */
void inlay_tiling_turn (InlayTiling *tiling, guint symmetry);
/* The side of the largest square that fits with its lower left corner there. */
guint inlay_tiling_room_at (const InlayTiling *tiling, guint x, guint y);
/* Adds the largest unused square that fits into a corner of a hole, until none does. */
void inlay_tiling_plug (InlayTiling *tiling);

/* The most area that distinct squares of which the largest has side `largest` can offer: no other
 * can be wider than the strip beside that one. */
guint64 inlay_squares_most_area (guint side, guint largest);
/* No tiling wastes less. It is 0 from side 19 on. */
guint inlay_squares_waste_bound (guint side);
