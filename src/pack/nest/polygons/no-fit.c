#include "pack/nest/polygons/no-fit.h"

#include "pack/common/avx2.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

/* A piece that is at most this many nanometres deep only touches. */
#define MAX_TOUCH_DEPTH 50.0
/* This share of a polygon's size is some sixteen times the rounding error of a float. */
#define DOUBT_SHARE 1e-6

/* Fills a run of the raster's cells, whose centres are at `xs` and `y`. */
G_ALWAYS_INLINE static inline void
fill_cells (const InlayNestNoFit *polygon, const float *restrict xs, float y,
            guint8 *restrict depths)
{
  float least[INLAY_NEST_RASTER_STEP], per_unit = 1 / polygon->raster.unit;
  int inside[INLAY_NEST_RASTER_STEP] = { 0 };

  for (guint k = 0; k < INLAY_NEST_RASTER_STEP; k++)
    least[k] = INFINITY;
  for (guint i = 0; i < polygon->n_edges; i++)
    {
      const InlayNestEdgeBlock *block = &polygon->blocks[i / INLAY_NEST_LANES];
      guint lane = i % INLAY_NEST_LANES;
      float x = block->x[lane], ry = y - block->y[lane], dx = block->dx[lane], dy = block->dy[lane];
      float inverse = block->inverse[lane];
      float crossing =
          (block->y[lane] > y) != (block->end_y[lane] > y) ? x + dx * ry / dy : -INFINITY;

      for (guint k = 0; k < INLAY_NEST_RASTER_STEP; k++)
        {
          float rx = xs[k] - x, share = (rx * dx + ry * dy) * inverse;
          float clamped = MIN (MAX (share, 0.0F), 1.0F);
          float ex = rx - clamped * dx, ey = ry - clamped * dy;

          least[k] = MIN (least[k], ex * ex + ey * ey);
          inside[k] ^= xs[k] < crossing;
        }
    }
  for (guint k = 0; k < INLAY_NEST_RASTER_STEP; k++)
    depths[k] = (guint8) (inside[k] * (int) MIN (sqrtf (least[k]) * per_unit + 0.5F, 255.0F));
}

static void
fill_cells_portable (const InlayNestNoFit *polygon, const float *restrict xs, float y,
                     guint8 *restrict depths)
{
  fill_cells (polygon, xs, y, depths);
}

INLAY_AVX2 static void
fill_cells_avx2 (const InlayNestNoFit *polygon, const float *restrict xs, float y,
                 guint8 *restrict depths)
{
  fill_cells (polygon, xs, y, depths);
}

static void
fill_raster (InlayNestNoFit *polygon, int size, gboolean avx2)
{
  InlayNestRaster *raster = &polygon->raster;
  InlayBounds box = { { -1, -1 }, { 1, 1 } };
  InlayPoint cell;

  for (guint i = 0; i < polygon->n_edges; i++)
    inlay_bounds_add (&box, polygon->edges[i].from);
  cell =
      (InlayPoint){ (box.high.x - box.low.x) / (size - 2), (box.high.y - box.low.y) / (size - 2) };
  *raster = (InlayNestRaster){
    .origin = { box.low.x - cell.x, box.low.y - cell.y },
    .scale = { 1 / cell.x, 1 / cell.y },
    .unit = (float) (MIN (cell.x, cell.y) * size / 2 / G_MAXUINT8),
    .size = size,
    .depths = (guint8 *) (polygon->blocks + polygon->n_blocks),
  };
  memset (raster->depths, 0, (gsize) size * size);
  for (int first = 0; first < size; first += INLAY_NEST_RASTER_STEP)
    {
      float xs[INLAY_NEST_RASTER_STEP];

      for (int k = 0; k < INLAY_NEST_RASTER_STEP; k++)
        xs[k] = (float) (raster->origin.x + (first + k + 0.5) * cell.x);
      for (int row = 1; row < size - 1; row++)
        (avx2 ? fill_cells_avx2 : fill_cells_portable) (
            polygon, xs, (float) (raster->origin.y + (row + 0.5) * cell.y),
            &raster->depths[row * size + first]);
    }
  polygon->work += (guint64) size * size * (polygon->n_edges + 4) / 4;
}

InlayNestNoFit *
inlay_nest_no_fit_new (const InlayNestFigure *fixed, const InlayNestFigure *piece,
                       const InlayTransform *turn, int raster_size, gboolean avx2)
{
  InlayTransform reflection = inlay_transform_compose (*turn, inlay_transform_scaling (-1, -1));
  g_autoptr (InlayNestFigure) reflected = inlay_nest_figure_transform (piece, &reflection);
  guint64 work = 0;
  g_autoptr (GArray) edges = inlay_nest_minkowski_sum (fixed, reflected, avx2, &work);
  guint n_blocks = (edges->len + INLAY_NEST_LANES - 1) / INLAY_NEST_LANES;
  gsize n_cells = (gsize) raster_size * raster_size;
  gsize n_bytes = sizeof (InlayNestNoFit) + n_cells + n_blocks * sizeof (InlayNestEdgeBlock)
                  + MAX (1, edges->len) * sizeof (InlayNestEdge);
  InlayNestNoFit *polygon = g_malloc (n_bytes);
  double size = 0;

  polygon->n_blocks = n_blocks;
  polygon->n_edges = edges->len;
  polygon->enclosed = fixed->enclosed;
  polygon->edges = (InlayNestEdge *) ((guint8 *) (polygon->blocks + n_blocks) + n_cells);
  polygon->work = work;
  polygon->n_bytes = n_bytes;
  for (guint i = 0; i < n_blocks * INLAY_NEST_LANES; i++)
    {
      InlayNestEdgeBlock *block = &polygon->blocks[i / INLAY_NEST_LANES];
      InlayNestEdge edge = g_array_index (edges, InlayNestEdge, MIN (i, edges->len - 1));
      guint lane = i % INLAY_NEST_LANES;
      double dx, dy;

      /* The last block is filled up with a corner, which no ray crosses. */
      if (i < edges->len)
        polygon->edges[i] = edge;
      else
        edge.to = edge.from;
      /* The ends are rounded first, or a nearly level edge could slope the wrong way. */
      dx = (float) edge.to.x - (float) edge.from.x;
      dy = (float) edge.to.y - (float) edge.from.y;
      block->x[lane] = (float) edge.from.x;
      block->y[lane] = (float) edge.from.y;
      block->dx[lane] = (float) dx;
      block->dy[lane] = (float) dy;
      block->end_y[lane] = (float) edge.to.y;
      block->inverse[lane] = (float) (1 / MAX (1, dx * dx + dy * dy));
      size = MAX (size, fabs (edge.from.x) + fabs (edge.from.y));
    }
  polygon->doubt = (float) (size * DOUBT_SHARE + 2 * MAX_TOUCH_DEPTH);
  fill_raster (polygon, raster_size, avx2);
  return polygon;
}

/* Returns the square of the distance to the nearest edge, and counts those that a ray crosses. */
static float
scan_portable (const InlayNestNoFit *polygon, float x, float y, guint *n_crossed)
{
  float least = INFINITY;

  for (guint i = 0; i < polygon->n_blocks; i++)
    for (guint k = 0; k < INLAY_NEST_LANES; k++)
      {
        const InlayNestEdgeBlock *block = &polygon->blocks[i];
        float rx = x - block->x[k], ry = y - block->y[k], dx = block->dx[k], dy = block->dy[k];
        float share = (rx * dx + ry * dy) * block->inverse[k];
        float clamped = CLAMP (share, 0.0F, 1.0F);
        float ex = rx - clamped * dx, ey = ry - clamped * dy;
        gboolean ends_above = block->end_y[k] > y;

        least = MIN (least, ex * ex + ey * ey);
        *n_crossed += ((block->y[k] > y) != ends_above) & ((dx * ry > dy * rx) == ends_above);
      }
  return least;
}

#ifdef __x86_64__
/* This does the arithmetic of scan_portable() in the same order. */
INLAY_AVX2 static float
scan_avx2 (const InlayNestNoFit *polygon, float x, float y, guint *n_crossed)
{
  __m256 px = _mm256_set1_ps (x), py = _mm256_set1_ps (y);
  __m256 least = _mm256_set1_ps (INFINITY), crossed = _mm256_setzero_ps ();
  __m128 half;

  for (guint i = 0; i < polygon->n_blocks; i++)
    {
      const InlayNestEdgeBlock *block = &polygon->blocks[i];
      __m256 start_y = _mm256_loadu_ps (block->y);
      __m256 rx = px - _mm256_loadu_ps (block->x), ry = py - start_y;
      __m256 dx = _mm256_loadu_ps (block->dx), dy = _mm256_loadu_ps (block->dy);
      __m256 share = (rx * dx + ry * dy) * _mm256_loadu_ps (block->inverse);
      __m256 clamped =
          _mm256_min_ps (_mm256_max_ps (share, _mm256_setzero_ps ()), _mm256_set1_ps (1));
      __m256 ex = rx - clamped * dx, ey = ry - clamped * dy;
      __m256 ends_above = _mm256_cmp_ps (_mm256_loadu_ps (block->end_y), py, _CMP_GT_OQ);
      __m256 spans = _mm256_xor_ps (_mm256_cmp_ps (start_y, py, _CMP_GT_OQ), ends_above);
      __m256 behind = _mm256_xor_ps (_mm256_cmp_ps (dx * ry, dy * rx, _CMP_GT_OQ), ends_above);

      least = _mm256_min_ps (least, ex * ex + ey * ey);
      crossed = _mm256_xor_ps (crossed, _mm256_andnot_ps (behind, spans));
    }
  *n_crossed += (guint) __builtin_popcount ((guint) _mm256_movemask_ps (crossed));
  half = _mm_min_ps (_mm256_castps256_ps128 (least), _mm256_extractf128_ps (least, 1));
  half = _mm_min_ps (half, _mm_movehl_ps (half, half));
  return _mm_cvtss_f32 (_mm_min_ss (half, _mm_movehdup_ps (half)));
}
#else
#define scan_avx2 scan_portable
#endif

double
inlay_nest_no_fit_signed_depth (const InlayNestNoFit *polygon, InlayPoint position, gboolean avx2)
{
  guint n_crossed = polygon->enclosed ? 1 : 0;
  float x = (float) position.x, y = (float) position.y;
  float square =
      avx2 ? scan_avx2 (polygon, x, y, &n_crossed) : scan_portable (polygon, x, y, &n_crossed);
  InlayPoint way_out;

  if (square < polygon->doubt * polygon->doubt)
    return inlay_nest_no_fit_way_out (polygon, position, &way_out);
  return n_crossed % 2 == 1 ? sqrtf (square) : polygon->doubt - sqrtf (square);
}

double
inlay_nest_no_fit_way_out (const InlayNestNoFit *polygon, InlayPoint position, InlayPoint *way_out)
{
  gboolean inside = polygon->enclosed;
  double least = INFINITY;

  *way_out = (InlayPoint){ 0, 0 };
  for (guint i = 0; i < polygon->n_edges; i++)
    {
      const InlayNestEdge *edge = &polygon->edges[i];
      double rx = position.x - edge->from.x, ry = position.y - edge->from.y;
      double dx = edge->to.x - edge->from.x, dy = edge->to.y - edge->from.y;
      double share = (rx * dx + ry * dy) / MAX (1, dx * dx + dy * dy);
      double clamped = CLAMP (share, 0, 1);
      double ex = clamped * dx - rx, ey = clamped * dy - ry;
      gboolean ends_above = edge->to.y > position.y;

      if (ex * ex + ey * ey < least)
        {
          least = ex * ex + ey * ey;
          *way_out = (InlayPoint){ ex, ey };
        }
      inside ^= ((edge->from.y > position.y) != ends_above) & ((dx * ry > dy * rx) == ends_above);
    }
  return inside && least > MAX_TOUCH_DEPTH * MAX_TOUCH_DEPTH ? sqrt (least) : 0;
}
