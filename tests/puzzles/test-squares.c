#include "base/maxima.h"
#include "model/check/validate.h"
#include "puzzles/squares/enlarge.h"
#include "puzzles/squares/skyline.h"
#include "support/run-checks.h"

static InlayJob *
board_of (guint side)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_SQUARES);

  job->side = side;
  return job;
}

static void
assert_valid (const InlayTiling *tiling)
{
  g_autoptr (InlayJob) job = board_of (tiling->side);
  g_autoptr (InlayPlan) plan = inlay_tiling_to_plan (tiling);
  g_autoptr (GError) error = NULL;

  inlay_plan_validate (job, plan, &error);
  g_assert_no_error (error);
}

/* Returns the least waste of any tiling that adds squares of at most `max`, by trying every place.
 */
static guint
least_waste (InlayTiling *tiling, guint max)
{
  guint min = inlay_tiling_waste (tiling);

  for (guint side = max; side > 0; side--)
    for (guint cell = 0; cell < tiling->side * tiling->side; cell++)
      if (inlay_tiling_max_side_at (tiling, cell % tiling->side, cell / tiling->side) >= side)
        {
          guint waste;

          inlay_tiling_add (tiling, cell % tiling->side, cell / tiling->side, side);
          waste = least_waste (tiling, side - 1);
          min = MIN (min, waste);
          tiling->n_tiles--;
        }
  return min;
}

static void
test_tiny_boards (void)
{
  for (guint side = 2; side <= 8; side++)
    {
      g_autoptr (InlayJob) job = board_of (side);
      InlayTiling empty = { .side = side };
      guint optimum = least_waste (&empty, side - 1);

      g_assert_cmpuint (inlay_squares_waste_bound (side), <=, optimum);
      g_assert_cmpfloat (run_check (job, run_on_two_islands (1)), ==, optimum);
    }
}

static void
test_completions (void)
{
  guint n_found = 0;

  for (guint seed = 0; seed < 120; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      InlayTiling tiling = { .side = INLAY_SKYLINE_MAX_SIDE - seed };
      InlayCompletion completion = {
        .allowed = ~((InlaySideSet) 1 << 5),
        .max_waste = tiling.side * tiling.side / 4,
        .max_steps = 5000,
      };
      guint64 steps = 0;

      if (!inlay_tiling_complete (&tiling, &completion, &random, &steps))
        continue;
      n_found++;
      assert_valid (&tiling);
      g_assert_cmpuint (inlay_tiling_waste (&tiling), <=, completion.max_waste);
      g_assert_cmpuint (steps, <=, completion.max_steps);
      g_assert_false (inlay_tiling_uses (&tiling, 5));

      inlay_tiling_transform (&tiling, seed % 8);
      assert_valid (&tiling);
      if (seed % 10 == 0)
        {
          guint side = tiling.side + inlay_random_below (&random, 800);
          InlayTiling large = inlay_tiling_enlarge (&tiling, side, &random);

          g_assert_cmpuint (large.side, ==, side);
          assert_valid (&large);
        }
    }
  g_assert_cmpuint (n_found, >, 60);
}

static void
test_finds_and_resumes (void)
{
  g_autoptr (InlayJob) job = board_of (21);
  InlayRunOptions options = run_on_two_islands (2);
  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, NULL, NULL);

  options.generations = 0;
  g_assert_cmpfloat (run_check (job, options), ==, 2 * 20);
  options.start = plan;
  options.resume = TRUE;
  /* This is the optimum, by OEIS A334905. */
  g_assert_cmpfloat (run_check (job, options), ==, 12);
}

static void
test_large_boards (void)
{
  static const guint sides[] = { 101, 997, INLAY_MAX_BOARD_SIDE };

  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    {
      g_autoptr (InlayJob) job = board_of (sides[i]);

      g_assert_cmpfloat (run_check (job, run_on_two_islands (1)), <=, 2 * (sides[i] - 1));
      run_check_cancelled (job, run_on_two_islands (-1));
    }
}

/* There are more islands than reduced sides for a large board. */
static void
test_most_islands (void)
{
  g_autoptr (InlayJob) job = board_of (150);
  InlayRunOptions options = run_on_two_islands (0);

  options.settings = (const char *const[]){ "islands=" G_STRINGIFY (INLAY_MAX_THREADS), NULL };
  g_assert_cmpfloat (run_check (job, options), <=, 2 * 149);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/squares/tiny-boards", test_tiny_boards);
  g_test_add_func ("/squares/completions", test_completions);
  g_test_add_func ("/squares/finds-and-resumes", test_finds_and_resumes);
  g_test_add_func ("/squares/large-boards", test_large_boards);
  g_test_add_func ("/squares/most-islands", test_most_islands);
  return g_test_run ();
}
