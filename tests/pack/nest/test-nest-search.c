/* The search for outlines on small jobs whose best plan is known. */

#include "model/check/validate.h"
#include "model/extent.h"
#include "model/outline.h"
#include "solve/worker.h"
#include "support/random-shape.h"
#include "support/run-checks.h"

#define MM INLAY_MILLIMETRE

static InlayJob *
job_new (InlayGoal goal, double kerf)
{
  InlayJob *job = inlay_job_new (goal);

  job->cutting.guillotine = FALSE;
  job->cutting.kerf = llround (kerf * MM);
  return job;
}

/* Adds sheets that cost 1 each, or a roll. */
static InlayStock *
add_stock (InlayJob *job, InlayLength length, InlayLength width)
{
  InlayStock *stock = inlay_job_add_stock (
      job, job->goal == INLAY_GOAL_SHORTEST_LENGTH ? 0 : length * MM, width * MM);

  stock->cost = 1;
  return stock;
}

/* Takes over the shape. */
static InlayPiece *
add_piece (InlayJob *job, InlayShape *shape, guint count)
{
  InlayPiece *piece = inlay_job_add_piece (job, 0, 0, count);

  inlay_piece_set_shape (piece, shape);
  inlay_shape_unref (shape);
  return piece;
}

static InlayShape *
shape_new_l (void)
{
  return shape_new_polygon ((double[]){ 0, 0, 40, 0, 40, 20, 20, 20, 20, 40, 0, 40 }, 6);
}

static InlayPlan *
solve (const InlayJob *job, gint64 n_generations, InlayProgress *progress)
{
  InlayRunOptions options = run_on_two_islands (n_generations);
  g_autoptr (GError) error = NULL;
  InlayPlan *plan = inlay_solve (job, &options, progress, &error);

  g_assert_no_error (error);
  return plan;
}

static InlayProgress
assert_solves (const InlayJob *job, gint64 n_generations, guint n_left_out, double score)
{
  InlayProgress progress;
  g_autoptr (InlayPlan) plan = solve (job, n_generations, &progress);
  guint n_missing = 0;

  for (guint i = 0; i < plan->unplaced->len; i++)
    n_missing += g_array_index (plan->unplaced, InlayUnplaced, i).quantity;
  g_assert_cmpuint (n_missing, ==, n_left_out);
  g_assert_cmpfloat_with_epsilon (progress.best, score, 1e-4 * score + 1e-9);
  return progress;
}

static void
test_exact_interlock (void)
{
  for (guint on_roll = 0; on_roll < 2; on_roll++)
    {
      g_autoptr (InlayJob) job =
          job_new (on_roll ? INLAY_GOAL_SHORTEST_LENGTH : INLAY_GOAL_CHEAPEST_STOCK, 0);

      add_piece (job, shape_new_l (), 2);
      add_stock (job, 60, 40);
      g_assert_cmpuint (assert_solves (job, 100, 0, on_roll ? 60 : 1).generation, <, 20);
    }
}

static void
test_kerf_in_a_hole (void)
{
  for (guint too_large = 0; too_large < 2; too_large++)
    {
      g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK, 2);
      InlayShape *frame = shape_new_rectangle (50, 50);

      inlay_shape_add_hole (frame, inlay_contour_new_rectangle (
                                       (InlayBounds){ { 5 * MM, 5 * MM }, { 45 * MM, 45 * MM } }));
      add_piece (job, frame, 1);
      inlay_job_add_piece (job, 36 * MM + too_large * MM / 100, 36 * MM, 1);
      add_stock (job, 50, 50);
      g_assert_cmpint (assert_solves (job, 1, 0, 1 + too_large).proven, ==, !too_large);
    }
}

static void
test_angles_decide_fit (void)
{
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);

  inlay_job_add_piece (job, 112 * MM, 3 * MM, 1);
  inlay_job_add_piece (job, 112 * MM, 3 * MM, 1)->any_angle = TRUE;
  add_stock (job, 100, 60);
  assert_solves (job, 1, 1, 1);
}

/* The disc's box fits the sheet, so only the search can tell that the defect leaves it no place. */
static void
test_piece_without_a_place (void)
{
  for (guint n_small = 0; n_small < 2; n_small++)
    {
      g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);

      add_piece (job, shape_new_disc (28), 3);
      add_piece (job, shape_new_disc (5), 1)->enabled = n_small > 0;
      inlay_stock_add_defect (add_stock (job, 100, 60),
                              (InlayRect){ 48 * MM, 28 * MM, 4 * MM, 4 * MM });
      g_assert_cmpuint (assert_solves (job, 100, 3, n_small).generation, <, 20);
    }
}

static void
test_fills_an_irregular_sheet (void)
{
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK, 2);
  g_autoptr (InlayShape) shape = shape_new_l ();
  InlayStock *stock = add_stock (job, 40, 40);

  inlay_stock_set_shape (stock, shape);
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    stock->trim[edge] = MM;
  inlay_job_add_piece (job, 18 * MM, 18 * MM, 3);
  assert_solves (job, 1, 0, 1);
}

static void
test_cheapest_stock (void)
{
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);

  add_piece (job, shape_new_l (), 6);
  add_stock (job, 41, 41)->cost = 2;
  add_stock (job, 61, 41)->cost = 3;
  add_stock (job, 61, 82)->cost = 5;
  inlay_job_stock (job, 2)->quantity = 1;
  assert_solves (job, 3, 0, 8);
}

static void
test_mass_limit (void)
{
  static const double values[] = { 10, 7, 1 }, masses[] = { 6, 5, 5 };
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_FILL, 0);

  for (guint i = 0; i < 3; i++)
    {
      InlayPiece *piece = add_piece (job, shape_new_disc (10), 2);

      piece->value = values[i];
      piece->mass = masses[i];
    }
  add_stock (job, 100, 100);
  job->fill_measure = INLAY_FILL_VALUE;
  job->max_mass = 10;
  assert_solves (job, 2, 4, 14);
}

static void
test_many_copies (void)
{
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);

  /* Pairs of these triangles tile a sheet with 160, and their boxes with half as many. */
  add_piece (job, shape_new_polygon ((double[]){ 0, 0, 10, 0, 0, 10 }, 3), 1600);
  add_stock (job, 101, 81);
  assert_solves (job, 2, 0, 10);
}

static void
test_offcut_comes_last (void)
{
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK, 0);
  g_autoptr (InlayPlan) plan = NULL;

  add_piece (job, shape_new_l (), 6);
  add_stock (job, 121, 40);
  plan = solve (job, 3, NULL);
  g_assert_cmpuint (plan->sheets->len, ==, 2);
  g_assert_cmpint (inlay_sheet_reach (job, inlay_plan_sheet (plan, 1)), <=, 61 * MM);
}

static void
test_no_worse_than_boxes (void)
{
  for (guint seed = 0; seed < 3; seed++)
    {
      g_autoptr (InlayJob) job =
          job_new (seed == 0 ? INLAY_GOAL_CHEAPEST_STOCK : INLAY_GOAL_SHORTEST_LENGTH, 1);
      InlayRandom random = inlay_random_new (seed, 0);
      g_autoptr (InlayShape) disc = shape_new_disc (5);
      InlayProgress boxes, nested;

      inlay_job_add_piece (job, 10 * MM, 10 * MM, 1);
      for (guint i = 0; i < 25; i++)
        inlay_job_add_piece (job, (20 + inlay_random_below (&random, 60)) * MM,
                             (12 + inlay_random_below (&random, 40)) * MM, 2);
      add_stock (job, 200, 120);
      inlay_plan_unref (solve (job, 2, &boxes));
      inlay_piece_set_shape (inlay_job_piece (job, 0), disc);
      inlay_plan_unref (solve (job, 2, &nested));
      g_assert_cmpfloat (nested.best, <=, boxes.best);
    }
}

/* Tells whether pieces overlap in the snapshot's working layout, and checks that it has them all.
 */
static gboolean
shows_overlap (const InlayJob *job, const InlaySnapshot *snapshot, guint n_pieces)
{
  g_assert_false (snapshot->last);
  g_assert_cmpuint (inlay_plan_sheet (snapshot->working, 0)->placements->len, ==, n_pieces);
  return !inlay_plan_validate (job, snapshot->working, NULL);
}

static void
test_working_layout (void)
{
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_SHORTEST_LENGTH, 1);
  InlayRunOptions options = run_on_two_islands (3);

  add_piece (job, shape_new_l (), 9);
  add_stock (job, 0, 95);
  for (guint asked = 0; asked < 2; asked++)
    {
      g_autoptr (InlayWorker) worker =
          inlay_worker_new (job, &options, (InlayPace){ .delay = 1, .working_layout = asked });
      guint n_overlapping = 0;

      for (gboolean over = FALSE; !over; g_usleep (1000))
        {
          g_autoptr (GPtrArray) snapshots = inlay_worker_take_snapshots (worker);

          for (guint i = 0; i < snapshots->len; i++)
            {
              const InlaySnapshot *snapshot = snapshots->pdata[i];

              g_assert_no_error (snapshot->error);
              if (snapshot->working != NULL)
                n_overlapping += shows_overlap (job, snapshot, 9);
              over = snapshot->last;
            }
        }
      g_assert_cmpint (n_overlapping > 0, ==, asked);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nest/search/exact-interlock", test_exact_interlock);
  g_test_add_func ("/nest/search/kerf-in-a-hole", test_kerf_in_a_hole);
  g_test_add_func ("/nest/search/angles-decide-fit", test_angles_decide_fit);
  g_test_add_func ("/nest/search/piece-without-a-place", test_piece_without_a_place);
  g_test_add_func ("/nest/search/irregular-sheet", test_fills_an_irregular_sheet);
  g_test_add_func ("/nest/search/cheapest-stock", test_cheapest_stock);
  g_test_add_func ("/nest/search/mass-limit", test_mass_limit);
  g_test_add_func ("/nest/search/many-copies", test_many_copies);
  g_test_add_func ("/nest/search/offcut-comes-last", test_offcut_comes_last);
  g_test_add_func ("/nest/search/no-worse-than-boxes", test_no_worse_than_boxes);
  g_test_add_func ("/nest/search/working-layout", test_working_layout);
  return g_test_run ();
}
