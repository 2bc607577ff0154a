/* Tiny jobs on a grid of millimetres, against the optimum found by trying every placement. */

#include <math.h>

#include "engine/random.h"
#include "model/check/validate.h"
#include "model/cost/stock-price.h"
#include "model/cost/summary.h"
#include "solve/run.h"

#define MM INLAY_MILLIMETRE
#define MAX_PIECES 5
#define MAX_STOCK_ROWS 3
#define LONGEST_ROLL (6 * MAX_PIECES + 8)

static InlayLength
between (InlayRandom *random, guint least, guint most)
{
  return (least + inlay_random_below (random, most - least + 1)) * MM;
}

static void
add_tiny_stock (InlayJob *job, InlayRandom *random)
{
  gboolean is_roll = job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  InlayLength length = is_roll ? 0 : between (random, 5, 7);
  InlayStock *stock = inlay_job_add_stock (job, length, between (random, 4, 6));

  stock->cost = is_roll ? NAN : 2 + (double) inlay_random_below (random, 4);
  if (inlay_random_chance (random, 0.25))
    {
      InlayRect defect = { .length = MM, .width = MM };

      defect.x = between (random, 0, 4);
      defect.y = between (random, 0, 3);
      inlay_stock_add_defect (stock, defect);
    }
}

static InlayJob *
tiny_job (guint seed)
{
  InlayRandom random = inlay_random_new (seed, 0);
  InlayJob *job = inlay_job_new ((InlayGoal) (seed % 3));
  guint n_pieces =
      3 + inlay_random_below (&random, MAX_PIECES - 2 - (job->goal == INLAY_GOAL_SHORTEST_LENGTH));

  job->cutting.kerf = between (&random, 0, 2) / (2 * MM) * MM;
  job->cutting.guillotine = inlay_random_chance (&random, 0.7);
  job->cutting.max_stages = inlay_random_below (&random, 4);
  job->cutting.first_cut = (InlayFirstCut) inlay_random_below (&random, 3);
  add_tiny_stock (job, &random);
  if (job->goal == INLAY_GOAL_CHEAPEST_STOCK && inlay_random_chance (&random, 0.4))
    add_tiny_stock (job, &random);
  for (guint i = 0; i < n_pieces; i++)
    {
      InlayLength length = between (&random, 1, 5);
      InlayPiece *piece = inlay_job_add_piece (job, length, between (&random, 1, 4), 1);

      piece->rotate = inlay_random_chance (&random, 0.5);
    }
  return job;
}

static gboolean
overlaps_earlier (const InlayJob *job, const InlaySheet *sheet, const InlayRect *rect)
{
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayRect earlier = inlay_placement_rect (job, inlay_sheet_placement (sheet, i));

      if (inlay_rect_overlaps (rect, &earlier))
        return TRUE;
    }
  return FALSE;
}

/* Whether the rows in the bits of `rows` can be added to the sheet, within `length`. */
static gboolean
can_add (const InlayJob *job, InlaySheet *sheet, guint rows, InlayLength length)
{
  guint n_placed = sheet->placements->len;
  guint piece = g_bit_nth_lsf (rows, -1);

  if (rows == 0)
    return TRUE;
  for (gboolean rotated = FALSE; rotated <= inlay_job_piece (job, piece)->rotate; rotated++)
    for (InlayRect rect = inlay_piece_bounds (inlay_job_piece (job, piece), rotated);
         rect.x + rect.length <= length; rect.x += MM)
      for (rect.y = 0; rect.y + rect.width <= inlay_job_stock (job, sheet->stock)->width;
           rect.y += MM)
        {
          gboolean fits;

          if (overlaps_earlier (job, sheet, &rect))
            continue;
          inlay_sheet_place (sheet, piece, rect.x, rect.y, rotated);
          fits = inlay_sheet_validate (job, sheet, NULL)
                 && can_add (job, sheet, rows & (rows - 1), length);
          g_array_set_size (sheet->placements, n_placed);
          if (fits)
            return TRUE;
        }
  return FALSE;
}

static double
area_of (const InlayJob *job, guint rows)
{
  double area = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    if (rows >> row & 1)
      area += inlay_area_in_unit (inlay_job_piece (job, row)->length,
                                  inlay_job_piece (job, row)->width, job->unit);
  return area;
}

static gboolean
sheet_holds (const InlayJob *job, guint stock, guint rows, InlayLength length)
{
  g_autoptr (InlayPlan) plan = inlay_plan_new ();

  return area_of (job, rows)
             <= inlay_area_in_unit (length, inlay_job_stock (job, stock)->width, job->unit)
         && can_add (job, inlay_plan_add_sheet (plan, stock, 1), rows, length);
}

static double
least_cost (const InlayJob *job, guint all)
{
  double costs[1 << MAX_PIECES] = { 0 };

  for (guint rows = 1; rows <= all; rows++)
    {
      costs[rows] = INFINITY;
      for (guint part = (rows - 1) & rows; part > 0; part = (part - 1) & rows)
        costs[rows] = fmin (costs[rows], costs[part] + costs[rows ^ part]);
      for (guint i = 0; i < job->stock->len; i++)
        if (inlay_job_stock (job, i)->cost < costs[rows]
            && sheet_holds (job, i, rows, inlay_job_stock (job, i)->length))
          costs[rows] = inlay_job_stock (job, i)->cost;
    }
  return costs[all];
}

/* Not finite if some piece has to be left out of a job that must place them all. */
static double
optimum_of (const InlayJob *job)
{
  guint all = (1U << job->pieces->len) - 1;
  double most = 0;

  if (job->goal == INLAY_GOAL_CHEAPEST_STOCK)
    return least_cost (job, all);
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    {
      /* With one stage along the roll, the pieces may not fit at any length. */
      gboolean is_narrow = job->cutting.guillotine && job->cutting.max_stages == 1;

      for (guint length = 1; length <= (is_narrow ? 8 : LONGEST_ROLL); length++)
        if (sheet_holds (job, 0, all, length * MM))
          return length;
      return INFINITY;
    }
  for (guint rows = all; rows > 0; rows--)
    if (area_of (job, rows) > most && sheet_holds (job, 0, rows, inlay_job_stock (job, 0)->length))
      most = area_of (job, rows);
  return most;
}

static void
test_against_the_optimum (void)
{
  guint n_jobs = g_test_slow () ? 3000 : 60, n_known = 0, n_reached = 0, n_proven = 0;

  for (guint seed = 0; seed < n_jobs; seed++)
    {
      g_autoptr (InlayJob) job = tiny_job (seed);
      InlayRunOptions options = inlay_run_options_default ();
      double sign = inlay_job_maximises (job) ? -1 : 1, optimum = optimum_of (job);
      g_autoptr (GError) error = NULL;
      g_autoptr (InlayPlan) plan = NULL;
      InlayProgress progress;
      gboolean reached;

      if (!isfinite (optimum))
        continue;
      options.generations = 3;
      options.threads = 1;
      plan = inlay_solve (job, &options, &progress, &error);
      g_assert_no_error (error);
      reached =
          progress.best == optimum && (job->goal == INLAY_GOAL_FILL || plan->unplaced->len == 0);
      if (!reached)
        g_test_message ("job %u: %g, where %g is possible", seed, progress.best, optimum);
      g_assert_false (sign * progress.bound > sign * optimum);
      g_assert_true (plan->unplaced->len > 0 || sign * progress.best >= sign * optimum);
      g_assert_true (reached || !progress.proven);
      n_known++;
      n_reached += reached;
      n_proven += progress.proven;
    }
  g_test_message ("%u jobs, %u at the optimum, %u proven", n_known, n_reached, n_proven);
  g_assert_cmpfloat (n_reached, >=, 0.95 * n_known);
  g_assert_cmpfloat (n_proven, >=, 0.4 * n_known);
}

/* The first row has no limit and holds any piece, so every piece can be placed. */
static InlayJob *
tiny_priced_job (guint seed)
{
  static const double prices[] = { NAN, NAN, NAN, 0, 0, 1.5, 3, 3, 4.49 };
  InlayRandom random = inlay_random_new (seed, 1);
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  job->cutting.guillotine = seed % 2 == 0;
  for (guint row = 0; row < MAX_STOCK_ROWS; row++)
    {
      InlayLength length = between (&random, row == 0 ? 4 : 2, 6);
      InlayStock *stock = inlay_job_add_stock (job, length, between (&random, row == 0 ? 3 : 2, 5));

      stock->cost = prices[inlay_random_below (&random, G_N_ELEMENTS (prices))];
      stock->offcut = row > 0 && inlay_random_chance (&random, 0.5);
      if (stock->offcut)
        stock->quantity = 1 + inlay_random_below (&random, 2);
    }
  for (guint n_pieces = 2 + inlay_random_below (&random, 3); n_pieces > 0; n_pieces--)
    {
      InlayLength length = between (&random, 1, 4);
      InlayPiece *piece = inlay_job_add_piece (job, length, between (&random, 1, 3), 1);

      piece->rotate = inlay_random_chance (&random, 0.5);
    }
  return job;
}

/* What some sheets come to. The expense ranks first. */
typedef struct
{
  double expense, area;
} Total;

static Total
add_sheets (Total total, const InlayJob *job, guint row, guint count)
{
  const InlayStock *stock = inlay_job_stock (job, row);
  double area = inlay_area_in_unit (stock->length, stock->width, INLAY_UNIT_MM);
  double price = inlay_stock_price (job, stock);

  if (isnan (price))
    price = stock->offcut ? 0 : area;
  return (Total){ total.expense + count * price, total.area + count * area };
}

static gboolean
is_lower (Total a, Total b)
{
  return fabs (a.expense - b.expense) > 1e-9 ? a.expense < b.expense : a.area < b.area;
}

/* Tries every way to cut the pieces in the bits of `rows` from the sheets that are left. */
static Total
least_total (const InlayJob *job, guint rows, guint *sheets_left)
{
  Total least = { rows == 0 ? 0 : G_MAXFLOAT, 0 };

  for (guint part = rows; part > 0; part = (part - 1) & rows)
    for (guint i = 0; i < job->stock->len && (part & rows & -rows) != 0; i++)
      if (sheets_left[i] > 0 && sheet_holds (job, i, part, inlay_job_stock (job, i)->length))
        {
          Total total;

          sheets_left[i]--;
          total = add_sheets (least_total (job, rows ^ part, sheets_left), job, i, 1);
          sheets_left[i]++;
          if (is_lower (total, least))
            least = total;
        }
  return least;
}

static InlayPlan *
solve_in_unit (InlayJob *job, InlayUnit unit, InlayProgress *progress)
{
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (GError) error = NULL;
  InlayPlan *plan;

  job->unit = unit;
  options.generations = 4;
  options.threads = 1;
  plan = inlay_solve (job, &options, progress, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (plan->unplaced->len, ==, 0);
  return plan;
}

static void
assert_same_stock (const InlayPlan *a, const InlayPlan *b)
{
  g_assert_cmpuint (a->sheets->len, ==, b->sheets->len);
  for (guint i = 0; i < a->sheets->len; i++)
    {
      g_assert_cmpuint (inlay_plan_sheet (a, i)->stock, ==, inlay_plan_sheet (b, i)->stock);
      g_assert_cmpuint (inlay_plan_sheet (a, i)->count, ==, inlay_plan_sheet (b, i)->count);
    }
}

static void
test_prices_against_the_optimum (void)
{
  guint n_jobs = g_test_slow () ? 1000 : 60, n_reached = 0, n_proven = 0;

  for (guint seed = 0; seed < n_jobs; seed++)
    {
      g_autoptr (InlayJob) job = tiny_priced_job (seed);
      InlayProgress progress;
      g_autoptr (InlayPlan) in_metres = solve_in_unit (job, INLAY_UNIT_M, NULL);
      g_autoptr (InlayPlan) in_inches = solve_in_unit (job, INLAY_UNIT_IN, NULL);
      g_autoptr (InlayPlan) plan = solve_in_unit (job, INLAY_UNIT_MM, &progress);
      guint sheets_left[MAX_STOCK_ROWS];
      Total found = { 0 }, optimum;

      assert_same_stock (plan, in_metres);
      assert_same_stock (plan, in_inches);
      for (guint row = 0; row < MAX_STOCK_ROWS; row++)
        sheets_left[row] = inlay_job_stock (job, row)->quantity;
      optimum = least_total (job, (1U << job->pieces->len) - 1, sheets_left);
      for (guint i = 0; i < plan->sheets->len; i++)
        found = add_sheets (found, job, inlay_plan_sheet (plan, i)->stock,
                            inlay_plan_sheet (plan, i)->count);
      g_assert_false (is_lower (found, optimum));
      if (is_lower (optimum, found))
        {
          g_test_message ("job %u: %g on %g mm², where %g on %g mm² is possible", seed,
                          found.expense, found.area, optimum.expense, optimum.area);
          g_assert_false (progress.proven);
        }
      else
        n_reached++;
      n_proven += progress.proven;
    }
  g_test_message ("%u jobs, %u at the optimum, %u proven", n_jobs, n_reached, n_proven);
  g_assert_cmpfloat (n_reached, >=, 0.98 * n_jobs);
  g_assert_cmpfloat (n_proven, >=, 0.4 * n_jobs);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/brute-force/against-the-optimum", test_against_the_optimum);
  g_test_add_func ("/brute-force/prices", test_prices_against_the_optimum);
  return g_test_run ();
}
