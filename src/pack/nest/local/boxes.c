#include "pack/nest/local/boxes.h"

#include "pack/common/avx2.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#define N_LANES 8
/* A box is grown by this share of its coordinates, which is more than a float's rounding. */
#define ROUNDING 3e-7

struct InlayNestBoxBlock
{
  float low_x[N_LANES], low_y[N_LANES], high_x[N_LANES], high_y[N_LANES];
  guint item[N_LANES];
};

static InlayNestBoxBlock *
block_of (const InlayNestBoxes *boxes, guint slot)
{
  return &boxes->blocks[slot / N_LANES];
}

void
inlay_nest_boxes_clear (InlayNestBoxes *boxes)
{
  g_free (boxes->blocks);
  *boxes = (InlayNestBoxes){ 0 };
}

guint
inlay_nest_boxes_add (InlayNestBoxes *boxes, guint item, InlayBounds box)
{
  guint lane = boxes->length % N_LANES;
  InlayNestBoxBlock *block;

  if (boxes->length == boxes->n_allocated)
    {
      boxes->n_allocated += N_LANES;
      boxes->blocks = g_renew (InlayNestBoxBlock, boxes->blocks, boxes->n_allocated / N_LANES);
      *block_of (boxes, boxes->length) = (InlayNestBoxBlock){ 0 };
    }
  block = block_of (boxes, boxes->length);
  block->item[lane] = item;
  block->low_x[lane] = (float) (box.low.x - ROUNDING * fabs (box.low.x));
  block->low_y[lane] = (float) (box.low.y - ROUNDING * fabs (box.low.y));
  block->high_x[lane] = (float) (box.high.x + ROUNDING * fabs (box.high.x));
  block->high_y[lane] = (float) (box.high.y + ROUNDING * fabs (box.high.y));
  return boxes->length++;
}

guint
inlay_nest_boxes_remove (InlayNestBoxes *boxes, guint slot)
{
  guint last = --boxes->length, from = last % N_LANES, to = slot % N_LANES;
  const InlayNestBoxBlock *source = block_of (boxes, last);
  InlayNestBoxBlock *target = block_of (boxes, slot);

  target->low_x[to] = source->low_x[from];
  target->low_y[to] = source->low_y[from];
  target->high_x[to] = source->high_x[from];
  target->high_y[to] = source->high_y[from];
  target->item[to] = source->item[from];
  return target->item[to];
}

static guint
find_portable (const InlayNestBoxes *boxes, const float box[4], guint *near)
{
  guint n_near = 0;

  for (guint slot = 0; slot < boxes->length; slot++)
    {
      const InlayNestBoxBlock *block = block_of (boxes, slot);
      guint k = slot % N_LANES;

      if ((block->high_x[k] > box[0]) & (block->high_y[k] > box[1]) & (block->low_x[k] < box[2])
          & (block->low_y[k] < box[3]))
        near[n_near++] = block->item[k];
    }
  return n_near;
}

#ifdef __x86_64__
INLAY_AVX2 static guint
find_avx2 (const InlayNestBoxes *boxes, const float box[4], guint *near)
{
  __m256 low_x = _mm256_set1_ps (box[0]), low_y = _mm256_set1_ps (box[1]);
  __m256 high_x = _mm256_set1_ps (box[2]), high_y = _mm256_set1_ps (box[3]);
  guint n_near = 0;

  /* The hits of 64 boxes are gathered before any is read, to spare mispredicted branches. */
  for (guint first = 0; first < boxes->length; first += 64)
    {
      guint n_slots = MIN (64, boxes->length - first);
      guint64 hits = 0;

      for (guint k = 0; k < n_slots; k += N_LANES)
        {
          const InlayNestBoxBlock *block = block_of (boxes, first + k);
          __m256 in_x =
              _mm256_and_ps (_mm256_cmp_ps (_mm256_loadu_ps (block->high_x), low_x, _CMP_GT_OQ),
                             _mm256_cmp_ps (_mm256_loadu_ps (block->low_x), high_x, _CMP_LT_OQ));
          __m256 in_y =
              _mm256_and_ps (_mm256_cmp_ps (_mm256_loadu_ps (block->high_y), low_y, _CMP_GT_OQ),
                             _mm256_cmp_ps (_mm256_loadu_ps (block->low_y), high_y, _CMP_LT_OQ));

          hits |= (guint64) _mm256_movemask_ps (_mm256_and_ps (in_x, in_y)) << k;
        }
      for (hits &= G_MAXUINT64 >> (64 - n_slots); hits != 0; hits &= hits - 1)
        {
          guint slot = first + (guint) __builtin_ctzll (hits);

          near[n_near++] = block_of (boxes, slot)->item[slot % N_LANES];
        }
    }
  return n_near;
}
#else
#define find_avx2 find_portable
#endif

guint
inlay_nest_boxes_find (const InlayNestBoxes *boxes, const InlayBounds *box, gboolean avx2,
                       guint *items)
{
  float sides[] = { (float) box->low.x, (float) box->low.y, (float) box->high.x,
                    (float) box->high.y };

  return avx2 ? find_avx2 (boxes, sides, items) : find_portable (boxes, sides, items);
}
