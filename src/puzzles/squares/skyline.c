#include "puzzles/squares/skyline.h"

/* Skylines of good tilings stay simple, and ragged ones are by far the most numerous. */
#define MAX_SEGMENTS 5
/* A small square in the first corner leads to waste, so it must have this share of the board's
 * side. */
#define MIN_CORNER 0.25
/* Small squares cannot line the board's edge without waste, so they must have this share of its
 * side. */
#define MIN_BORDER 0.12
/* On the empty board, this many 256ths of the waste budget may be spent. That leaves some for the
 * last gaps. */
#define EARLY_WASTE 51
/* The share rises towards this many 256ths as the board fills. From 256 on, all may be spent. */
#define LATE_WASTE 320
/* At most this many 256ths of the small squares' area are expected to fit into one low strip. */
#define STRIP_FILL 179
/* This many first squares may start from a random size, so that children differ. Later ones start
 * from the largest, which ends soonest. */
#define RANDOM_DEPTH 6
/* This is the probability that one of those first squares starts from a random size. */
#define RANDOM_SHARE 0.7
/* Gaps wider than this have enough small squares to draw on. */
#define NARROW 14

/* A skyline lists its level segments from left to right, with a byte for each. The widths after the
 * last segment are 0. */
typedef struct
{
  guint64 widths, heights;
} Skyline;

#define SKYLINE_CAPACITY 8

typedef struct
{
  int side, min_corner, min_border;
  InlaySideSet excluded;
  int max_waste;
  guint random_depth;
  gint64 steps_left;
  InlayRandom *random;
  InlayTiling path, best;
  gboolean found;
} Search;

typedef struct
{
  Skyline skyline;
  InlaySideSet unused;
  int waste, filled;
} State;

/* A valley is a segment that is lower than both its neighbours. */
typedef struct
{
  int index, x, y, width;
  int left, right; /* The neighbours, or the board's top, are this much higher. */
} Valley;

static inline int
byte_at (guint64 bytes, int index)
{
  return (int) (bytes >> 8 * index & 0xff);
}

static inline guint64
bytes_before (guint64 bytes, int index)
{
  return bytes & ((G_GUINT64_CONSTANT (1) << 8 * index) - 1);
}

static inline guint64
insert_byte (guint64 bytes, int index, int value)
{
  guint64 before = bytes_before (bytes, index);

  return before | (guint64) value << 8 * index | (bytes ^ before) << 8;
}

static inline guint64
remove_byte (guint64 bytes, int index)
{
  guint64 before = bytes_before (bytes, index);

  return before | ((bytes >> 8) ^ bytes_before (bytes >> 8, index));
}

static inline int
count_segments (Skyline skyline)
{
  return (71 - __builtin_clzll (skyline.widths)) / 8;
}

static inline Skyline
join_if_level (Skyline skyline, int left)
{
  int width = byte_at (skyline.widths, left + 1);

  if (width == 0 || byte_at (skyline.heights, left) != byte_at (skyline.heights, left + 1))
    return skyline;
  return (Skyline){ remove_byte (skyline.widths, left + 1) + ((guint64) width << 8 * left),
                    remove_byte (skyline.heights, left + 1) };
}

static inline Skyline
raise_segment (Skyline skyline, int index, int rise)
{
  skyline.heights += (guint64) rise << 8 * index;
  if (index + 1 < SKYLINE_CAPACITY)
    skyline = join_if_level (skyline, index);
  return index > 0 ? join_if_level (skyline, index - 1) : skyline;
}

/* Splits a segment into one of `width` and one with the rest. */
static inline Skyline
split_segment (Skyline skyline, int index, int width)
{
  return (Skyline){ insert_byte (skyline.widths - ((guint64) width << 8 * index), index, width),
                    insert_byte (skyline.heights, index, byte_at (skyline.heights, index)) };
}

static inline Valley
narrowest_valley (Skyline skyline, int side)
{
  Valley best = { .width = G_MAXINT };
  int x = 0, before = side;

  for (int index = 0; skyline.widths != 0; index++)
    {
      int width = byte_at (skyline.widths, 0), y = byte_at (skyline.heights, 0);
      int after;

      skyline = (Skyline){ skyline.widths >> 8, skyline.heights >> 8 };
      after = skyline.widths != 0 ? byte_at (skyline.heights, 0) : side;
      if ((y < before) & (y < after) & (width < best.width))
        best = (Valley){ index, x, y, width, before - y, after - y };
      x += width;
      before = y;
    }
  return best;
}

/* Row 0 holds the sum of i² over the set bits i of a byte, and row 1 the sum of (i + 8)². */
static guint16 byte_areas[2][256];

static void
init_byte_areas (void)
{
  static gsize done;

  if (!g_once_init_enter (&done))
    return;
  for (guint side = 0; side < 16; side++)
    for (guint byte = 0; byte < 256; byte++)
      byte_areas[side / 8][byte] += (byte >> side % 8 & 1) * side * side;
  g_once_init_leave (&done, 1);
}

/* Returns the area of the squares in the set whose side is at most `max`, which is below 16. */
static inline int
area_up_to (InlaySideSet sides, int max)
{
  guint small = (guint) sides & ((2U << max) - 1);

  return byte_areas[0][small & 0xff] + byte_areas[1][small >> 8];
}

static void
record (Search *search, const State *state)
{
  if (inlay_tiling_sides (&search->path) == search->excluded)
    return;
  search->best = search->path;
  search->found = TRUE;
  search->max_waste = state->waste - 1;
}

static void explore (Search *search, const State *state);

static inline void
explore_with_tile (Search *search, const State *next, int x, int y, int side)
{
  search->path.tiles[search->path.n_tiles++] = (InlayTile){ { x, y }, side };
  explore (search, next);
  search->path.n_tiles--;
}

/* Returns how much more may be wasted by the time that the area `filled` is covered. */
static inline int
allowance (const Search *search, int waste, int filled)
{
  int board = search->side * search->side;
  int share = EARLY_WASTE + (LATE_WASTE - EARLY_WASTE) * filled / board;

  return (search->max_waste * MIN (share, 256) >> 8) - waste;
}

static inline void
try_square (Search *search, const State *state, const Valley *valley, int side, int spare)
{
  int rest = valley->width - side, headroom = search->side - valley->y - side;
  int to_spend = search->max_waste - state->waste;
  State next = { state->skyline, state->unused ^ (InlaySideSet) 1 << side, state->waste,
                 state->filled + side * side };
  int slit_rise = MIN (side, valley->left);

  if (headroom <= NARROW
      && side * headroom - (area_up_to (next.unused, headroom) * STRIP_FILL >> 8) > to_spend)
    return;

  if (rest > NARROW
      || rest * MIN (side, valley->right) - area_up_to (next.unused, rest) <= to_spend)
    {
      if (rest > 0)
        next.skyline = split_segment (next.skyline, valley->index, side);
      next.skyline = raise_segment (next.skyline, valley->index, side);
      if (count_segments (next.skyline) <= MAX_SEGMENTS)
        explore_with_tile (search, &next, valley->x, valley->y, side);
    }

  /* At the right end, a square differs only if the gap to its left is given up. */
  if (rest > 0 && rest * slit_rise <= spare && valley->x > 0)
    {
      next.skyline = split_segment (state->skyline, valley->index, rest);
      next.skyline = raise_segment (next.skyline, valley->index + 1, side);
      next.skyline = raise_segment (next.skyline, valley->index, slit_rise);
      next.waste += rest * slit_rise;
      next.filled += rest * slit_rise;
      if (count_segments (next.skyline) <= MAX_SEGMENTS)
        explore_with_tile (search, &next, valley->x + rest, valley->y, side);
    }
}

static inline int
min_side (const Search *search, const Valley *valley)
{
  if (valley->x == 0 && valley->y == 0)
    return search->min_corner;
  return valley->x == 0 || valley->y == 0 ? search->min_border : 1;
}

static void
explore (Search *search, const State *state)
{
  Valley valley;
  int spare, min, max, rise;

  if (state->waste > search->max_waste || --search->steps_left < 0)
    return;
  if (state->filled == search->side * search->side)
    {
      record (search, state);
      return;
    }

  valley = narrowest_valley (state->skyline, search->side);
  spare = allowance (search, state->waste, state->filled);
  min = min_side (search, &valley);
  max = MIN (valley.width, search->side - valley.y);
  if (max >= min)
    {
      int side = max;

      if (search->path.n_tiles < search->random_depth
          && inlay_random_chance (search->random, RANDOM_SHARE))
        side -= (int) inlay_random_below (search->random, max - min + 1);
      for (int left = max - min; left >= 0; left--, side = side > min ? side - 1 : max)
        if (state->unused >> side & 1)
          try_square (search, state, &valley, side, spare);
    }

  rise = MIN (valley.left, valley.right);
  if (valley.width * rise <= spare)
    {
      State next = { raise_segment (state->skyline, valley.index, rise), state->unused,
                     state->waste + valley.width * rise, state->filled + valley.width * rise };

      explore (search, &next);
    }
}

InlaySideSet
inlay_tiling_sides (const InlayTiling *tiling)
{
  InlaySideSet sides = 0;

  for (guint i = 0; i < tiling->n_tiles; i++)
    sides |= (InlaySideSet) 1 << tiling->tiles[i].side;
  return sides;
}

/* Builds the state that lies above the tiles. Returns FALSE if their skyline has too many segments.
 */
static gboolean
state_above (const InlayTiling *tiling, State *state)
{
  guint8 heights[INLAY_SKYLINE_MAX_SIDE] = { 0 };
  int segment = -1;

  for (guint i = 0; i < tiling->n_tiles; i++)
    {
      InlayTile tile = tiling->tiles[i];

      for (int x = tile.at[0]; x < tile.at[0] + tile.side; x++)
        heights[x] = MAX (heights[x], tile.at[1] + tile.side);
      state->waste -= tile.side * tile.side;
    }
  for (guint x = 0; x < tiling->side; x++)
    {
      if (x == 0 || heights[x] != heights[x - 1])
        {
          if (++segment == SKYLINE_CAPACITY - 1)
            return FALSE;
          state->skyline.heights |= (guint64) heights[x] << 8 * segment;
        }
      state->skyline.widths += G_GUINT64_CONSTANT (1) << 8 * segment;
      state->filled += heights[x];
    }
  state->waste += state->filled;
  return TRUE;
}

gboolean
inlay_tiling_complete (InlayTiling *tiling, const InlayCompletion *completion, InlayRandom *random,
                       guint64 *steps)
{
  g_return_val_if_fail (tiling->side <= INLAY_SKYLINE_MAX_SIDE, FALSE);

  InlaySideSet below_board = ((InlaySideSet) 1 << tiling->side) - 2;
  State state = { .unused = completion->allowed & below_board & ~inlay_tiling_sides (tiling) };
  Search search = {
    .side = (int) tiling->side,
    .min_corner = MAX (1, (int) (MIN_CORNER * tiling->side)),
    .min_border = MAX (1, (int) (MIN_BORDER * tiling->side)),
    .random_depth = RANDOM_DEPTH + tiling->n_tiles,
    .excluded = completion->excluded,
    .max_waste = (int) completion->max_waste,
    .steps_left = completion->max_steps,
    .random = random,
    .path = *tiling,
  };

  init_byte_areas ();
  if (state_above (tiling, &state))
    explore (&search, &state);
  *steps += completion->max_steps - MAX (search.steps_left, 0);
  if (search.found)
    *tiling = search.best;
  return search.found;
}
