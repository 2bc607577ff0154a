#include "pack/nest/polygons/no-fit.h"

#include "pack/common/avx2.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

/* A piece that is at most this many nanometres deep only touches. */
#define MAX_TOUCH_DEPTH 50.0
/* Within this many times the doubt of a corner, the direction to it is mostly rounding error. */
#define MIN_CORNER_DOUBTS 4

double
inlay_nest_doubt (double size)
{
  /* The share is some sixteen times the rounding error of a float. */
  return size * 1e-6 + 2 * MAX_TOUCH_DEPTH;
}

InlayNestNoFit *
inlay_nest_no_fit_new (const InlayNestFigure *fixed, const InlayNestFigure *piece,
                       const InlayTransform *turn, double cell, gboolean avx2)
{
  InlayTransform reflection = inlay_transform_compose (*turn, inlay_transform_scaling (-1, -1));
  g_autoptr (InlayNestFigure) reflected = inlay_nest_figure_transform (piece, &reflection);
  guint64 work = 0;
  g_autoptr (GArray) edges = inlay_nest_minkowski_sum (fixed, reflected, avx2, &work);
  guint n_blocks = (edges->len + INLAY_NEST_LANES - 1) / INLAY_NEST_LANES;
  InlayNestRaster raster = inlay_nest_raster_around (edges, fixed->enclosed, cell);
  gsize n_bytes = sizeof (InlayNestNoFit) + n_blocks * sizeof (InlayNestEdgeBlock)
                  + edges->len * sizeof (InlayNestEdge) + (gsize) raster.n_columns * raster.n_rows;
  InlayNestNoFit *polygon = g_malloc (n_bytes);
  double size = 0;

  polygon->n_blocks = n_blocks;
  polygon->n_edges = edges->len;
  polygon->enclosed = fixed->enclosed;
  polygon->edges = (InlayNestEdge *) (polygon->blocks + n_blocks);
  polygon->index_mask = (1U << g_bit_storage (n_blocks * INLAY_NEST_LANES)) - 1;
  polygon->raster = raster;
  polygon->raster.levels = (guint8 *) (polygon->edges + edges->len);
  polygon->work = work + inlay_nest_raster_fill (&polygon->raster, edges, avx2);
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
  polygon->doubt = (float) inlay_nest_doubt (size);
  return polygon;
}

/* Returns the tangent at an edge, given how many edges a ray from (x, y) crosses. */
G_ALWAYS_INLINE static inline InlayNestTangent
tangent_at (const InlayNestNoFit *polygon, guint edge, float x, float y, guint n_crossed)
{
  const InlayNestEdgeBlock *block = &polygon->blocks[edge / INLAY_NEST_LANES];
  guint k = edge % INLAY_NEST_LANES;
  float rx = x - block->x[k], ry = y - block->y[k], dx = block->dx[k], dy = block->dy[k];
  float share = (rx * dx + ry * dy) * block->inverse[k];
  /* These arrays choose without a branch, which would be mispredicted half of the time. */
  const float shares[] = { 0, share, 1 };
  guint part = (share > 0) + (share >= 1);
  float ex = rx - shares[part] * dx, ey = ry - shares[part] * dy;
  float distance = sqrtf (ex * ex + ey * ey);
  float side = 1 - 2 * (float) ((n_crossed + polygon->enclosed) % 2);
  const float xs[] = { dy, side * ex }, ys[] = { -dx, side * ey };
  guint at_corner = (part != 1) & (distance > MIN_CORNER_DOUBTS * polygon->doubt);
  float scale = 1 / sqrtf (xs[at_corner] * xs[at_corner] + ys[at_corner] * ys[at_corner] + 1e-10F);

  return (InlayNestTangent){ -side * distance, xs[at_corner] * scale, ys[at_corner] * scale };
}

/* The last bits of each squared distance are replaced by the edge's index. Positive floats have the
 * order of their bits, so the least of those numbers names the nearest edge. */
static InlayNestTangent
find_tangent_portable (const InlayNestNoFit *polygon, float x, float y)
{
  guint32 least = G_MAXINT32, n_crossed = 0;

  for (guint i = 0; i < polygon->n_blocks; i++)
    for (guint k = 0; k < INLAY_NEST_LANES; k++)
      {
        const InlayNestEdgeBlock *block = &polygon->blocks[i];
        float rx = x - block->x[k], ry = y - block->y[k], dx = block->dx[k], dy = block->dy[k];
        float share = (rx * dx + ry * dy) * block->inverse[k];
        float clamped = CLAMP (share, 0.0F, 1.0F);
        float ex = rx - clamped * dx, ey = ry - clamped * dy, square = ex * ex + ey * ey;
        gboolean ends_above = block->end_y[k] > y;
        guint32 bits;

        memcpy (&bits, &square, sizeof bits);
        least = MIN (least, (bits & ~polygon->index_mask) | (i * INLAY_NEST_LANES + k));
        n_crossed += ((block->y[k] > y) != ends_above) & ((dx * ry > dy * rx) == ends_above);
      }
  return tangent_at (polygon, least & polygon->index_mask, x, y, n_crossed);
}

#ifdef __x86_64__
/* This does the arithmetic of find_tangent_portable() in the same order. */
INLAY_AVX2 static InlayNestTangent
find_tangent_avx2 (const InlayNestNoFit *polygon, float x, float y)
{
  __m256 px = _mm256_set1_ps (x), py = _mm256_set1_ps (y), crossed = _mm256_setzero_ps ();
  __m256i least = _mm256_set1_epi32 (G_MAXINT32);
  __m256i indices = _mm256_setr_epi32 (0, 1, 2, 3, 4, 5, 6, 7);
  __m256i mask = _mm256_set1_epi32 ((int) polygon->index_mask);
  __m128i half;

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
      __m256i bits = _mm256_castps_si256 (ex * ex + ey * ey);
      __m256 ends_above = _mm256_cmp_ps (_mm256_loadu_ps (block->end_y), py, _CMP_GT_OQ);
      __m256 spans = _mm256_xor_ps (_mm256_cmp_ps (start_y, py, _CMP_GT_OQ), ends_above);
      __m256 behind = _mm256_xor_ps (_mm256_cmp_ps (dx * ry, dy * rx, _CMP_GT_OQ), ends_above);

      least = _mm256_min_epi32 (least, _mm256_andnot_si256 (mask, bits) | indices);
      indices = _mm256_add_epi32 (indices, _mm256_set1_epi32 (INLAY_NEST_LANES));
      crossed = _mm256_xor_ps (crossed, _mm256_andnot_ps (behind, spans));
    }
  half = _mm_min_epi32 (_mm256_castsi256_si128 (least), _mm256_extracti128_si256 (least, 1));
  half = _mm_min_epi32 (half, _mm_shuffle_epi32 (half, _MM_SHUFFLE (1, 0, 3, 2)));
  half = _mm_min_epi32 (half, _mm_shuffle_epi32 (half, _MM_SHUFFLE (2, 3, 0, 1)));
  return tangent_at (polygon, (guint32) _mm_cvtsi128_si32 (half) & polygon->index_mask, x, y,
                     (guint) __builtin_popcount ((guint) _mm256_movemask_ps (crossed)));
}
#else
#define find_tangent_avx2 find_tangent_portable
#endif

InlayNestTangent
inlay_nest_no_fit_tangent (const InlayNestNoFit *polygon, float x, float y, gboolean avx2)
{
  return avx2 ? find_tangent_avx2 (polygon, x, y) : find_tangent_portable (polygon, x, y);
}

double
inlay_nest_no_fit_depth (const InlayNestNoFit *polygon, InlayPoint position, gboolean avx2)
{
  InlayPoint way_out;
  float depth = 0;

  if (polygon->n_edges > 0)
    depth = inlay_nest_no_fit_tangent (polygon, (float) position.x, (float) position.y, avx2).depth;
  if (fabsf (depth) < polygon->doubt)
    return inlay_nest_no_fit_way_out (polygon, position, &way_out);
  return MAX (depth, 0);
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
