/* A tile holds the rough depth of one pose in another, for each whole number of cells between their
 * origins. It is a raster that has been turned to lie as the sheet does. */

#pragma once

#include "pack/nest/overlap.h"

/* So many bytes after a tile's levels may be read. */
#define INLAY_NEST_TILE_PADDING 32

struct InlayNestTile
{
  guint32 key;
  guint32 start; /* Its levels begin here in the evaluator's `tile_levels`, row by row. */
  gint16 first_column, first_row, n_columns, n_rows;
};

/* Returns the key of two poses. In a job with over 65,000 poses two pairs may share one, which
 * only spoils an estimate. */
static inline guint32
inlay_nest_tile_key (const InlayNestEvaluator *evaluator, guint fixed, guint moving)
{
  return 1 + fixed + moving * evaluator->pair_stride;
}

/* Makes the evaluator ready for tiles, and drops all that it has if they have grown too many. */
void inlay_nest_tiles_prepare (InlayNestEvaluator *evaluator);
/* Makes the entry of `evaluator->tiles` for two poses. Only inlay_nest_tile() calls it. */
void inlay_nest_tile_fill (InlayNestEvaluator *evaluator, InlayNestTile *tile, guint fixed,
                           guint moving);

/* Returns the tile of two poses. It holds until the next call, and its `start` until the evaluator
 * is next prepared. */
static inline const InlayNestTile *
inlay_nest_tile (InlayNestEvaluator *evaluator, guint fixed, guint moving)
{
  guint32 key = inlay_nest_tile_key (evaluator, fixed, moving);
  InlayNestTile *tile = &evaluator->tiles[key & evaluator->tile_mask];

  if (G_UNLIKELY (tile->key != key))
    inlay_nest_tile_fill (evaluator, tile, fixed, moving);
  return tile;
}
