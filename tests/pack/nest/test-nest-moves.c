/* The moves of a single piece, against the exact loss and against trying every position. */

#include "model/outline.h"
#include "pack/common/avx2.h"
#include "pack/nest/local/descent.h"
#include "pack/nest/local/lines.h"
#include "pack/nest/local/move.h"
#include "pack/nest/local/swap.h"
#include "support/random-shape.h"

#define MM INLAY_MILLIMETRE

/* A fixture is a draft with one open sheet, and all that it needs. */
typedef struct
{
  InlayNestProblem *problem;
  InlayNestStore *store;
  InlayNestEvaluator *evaluator;
  InlayNestDraft *draft;
} Fixture;

static Fixture
fixture_new (const InlayJob *job, gboolean vectorised)
{
  Fixture fixture = { inlay_nest_problem_new (job, vectorised), inlay_nest_store_new () };

  fixture.evaluator = inlay_nest_evaluator_new (fixture.problem, fixture.store, NULL);
  fixture.draft = inlay_nest_draft_new (fixture.evaluator);
  inlay_nest_draft_open (fixture.draft, 0, INFINITY);
  return fixture;
}

static void
fixture_clear (Fixture *fixture)
{
  inlay_nest_draft_free (fixture->draft);
  inlay_nest_evaluator_free (fixture->evaluator);
  inlay_nest_store_free (fixture->store);
  inlay_nest_problem_free (fixture->problem);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fixture, fixture_clear)

static InlayJob *
job_new (InlayLength length, InlayLength width)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  job->cutting.guillotine = FALSE;
  job->cutting.kerf = 0;
  inlay_job_add_stock (job, length, width);
  return job;
}

/* The pieces are too many for the sheet, so that they keep overlapping. */
static InlayJob *
job_new_crowded (InlayRandom *random)
{
  InlayJob *job = job_new (90 * MM, 60 * MM);

  job->cutting.kerf = inlay_random_below (random, 2) * MM;
  for (guint i = 0; i < 5; i++)
    {
      g_autoptr (InlayShape) shape = shape_new_random (16 + 4 * i, random);
      InlayPiece *piece = inlay_job_add_piece (job, 0, 0, 4);

      inlay_piece_set_shape (piece, shape);
      piece->any_angle = i == 0;
      piece->mirror = i == 1;
    }
  return job;
}

static void
insert_all (Fixture *fixture, InlayRandom *random)
{
  for (guint type = 0; type < fixture->problem->n_types; type++)
    for (guint i = 0; i < fixture->problem->types[type].count; i++)
      g_assert_true (inlay_nest_insert (fixture->draft, 0, type, random));
}

static void
add_at (Fixture *fixture, guint type, double x, double y)
{
  InlayNestSpot spot = { fixture->problem->types[type].first_pose, { x * MM, y * MM } };

  g_assert_true (inlay_nest_draft_add (fixture->draft, 0, spot));
}

static double
total_loss (const Fixture *fixture)
{
  double largest;

  return inlay_nest_draft_total_loss (fixture->draft, &largest);
}

static float
loss_of_lines (const InlayNestLines *lines, InlayNestShift shift)
{
  float loss = 0;

  for (const InlayNestLine *line = lines->lines; line < lines->lines + lines->length; line++)
    if (inlay_nest_line_depth (line, shift) > lines->min_depth)
      loss += (inlay_nest_line_depth (line, shift) + line->base) * line->factor;
  return loss;
}

/* Every line passes near the middle, so the least loss is where two of them meet. */
static void
test_lines_beat_a_grid (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      InlayNestLines lines = { { -1e4F, -1e4F }, { 1e4F, 1e4F }, 0.02F, 0.03F };
      InlayNestShift shift = { 0, 0 }, vectorised = { 0, 0 };
      float loss, least = INFINITY;

      for (guint n = 1 + seed % INLAY_NEST_MAX_LINES; n > 0; n--)
        {
          double angle = 2 * G_PI * inlay_random_unit (&random);
          InlayNestLine line = { (float) inlay_random_below (&random, 100) - 40,
                                 (float) cos (angle), (float) sin (angle), 5,
                                 (float) (1 + inlay_random_below (&random, 4)) };

          inlay_nest_lines_add (&lines, &line, TRUE);
        }
      loss = inlay_nest_lines_minimise (&lines, &shift, FALSE);
      for (int x = -200; x <= 200; x += 8)
        for (int y = -200; y <= 200; y += 8)
          least = fminf (least, loss_of_lines (&lines, (InlayNestShift){ (float) x, (float) y }));
      g_assert_cmpfloat_with_epsilon (loss, loss_of_lines (&lines, shift), 1);
      g_assert_cmpfloat (loss, <=, least + 1);
      g_assert_cmpfloat (inlay_nest_lines_minimise (&lines, &vectorised, inlay_has_avx2 ()), ==,
                         loss);
      g_assert_cmpmem (&shift, sizeof shift, &vectorised, sizeof vectorised);
    }
}

static void
test_descent_tells_the_loss (void)
{
  guint n_gains = 0;

  for (guint seed = 0; seed < 10; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 1);
      g_autoptr (InlayJob) job = job_new_crowded (&random);
      g_auto (Fixture) fixture = fixture_new (job, TRUE);
      InlayNestDraft *draft = fixture.draft;

      insert_all (&fixture, &random);
      inlay_nest_draft_lift (draft, 0);
      for (guint i = 0; i < 100; i++)
        {
          InlayNestSpot spot = { inlay_random_below (&random, fixture.problem->poses->len) };
          InlayNestCandidate best = { .loss = INFINITY };
          double before;

          spot.at.x = inlay_random_unit (&random) * 90 * MM;
          spot.at.y = inlay_random_unit (&random) * 60 * MM;
          spot.at = inlay_nest_pose_clamp (inlay_nest_pose (fixture.problem, spot.pose),
                                           &draft->sheets[0].room, spot.at);
          before = inlay_nest_draft_loss (draft, 0, &spot, INFINITY);
          inlay_nest_try_spot (draft, &best, 0, spot);
          g_assert_cmpfloat (best.loss, <=, before * 1.001);
          g_assert_cmpfloat_with_epsilon (best.loss,
                                          inlay_nest_draft_loss (draft, 0, &best.spot, INFINITY),
                                          1e-3 * best.loss + 1e-9);
          n_gains += best.loss < 0.9 * before;
        }
    }
  g_assert_cmpuint (n_gains, >, 500);
}

/* The sheet is full of squares but for one gap, and a last square lies on top of another. */
static void
test_move_finds_the_only_gap (void)
{
  g_autoptr (InlayJob) job = job_new (100 * MM, 60 * MM);

  inlay_job_add_piece (job, 10 * MM, 10 * MM, 60);
  for (guint gap = 0; gap < 60; gap++)
    {
      InlayRandom random = inlay_random_new (gap, 2);
      g_auto (Fixture) fixture = fixture_new (job, TRUE);

      for (guint i = 0; i < 60; i++)
        {
          guint place = i == gap ? (gap + 33) % 60 : i, row = place / 10;

          add_at (&fixture, 0, 10 * (place % 10), 10 * row);
        }
      g_assert_cmpfloat (total_loss (&fixture), >, 0);
      inlay_nest_move (fixture.draft, gap, &random);
      g_assert_cmpfloat (total_loss (&fixture), ==, 0);
    }
}

/* A wall divides the sheet into 20 and 22 mm, and each piece lies in the other one's part. */
static void
test_swap_exchanges_places (void)
{
  g_autoptr (InlayJob) job = job_new (102 * MM, 20 * MM);
  InlayRandom random = inlay_random_new (1, 3);
  g_auto (Fixture) fixture = { NULL };

  inlay_job_add_piece (job, 22 * MM, 20 * MM, 1);
  inlay_job_add_piece (job, 60 * MM, 20 * MM, 1);
  inlay_job_add_piece (job, 20 * MM, 20 * MM, 1);
  fixture = fixture_new (job, TRUE);
  add_at (&fixture, 0, 0, 0);
  add_at (&fixture, 1, 20, 0);
  add_at (&fixture, 2, 80, 0);
  g_assert_cmpfloat (total_loss (&fixture), >, 0);
  inlay_nest_draft_lift (fixture.draft, 0);
  g_assert_true (inlay_nest_swap (fixture.draft, 0, 1, &random));
  g_assert_cmpfloat (total_loss (&fixture), ==, 0);
  g_assert_cmpfloat (fixture.draft->items[0].spot.at.x, ==, 80 * MM);
  g_assert_cmpfloat (fixture.draft->items[2].spot.at.x, ==, 0);
}

static void
test_portable_moves_are_the_same (void)
{
  for (guint seed = 0; seed < 6; seed++)
    {
      InlayRandom randoms[2] = { inlay_random_new (seed, 4) };
      g_autoptr (InlayJob) job = job_new_crowded (&randoms[0]);
      g_auto (Fixture) portable = fixture_new (job, FALSE);
      g_auto (Fixture) vectorised = fixture_new (job, TRUE);
      Fixture *fixtures[] = { &portable, &vectorised };

      randoms[1] = randoms[0];
      for (guint i = 0; i < 2; i++)
        {
          fixtures[i]->evaluator->tilts = TRUE;
          insert_all (fixtures[i], &randoms[i]);
          for (guint move = 0; move < 200; move++)
            inlay_nest_move (fixtures[i]->draft, move % fixtures[i]->draft->n_items, &randoms[i]);
        }
      g_assert_cmpfloat (total_loss (&portable), >, 0);
      g_assert_cmpfloat (total_loss (&portable), ==, total_loss (&vectorised));
      g_assert_cmpuint (portable.evaluator->work, ==, vectorised.evaluator->work);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nest/moves/lines", test_lines_beat_a_grid);
  g_test_add_func ("/nest/moves/descent", test_descent_tells_the_loss);
  g_test_add_func ("/nest/moves/only-gap", test_move_finds_the_only_gap);
  g_test_add_func ("/nest/moves/swap", test_swap_exchanges_places);
  g_test_add_func ("/nest/moves/portable", test_portable_moves_are_the_same);
  return g_test_run ();
}
