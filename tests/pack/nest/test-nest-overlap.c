/* The measure of overlap against the true distances between shapes. */

#include "model/check/clearance.h"
#include "model/outline.h"
#include "pack/common/avx2.h"
#include "pack/nest/overlap.h"
#include "pack/nest/plan.h"
#include "support/random-shape.h"

#define MM 1e6

static guint
count_seeds (guint n_quick)
{
  return g_test_thorough () ? 30 * n_quick : n_quick;
}

static InlayJob *
job_new_random (InlayRandom *random)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_SHORTEST_LENGTH);

  job->cutting.kerf = inlay_random_below (random, 3) * INLAY_MILLIMETRE * 3 / 4;
  inlay_job_add_stock (job, 0, 200 * INLAY_MILLIMETRE);
  for (guint i = 0; i < 4; i++)
    {
      g_autoptr (InlayShape) shape = shape_new_random (16 << i % 2, random);
      InlayPiece *piece = inlay_job_add_piece (job, 0, 0, 6);

      inlay_piece_set_shape (piece, shape);
      piece->any_angle = inlay_random_chance (random, 0.3);
      piece->mirror = inlay_random_chance (random, 0.3);
    }
  return job;
}

static InlaySolid *
solid_new (const InlayNestProblem *problem, const InlayNestSpot *spot)
{
  InlayPlacement placement = inlay_nest_spot_export (problem, spot);
  g_autoptr (InlayShape) shape = inlay_placement_shape (problem->job, &placement);

  return inlay_solid_new (shape);
}

/* Tells whether the validator finds the true shapes `gap` apart. */
static gboolean
are_apart (const InlayNestProblem *problem, const InlayNestSpot *a, const InlayNestSpot *b,
           double gap)
{
  g_autoptr (InlaySolid) first = solid_new (problem, a);
  g_autoptr (InlaySolid) second = solid_new (problem, b);

  return inlay_solids_measure (first, second, gap) == INLAY_CLEARANCE_KEPT;
}

static guint
random_pose (const InlayNestProblem *problem, InlayRandom *random)
{
  return inlay_random_below (random, problem->poses->len);
}

/* Positions are random, on a grid that makes edges coincide, at a corner of the no-fit polygon, or
 * pushed out of an overlap. */
static InlayPoint
choose_position (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed, InlayNestSpot moving,
                 InlayRandom *random)
{
  InlayPoint a = inlay_nest_pose (evaluator->problem, fixed->pose)->size;
  InlayPoint b = inlay_nest_pose (evaluator->problem, moving.pose)->size;
  guint choice = inlay_random_below (random, 4);
  InlayPoint way = { 0, 0 };

  moving.at.x = inlay_random_unit (random) * (a.x + b.x) - b.x;
  moving.at.y = inlay_random_unit (random) * (a.y + b.y) - b.y;
  if (choice == 0)
    return (InlayPoint){ round (moving.at.x / 4 / MM) * 4 * MM,
                         round (moving.at.y / 4 / MM) * 4 * MM };
  if (choice == 1)
    return inlay_nest_touching (evaluator, fixed, moving.pose, (guint) inlay_random_bits (random));
  if (choice == 2 && inlay_nest_depth (evaluator, fixed, &moving) > 0)
    way = inlay_nest_way_out (evaluator, fixed, &moving);
  return (InlayPoint){ moving.at.x + way.x, moving.at.y + way.y };
}

static void
test_depth_agrees_with_distance (void)
{
  guint n_free = 0, n_overlapping = 0;

  for (guint seed = 0; seed < count_seeds (40); seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      g_autoptr (InlayJob) job = job_new_random (&random);
      InlayNestProblem *problem;
      InlayNestStore *store = inlay_nest_store_new ();
      InlayNestEvaluator *evaluator;

      problem = inlay_nest_problem_new (job, TRUE);
      evaluator = inlay_nest_evaluator_new (problem, store, NULL);
      for (guint i = 0; i < 60; i++)
        {
          InlayNestSpot fixed = { random_pose (problem, &random) };
          InlayNestSpot moving = { random_pose (problem, &random) };
          double depth;

          moving.at = choose_position (evaluator, &fixed, moving, &random);
          depth = inlay_nest_depth (evaluator, &fixed, &moving);
          if (depth == 0)
            g_assert_true (are_apart (problem, &fixed, &moving, problem->kerf));
          else
            g_assert_false (are_apart (problem, &fixed, &moving, 2 * problem->kerf + 1 * MM));
          g_assert_cmpfloat_with_epsilon (depth, inlay_nest_depth (evaluator, &moving, &fixed),
                                          100);
          n_free += depth == 0;
          n_overlapping += depth > 0;
        }
      inlay_nest_evaluator_free (evaluator);
      inlay_nest_store_free (store);
      inlay_nest_problem_free (problem);
    }
  g_assert_cmpuint (n_free, >, 500);
  g_assert_cmpuint (n_overlapping, >, 500);
}

/* A gap in a polygon's boundary would show as a jump in depth, along the ray through it. */
static void
test_depth_is_continuous (void)
{
  for (guint seed = 0; seed < count_seeds (300); seed++)
    {
      InlayRandom random = inlay_random_new (seed, 1);
      InlayNestDetail detail = { 0.003, 48, 0 };
      double distance = inlay_random_below (&random, 2) * MM - INLAY_NEST_SLACK;
      g_autoptr (InlayShape) a = shape_new_random (32, &random);
      g_autoptr (InlayShape) b =
          seed % 3 == 0 ? inlay_shape_ref (a) : shape_new_random (16, &random);
      g_autoptr (InlayNestFigure) fixed = inlay_nest_figure_new_piece (a, distance, &detail);
      g_autoptr (InlayNestFigure) moving = inlay_nest_figure_new_piece (b, distance, &detail);
      InlayTransform turn = inlay_transform_rotation (90 * inlay_random_below (&random, 4));
      g_autofree InlayNestNoFit *polygon =
          inlay_nest_no_fit_new (fixed, moving, &turn, 4 * MM, inlay_has_avx2 ());

      g_assert_cmpuint (polygon->n_edges, >=, 3);
      for (guint i = 0; i < 20 * polygon->n_edges; i++)
        {
          InlayPoint at = polygon->edges[i / 20].from, way;
          InlayPoint level = { at.x - inlay_random_unit (&random) * 60 * MM, at.y };
          InlayPoint above = { level.x, level.y + 500 };
          double depth = inlay_nest_no_fit_depth (polygon, level, FALSE);

          g_assert_cmpfloat_with_epsilon (depth, inlay_nest_no_fit_way_out (polygon, above, &way),
                                          700);
          if (inlay_has_avx2 ())
            g_assert_cmpfloat (depth, ==, inlay_nest_no_fit_depth (polygon, level, TRUE));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nest/overlap/agrees-with-distance", test_depth_agrees_with_distance);
  g_test_add_func ("/nest/overlap/continuous", test_depth_is_continuous);
  return g_test_run ();
}
