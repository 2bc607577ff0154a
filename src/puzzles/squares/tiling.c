#include "puzzles/squares/tiling.h"

#include "base/maxima.h"

G_STATIC_ASSERT (INLAY_MAX_TILES *(INLAY_MAX_TILES + 1) * (2 * INLAY_MAX_TILES + 1) / 6
                 > INLAY_MAX_BOARD_SIDE * INLAY_MAX_BOARD_SIDE);

InlayTiling
inlay_tiling_trivial (guint side)
{
  InlayTiling tiling = { .side = side };

  if (side > 1)
    inlay_tiling_add (&tiling, 0, 0, side - 1);
  if (side > 2)
    inlay_tiling_add (&tiling, side - 1, 0, 1);
  return tiling;
}

InlayTiling
inlay_tiling_from_plan (guint side, const InlayPlan *plan)
{
  InlayTiling tiling = { .side = side };

  for (guint i = 0; i < plan->squares->len; i++)
    {
      const InlaySquare *square = &g_array_index (plan->squares, InlaySquare, i);

      inlay_tiling_add (&tiling, square->x, square->y, square->side);
    }
  return tiling;
}

void
inlay_tiling_add (InlayTiling *tiling, guint x, guint y, guint side)
{
  g_assert (tiling->n_tiles < INLAY_MAX_TILES);
  tiling->tiles[tiling->n_tiles++] = (InlayTile){ { x, y }, side };
}

guint
inlay_tiling_waste (const InlayTiling *tiling)
{
  guint waste = tiling->side * tiling->side;

  for (guint i = 0; i < tiling->n_tiles; i++)
    waste -= tiling->tiles[i].side * tiling->tiles[i].side;
  return waste;
}

gboolean
inlay_tiling_uses (const InlayTiling *tiling, guint side)
{
  for (guint i = 0; i < tiling->n_tiles; i++)
    if (tiling->tiles[i].side == side)
      return TRUE;
  return FALSE;
}

double
inlay_tiling_distance (const InlayTiling *a, const InlayTiling *b)
{
  guint both =
      a->side * a->side - inlay_tiling_waste (a) + b->side * b->side - inlay_tiling_waste (b);
  guint shared = 0;

  for (guint i = 0; i < a->n_tiles; i++)
    if (inlay_tiling_uses (b, a->tiles[i].side))
      shared += 2 * a->tiles[i].side * a->tiles[i].side;
  return both > 0 ? (double) (both - shared) / both : 0;
}

InlayPlan *
inlay_tiling_to_plan (const InlayTiling *tiling)
{
  InlayPlan *plan = inlay_plan_new ();

  for (guint i = 0; i < tiling->n_tiles; i++)
    {
      const InlayTile *tile = &tiling->tiles[i];
      InlaySquare square = { .x = tile->at[0], .y = tile->at[1], .side = tile->side };

      g_array_append_val (plan->squares, square);
    }
  return plan;
}

void
inlay_tiling_transform (InlayTiling *tiling, guint symmetry)
{
  for (guint i = 0; i < tiling->n_tiles; i++)
    {
      InlayTile *tile = &tiling->tiles[i];

      for (guint axis = 0; axis < 2; axis++)
        if (symmetry & 1U << axis)
          tile->at[axis] = tiling->side - tile->at[axis] - tile->side;
      if (symmetry & 4)
        *tile = (InlayTile){ { tile->at[1], tile->at[0] }, tile->side };
    }
}

guint
inlay_tiling_max_side_at (const InlayTiling *tiling, guint x, guint y)
{
  int room = (int) (tiling->side - MAX (x, y));

  for (guint i = 0; i < tiling->n_tiles && room > 0; i++)
    {
      const InlayTile *tile = &tiling->tiles[i];
      int ahead = tile->at[0] - (int) x, above = tile->at[1] - (int) y;

      if (ahead + tile->side > 0 && above + tile->side > 0)
        room = MIN (room, MAX (ahead, above));
    }
  return MAX (room, 0);
}

/* Returns the far edge of a tile or, if `index` is past the last tile, the board's near edge. */
static guint
edge_after (const InlayTiling *tiling, guint index, InlayAxis axis)
{
  return index < tiling->n_tiles ? tiling->tiles[index].at[axis] + tiling->tiles[index].side : 0;
}

void
inlay_tiling_fill_holes (InlayTiling *tiling)
{
  for (;;)
    {
      InlayTile best = { .side = 0 };

      for (guint left = 0; left <= tiling->n_tiles; left++)
        for (guint below = 0; below <= tiling->n_tiles; below++)
          {
            guint x = edge_after (tiling, left, INLAY_AXIS_X);
            guint y = edge_after (tiling, below, INLAY_AXIS_Y);
            guint side = inlay_tiling_max_side_at (tiling, x, y);

            while (side > best.side && (side == tiling->side || inlay_tiling_uses (tiling, side)))
              side--;
            if (side > best.side)
              best = (InlayTile){ { x, y }, side };
          }
      if (best.side == 0)
        return;
      inlay_tiling_add (tiling, best.at[0], best.at[1], best.side);
    }
}

guint64
inlay_squares_max_area (guint side, guint largest)
{
  guint64 next = MIN (largest - 1, side - largest);

  return (guint64) largest * largest + next * (next + 1) * (2 * next + 1) / 6;
}

guint
inlay_squares_waste_bound (guint side)
{
  guint64 board = (guint64) side * side, max = 0;

  for (guint largest = 1; largest < side; largest++)
    max = MAX (max, inlay_squares_max_area (side, largest));
  return max < board ? (guint) (board - max) : 0;
}
