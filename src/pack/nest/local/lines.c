#include "pack/nest/local/lines.h"

#include "pack/common/avx2.h"

#include <math.h>

/* Lines that meet at a smaller sine than this count as parallel. */
#define MIN_SINE 1e-5F
/* The longest shift costs about as much as an overlap of this share of it. That only breaks ties.
 */
#define SHIFT_COST 1e-4F
/* This is added to a divisor that may be 0. */
#define TINY 1e-12F

#define N_LANES 8
typedef float Floats __attribute__ ((vector_size (N_LANES * sizeof (float))));
typedef gint32 Masks __attribute__ ((vector_size (N_LANES * sizeof (float))));

/* These are macros because only AVX code may pass such vectors to a function. */
#define ALL(value) ((value) - (Floats){ 0 })
#define CHOOSE(mask, a, b) ((Floats) (((mask) & (Masks) (a)) | (~(mask) & (Masks) (b))))
#define LESSER(a, b) CHOOSE ((a) < (b), a, b)
#define GREATER(a, b) CHOOSE ((a) > (b), a, b)

/* Each lane follows one line, from the foot of the perpendicular that the piece drops on it. */
typedef struct
{
  Floats x, y, dx, dy;
  Floats first, last; /* The line is within the limits between these distances from the foot. */
} Paths;

/* Each lane holds its best place so far. */
typedef struct
{
  Floats x, y, loss;
} Places;

G_ALWAYS_INLINE static inline void
start_paths (const InlayNestLines *lines, guint first_line, InlayNestShift from, Paths *paths)
{
  Floats x, y, depth, low_x, high_x, low_y, high_y;
  Masks misses;

  for (guint k = 0; k < N_LANES; k++)
    {
      const InlayNestLine *line = &lines->lines[MIN (first_line + k, lines->length - 1)];

      x[k] = line->x;
      y[k] = line->y;
      depth[k] = line->depth;
    }
  depth += lines->margin - x * from.x - y * from.y;
  paths->x = from.x + depth * x;
  paths->y = from.y + depth * y;
  paths->dx = TINY - y;
  paths->dy = TINY + x;
  low_x = (lines->low.x - paths->x) / paths->dx;
  high_x = (lines->high.x - paths->x) / paths->dx;
  low_y = (lines->low.y - paths->y) / paths->dy;
  high_y = (lines->high.y - paths->y) / paths->dy;
  x = LESSER (low_x, high_x);
  y = LESSER (low_y, high_y);
  paths->first = GREATER (x, y);
  x = GREATER (low_x, high_x);
  y = GREATER (low_y, high_y);
  paths->last = LESSER (x, y);
  /* A line that lies beyond the limits is followed all the same, and its places are clamped. */
  misses = paths->first > paths->last;
  paths->first = CHOOSE (misses, ALL (-G_MAXFLOAT), paths->first);
  paths->last = CHOOSE (misses, ALL (G_MAXFLOAT), paths->last);
}

/* Tries the place where each path meets a line, or its foot if the two are parallel. */
G_ALWAYS_INLINE static inline void
try_meetings (const InlayNestLines *lines, const Paths *paths, const InlayNestLine *met,
              InlayNestShift from, float shift_cost, Places *best)
{
  Floats sine = paths->dx * met->x + paths->dy * met->y;
  Floats way = (met->depth + lines->margin - paths->x * met->x - paths->y * met->y) / sine;
  Floats x, y, loss;
  Masks is_better;

  way = CHOOSE (sine * sine > MIN_SINE * MIN_SINE, way, ALL (0.0F));
  way = GREATER (way, paths->first);
  way = LESSER (way, paths->last);
  x = paths->x + way * paths->dx;
  y = paths->y + way * paths->dy;
  x = GREATER (x, ALL (lines->low.x));
  x = LESSER (x, ALL (lines->high.x));
  y = GREATER (y, ALL (lines->low.y));
  y = LESSER (y, ALL (lines->high.y));
  loss = ((x - from.x) * (x - from.x) + (y - from.y) * (y - from.y)) * shift_cost;
  for (const InlayNestLine *line = lines->lines; line < lines->lines + lines->length; line++)
    {
      Floats depth = line->depth - x * line->x - y * line->y;

      loss += (Floats) ((depth > lines->min_depth) & (Masks) ((depth + line->base) * line->factor));
    }
  is_better = loss < best->loss;
  best->x = CHOOSE (is_better, x, best->x);
  best->y = CHOOSE (is_better, y, best->y);
  best->loss = CHOOSE (is_better, loss, best->loss);
}

/* This is compiled once for AVX2 and once for any processor. */
G_ALWAYS_INLINE static inline float
minimise (const InlayNestLines *lines, InlayNestShift *shift)
{
  Places best = { ALL (shift->x), ALL (shift->y), ALL (INFINITY) };
  float span = lines->high.x - lines->low.x + lines->high.y - lines->low.y;
  float least_factor = G_MAXFLOAT, least;
  guint lane = 0;

  for (guint i = 0; i < lines->length; i++)
    least_factor = MIN (least_factor, lines->lines[i].factor);
  for (guint first = 0; first < lines->length; first += N_LANES)
    {
      Paths paths;

      start_paths (lines, first, *shift, &paths);
      for (guint i = 0; i < lines->length; i++)
        try_meetings (lines, &paths, &lines->lines[i], *shift,
                      SHIFT_COST * least_factor / MAX (span, 1.0F), &best);
    }
  least = best.loss[0];
  for (guint k = 1; k < N_LANES; k++)
    least = MIN (least, best.loss[k]);
  for (guint k = 1; k < N_LANES; k++)
    lane = MAX (lane, k * (best.loss[k] == least));
  *shift = (InlayNestShift){ best.x[lane], best.y[lane] };
  return least;
}

INLAY_AVX2 static float
minimise_avx2 (const InlayNestLines *lines, InlayNestShift *shift)
{
  return minimise (lines, shift);
}

float
inlay_nest_lines_minimise (const InlayNestLines *lines, InlayNestShift *shift, gboolean avx2)
{
  return avx2 ? minimise_avx2 (lines, shift) : minimise (lines, shift);
}
