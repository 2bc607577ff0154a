#include "pack/nest/polygons/core.h"

/* The grid has this many rows and columns, so that a row is one word. */
#define N_CELLS 64

/* Flips, in each row, the cells whose centres lie to the right of an edge of the contour. */
static void
flip_cells (guint64 *rows, const GArray *contour, InlayPoint origin, InlayPoint cell)
{
  g_autoptr (GArray) points = inlay_contour_flatten (contour, TRUE, fmin (cell.x, cell.y) / 8);

  for (guint i = 0; i < points->len; i++)
    {
      InlayPoint a = g_array_index (points, InlayPoint, i);
      InlayPoint b = g_array_index (points, InlayPoint, (i + 1) % points->len);
      double from = (a.y - origin.y) / cell.y, to = (b.y - origin.y) / cell.y;

      for (int row = (int) ceil (MAX (0, MIN (from, to))); row < MIN (N_CELLS, MAX (from, to));
           row++)
        {
          double column = (a.x + (b.x - a.x) * (row - from) / (to - from) - origin.x) / cell.x;

          if (column <= N_CELLS - 1)
            rows[row] ^= G_MAXUINT64 << (int) ceil (MAX (0, column));
        }
    }
}

InlayBounds
inlay_nest_core_find (const InlayShape *shape)
{
  InlayBounds box = inlay_shape_bounds (shape), core = INLAY_BOUNDS_EMPTY;
  InlayPoint cell = { (box.high.x - box.low.x) / N_CELLS, (box.high.y - box.low.y) / N_CELLS };
  InlayPoint origin = { box.low.x + cell.x / 2, box.low.y + cell.y / 2 };
  guint64 rows[N_CELLS] = { 0 };
  int largest = 0;

  flip_cells (rows, shape->outline, origin, cell);
  for (guint i = 0; i < shape->holes->len; i++)
    flip_cells (rows, shape->holes->pdata[i], origin, cell);
  for (int bottom = 0; bottom < N_CELLS; bottom++)
    {
      guint64 common = rows[bottom];

      for (int top = bottom + 1; top < N_CELLS && (common &= rows[top]) != 0; top++)
        for (guint64 rest = common; rest != 0;)
          {
            guint64 others = rest & (rest + (rest & -rest)), run = rest ^ others;
            int left = __builtin_ctzll (run), right = N_CELLS - 1 - __builtin_clzll (run);

            if ((right - left) * (top - bottom) > largest)
              {
                largest = (right - left) * (top - bottom);
                core = (InlayBounds){ { origin.x + left * cell.x, origin.y + bottom * cell.y },
                                      { origin.x + right * cell.x, origin.y + top * cell.y } };
              }
            rest = others;
          }
    }
  return core;
}

InlayBounds
inlay_nest_core_transform (InlayBounds core, const InlayTransform *transform)
{
  double cosine = fabs (transform->xx), sine = fabs (transform->xy);
  InlayPoint half = { (core.high.x - core.low.x) / 2, (core.high.y - core.low.y) / 2 };
  InlayPoint centre, turned = cosine > sine ? half : (InlayPoint){ half.y, half.x };
  double scale;

  if (isinf (half.x))
    return core;
  centre =
      inlay_transform_point (transform, (InlayPoint){ core.low.x + half.x, core.low.y + half.y });
  scale = fmin (half.x / (cosine * turned.x + sine * turned.y),
                half.y / (sine * turned.x + cosine * turned.y));
  return (InlayBounds){ { centre.x - scale * turned.x, centre.y - scale * turned.y },
                        { centre.x + scale * turned.x, centre.y + scale * turned.y } };
}
