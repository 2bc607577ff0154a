#include "pack/nest/local/sample.h"

#include "pack/common/avx2.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#define N_SAMPLES 16
/* This multiplier makes a lattice in which no two samples share a row or column, and all are far
 * apart. */
#define LATTICE_STEP 7

/* The positions are measured from the candidate, so that single precision is enough. */
typedef struct
{
  float x[N_SAMPLES], y[N_SAMPLES], loss[N_SAMPLES];
} Samples;

/* Replaces each index of a cell by the cell's entry. */
static inline void
read_cells_portable (const InlayNestRaster *raster, int *cells)
{
  for (guint i = 0; i < N_SAMPLES; i++)
    cells[i] = raster->depths[cells[i]];
}

#ifdef __x86_64__
/* Each read takes three bytes too many, which still belong to the polygon, as its edges follow. */
INLAY_AVX2 static inline void
read_cells_avx2 (const InlayNestRaster *raster, int *cells)
{
  for (__m256i *part = (__m256i *) cells; part < (__m256i *) (cells + N_SAMPLES); part++)
    _mm256_storeu_si256 (part,
                         _mm256_and_si256 (_mm256_i32gather_epi32 ((const int *) raster->depths,
                                                                   _mm256_loadu_si256 (part), 1),
                                           _mm256_set1_epi32 (G_MAXUINT8)));
}
#else
#define read_cells_avx2 read_cells_portable
#endif

/* Each loop here runs over all samples without a branch, so that the compiler vectorises it. */
G_ALWAYS_INLINE static inline void
limit_by_raster (const InlayNestPair *pair, InlayPoint offset, const Samples *samples,
                 float *restrict depths, gboolean avx2)
{
  const InlayNestRaster *raster = &pair->polygon->raster;
  InlayPoint centre = inlay_nest_pair_locate (pair, offset.x, offset.y);
  float x0 = (float) ((centre.x - raster->origin.x) * raster->scale.x);
  float y0 = (float) ((centre.y - raster->origin.y) * raster->scale.y);
  float xx = (float) (pair->xx * raster->scale.x), xy = (float) (pair->xy * raster->scale.x);
  float yx = (float) (pair->yx * raster->scale.y), yy = (float) (pair->yy * raster->scale.y);
  int cells[N_SAMPLES], last = raster->size - 1;

  for (guint i = 0; i < N_SAMPLES; i++)
    {
      int column = (int) (x0 + xx * samples->x[i] + xy * samples->y[i]);
      int row = (int) (y0 + yx * samples->x[i] + yy * samples->y[i]);

      column = MIN (MAX (column, 0), last);
      row = MIN (MAX (row, 0), last);
      cells[i] = row * raster->size + column;
    }
  if (avx2)
    read_cells_avx2 (raster, cells);
  else
    read_cells_portable (raster, cells);
  for (guint i = 0; i < N_SAMPLES; i++)
    depths[i] = MIN (depths[i], raster->unit * (float) cells[i]);
}

G_ALWAYS_INLINE static inline void
add_losses (InlayNestDraft *draft, guint n_near, const InlayNestSpot *spot,
            Samples *restrict samples, gboolean avx2)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestPose *b = inlay_nest_pose (problem, spot->pose);

  for (guint k = 0; k < n_near; k++)
    {
      const InlayNestSpot *fixed = &draft->items[draft->near[k]].spot;
      const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);
      InlayPoint offset = { spot->at.x - fixed->at.x, spot->at.y - fixed->at.y };
      float right = (float) (a->size.x - offset.x + problem->gap),
            left = (float) (b->size.x + offset.x + problem->gap);
      float up = (float) (a->size.y - offset.y + problem->gap),
            down = (float) (b->size.y + offset.y + problem->gap);
      float base = (float) inlay_nest_base_depth (a, b);
      float factor = (float) (draft->weights[draft->near[k]] * a->weight * b->weight);
      float depths[N_SAMPLES];

      for (guint i = 0; i < N_SAMPLES; i++)
        {
          float along = MIN (right - samples->x[i], left + samples->x[i]);
          float across = MIN (up - samples->y[i], down + samples->y[i]);

          depths[i] = MIN (along, across);
        }
      if (!(a->is_box && b->is_box))
        {
          const InlayNestPair *pair = inlay_nest_pair (draft->evaluator, fixed->pose, spot->pose);

          if (pair->polygon != NULL)
            limit_by_raster (pair, offset, samples, depths, avx2);
        }
      for (guint i = 0; i < N_SAMPLES; i++)
        samples->loss[i] += depths[i] > 0 ? (depths[i] + base) * factor : 0;
    }
}

INLAY_AVX2 static void
add_losses_avx2 (InlayNestDraft *draft, guint n_near, const InlayNestSpot *spot,
                 Samples *restrict samples)
{
  add_losses (draft, n_near, spot, samples, TRUE);
}

void
inlay_nest_sample_around (InlayNestDraft *draft, InlayNestCandidate *candidate, InlayPoint spread)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestOpenSheet *sheet = &draft->sheets[candidate->sheet];
  const InlayNestPose *pose = inlay_nest_pose (problem, candidate->spot.pose);
  InlayPoint centre = inlay_nest_pose_clamp (pose, &sheet->room, candidate->spot.at);
  InlayNestSpot spot = { candidate->spot.pose, centre };
  float low_x = (float) (sheet->room.low.x - centre.x),
        high_x = (float) (sheet->room.high.x - pose->size.x - centre.x);
  float low_y = (float) (sheet->room.low.y - centre.y),
        high_y = (float) (sheet->room.high.y - pose->size.y - centre.y);
  guint n_near = inlay_nest_draft_find_near (draft, candidate->sheet, &spot,
                                             (InlayPoint){ spread.x / 2, spread.y / 2 });
  guint best = 0;
  Samples samples;

  for (int i = 0; i < N_SAMPLES; i++)
    {
      float x = (float) spread.x * ((float) i / N_SAMPLES - 0.5F);
      float y = (float) spread.y * ((float) (i * LATTICE_STEP % N_SAMPLES) / N_SAMPLES - 0.5F);

      samples.x[i] = MAX (MIN (x, high_x), low_x);
      samples.y[i] = MAX (MIN (y, high_y), low_y);
      samples.loss[i] = 0;
    }
  if (problem->avx2)
    add_losses_avx2 (draft, n_near, &spot, &samples);
  else
    add_losses (draft, n_near, &spot, &samples, FALSE);
  for (guint i = 0; problem->rows[sheet->row].has_border && i < N_SAMPLES; i++)
    {
      spot.at = (InlayPoint){ centre.x + samples.x[i], centre.y + samples.y[i] };
      samples.loss[i] += (float) inlay_nest_draft_border_loss (draft, candidate->sheet, &spot);
    }
  for (guint i = 1; i < N_SAMPLES; i++)
    best = samples.loss[i] < samples.loss[best] ? i : best;
  candidate->spot.at = inlay_nest_pose_clamp (
      pose, &sheet->room, (InlayPoint){ centre.x + samples.x[best], centre.y + samples.y[best] });
  candidate->loss = samples.loss[best];
  draft->evaluator->work += 40 + 30 * n_near;
  draft->evaluator->n_evaluations += N_SAMPLES;
}
