#include "pack/nest/local/tiles.h"

/* An island's tiles may take this much memory, which is enough for 100 shapes at four angles. */
#define MAX_TILE_BYTES (30 << 20)
/* An island remembers up to two to this power of tiles. */
#define MAX_TILE_BITS 18

void
inlay_nest_tiles_prepare (InlayNestEvaluator *evaluator)
{
  if (evaluator->tiles != NULL && evaluator->tile_levels->len <= MAX_TILE_BYTES)
    return;
  if (evaluator->tiles == NULL)
    {
      evaluator->tile_mask =
          (1U << MIN (MAX_TILE_BITS, 2 * g_bit_storage (evaluator->pair_stride))) - 1;
      evaluator->tiles = g_new (InlayNestTile, evaluator->tile_mask + 1);
    }
  memset (evaluator->tiles, 0, (evaluator->tile_mask + 1) * sizeof (InlayNestTile));
  g_byte_array_set_size (evaluator->tile_levels, INLAY_NEST_TILE_PADDING);
  evaluator->work += evaluator->tile_mask;
}

/* The boxes of the two poses overlap within `range`, which is given in cells. */
static void
fill_from_boxes (const InlayNestTile *tile, const InlayBounds *range, guint8 *levels)
{
  for (int row = tile->first_row; row < tile->first_row + tile->n_rows; row++)
    for (int column = tile->first_column; column < tile->first_column + tile->n_columns; column++)
      {
        double along = MIN (column - range->low.x, range->high.x - column);
        double across = MIN (row - range->low.y, range->high.y - row);

        *levels++ = (guint8) inlay_nest_depth_to_level ((float) MIN (along, across));
      }
}

static void
fill_from_polygon (const InlayNestTile *tile, const InlayNestPair *pair, double cell,
                   guint8 *levels)
{
  InlayTransform locate = {
    .xx = pair->xx * cell, .xy = pair->xy * cell, .yx = pair->yx * cell, .yy = pair->yy * cell
  };

  locate.x0 = locate.xx * tile->first_column + locate.xy * tile->first_row;
  locate.y0 = locate.yx * tile->first_column + locate.yy * tile->first_row;
  inlay_nest_raster_read (&pair->polygon->raster, &locate, tile->n_columns, tile->n_rows, levels);
}

void
inlay_nest_tile_fill (InlayNestEvaluator *evaluator, InlayNestTile *tile, guint fixed, guint moving)
{
  const InlayNestProblem *problem = evaluator->problem;
  const InlayNestPose *a = inlay_nest_pose (problem, fixed), *b = inlay_nest_pose (problem, moving);
  const InlayNestPair *pair =
      a->is_box && b->is_box ? NULL : inlay_nest_pair (evaluator, fixed, moving);
  InlayPoint shift = { b->origin.x - a->origin.x, b->origin.y - a->origin.y };
  InlayBounds range = { { (shift.x - b->size.x - problem->gap) / problem->cell,
                          (shift.y - b->size.y - problem->gap) / problem->cell },
                        { (shift.x + a->size.x + problem->gap) / problem->cell,
                          (shift.y + a->size.y + problem->gap) / problem->cell } };
  GByteArray *levels = evaluator->tile_levels;
  guint n_levels;

  tile->key = inlay_nest_tile_key (evaluator, fixed, moving);
  tile->start = levels->len - INLAY_NEST_TILE_PADDING;
  tile->first_column = (gint16) ceil (range.low.x + INLAY_NEST_FORGIVEN_DEPTH);
  tile->first_row = (gint16) ceil (range.low.y + INLAY_NEST_FORGIVEN_DEPTH);
  tile->n_columns =
      (gint16) fmax (0, floor (range.high.x - INLAY_NEST_FORGIVEN_DEPTH) - tile->first_column + 1);
  tile->n_rows =
      (gint16) fmax (0, floor (range.high.y - INLAY_NEST_FORGIVEN_DEPTH) - tile->first_row + 1);
  n_levels = (guint) (tile->n_columns * tile->n_rows);
  g_byte_array_set_size (levels, levels->len + n_levels);
  if (pair != NULL && pair->polygon != NULL)
    fill_from_polygon (tile, pair, problem->cell, levels->data + tile->start);
  else
    fill_from_boxes (tile, &range, levels->data + tile->start);
  evaluator->work += 100 + 3 * n_levels;
}
