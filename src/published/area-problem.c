#include "published/area-problem.h"

#include "base/hash.h"
#include "published/decoders/first-fit.h"
#include "puzzles/squares/skyline.h"

/* A run meets only some tens of solutions, so each can have this many searches. */
#define DIVIDE_SEARCHES 200
/* Each of those searches gets the steps divided by this, since long ones get stuck in a poor start.
 */
#define DIVIDE_STEP_DIVISOR 20

G_STATIC_ASSERT (INLAY_MAX_BOARD_SIDE <= INLAY_PUBLISHED_MAX_PIECES);

guint
inlay_area_max_squares (guint side)
{
  guint count = 0;

  for (guint area = 1; area <= side * side; area += (count + 1) * (count + 1))
    count++;
  return count;
}

guint
inlay_area_largest_square (guint side)
{
  guint largest = side - 1;

  while (largest > 0 && inlay_squares_max_area (side, largest) < (guint64) side * side)
    largest--;
  return largest;
}

InlayGenes *
inlay_area_random_set (guint side, guint largest, gboolean two_biggest, InlayRandom *random)
{
  InlayGenes *set = inlay_genes_new (largest);
  guint half = (side + 1) / 2, max = MIN (half - 1, largest);
  guint biggest = half + inlay_random_below (random, largest - max + 1);

  if (biggest <= largest)
    {
      set->at[biggest - 1] = 1;
      if (two_biggest)
        max = MIN (max, side - biggest);
    }
  for (guint i = 0; i < max; i++)
    set->at[i] = (int) inlay_random_below (random, 2);
  return set;
}

void
inlay_area_fix_halves (guint side, InlayGenes *set)
{
  guint first = side / 2 + 1;

  if (first > set->length)
    return;
  if (first < set->length && set->at[first])
    first++;
  for (guint square = side - first; square <= set->length; square++)
    set->at[square - 1] = square == first || square == side - first;
}

char *
inlay_area_format_set (const InlayGenes *set)
{
  GString *text = g_string_new (NULL);

  for (guint square = set->length; square > 0; square--)
    if (set->at[square - 1])
      g_string_append_printf (text, "%s%u", text->len > 0 ? " " : "", square);
  return g_string_free (text, FALSE);
}

guint64
inlay_area_of_set (const InlayGenes *set)
{
  guint64 area = 0;

  for (guint side = 1; side <= set->length; side++)
    area += set->at[side - 1] ? side * side : 0;
  return area;
}

double
inlay_area_fitness (guint side, guint64 area)
{
  guint64 board = (guint64) side * side;
  double ratio = (double) MIN (area, board) / (double) MAX (area, board);

  return ratio * ratio;
}

static InlayTiling
place_largest_first (guint side, const InlayGenes *set)
{
  static const InlayJob no_mass_limit = { .max_mass = G_MAXDOUBLE };
  g_autofree InlayPackType *squares = g_new0 (InlayPackType, set->length);
  g_autofree InlayGenes *list = inlay_genes_new (set->length);
  InlayPackStock board = { .size = { side, side } };
  InlayPackProblem problem = { .job = &no_mass_limit, .types = squares, .stocks = &board };
  InlayTiling tiling = { .side = side };
  InlayDecodedLayout layout;

  list->length = 0;
  for (guint square = set->length; square > 0; square--)
    if (set->at[square - 1])
      {
        squares[square - 1].size[INLAY_AXIS_X] = squares[square - 1].size[INLAY_AXIS_Y] = square;
        list->at[list->length++] = (int) square;
      }
  inlay_first_fit_decode (&problem, list, &layout);
  for (const InlayPackPlacement *item = layout.items; item < layout.items + layout.n_items; item++)
    inlay_tiling_add (&tiling, item->at[INLAY_AXIS_X], item->at[INLAY_AXIS_Y], item->type + 1);
  return tiling;
}

/* Keeps the first two squares of the greedy layout, and returns the best of many completions. */
static InlayTiling
complete_halves (InlayTiling best, const InlayGenes *set, InlayCompletion completion)
{
  InlayTiling halves = best;
  guint64 seed = 0, steps = 0;
  InlayRandom random;

  /* The greedy layout starts with the two largest squares, side by side along y. */
  halves.n_tiles = 2;
  completion.max_steps /= DIVIDE_STEP_DIVISOR;
  completion.allowed = ((InlaySideSet) 1 << halves.tiles[1].side) - 1;
  /* The stream depends only on the set, so that a set stands for one layout. */
  for (guint i = 0; i < set->length; i++)
    seed = inlay_hash_mix (seed + (guint64) set->at[i] + INLAY_HASH_GOLDEN);
  random = inlay_random_new (seed, 0);
  for (guint i = 0; i < DIVIDE_SEARCHES; i++)
    {
      InlayTiling tiling = halves;

      if (inlay_tiling_complete (&tiling, &completion, &random, &steps))
        {
          best = tiling;
          completion.max_waste = inlay_tiling_waste (&best);
        }
    }
  return best;
}

InlayTiling
inlay_area_place (guint side, const InlayGenes *set, InlayAreaPlacement placement, guint max_steps)
{
  InlayTiling greedy = place_largest_first (side, set), searched = { .side = side };
  /* The paper looks only for layouts that beat the largest square with the unit square. */
  InlayCompletion completion = {
    .max_waste = MIN (inlay_tiling_waste (&greedy), 2 * (side - 1)),
    .max_steps = max_steps,
  };
  /* The stream is always the same, so that a set stands for one layout. */
  InlayRandom random = inlay_random_new (0, 0);
  guint64 steps = 0;

  if (side > INLAY_SKYLINE_MAX_SIDE || inlay_area_of_set (set) != (guint64) side * side)
    return greedy;
  if (placement == INLAY_PLACEMENT_DIVIDE && greedy.n_tiles >= 2)
    return complete_halves (greedy, set, completion);
  for (guint square = 1; square <= set->length; square++)
    completion.allowed |= (InlaySideSet) set->at[square - 1] << square;
  return inlay_tiling_complete (&searched, &completion, &random, &steps) ? searched : greedy;
}
