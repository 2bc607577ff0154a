#include "pack/nest/polygons/raster.h"

#include "pack/common/avx2.h"

/* A larger polygon gets points that are further apart, since each one is measured to every edge. */
#define MAX_POINTS_ACROSS 48
/* So many points of a row are measured at once. */
#define RUN_LENGTH 16

/* A segment is an edge in single precision, measured in cells. */
typedef struct
{
  float x, y, dx, dy, end_y;
  float inverse; /* This is one over the square of the length. */
} Segment;

InlayNestRaster
inlay_nest_raster_around (const GArray *edges, gboolean enclosed, double cell)
{
  InlayNestRaster raster = { .cell = cell, .spacing = cell, .enclosed = enclosed };
  InlayBounds box = INLAY_BOUNDS_EMPTY;

  if (edges->len == 0)
    return raster;
  for (guint i = 0; i < edges->len; i++)
    inlay_bounds_add (&box, g_array_index (edges, InlayNestEdge, i).from);
  raster.spacing =
      fmax (cell, fmax (box.high.x - box.low.x, box.high.y - box.low.y) / (MAX_POINTS_ACROSS - 1));
  raster.first_column = (int) lround (box.low.x / raster.spacing);
  raster.first_row = (int) lround (box.low.y / raster.spacing);
  raster.n_columns = (int) lround (box.high.x / raster.spacing) - raster.first_column + 1;
  raster.n_rows = (int) lround (box.high.y / raster.spacing) - raster.first_row + 1;
  return raster;
}

/* Each inner loop runs over all points without a branch, so that the compiler vectorises it. */
G_ALWAYS_INLINE static inline void
fill_run (const Segment *segments, guint n_segments, gboolean enclosed, const float *restrict xs,
          float y, guint8 *restrict levels)
{
  float least[RUN_LENGTH];
  int inside[RUN_LENGTH];

  for (guint k = 0; k < RUN_LENGTH; k++)
    {
      least[k] = G_MAXFLOAT;
      inside[k] = enclosed;
    }
  for (const Segment *s = segments; s < segments + n_segments; s++)
    {
      float x = s->x, ry = y - s->y, dx = s->dx, dy = s->dy, inverse = s->inverse;
      float crossing = (s->y > y) != (s->end_y > y) ? x + dx * ry / dy : -INFINITY;

      for (guint k = 0; k < RUN_LENGTH; k++)
        {
          float rx = xs[k] - x, share = (rx * dx + ry * dy) * inverse;
          float clamped = MIN (MAX (share, 0.0F), 1.0F);
          float ex = rx - clamped * dx, ey = ry - clamped * dy;

          least[k] = MIN (least[k], ex * ex + ey * ey);
          inside[k] ^= xs[k] < crossing;
        }
    }
  for (guint k = 0; k < RUN_LENGTH; k++)
    levels[k] = (guint8) (inside[k] * inlay_nest_depth_to_level (sqrtf (least[k])));
}

static void
fill_run_portable (const Segment *segments, guint n_segments, gboolean enclosed,
                   const float *restrict xs, float y, guint8 *restrict levels)
{
  fill_run (segments, n_segments, enclosed, xs, y, levels);
}

INLAY_AVX2 static void
fill_run_avx2 (const Segment *segments, guint n_segments, gboolean enclosed,
               const float *restrict xs, float y, guint8 *restrict levels)
{
  fill_run (segments, n_segments, enclosed, xs, y, levels);
}

static Segment
to_segment (InlayNestEdge edge, double cell)
{
  Segment segment = { .x = (float) (edge.from.x / cell),
                      .y = (float) (edge.from.y / cell),
                      .end_y = (float) (edge.to.y / cell) };

  segment.dx = (float) (edge.to.x / cell) - segment.x;
  segment.dy = segment.end_y - segment.y;
  segment.inverse = 1 / MAX (G_MINFLOAT, segment.dx * segment.dx + segment.dy * segment.dy);
  return segment;
}

guint64
inlay_nest_raster_fill (InlayNestRaster *raster, const GArray *edges, gboolean avx2)
{
  g_autofree Segment *segments = g_new (Segment, edges->len);
  float step = (float) (raster->spacing / raster->cell);
  guint64 n_runs = 0;

  for (guint i = 0; i < edges->len; i++)
    segments[i] = to_segment (g_array_index (edges, InlayNestEdge, i), raster->cell);
  for (int first = 0; first < raster->n_columns; first += RUN_LENGTH)
    {
      float xs[RUN_LENGTH];
      guint8 levels[RUN_LENGTH];

      for (int k = 0; k < RUN_LENGTH; k++)
        xs[k] = step * (float) (raster->first_column + first + k);
      for (int row = 0; row < raster->n_rows; row++, n_runs++)
        {
          (avx2 ? fill_run_avx2 : fill_run_portable) (segments, edges->len, raster->enclosed, xs,
                                                      step * (float) (raster->first_row + row),
                                                      levels);
          memcpy (&raster->levels[row * raster->n_columns + first], levels,
                  MIN (RUN_LENGTH, raster->n_columns - first));
        }
    }
  return 4 * n_runs * (edges->len + 4);
}

void
inlay_nest_raster_read (const InlayNestRaster *raster, const InlayTransform *locate, int n_columns,
                        int n_rows, guint8 *levels)
{
  double scale = 1 / raster->spacing, xx = locate->xx * scale, yx = locate->yx * scale;
  double width = raster->n_columns, height = raster->n_rows;
  guint8 outside = raster->enclosed ? INLAY_NEST_N_LEVELS - 1 : 0;

  for (int row = 0; row < n_rows; row++)
    {
      double x = (locate->x0 + locate->xy * row) * scale - raster->first_column + 0.5;
      double y = (locate->y0 + locate->yy * row) * scale - raster->first_row + 0.5;

      for (int column = 0; column < n_columns; column++)
        {
          *levels++ = x >= 0 && x < width && y >= 0 && y < height
                          ? raster->levels[(int) y * raster->n_columns + (int) x]
                          : outside;
          x += xx;
          y += yx;
        }
    }
}
