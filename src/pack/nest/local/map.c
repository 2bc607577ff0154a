#include "pack/nest/local/map.h"

#include "pack/common/avx2.h"
#include "pack/nest/local/tiles.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

/* A map has up to this many cells, which cover about 120 typical pieces. Fewer nested worse. */
#define MAX_CELLS 9216
#define MAX_ROWS 128
/* One vector instruction works on this many cells. */
#define RUN_LENGTH 32
/* The search for the least loss reads this many cells in each step. */
#define SCAN_LENGTH 128
/* The cells this near to an excluded one lead to the same place after a descent. */
#define EXCLUDED_RADIUS 2
/* A cell with this loss is never chosen. */
#define FULL G_MAXUINT8
/* The losses of the levels are tabulated for factors that are a float's leading bits: its exponent
 * and three more, which is within 7 %. The tables span this many steps up from the least factor. */
#define FACTOR_SHIFT 20
#define N_FACTORS 128
#define MIN_FACTOR 0.125F

/* An obstacle is a piece that is in the way. Its origin is nearest to this column and row. */
typedef struct
{
  const guint8 *losses; /* This has an entry for each level. */
  guint pose;
  int column, row;
} Obstacle;

/* A patch is the part of a tile that lies on the map. */
typedef struct
{
  const guint8 *losses;
  guint32 source, target; /* These are the indices of its first level and its first cell. */
  int n_columns, n_rows, source_stride;
} Patch;

/* A range includes its first column and row, but not the ends. */
typedef struct
{
  int first_column, first_row, end_column, end_row;
} Range;

struct InlayNestMap
{
  InlayNestEvaluator *evaluator;
  InlayBounds room;
  InlayPoint zero; /* This is the position of column 0 and row 0. */
  int n_columns, n_rows;
  double cells_per_length;
  double unit;         /* The loss of a cell is counted in this. */
  double factor_scale; /* This turns a factor into units for each cell of depth. */
  Obstacle *obstacles;
  Patch *patches;
  guint n_obstacles, n_allocated;
  const guint8 *border_losses; /* This is NULL without a border. */
  guint border_row;
  guint8 losses[N_FACTORS][INLAY_NEST_N_LEVELS];

  const InlayNestPose *pose;
  Range drawn; /* The pose is inside the room at these cells, and only they are stored. */
  int stride, n_cells;
  guint8 cells[MAX_CELLS + SCAN_LENGTH];
};

/* A number's bits rise with its logarithm. */
typedef union
{
  float value;
  gint32 bits;
} Factor;

InlayNestMap *
inlay_nest_map_new (InlayNestEvaluator *evaluator, double base_depth)
{
  InlayNestMap *map = g_new0 (InlayNestMap, 1);
  Factor factor = { MIN_FACTOR };

  map->evaluator = evaluator;
  map->cells_per_length = 1 / evaluator->problem->cell;
  for (guint i = 0; i < N_FACTORS; i++, factor.bits += 1 << FACTOR_SHIFT)
    for (int level = 1; level < INLAY_NEST_N_LEVELS; level++)
      {
        double depth = level * level * INLAY_NEST_LEVEL_DEPTH + base_depth * map->cells_per_length;

        map->losses[i][level] = (guint8) MIN (round (depth * factor.value), FULL);
      }
  return map;
}

void
inlay_nest_map_free (InlayNestMap *map)
{
  g_free (map->obstacles);
  g_free (map->patches);
  g_free (map);
}

/* Returns the nearest column or row to a length from the map's zero. */
static inline int
to_cells (const InlayNestMap *map, double length)
{
  double n_cells = length * map->cells_per_length;

  return (int) inlay_nest_round (fabs (n_cells) < G_MAXINT16 ? n_cells
                                                             : copysign (G_MAXINT16, n_cells));
}

InlayBounds
inlay_nest_map_start (InlayNestMap *map, const InlayBounds *room, InlayPoint centre,
                      double max_loss, InlayRandom *random)
{
  double cell = map->evaluator->problem->cell;
  InlayPoint size;

  inlay_nest_tiles_prepare (map->evaluator);
  map->room = *room;
  map->n_rows = MIN (to_cells (map, room->high.y - room->low.y) + 2, MAX_ROWS);
  map->n_columns = MIN (to_cells (map, room->high.x - room->low.x) + 2, MAX_CELLS / map->n_rows);
  size = (InlayPoint){ (map->n_columns - 1) * cell, (map->n_rows - 1) * cell };
  /* The grid lies differently each time, so that its rounding never hides a place for long. */
  map->zero.x = MAX (room->low.x, MIN (centre.x - size.x / 2, room->high.x - size.x))
                + (inlay_random_unit (random) - 0.5) * cell;
  map->zero.y = MAX (room->low.y, MIN (centre.y - size.y / 2, room->high.y - size.y))
                + (inlay_random_unit (random) - 0.5) * cell;
  map->unit = max_loss / FULL;
  map->factor_scale = cell / map->unit;
  map->n_obstacles = 0;
  map->border_losses = NULL;
  return (InlayBounds){ map->zero, { map->zero.x + size.x, map->zero.y + size.y } };
}

static inline const guint8 *
find_losses (const InlayNestMap *map, double factor)
{
  Factor wanted = { (float) (factor * map->factor_scale) }, least = { MIN_FACTOR };
  int index = (wanted.bits - least.bits + (1 << (FACTOR_SHIFT - 1))) / (1 << FACTOR_SHIFT);

  return map->losses[CLAMP (index, 0, N_FACTORS - 1)];
}

void
inlay_nest_map_add_piece (InlayNestMap *map, const InlayNestSpot *fixed, double factor)
{
  InlayPoint origin = inlay_nest_pose (map->evaluator->problem, fixed->pose)->origin;
  Obstacle *obstacle;

  if (map->n_obstacles == map->n_allocated)
    {
      map->n_allocated = MAX (64, 2 * map->n_allocated);
      map->obstacles = g_renew (Obstacle, map->obstacles, map->n_allocated);
      map->patches = g_renew (Patch, map->patches, map->n_allocated);
    }
  obstacle = &map->obstacles[map->n_obstacles++];
  obstacle->pose = fixed->pose;
  obstacle->column = to_cells (map, fixed->at.x + origin.x - map->zero.x);
  obstacle->row = to_cells (map, fixed->at.y + origin.y - map->zero.y);
  obstacle->losses = find_losses (map, factor);
  map->evaluator->work += 6;
}

void
inlay_nest_map_add_border (InlayNestMap *map, guint row, double factor)
{
  map->border_row = row;
  map->border_losses = find_losses (map, factor);
}

static void
add_patches_portable (InlayNestMap *map, guint n_patches)
{
  for (const Patch *patch = map->patches; patch < map->patches + n_patches; patch++)
    {
      const guint8 *levels = map->evaluator->tile_levels->data + patch->source;
      guint8 *cells = map->cells + patch->target;

      for (int row = 0; row < patch->n_rows; row++)
        {
          for (int k = 0; k < patch->n_columns; k++)
            cells[k] = MIN (cells[k] + patch->losses[levels[k]], FULL);
          levels += patch->source_stride;
          cells += map->stride;
        }
    }
}

#ifdef __x86_64__
INLAY_AVX2 static void
add_patches_avx2 (InlayNestMap *map, guint n_patches)
{
  /* A level whose highest bit is set looks up 0, which is how the cells beyond a patch are spared.
   */
  static const guint8 ends[2 * RUN_LENGTH] = { [RUN_LENGTH... 2 * RUN_LENGTH - 1] = 0x80 };
  const guint8 *all_levels = map->evaluator->tile_levels->data;
  gsize stride = map->stride;

  for (const Patch *patch = map->patches, *end = patch + n_patches; patch < end; patch++)
    for (int first = 0, n_columns = patch->n_columns; first < n_columns; first += RUN_LENGTH)
      {
        __m256i losses =
            _mm256_broadcastsi128_si256 (_mm_loadu_si128 ((const void *) patch->losses));
        __m256i beyond =
            _mm256_loadu_si256 ((const void *) &ends[MAX (0, RUN_LENGTH + first - n_columns)]);
        const guint8 *levels = all_levels + patch->source + first;
        guint8 *cells = map->cells + patch->target + first;
        gsize source_stride = patch->source_stride;

        for (int n = patch->n_rows; n > 0; n--, levels += source_stride, cells += stride)
          {
            __m256i added =
                _mm256_shuffle_epi8 (losses, _mm256_loadu_si256 ((const void *) levels) | beyond);

            _mm256_storeu_si256 ((void *) cells,
                                 _mm256_adds_epu8 (_mm256_loadu_si256 ((void *) cells), added));
          }
      }
}
#else
#define add_patches_avx2 add_patches_portable
#endif

/* All tiles are found before any is added, so that the processor fetches them side by side. */
static guint
list_patches (InlayNestMap *map, guint pose)
{
  InlayNestEvaluator *evaluator = map->evaluator;
  int n_columns = map->drawn.end_column - map->drawn.first_column;
  int n_rows = map->drawn.end_row - map->drawn.first_row;
  guint n_patches = 0, work = 0;

  for (const Obstacle *fixed = map->obstacles; fixed < map->obstacles + map->n_obstacles; fixed++)
    {
      const InlayNestTile *tile = inlay_nest_tile (evaluator, fixed->pose, pose);
      int left = fixed->column + tile->first_column - map->drawn.first_column;
      int bottom = fixed->row + tile->first_row - map->drawn.first_row;
      int column = MAX (left, 0), row = MAX (bottom, 0);
      Patch patch = {
        .losses = fixed->losses,
        .source = tile->start + (row - bottom) * tile->n_columns + column - left,
        .target = row * map->stride + column,
        .n_columns = MIN (left + tile->n_columns, n_columns) - column,
        .n_rows = MIN (bottom + tile->n_rows, n_rows) - row,
        .source_stride = tile->n_columns,
      };
      const guint8 *levels = evaluator->tile_levels->data + tile->start;

      __builtin_prefetch (levels);
      __builtin_prefetch (levels + 64);
      __builtin_prefetch (levels + 128);
      map->patches[n_patches] = patch;
      n_patches += (patch.n_columns > 0) & (patch.n_rows > 0);
      work += 16 + tile->n_rows / 2;
    }
  evaluator->work += work;
  return n_patches;
}

/* A border is as large as the sheet, so it is read each time rather than kept as a tile. */
static void
draw_border (InlayNestMap *map)
{
  double cell = map->evaluator->problem->cell;
  InlayTransform locate = { .xx = cell,
                            .yy = cell,
                            .x0 = map->zero.x + map->drawn.first_column * cell,
                            .y0 = map->zero.y + map->drawn.first_row * cell };

  inlay_nest_raster_read (
      &inlay_nest_border_polygon (map->evaluator, map->border_row, map->pose)->raster, &locate,
      map->stride, map->drawn.end_row - map->drawn.first_row, map->cells);
  for (int i = 0; i < map->n_cells; i++)
    map->cells[i] = map->border_losses[map->cells[i]];
  map->evaluator->work += 2 * (guint64) map->n_cells;
}

void
inlay_nest_map_draw (InlayNestMap *map, guint pose)
{
  const InlayNestPose *of = inlay_nest_pose (map->evaluator->problem, pose);
  InlayPoint shift = { of->origin.x - map->zero.x, of->origin.y - map->zero.y };
  Range drawn = {
    MAX (0, to_cells (map, map->room.low.x + shift.x)),
    MAX (0, to_cells (map, map->room.low.y + shift.y)),
    MIN (map->n_columns, to_cells (map, map->room.high.x - of->size.x + shift.x) + 1),
    MIN (map->n_rows, to_cells (map, map->room.high.y - of->size.y + shift.y) + 1),
  };
  int n_columns = drawn.end_column - drawn.first_column;

  map->pose = of;
  map->drawn = drawn;
  /* With shorter rows, each vector would have to wait for the store of the one before. */
  map->stride = MAX (RUN_LENGTH, n_columns);
  map->n_cells = n_columns > 0 ? map->stride * MAX (0, drawn.end_row - drawn.first_row) : 0;
  map->evaluator->work += 100 + map->n_cells / 32;
  map->evaluator->n_evaluations++;
  if (map->n_cells == 0)
    return;
  if (map->border_losses != NULL)
    draw_border (map);
  else
    memset (map->cells, 0, map->n_cells);
  for (int i = n_columns; n_columns < map->stride && i < map->n_cells; i += map->stride)
    memset (map->cells + i, FULL, map->stride - n_columns);
  memset (map->cells + map->n_cells, FULL, SCAN_LENGTH);
  (map->evaluator->problem->avx2 ? add_patches_avx2
                                 : add_patches_portable) (map, list_patches (map, pose));
}

void
inlay_nest_map_exclude (InlayNestMap *map, InlayPoint at)
{
  const Range *drawn = &map->drawn;
  int column = to_cells (map, at.x + map->pose->origin.x - map->zero.x);
  int row = to_cells (map, at.y + map->pose->origin.y - map->zero.y);
  int first = MAX (column - EXCLUDED_RADIUS, drawn->first_column);
  int length = MIN (column + EXCLUDED_RADIUS + 1, drawn->end_column) - first;
  int end_row = MIN (row + EXCLUDED_RADIUS + 1, drawn->end_row);

  for (int y = MAX (row - EXCLUDED_RADIUS, drawn->first_row); length > 0 && y < end_row; y++)
    memset (&map->cells[(y - drawn->first_row) * map->stride + first - drawn->first_column], FULL,
            length);
}

G_ALWAYS_INLINE static inline guint8
find_least_cell (const InlayNestMap *map)
{
  guint8 leasts[SCAN_LENGTH], least = FULL;

  memset (leasts, FULL, sizeof leasts);
  for (const guint8 *cells = map->cells; cells < map->cells + map->n_cells; cells += SCAN_LENGTH)
    for (int k = 0; k < SCAN_LENGTH; k++)
      leasts[k] = MIN (leasts[k], cells[k]);
  for (int k = 0; k < SCAN_LENGTH; k++)
    least = MIN (least, leasts[k]);
  return least;
}

INLAY_AVX2 static guint8
find_least_cell_avx2 (const InlayNestMap *map)
{
  return find_least_cell (map);
}

double
inlay_nest_map_find_least (InlayNestMap *map, double limit, InlayRandom *random, InlayPoint *at)
{
  const InlayNestProblem *problem = map->evaluator->problem;
  guint8 least = problem->avx2 ? find_least_cell_avx2 (map) : find_least_cell (map);
  const guint8 *cell;
  int start, column, row;

  map->evaluator->work += 40 + map->n_cells / 64;
  if (least == FULL || least * map->unit >= limit)
    return INFINITY;
  /* The search begins anywhere, or equal cells would always lead to the same corner. */
  start = (int) inlay_random_below (random, map->n_cells);
  cell = memchr (map->cells + start, least, map->n_cells - start);
  if (cell == NULL)
    cell = memchr (map->cells, least, start);
  column = map->drawn.first_column + (int) (cell - map->cells) % map->stride;
  row = map->drawn.first_row + (int) (cell - map->cells) / map->stride;
  *at = (InlayPoint){ map->zero.x + column * problem->cell - map->pose->origin.x,
                      map->zero.y + row * problem->cell - map->pose->origin.y };
  return least * map->unit;
}
