#include "pack/nest/overlap.h"

#include "base/hash.h"

/* The polygons may take this much memory before they are dropped and made anew. */
#define MAX_STORE_BYTES (150 << 20)
/* A key holds an angle in these parts of a degree, which errs by under 10 nm in 10 m. */
#define ANGLE_UNITS 1e7
/* Making a figure takes about this much work for each corner of its outline. */
#define FIGURE_WORK 3000
/* An island remembers up to two to this power of pairs of poses, which take 8 MB. */
#define MAX_PAIR_BITS 17
/* A pair fills one cache line. */
#define CACHE_LINE 64

struct InlayNestStore
{
  GMutex mutex;
  GHashTable *entries; /* This is a set of Entry. */
  gsize n_bytes;
};

/* The first two fields are the key. */
typedef struct
{
  guint64 shapes; /* This holds the indices of the two shapes. */
  guint64 turn;   /* This holds the angle between them, and whether one is mirrored. */
  InlayNestNoFit *polygon;
} Entry;

static guint
hash_key (gconstpointer key)
{
  const Entry *entry = key;

  return (guint) inlay_hash_mix (entry->shapes * INLAY_HASH_GOLDEN + entry->turn);
}

static gboolean
keys_are_equal (gconstpointer first, gconstpointer second)
{
  const Entry *a = first, *b = second;

  return a->shapes == b->shapes && a->turn == b->turn;
}

static void
free_entry (gpointer data)
{
  g_free (((Entry *) data)->polygon);
  g_free (data);
}

InlayNestStore *
inlay_nest_store_new (void)
{
  InlayNestStore *store = g_new0 (InlayNestStore, 1);

  g_mutex_init (&store->mutex);
  store->entries = g_hash_table_new_full (hash_key, keys_are_equal, free_entry, NULL);
  return store;
}

void
inlay_nest_store_free (InlayNestStore *store)
{
  g_hash_table_unref (store->entries);
  g_mutex_clear (&store->mutex);
  g_free (store);
}

gboolean
inlay_nest_store_trim (InlayNestStore *store)
{
  if (store->n_bytes <= MAX_STORE_BYTES)
    return FALSE;
  g_hash_table_remove_all (store->entries);
  store->n_bytes = 0;
  return TRUE;
}

InlayNestEvaluator *
inlay_nest_evaluator_new (const InlayNestProblem *problem, InlayNestStore *store,
                          const InlayStop *stop)
{
  InlayNestEvaluator *evaluator = g_new0 (InlayNestEvaluator, 1);

  evaluator->problem = problem;
  evaluator->store = store;
  evaluator->stop = stop;
  evaluator->has_figure = g_new0 (guint8, problem->n_types);
  evaluator->known = g_hash_table_new (hash_key, keys_are_equal);
  evaluator->pair_stride = problem->poses->len | 1;
  evaluator->pair_mask =
      (1U << MIN (MAX_PAIR_BITS, 2 * g_bit_storage (evaluator->pair_stride))) - 1;
  evaluator->pairs = g_aligned_alloc (evaluator->pair_mask + 1, sizeof (InlayNestPair), CACHE_LINE);
  evaluator->tile_levels = g_byte_array_new ();
  inlay_nest_evaluator_reset (evaluator);
  return evaluator;
}

void
inlay_nest_evaluator_free (InlayNestEvaluator *evaluator)
{
  g_hash_table_unref (evaluator->known);
  g_free (evaluator->has_figure);
  g_aligned_free (evaluator->pairs);
  g_free (evaluator->tiles);
  g_byte_array_unref (evaluator->tile_levels);
  g_free (evaluator);
}

void
inlay_nest_evaluator_reset (InlayNestEvaluator *evaluator)
{
  g_hash_table_remove_all (evaluator->known);
  for (guint i = 0; i <= evaluator->pair_mask; i++)
    evaluator->pairs[i].poses = G_MAXUINT64;
}

gboolean
inlay_nest_evaluator_is_spent (const InlayNestEvaluator *evaluator, guint64 limit)
{
  return evaluator->work >= limit
         || (evaluator->stop != NULL && inlay_stop_reached (evaluator->stop));
}

/* `fixed` is a type, or a row of stock counted on from the last type. */
static InlayNestNoFit *
make_polygon (const InlayNestProblem *problem, guint fixed, guint moving, double angle,
              gboolean mirrored)
{
  InlayTransform turn = inlay_transform_compose (inlay_transform_scaling (mirrored ? -1 : 1, 1),
                                                 inlay_transform_rotation (angle));

  if (fixed >= problem->n_types)
    return inlay_nest_no_fit_new (inlay_nest_problem_border (problem, fixed - problem->n_types),
                                  inlay_nest_problem_bare (problem, moving), &turn, problem->cell,
                                  problem->avx2);
  return inlay_nest_no_fit_new (inlay_nest_problem_spaced (problem, fixed),
                                inlay_nest_problem_spaced (problem, moving), &turn, problem->cell,
                                problem->avx2);
}

/* Counts the work of a type's figure, the first time that the evaluator needs it. */
static void
count_figure (InlayNestEvaluator *evaluator, guint type)
{
  const InlayNestType *of = &evaluator->problem->types[type];

  if (!evaluator->has_figure[type])
    evaluator->work += (guint64) FIGURE_WORK * (of->shape->outline->len + 32);
  evaluator->has_figure[type] = TRUE;
}

static const InlayNestNoFit *
find_polygon (InlayNestEvaluator *evaluator, guint fixed, guint moving, double angle,
              gboolean mirrored)
{
  InlayNestStore *store = evaluator->store;
  guint64 full_turn = (guint64) (360 * ANGLE_UNITS);
  guint64 units = (guint64) ((angle - 360 * floor (angle / 360)) * ANGLE_UNITS + 0.5) % full_turn;
  Entry key = { (guint64) fixed << 32 | moving, (guint64) mirrored << 32 | units };
  Entry *entry = g_hash_table_lookup (evaluator->known, &key);

  evaluator->work += 60;
  if (entry != NULL)
    return entry->polygon;
  if (fixed < evaluator->problem->n_types && inlay_nest_evaluator_is_spent (evaluator, G_MAXUINT64))
    return NULL;

  g_mutex_lock (&store->mutex);
  entry = g_hash_table_lookup (store->entries, &key);
  if (entry == NULL)
    {
      entry = g_memdup2 (&key, sizeof key);
      g_hash_table_add (store->entries, entry);
    }
  g_mutex_unlock (&store->mutex);
  if (g_once_init_enter (&entry->polygon))
    {
      InlayNestNoFit *polygon =
          make_polygon (evaluator->problem, fixed, moving, (double) units / ANGLE_UNITS, mirrored);

      g_atomic_pointer_add (&store->n_bytes, polygon->n_bytes);
      g_once_init_leave (&entry->polygon, polygon);
    }
  g_hash_table_add (evaluator->known, entry);
  count_figure (evaluator, moving);
  if (fixed < evaluator->problem->n_types)
    count_figure (evaluator, fixed);
  evaluator->work += entry->polygon->work;
  return entry->polygon;
}

/* One polygon serves both orders of two types, and all poses with the same angle between them. It
 * lies in the coordinates of the type that comes first. */
void
inlay_nest_evaluator_fill_pair (InlayNestEvaluator *evaluator, InlayNestPair *pair, guint fixed,
                                guint moving)
{
  const InlayNestPose *a = inlay_nest_pose (evaluator->problem, fixed);
  const InlayNestPose *b = inlay_nest_pose (evaluator->problem, moving);
  gboolean swapped = a->type != b->type ? a->type > b->type : fixed > moving;
  const InlayNestPose *first = swapped ? b : a, *second = swapped ? a : b;
  double angle = (second->angle - first->angle) * (first->mirrored ? -1 : 1);
  double sign = swapped ? -1 : 1;

  pair->polygon =
      find_polygon (evaluator, first->type, second->type, angle, a->mirrored != b->mirrored);
  pair->poses = pair->polygon != NULL ? (guint64) fixed << 32 | moving : G_MAXUINT64;
  pair->xx = sign * first->turn.xx;
  pair->xy = sign * first->turn.yx;
  pair->yx = sign * first->turn.xy;
  pair->yy = sign * first->turn.yy;
  pair->offset = (InlayPoint){ b->origin.x - a->origin.x, b->origin.y - a->origin.y };
}

static InlayPoint
turn_back (const InlayNestPair *pair, InlayPoint point)
{
  return (InlayPoint){ pair->xx * point.x + pair->yx * point.y,
                       pair->xy * point.x + pair->yy * point.y };
}

InlayPoint
inlay_nest_pair_place (const InlayNestPair *pair, InlayPoint point)
{
  InlayPoint way = turn_back (pair, point);

  return (InlayPoint){ way.x - pair->offset.x, way.y - pair->offset.y };
}

InlayPoint
inlay_nest_way_out (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed,
                    const InlayNestSpot *moving)
{
  const InlayNestProblem *problem = evaluator->problem;
  const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);
  const InlayNestPose *b = inlay_nest_pose (problem, moving->pose);
  double x = moving->at.x - fixed->at.x, y = moving->at.y - fixed->at.y;
  double right = a->size.x - x + problem->kerf, left = b->size.x + x + problem->kerf;
  double up = a->size.y - y + problem->kerf, down = b->size.y + y + problem->kerf;
  double along = MIN (right, left), across = MIN (up, down);
  const InlayNestPair *pair =
      a->is_box && b->is_box ? NULL : inlay_nest_pair (evaluator, fixed->pose, moving->pose);
  InlayPoint way;

  if (pair != NULL && pair->polygon != NULL)
    {
      evaluator->work += 4 * pair->polygon->n_edges;
      if (inlay_nest_no_fit_way_out (pair->polygon, inlay_nest_pair_locate (pair, x, y), &way)
          < MIN (along, across))
        return turn_back (pair, way);
    }
  if (along < across)
    return (InlayPoint){ right < left ? right : -left, 0 };
  return (InlayPoint){ 0, up < down ? up : -down };
}

InlayPoint
inlay_nest_touching (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed, guint pose,
                     guint choice)
{
  const InlayNestPose *a = inlay_nest_pose (evaluator->problem, fixed->pose);
  const InlayNestPose *b = inlay_nest_pose (evaluator->problem, pose);
  double kerf = evaluator->problem->kerf;
  const InlayPoint beside[] = {
    { a->size.x + kerf, 0 },  { a->size.x + kerf, a->size.y - b->size.y },
    { 0, a->size.y + kerf },  { a->size.x - b->size.x, a->size.y + kerf },
    { 0, -b->size.y - kerf }, { -b->size.x - kerf, 0 },
  };
  InlayPoint way = beside[choice / 4 % G_N_ELEMENTS (beside)];

  if (!(a->is_box && b->is_box) && choice % 4 != 0)
    {
      const InlayNestPair *pair = inlay_nest_pair (evaluator, fixed->pose, pose);

      if (pair->polygon != NULL && pair->polygon->n_edges > 0)
        way = inlay_nest_pair_place (
            pair, pair->polygon->edges[choice / 4 % pair->polygon->n_edges].from);
    }
  return (InlayPoint){ fixed->at.x + way.x, fixed->at.y + way.y };
}

const InlayNestNoFit *
inlay_nest_border_polygon (InlayNestEvaluator *evaluator, guint row, const InlayNestPose *pose)
{
  return find_polygon (evaluator, evaluator->problem->n_types + row, pose->type, pose->angle,
                       pose->mirrored);
}
