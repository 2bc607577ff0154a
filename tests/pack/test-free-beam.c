#include "pack/free/beam/beam.h"
#include "pack/free/beam/scan.h"
#include "pack/free/beam/sorting.h"

#define MAX_TYPES 30
#define MAX_OBSTACLES 5

typedef struct
{
  InlayBeamTask task;
  InlayBeamType types[MAX_TYPES];
  InlayBeamObstacle obstacles[MAX_OBSTACLES];
} Problem;

static gint32
up_to (InlayRandom *random, gint32 most)
{
  return 1 + (gint32) inlay_random_below (random, most);
}

static void
random_problem (Problem *problem, InlayRandom *random)
{
  InlayBeamTask *task = &problem->task;

  *task = (InlayBeamTask){
    .size = { 10 + up_to (random, 50), 10 + up_to (random, 50) },
    .obstacles = problem->obstacles,
    .n_obstacles = inlay_random_below (random, MAX_OBSTACLES + 1),
    .types = problem->types,
    .n_types = up_to (random, MAX_TYPES),
    .max_mass = up_to (random, 300),
    .width = up_to (random, 20),
    .weights = inlay_beam_weights_random (random),
  };
  task->room = task->size[0] * task->size[1];
  for (guint i = 0; i < task->n_types; i++)
    problem->types[i] = (InlayBeamType){ { up_to (random, 25), up_to (random, 25) },
                                         inlay_random_chance (random, 0.5),
                                         up_to (random, 3),
                                         up_to (random, 100),
                                         up_to (random, 9) };
  for (guint i = 0; i < task->n_obstacles; i++)
    for (guint axis = 0; axis < 2; axis++)
      {
        gint32 high = up_to (random, task->size[axis]);

        problem->obstacles[i].high[axis] = high;
        problem->obstacles[i].low[axis] = high - up_to (random, MIN (high, 12));
      }
}

static gboolean
overlap (const InlayBeamObstacle *a, const InlayBeamObstacle *b)
{
  return a->low[0] < b->high[0] && b->low[0] < a->high[0] && a->low[1] < b->high[1]
         && b->low[1] < a->high[1];
}

static void
assert_keeps_rules (const InlayBeamTask *task, const InlayBeamPlacement *placements, guint n)
{
  g_autofree InlayBeamObstacle *boxes = g_new (InlayBeamObstacle, n);
  guint used[MAX_TYPES] = { 0 };
  double mass = 0;

  for (guint i = 0; i < n; i++)
    {
      const InlayBeamType *type = &task->types[placements[i].type];

      used[placements[i].type]++;
      mass += type->mass;
      g_assert_cmpuint (used[placements[i].type], <=, type->count);
      g_assert_true (type->turns || !placements[i].turned);
      for (guint axis = 0; axis < 2; axis++)
        {
          boxes[i].low[axis] = placements[i].at[axis];
          boxes[i].high[axis] = placements[i].at[axis] + type->size[axis ^ placements[i].turned];
          g_assert_cmpint (boxes[i].low[axis], >=, 0);
          g_assert_cmpint (boxes[i].high[axis], <=, task->size[axis]);
        }
      for (guint k = 0; k < i; k++)
        g_assert_false (overlap (&boxes[i], &boxes[k]));
      for (guint k = 0; k < task->n_obstacles; k++)
        g_assert_false (overlap (&boxes[i], &task->obstacles[k]));
    }
  g_assert_cmpfloat (mass, <=, task->max_mass);
}

static guint
search (InlayBeam *beam, const InlayBeamTask *task, InlayRandom random, guint64 stint,
        InlayBeamPlacement *placements)
{
  guint64 work = 0;

  inlay_beam_start (beam, task, &random);
  while (!inlay_beam_advance (beam, &work, work + stint))
    ;
  return inlay_beam_result (beam, placements);
}

static void
test_rules_and_pauses (void)
{
  static InlayBeamPlacement at_once[INLAY_BEAM_MAX_PIECES], paused[INLAY_BEAM_MAX_PIECES];
  g_autoptr (InlayBeam) beam = inlay_beam_new (TRUE);
  g_autoptr (InlayBeam) other = inlay_beam_new (FALSE);
  InlayRandom random = inlay_random_new (1, 0);
  guint n_placed = 0;

  for (guint trial = 0; trial < 500; trial++)
    {
      Problem problem;
      guint n;

      random_problem (&problem, &random);
      n = search (beam, &problem.task, random, G_MAXUINT32, at_once);
      assert_keeps_rules (&problem.task, at_once, n);
      g_assert_cmpuint (search (other, &problem.task, random, 100, paused), ==, n);
      g_assert_cmpmem (at_once, n * sizeof *at_once, paused, n * sizeof *paused);
      n_placed += n;
    }
  g_assert_cmpuint (n_placed, >, 3000);
}

static InlayValley
random_valley (InlayRandom *random)
{
  InlayValley valley = {
    .width = up_to (random, 40),
    .far_wall = up_to (random, 15),
    .headroom = up_to (random, 30),
    .n_overhangs = inlay_random_below (random, 3),
    .min_wide = up_to (random, 4),
    .min_high = up_to (random, 4),
    .allowance = (float) up_to (random, 300),
    .threshold = (float) -up_to (random, 200),
  };

  valley.near_wall = valley.far_wall + up_to (random, 10) - 1;
  for (guint i = 0; i < valley.n_overhangs; i++)
    {
      valley.overhangs[i].beyond = up_to (random, valley.width);
      valley.overhangs[i].headroom = up_to (random, valley.headroom);
    }
  return valley;
}

/* The scan is all that depends on the processor, so equal scans make equal plans. */
static void
test_scans_agree (void)
{
  static InlayBeamOrientations orientations;
  static InlayValleyScan fast, portable;
  InlayRandom random = inlay_random_new (2, 0);
  guint n_found = 0;

  if (inlay_valley_scan_choose (TRUE) == inlay_valley_scan_choose (FALSE))
    {
      g_test_skip ("This processor has only the portable scan");
      return;
    }
  for (guint trial = 0; trial < 3000; trial++)
    {
      InlayValley valley = random_valley (&random);
      Problem problem;

      random_problem (&problem, &random);
      inlay_beam_orientations_prepare (&orientations, &problem.task, &random);
      inlay_valley_scan_choose (TRUE) (&orientations, orientations.count, &valley, &fast);
      inlay_valley_scan_choose (FALSE) (&orientations, orientations.count, &valley, &portable);
      g_assert_cmpint (fast.any_fits, ==, portable.any_fits);
      g_assert_cmpuint (fast.n_found, ==, portable.n_found);
      for (guint i = 0; i < fast.n_found; i++)
        {
          g_assert_cmpuint (fast.orientation[i], ==, portable.orientation[i]);
          g_assert_cmpfloat (fast.score[fast.orientation[i]], ==,
                             portable.score[fast.orientation[i]]);
        }
      n_found += fast.n_found;
    }
  g_assert_cmpuint (n_found, >, 3000);
}

static void
test_select_and_sort (void)
{
  InlayRandom random = inlay_random_new (3, 0);

  for (guint trial = 0; trial < 1000; trial++)
    {
      InlayBeamCandidate candidates[100];
      guint64 sorted[G_N_ELEMENTS (candidates)], kept[G_N_ELEMENTS (candidates)];
      gint32 n = up_to (&random, G_N_ELEMENTS (candidates)), n_kept = up_to (&random, n);
      gint32 spread = up_to (&random, 50);
      float lowest;

      for (gint32 i = 0; i < n; i++)
        {
          sorted[i] = up_to (&random, spread);
          candidates[i] = (InlayBeamCandidate){ .score = -(float) sorted[i] };
        }
      inlay_sort_keys (sorted, n);
      for (gint32 i = 1; i < n; i++)
        g_assert_cmpuint (sorted[i - 1], <=, sorted[i]);

      lowest = inlay_candidates_select (candidates, n, n_kept);
      g_assert_cmpfloat (-lowest, ==, sorted[n_kept - 1]);
      for (gint32 i = 0; i < n_kept; i++)
        kept[i] = (guint64) -candidates[i].score;
      inlay_sort_keys (kept, n_kept);
      g_assert_cmpmem (kept, n_kept * sizeof *kept, sorted, n_kept * sizeof *sorted);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/free-beam/rules-and-pauses", test_rules_and_pauses);
  g_test_add_func ("/free-beam/scans-agree", test_scans_agree);
  g_test_add_func ("/free-beam/select-and-sort", test_select_and_sort);
  return g_test_run ();
}
