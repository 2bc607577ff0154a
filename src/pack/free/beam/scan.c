#include "pack/free/beam/scan.h"

#include "pack/common/avx2.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

typedef gint32 Ints __attribute__ ((vector_size (4 * INLAY_BEAM_LANES), aligned (4), may_alias));
typedef float Floats __attribute__ ((vector_size (4 * INLAY_BEAM_LANES), aligned (4), may_alias));
typedef guint16 Counts __attribute__ ((vector_size (2 * INLAY_BEAM_LANES), aligned (2), may_alias));

/* These are macros because passing vectors by value depends on the instruction set. A true lane
 * holds -1. */
#define LEAST(a, b) ((b) + (((a) - (b)) & (((a) - (b)) >> 31)))
#define DISTANCE(a, b) ((((a) - (b)) ^ (((a) - (b)) >> 31)) - (((a) - (b)) >> 31))
#define REAL(a) __builtin_convertvector(a, Floats)

/* Returns a bit for each true lane. */
typedef guint (*LaneBits) (const Ints *lanes);

G_ALWAYS_INLINE static inline void
scan_orientations (const InlayBeamOrientations *orientations, const guint16 *counts,
                   const InlayValley *valley, InlayValleyScan *scan, LaneBits lane_bits)
{
  const InlayValley at = *valley;
  const float corner = orientations->corner, wall = orientations->wall,
              waste_loss = orientations->waste_loss;
  Ints any_fits = { 0 };
  guint n_found = 0;

  for (guint first = 0; first < orientations->n_padded && orientations->wide[first] <= at.width;
       first += INLAY_BEAM_LANES)
    {
      Ints wide = *(const Ints *) &orientations->wide[first],
           high = *(const Ints *) &orientations->high[first];
      Ints count = __builtin_convertvector(*(const Counts *) &counts[first], Ints);
      Ints above = at.headroom - high, beside = at.width - wide;
      Ints fits, spans, closes, top, corners, walls, chosen;
      Floats waste, score, surplus = *(const Floats *) &orientations->surplus[first];

      for (guint i = 0; i < at.n_overhangs; i++)
        above = LEAST (
            above,
            above + ((at.overhangs[i].headroom - high - above) & (wide > at.overhangs[i].beyond)));
      fits = (count > 0) & ((above | beside) >= 0);
      any_fits |= fits;

      /* Strips above and beside the piece that no other piece can use are waste already. */
      spans = beside == 0;
      closes = above < at.min_high;
      top = high + (above & closes);
      waste = REAL (wide) * REAL (above & closes)
              + REAL (beside & (beside < at.min_wide)) * REAL (LEAST (top, at.far_wall));
      corners = 1 + spans + (top == at.near_wall) + (spans & (top == at.far_wall)) + closes;
      walls = DISTANCE (top, at.near_wall) - at.near_wall + top
              + (spans & (DISTANCE (top, at.far_wall) - at.far_wall - top));

      score = *(const Floats *) &orientations->gain[first] - waste - corner * REAL (corners)
              - wall * REAL (walls);
      surplus = (Floats) ((Ints) surplus & (surplus < 0));
      chosen = fits & (score > at.threshold) & (waste * waste_loss - surplus <= at.allowance);
      *(Floats *) &scan->score[first] = score;
      for (guint bits = lane_bits (&chosen); bits != 0; bits &= bits - 1)
        scan->orientation[n_found++] = first + __builtin_ctz (bits);
    }
  scan->n_found = n_found;
  scan->any_fits = lane_bits (&any_fits) != 0;
}

static inline guint
lane_bits_portable (const Ints *lanes)
{
  guint bits = 0;

  for (guint lane = 0; lane < INLAY_BEAM_LANES; lane++)
    bits |= (*lanes)[lane] & 1U << lane;
  return bits;
}

static void
scan_portable (const InlayBeamOrientations *orientations, const guint16 *counts,
               const InlayValley *valley, InlayValleyScan *scan)
{
  scan_orientations (orientations, counts, valley, scan, lane_bits_portable);
}

#ifdef __x86_64__
INLAY_AVX2 static inline guint
lane_bits_avx2 (const Ints *lanes)
{
  return (guint) _mm256_movemask_ps ((__m256) *lanes);
}

INLAY_AVX2 static void
scan_avx2 (const InlayBeamOrientations *orientations, const guint16 *counts,
           const InlayValley *valley, InlayValleyScan *scan)
{
  scan_orientations (orientations, counts, valley, scan, lane_bits_avx2);
}
#endif

InlayValleyScanFunc
inlay_valley_scan_choose (gboolean vectorised)
{
#ifdef __x86_64__
  if (inlay_use_avx2 (vectorised))
    return scan_avx2;
#endif
  return scan_portable;
}
