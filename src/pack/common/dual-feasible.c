#include "pack/common/dual-feasible.h"

#include <math.h>

/* This limit on pairs of functions times types keeps a bound to a few milliseconds. */
#define PAIR_BUDGET 3e6
#define MAX_FUNCTIONS 160
/* Finer staircases come too close to the plain size to gain anything. */
#define MAX_STAIRS 6
/* This limit on bits times copies keeps the table of reachable lengths to about a millisecond. */
#define ROW_BUDGET 6e7

typedef enum
{
  PLAIN,
  /* This rounds down to a multiple of 1/k, but keeps exact multiples of 1/(k + 1). */
  STAIRS,
  /* This drops sizes below k, and gives the whole room to those that leave less than k. */
  THRESHOLD,
  /* This counts how many pieces of size k would fit in the piece's place. */
  COUNTING,
} Family;

typedef struct
{
  Family family;
  gint64 k;
} Function;

/* Returns the share of `room` that the function gives to `size`. */
static double
share (Function function, gint64 size, gint64 room)
{
  gint64 k = function.k, whole;

  if (function.family == STAIRS && size * (k + 1) % room != 0)
    {
      whole = size * (k + 1) / room;
      return (double) whole / (double) k;
    }
  if (function.family == THRESHOLD && (size < k || size > room - k))
    return size < k ? 0 : 1;
  if (function.family == COUNTING)
    {
      gint64 beside = (room - size) / k, inside = size / k;

      whole = room / k;
      if (2 * size == room)
        return 0.5;
      return (double) (2 * size > room ? whole - beside : inside) / (double) whole;
    }
  return (double) size / (double) room;
}

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  gint64 first = *(const gint64 *) a, second = *(const gint64 *) b;

  return (first > second) - (first < second);
}

static void
add_threshold (GArray *thresholds, gint64 size, gint64 room)
{
  gint64 threshold = 2 * size <= room ? size : room - size + 1;

  if (threshold > 0 && 2 * threshold <= room)
    g_array_append_val (thresholds, threshold);
}

static GArray *
choose_functions (const InlayPackProblem *problem, InlayAxis axis, gint64 room, guint most)
{
  GArray *functions = g_array_new (FALSE, FALSE, sizeof (Function));
  g_autoptr (GArray) thresholds = g_array_new (FALSE, FALSE, sizeof (gint64));
  gint64 *sizes;
  guint n_distinct = 0, n_chosen;

  for (gint64 k = 0; k <= MAX_STAIRS && functions->len < most; k++)
    g_array_append_vals (functions, &(Function){ k == 0 ? PLAIN : STAIRS, k }, 1);
  for (guint i = 0; i < problem->n_types && functions->len < most; i++)
    for (guint turned = 0; turned <= (guint) problem->types[i].turns; turned++)
      add_threshold (thresholds, problem->types[i].size[axis ^ turned], room);

  g_array_sort (thresholds, compare_sizes);
  sizes = (gint64 *) thresholds->data;
  for (guint i = 0; i < thresholds->len; i++)
    if (n_distinct == 0 || sizes[i] != sizes[n_distinct - 1])
      sizes[n_distinct++] = sizes[i];
  n_chosen = MIN (n_distinct, (most - functions->len) / 2);
  for (guint i = 0; i < n_chosen; i++)
    {
      gint64 k = sizes[(guint64) (2 * i + 1) * n_distinct / (2 * n_chosen)];

      g_array_append_vals (functions, (Function[]){ { THRESHOLD, k }, { COUNTING, k } }, 2);
    }
  return functions;
}

static gboolean
fits (const InlayPackType *type, guint turned, const gint64 size[2])
{
  return (!turned || type->turns) && type->size[turned] <= size[0]
         && type->size[!turned] <= size[1];
}

/* Returns each type's share along the axis, for each function and both orientations. An orientation
 * that does not fit repeats the other. */
static double *
tabulate (const InlayPackProblem *problem, const GArray *functions, InlayAxis axis,
          const gint64 size[2])
{
  double *shares = g_new (double, 2 * (gsize) problem->n_types * functions->len);
  double *next = shares;

  for (guint f = 0; f < functions->len; f++)
    for (guint i = 0; i < problem->n_types; i++)
      for (guint way = 0; way < 2; way++)
        {
          const InlayPackType *type = &problem->types[i];
          guint turned = fits (type, way, size) ? way : !way;

          *next++ = fits (type, turned, size) ? share (g_array_index (functions, Function, f),
                                                       type->size[axis ^ turned], size[axis])
                                              : 0;
        }
  return shares;
}

/* Returns the largest sum over all pairs of functions, with at most `max_along` for the x axis. */
static double
best_sum (const InlayPackProblem *problem, const gint64 size[2], guint max_along)
{
  guint most = CLAMP ((guint) sqrt (PAIR_BUDGET / problem->n_types), 2, MAX_FUNCTIONS);
  g_autoptr (GArray) along =
      choose_functions (problem, INLAY_AXIS_X, size[0], MIN (most, max_along));
  g_autoptr (GArray) across = choose_functions (problem, INLAY_AXIS_Y, size[1], most);
  g_autofree double *x_shares = tabulate (problem, along, INLAY_AXIS_X, size);
  g_autofree double *y_shares = tabulate (problem, across, INLAY_AXIS_Y, size);
  double best = 0;

  for (guint f = 0; f < along->len; f++)
    for (guint g = 0; g < across->len; g++)
      {
        const double *x = &x_shares[2 * (gsize) problem->n_types * f];
        const double *y = &y_shares[2 * (gsize) problem->n_types * g];
        double sum = 0;

        for (guint i = 0; i < problem->n_types; i++, x += 2, y += 2)
          sum += problem->types[i].count * MIN (x[0] * y[0], x[1] * y[1]);
        best = MAX (best, sum);
      }
  return best;
}

double
inlay_pack_sheets_needed (const InlayPackProblem *problem, const gint64 size[2])
{
  return best_sum (problem, size, MAX_FUNCTIONS);
}

double
inlay_pack_reach_needed (const InlayPackProblem *problem, gint64 width)
{
  const gint64 size[2] = { problem->stocks[0].size[INLAY_AXIS_X], width };

  return best_sum (problem, size, 1) * (double) size[INLAY_AXIS_X];
}

static void
add_shifted (guint64 *bits, const guint64 *source, gint64 n_words, gint64 shift)
{
  gint64 words = shift / 64;
  guint rest = shift % 64;

  for (gint64 i = words; i < n_words; i++)
    bits[i] |= source[i - words] << rest
               | (rest > 0 && i > words ? source[i - words - 1] >> (64 - rest) : 0);
}

gint64
inlay_pack_fillable_length (const InlayPackProblem *problem, InlayAxis axis, gint64 length)
{
  gint64 n_words = length / 64 + 1;
  g_autofree guint64 *reachable = NULL, *before = NULL;
  double budget = ROW_BUDGET;

  if ((double) length * 16 > budget)
    return length;
  reachable = g_new0 (guint64, n_words);
  before = g_new (guint64, n_words);
  reachable[0] = 1;
  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayPackType *type = &problem->types[i];
      gint64 copies = MIN (type->count, length / MIN (type->size[0], type->size[1]));

      for (; copies > 0; copies--)
        {
          budget -= (double) length;
          if (budget < 0 || reachable[length / 64] >> length % 64 & 1)
            return length;
          memcpy (before, reachable, n_words * sizeof *before);
          for (guint turned = 0; turned <= (guint) type->turns; turned++)
            add_shifted (reachable, before, n_words, type->size[axis ^ turned]);
        }
    }
  while (!(reachable[length / 64] >> length % 64 & 1))
    length--;
  return length;
}
