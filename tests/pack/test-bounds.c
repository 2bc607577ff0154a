/* Checks the bounds against values that are known, and against an exhaustive search. */

#include <math.h>

#include "engine/random.h"
#include "pack/common/bounds.h"
#include "pack/common/dual-feasible.h"

#define MM INLAY_MILLIMETRE
#define CLOSE 1e-9
/* The exhaustive search takes jobs of this many pieces, on sheets of up to 8 by 8 cells. */
#define N_PIECES 6
#define N_SUBSETS (1U << N_PIECES)
#define N_JOBS 300

static InlayJob *
job_on (InlayGoal goal, guint length, guint width)
{
  InlayJob *job = inlay_job_new (goal);

  job->cutting.kerf = 0;
  inlay_job_add_stock (job, length * MM, width * MM)->cost = length > 0 ? 1 : NAN;
  return job;
}

static InlayPiece *
add_piece (InlayJob *job, guint length, guint width, guint quantity, gboolean rotate)
{
  InlayPiece *piece = inlay_job_add_piece (job, length * MM, width * MM, quantity);

  piece->rotate = rotate;
  return piece;
}

static double
bound_of (const InlayJob *job)
{
  g_autoptr (InlayPackProblem) problem = inlay_pack_problem_new (job);

  return inlay_pack_bound (problem);
}

static void
test_known_sheet_counts (void)
{
  static const struct
  {
    guint length, width, quantity, kerf, n_sheets;
  } cases[] = {
    { 50, 50, 8, 0, 2 }, { 50, 50, 9, 0, 3 }, { 51, 51, 7, 0, 7 },  { 34, 34, 9, 0, 3 },
    { 50, 50, 4, 1, 4 }, { 49, 49, 4, 2, 1 }, { 100, 26, 7, 0, 3 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 100, 100);

      job->cutting.kerf = cases[i].kerf * MM;
      add_piece (job, cases[i].length, cases[i].width, cases[i].quantity, FALSE);
      g_assert_cmpfloat_with_epsilon (bound_of (job), cases[i].n_sheets, CLOSE);
    }
}

static void
test_known_mix (void)
{
  g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 100, 100);

  inlay_job_stock (job, 0)->cost = 10;
  inlay_job_add_stock (job, 50 * MM, 50 * MM)->cost = 4;
  add_piece (job, 50, 50, 9, FALSE);
  g_assert_cmpfloat_with_epsilon (bound_of (job), 10 + 10 + 4, CLOSE);
  inlay_job_stock (job, 0)->quantity = 1;
  g_assert_cmpfloat_with_epsilon (bound_of (job), 10 + 5 * 4, CLOSE);
  inlay_job_stock (job, 1)->quantity = 4;
  g_assert_true (isinf (bound_of (job)));
}

static void
test_known_roll_and_fill (void)
{
  g_autoptr (InlayJob) roll = job_on (INLAY_GOAL_SHORTEST_LENGTH, 0, 100);
  g_autoptr (InlayJob) fill = job_on (INLAY_GOAL_FILL, 100, 100);

  add_piece (roll, 30, 60, 3, FALSE);
  g_assert_cmpfloat_with_epsilon (bound_of (roll), 90, CLOSE);
  add_piece (roll, 200, 10, 1, TRUE);
  g_assert_cmpfloat_with_epsilon (bound_of (roll), 200, CLOSE);

  fill->fill_measure = INLAY_FILL_COUNT;
  add_piece (fill, 30, 30, 20, FALSE)->mass = 2;
  g_assert_cmpfloat (bound_of (fill), ==, 9);
  fill->max_mass = 11;
  g_assert_cmpfloat (bound_of (fill), ==, 5);
}

/* No two of the large pieces share a sheet, and no small one fits beside a large one. By area, two
 * sheets would do. */
static void
test_dual_feasible_beats_area (void)
{
  g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 100, 100);
  g_autoptr (InlayPackProblem) problem = NULL;

  add_piece (job, 61, 61, 3, FALSE);
  add_piece (job, 40, 40, 4, FALSE);
  problem = inlay_pack_problem_new (job);
  g_assert_cmpfloat (problem->area / problem->stocks[0].area, <, 2);
  g_assert_cmpfloat_with_epsilon (inlay_pack_sheets_needed (problem, problem->stocks[0].size), 4,
                                  CLOSE);
}

/* Returns the longest row within `room` that the pieces from `first` on can make along x. */
static InlayLength
longest_row (const InlayJob *job, guint first, InlayLength room)
{
  InlayLength longest;

  if (first == job->pieces->len)
    return 0;
  longest = longest_row (job, first + 1, room);
  for (gboolean turned = FALSE; turned <= inlay_job_piece (job, first)->rotate; turned++)
    {
      InlayLength length = inlay_piece_bounds (inlay_job_piece (job, first), turned).length;
      InlayLength row = length <= room ? length + longest_row (job, first + 1, room - length) : 0;

      longest = MAX (longest, row);
    }
  return longest;
}

static void
test_fillable_length_is_exact (void)
{
  InlayRandom random = inlay_random_new (1, 0);

  for (guint trial = 0; trial < N_JOBS; trial++)
    {
      g_autoptr (InlayJob) job = job_on (INLAY_GOAL_CHEAPEST_STOCK, 400, 400);
      g_autoptr (InlayPackProblem) problem = NULL;
      gint64 length = 1 + inlay_random_below (&random, 400);

      for (guint i = 0; i < N_PIECES; i++)
        {
          guint along = 1 + inlay_random_below (&random, 150);

          add_piece (job, along, 1 + inlay_random_below (&random, 150), 1, (trial + i) % 2);
        }
      problem = inlay_pack_problem_new (job);
      g_assert_cmpint (inlay_pack_fillable_length (problem, INLAY_AXIS_X, length) * problem->step,
                       ==, longest_row (job, 0, length * problem->step));
    }
}

/* Tries every position of every piece in `subset`. `taken` has a bit for each cell in use. */
static gboolean
fits (const InlayJob *job, guint subset, guint length, guint width, guint64 taken)
{
  const InlayPiece *piece;
  double area = 0;

  if (subset == 0)
    return TRUE;
  for (guint i = 0; i < N_PIECES; i++)
    area += (subset >> i & 1) * inlay_piece_area (inlay_job_piece (job, i)) / MM / MM;
  if (area > length * width - __builtin_popcountll (taken))
    return FALSE;
  piece = inlay_job_piece (job, __builtin_ctz (subset));
  for (gboolean turned = FALSE; turned <= piece->rotate; turned++)
    {
      InlayRect bounds = inlay_piece_bounds (piece, turned);
      guint along = (guint) (bounds.length / MM), across = (guint) (bounds.width / MM);
      guint64 cells = 0;

      for (guint y = 0; y < across; y++)
        cells |= ((G_GUINT64_CONSTANT (1) << along) - 1) << 8 * y;
      for (guint y = 0; y + across <= width; y++)
        for (guint x = 0; x + along <= length; x++)
          if ((cells << (8 * y + x) & taken) == 0
              && fits (job, subset & (subset - 1), length, width, taken | cells << (8 * y + x)))
            return TRUE;
    }
  return FALSE;
}

static gboolean
fits_stock (const InlayJob *job, guint subset, guint row)
{
  const InlayStock *stock = inlay_job_stock (job, row);

  return fits (job, subset, (guint) (stock->length / MM), (guint) (stock->width / MM), 0);
}

static double
least_cost (const InlayJob *job)
{
  double one_sheet[N_SUBSETS], least[N_SUBSETS] = { 0 };

  for (guint subset = 1; subset < N_SUBSETS; subset++)
    {
      one_sheet[subset] = least[subset] = INFINITY;
      for (guint row = 0; row < job->stock->len; row++)
        if (fits_stock (job, subset, row))
          one_sheet[subset] = fmin (one_sheet[subset], inlay_job_stock (job, row)->cost);
      for (guint part = subset; part != 0; part = (part - 1) & subset)
        least[subset] = fmin (least[subset], one_sheet[part] + least[subset ^ part]);
    }
  return least[N_SUBSETS - 1];
}

static double
most_value (const InlayJob *job)
{
  double most = 0;

  for (guint subset = 1; subset < N_SUBSETS; subset++)
    {
      double value = 0, mass = 0;

      for (guint i = 0; i < N_PIECES; i++)
        {
          value += (subset >> i & 1) * inlay_job_piece (job, i)->value;
          mass += (subset >> i & 1) * inlay_job_piece (job, i)->mass;
        }
      if (value > most && mass <= job->max_mass && fits_stock (job, subset, 0))
        most = value;
    }
  return most;
}

/* Returns a job on stock that is 5 to 7 wide, with pieces whose sides are at most `max_side`. */
static InlayJob *
small_job (InlayGoal goal, guint seed, guint max_side)
{
  InlayRandom random = inlay_random_new (seed, 0);
  InlayJob *job =
      job_on (goal, goal == INLAY_GOAL_SHORTEST_LENGTH ? 0 : 5 + seed % 4, 5 + seed % 3);

  for (guint i = 0; i < N_PIECES; i++)
    {
      guint length = 1 + inlay_random_below (&random, max_side);
      guint width = 2 + inlay_random_below (&random, max_side - 1);
      InlayPiece *piece = add_piece (job, length, width, 1, inlay_random_chance (&random, 0.5));

      piece->value = 1 + inlay_random_below (&random, 20);
      piece->mass = inlay_random_below (&random, 5);
    }
  return job;
}

/* Each exhaustive test also counts how often the bound is exact, so that a useless bound fails. */
static void
test_cost_against_exhaustive_search (void)
{
  guint n_exact = 0;

  for (guint seed = 0; seed < N_JOBS; seed++)
    {
      g_autoptr (InlayJob) job = small_job (INLAY_GOAL_CHEAPEST_STOCK, seed, 5);
      double optimum, bound;

      if (seed % 5 == 0)
        inlay_job_add_stock (job, 4 * MM, 5 * MM)->cost = 0.75;
      optimum = least_cost (job);
      bound = bound_of (job);
      g_assert_cmpfloat (bound, <=, optimum + CLOSE);
      n_exact += bound > optimum - CLOSE;
    }
  g_test_message ("%u bounds are exact", n_exact);
  g_assert_cmpuint (n_exact, >, N_JOBS * 3 / 4);
}

static void
test_value_against_exhaustive_search (void)
{
  guint n_exact = 0;

  for (guint seed = 0; seed < N_JOBS; seed++)
    {
      g_autoptr (InlayJob) job = small_job (INLAY_GOAL_FILL, seed, 4);
      double optimum, bound;

      job->fill_measure = INLAY_FILL_VALUE;
      job->max_mass = seed % 2 ? 8 : INFINITY;
      optimum = most_value (job);
      bound = bound_of (job);
      g_assert_cmpfloat (bound, >=, optimum);
      n_exact += bound == optimum;
    }
  g_test_message ("%u bounds are exact", n_exact);
  g_assert_cmpuint (n_exact, >, N_JOBS / 10);
}

static void
test_length_against_exhaustive_search (void)
{
  guint n_exact = 0;

  for (guint seed = 0; seed < N_JOBS; seed++)
    {
      g_autoptr (InlayJob) job = small_job (INLAY_GOAL_SHORTEST_LENGTH, seed, 3);
      guint width = (guint) (inlay_job_stock (job, 0)->width / MM);
      guint bound = (guint) round (bound_of (job));

      g_assert_cmpuint (bound, >, 0);
      g_assert_false (fits (job, N_SUBSETS - 1, MIN (bound - 1, 8), width, 0));
      n_exact += bound <= 8 && fits (job, N_SUBSETS - 1, bound, width, 0);
    }
  g_test_message ("%u bounds are exact", n_exact);
  g_assert_cmpuint (n_exact, >, N_JOBS / 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bounds/known/sheet-counts", test_known_sheet_counts);
  g_test_add_func ("/bounds/known/mix", test_known_mix);
  g_test_add_func ("/bounds/known/roll-and-fill", test_known_roll_and_fill);
  g_test_add_func ("/bounds/known/dual-feasible-beats-area", test_dual_feasible_beats_area);
  g_test_add_func ("/bounds/exhaustive/fillable-length", test_fillable_length_is_exact);
  g_test_add_func ("/bounds/exhaustive/cost", test_cost_against_exhaustive_search);
  g_test_add_func ("/bounds/exhaustive/value", test_value_against_exhaustive_search);
  g_test_add_func ("/bounds/exhaustive/length", test_length_against_exhaustive_search);
  return g_test_run ();
}
