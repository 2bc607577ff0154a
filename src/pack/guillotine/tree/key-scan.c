#include "pack/guillotine/tree/key-scan.h"

#include "pack/common/avx2.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#define GUARD_BITS 0x80008000U

/* Subtracts both halves at once: a half that is too small borrows its guard bit. */
static inline guint
takes (guint32 room, guint32 size)
{
  return (((room | GUARD_BITS) - size) & GUARD_BITS) == GUARD_BITS;
}

static guint
scan_portable (const InlayKeyList *const *lists, guint n_lists, guint32 plain, guint32 turned,
               InlayKeyHit hits[INLAY_MAX_HITS])
{
  guint n_hits = 0;

  for (guint i = 0; i < n_lists; i++)
    for (guint first = 0; first < lists[i]->n_keys && n_hits < INLAY_MAX_HITS;
         first += INLAY_KEYS_AT_ONCE)
      {
        const guint32 *keys = lists[i]->keys + first;
        guint mask = 0;

        for (guint k = 0; k < INLAY_KEYS_AT_ONCE; k++)
          mask |= takes (keys[k], plain) << k | takes (keys[k], turned) << (k + INLAY_KEYS_AT_ONCE);
        hits[n_hits] = (InlayKeyHit){ i, mask, first };
        n_hits += mask != 0;
      }
  return n_hits;
}

#ifdef __x86_64__
INLAY_AVX2 static inline guint
takes_avx2 (__m256i rooms, __m256i size)
{
  __m256i excess = _mm256_subs_epu16 (size, rooms);

  return _mm256_movemask_ps (
      _mm256_castsi256_ps (_mm256_cmpeq_epi32 (excess, _mm256_setzero_si256 ())));
}

INLAY_AVX2 static guint
scan_avx2 (const InlayKeyList *const *lists, guint n_lists, guint32 plain, guint32 turned,
           InlayKeyHit hits[INLAY_MAX_HITS])
{
  __m256i plains = _mm256_set1_epi32 ((int) plain), turneds = _mm256_set1_epi32 ((int) turned);
  guint n_hits = 0;

  for (guint i = 0; i < n_lists; i++)
    {
      InlayKeyList list = *lists[i];

      for (guint first = 0; first < list.n_keys && n_hits < INLAY_MAX_HITS;
           first += INLAY_KEYS_AT_ONCE)
        {
          __m256i rooms = _mm256_loadu_si256 ((const __m256i *) (list.keys + first));
          guint mask =
              takes_avx2 (rooms, plains) | takes_avx2 (rooms, turneds) << INLAY_KEYS_AT_ONCE;

          hits[n_hits] = (InlayKeyHit){ i, mask, first };
          n_hits += mask != 0;
        }
    }
  return n_hits;
}
#endif

InlayKeyScan
inlay_key_scan_choose (gboolean vectorised)
{
#ifdef __x86_64__
  if (inlay_use_avx2 (vectorised))
    return scan_avx2;
#endif
  return scan_portable;
}
