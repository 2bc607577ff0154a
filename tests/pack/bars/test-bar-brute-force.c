/* The search and its bound must agree with a search of all subsets, which shares no code with it.
 */

#include <math.h>

#include "model/cost/stock-price.h"
#include "pack/bars/bar-runs.h"

#define MAX_PIECES 7
#define N_SETS (1U << MAX_PIECES)
#define NOWHERE INLAY_ENDLESS
#define TOLERANCE 1e-9

typedef struct
{
  double profit, cost, stock_length;
} Outcome;

static gboolean
is_better (Outcome a, Outcome b)
{
  if (fabs (a.profit - b.profit) > TOLERANCE)
    return a.profit > b.profit;
  return fabs (a.cost - b.cost) > TOLERANCE ? a.cost < b.cost : a.stock_length < b.stock_length;
}

/* Returns where a piece ends if it lies as far left as it can from `x` on. */
static InlayLength
earliest_end (const InlayStock *stock, InlayLength x, InlayLength length)
{
  for (guint i = 0; i < stock->defects->len; i++)
    {
      const InlayRect *knot = &g_array_index (stock->defects, InlayDefect, i).rect;

      if (x < knot->x + knot->length && x + length > knot->x)
        return earliest_end (stock, knot->x + knot->length, length);
    }
  return x + length <= stock->length - stock->trim[INLAY_EDGE_RIGHT] ? x + length : NOWHERE;
}

/* Updates the cheapest way to cut each set of pieces with the bars of one more stock row. */
static void
use_stock (const InlayJob *job, const InlayStock *stock, const GPtrArray *pieces, Outcome *cheapest)
{
  guint n_sets = 1U << pieces->len;
  InlayLength ends[N_SETS] = { stock->trim[INLAY_EDGE_LEFT] - job->cutting.kerf };

  for (guint set = 1; set < n_sets; set++)
    {
      ends[set] = NOWHERE;
      for (guint last = 0; last < pieces->len; last++)
        if (set >> last & 1)
          {
            const InlayPiece *piece = pieces->pdata[last];
            InlayLength x = ends[set ^ 1U << last] + job->cutting.kerf;

            ends[set] = MIN (ends[set], earliest_end (stock, x, piece->length));
          }
    }
  for (guint bar = 0; bar < MIN (inlay_stock_available (job, stock), pieces->len); bar++)
    for (guint set = n_sets - 1; set > 0; set--)
      for (guint part = set; part > 0; part = (part - 1) & set)
        {
          Outcome outcome = cheapest[set ^ part];

          outcome.cost += inlay_stock_cost (job, stock);
          outcome.stock_length += inlay_length_in_unit (stock->length, job->unit);
          if (ends[part] != NOWHERE && isfinite (outcome.cost)
              && is_better (outcome, cheapest[set]))
            cheapest[set] = outcome;
        }
}

static double
profit_of (const InlayJob *job, const InlayPiece *piece)
{
  return job->goal == INLAY_GOAL_FILL ? inlay_piece_value (job, piece)
                                      : inlay_length_in_unit (piece->length, job->unit);
}

static Outcome
brute_force (const InlayJob *job)
{
  g_autoptr (GPtrArray) pieces = g_ptr_array_new ();
  Outcome cheapest[N_SETS] = { 0 }, best = { 0 };

  for (guint row = 0; row < job->pieces->len; row++)
    for (guint copy = 0; copy < inlay_job_piece (job, row)->quantity; copy++)
      g_ptr_array_add (pieces, inlay_job_piece (job, row));
  for (guint set = 1; set < N_SETS; set++)
    cheapest[set].cost = INFINITY;
  for (guint row = 0; row < job->stock->len; row++)
    use_stock (job, inlay_job_stock (job, row), pieces, cheapest);
  for (guint set = 1; set < 1U << pieces->len; set++)
    {
      Outcome outcome = cheapest[set];
      double mass = 0;

      for (guint i = 0; i < pieces->len; i++)
        if (set >> i & 1)
          {
            outcome.profit += profit_of (job, pieces->pdata[i]);
            mass += ((const InlayPiece *) pieces->pdata[i])->mass;
          }
      if (isfinite (outcome.cost) && mass <= job->max_mass + TOLERANCE && is_better (outcome, best))
        best = outcome;
    }
  return best;
}

static Outcome
outcome_of (const InlayJob *job, const InlayPlan *plan)
{
  Outcome outcome = { 0 };

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      const InlayStock *stock = inlay_job_stock (job, sheet->stock);

      outcome.cost += inlay_stock_cost (job, stock) * sheet->count;
      outcome.stock_length += inlay_length_in_unit (stock->length, job->unit) * sheet->count;
      for (guint k = 0; k < sheet->placements->len; k++)
        outcome.profit +=
            sheet->count
            * profit_of (job, inlay_job_piece (job, inlay_sheet_placement (sheet, k)->piece));
    }
  return outcome;
}

static void
test_tiny_jobs (void)
{
  guint n_jobs = g_test_thorough () ? 5000 : 300, n_done = 0;

  for (guint seed = 0; seed < n_jobs; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      g_autoptr (InlayJob) job = bar_job_new_random (&random, 1 + seed % MAX_PIECES, 24, 2);
      g_auto (BarRun) run = bar_run (job, (BarRunOptions){ .seed = seed, .generations = 12 });
      Outcome best = brute_force (job), found = outcome_of (job, run.plan);

      g_test_message ("The seed is %u.", seed);
      n_done += run.is_done;
      g_assert_cmpfloat_with_epsilon (found.profit, best.profit, TOLERANCE);
      if (job->goal == INLAY_GOAL_FILL)
        {
          g_assert_cmpfloat (run.bound, >=, best.profit - TOLERANCE);
          continue;
        }
      g_assert_cmpfloat_with_epsilon (found.cost, best.cost, TOLERANCE);
      g_assert_cmpfloat (found.stock_length, ==, best.stock_length);
      if (run.plan->unplaced->len == 0)
        g_assert_cmpfloat (run.bound, <=, best.cost + TOLERANCE);
    }
  /* A bound that is sound but useless would pass everything above. */
  g_test_message ("%u of %u jobs ended early.", n_done, n_jobs);
  g_assert_cmpuint (n_done, >, n_jobs * 2 / 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bars/brute-force/tiny-jobs", test_tiny_jobs);
  return g_test_run ();
}
