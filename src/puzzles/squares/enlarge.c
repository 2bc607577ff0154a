#include "puzzles/squares/enlarge.h"

/* An arrangement records which tiles lay before which along each axis of the small board. */
typedef struct
{
  guint order[2][INLAY_MAX_TILES];
  guint8 precedes[2][INLAY_MAX_TILES][INLAY_MAX_TILES];
} Arrangement;

static int
gap_between (const InlayTile *first, const InlayTile *second, InlayAxis axis)
{
  return second->at[axis] - first->at[axis] - first->side;
}

static void
arrange (const InlayTiling *small, InlayRandom *random, Arrangement *arrangement)
{
  const InlayTile *tiles = small->tiles;

  for (guint axis = 0; axis < 2; axis++)
    for (guint i = 0; i < small->n_tiles; i++)
      {
        guint *order = arrangement->order[axis];
        guint place = i;

        for (; place > 0 && tiles[order[place - 1]].at[axis] > tiles[i].at[axis]; place--)
          order[place] = order[place - 1];
        order[place] = i;
      }

  /* A pair need only be kept apart along one axis, and the wider gap binds less. */
  for (guint i = 0; i < small->n_tiles; i++)
    for (guint j = 0; j < i; j++)
      {
        int gaps[2];
        guint axis;

        for (axis = 0; axis < 2; axis++)
          gaps[axis] = MAX (gap_between (&tiles[i], &tiles[j], axis),
                            gap_between (&tiles[j], &tiles[i], axis));
        axis = gaps[0] == gaps[1] ? inlay_random_below (random, 2) : gaps[1] > gaps[0];
        arrangement->precedes[axis][i][j] = tiles[i].at[axis] < tiles[j].at[axis];
        arrangement->precedes[axis][j][i] = tiles[j].at[axis] < tiles[i].at[axis];
      }
}

/* Pushes the tiles towards the origin. Returns TRUE if they fit the board. */
static gboolean
compact (const Arrangement *arrangement, InlayTiling *tiling)
{
  for (guint axis = 0; axis < 2; axis++)
    for (guint i = 0; i < tiling->n_tiles; i++)
      {
        guint tile = arrangement->order[axis][i], at = 0;

        for (guint j = 0; j < i; j++)
          {
            guint other = arrangement->order[axis][j];
            guint end = tiling->tiles[other].at[axis] + tiling->tiles[other].side;

            if (arrangement->precedes[axis][other][tile])
              at = MAX (at, end);
          }
        if (at + tiling->tiles[tile].side > tiling->side)
          return FALSE;
        tiling->tiles[tile].at[axis] = at;
      }
  return TRUE;
}

/* Makes a tile larger by 1, unless that side is in use or the tiles would no longer fit. */
static gboolean
grow (const Arrangement *arrangement, InlayTiling *tiling, guint index)
{
  guint side = tiling->tiles[index].side;

  if (side + 1 == tiling->side || inlay_tiling_uses (tiling, side + 1))
    return FALSE;
  tiling->tiles[index].side++;
  if (!compact (arrangement, tiling))
    tiling->tiles[index].side = side;
  return tiling->tiles[index].side > side;
}

InlayTiling
inlay_tiling_enlarge (const InlayTiling *small, guint side, InlayRandom *random)
{
  g_autofree Arrangement *arrangement = g_new0 (Arrangement, 1);
  InlayTiling tiling = *small;
  gboolean grown = TRUE, fits;

  g_assert (side >= small->side);
  arrange (small, random, arrangement);
  tiling.side = side;
  for (guint i = 0; i < tiling.n_tiles; i++)
    tiling.tiles[i].side = small->tiles[i].side * (side / small->side);

  /* The largest tiles gain the most area, so they grow first. */
  while (grown)
    {
      grown = FALSE;
      for (guint old_side = small->side; old_side > 0; old_side--)
        for (guint i = 0; i < tiling.n_tiles; i++)
          if (small->tiles[i].side == old_side)
            grown |= grow (arrangement, &tiling, i);
    }
  fits = compact (arrangement, &tiling);
  g_assert (fits);
  inlay_tiling_fill_holes (&tiling);
  return tiling;
}
