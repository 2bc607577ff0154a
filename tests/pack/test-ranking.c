/* Checks the policies that the searches share: the ranking, the stop rule and the stock trade. */

#include <math.h>

#include "pack/common/measure.h"
#include "pack/common/stock-trade.h"
#include "pack/common/stop-rule.h"

#define MM INLAY_MILLIMETRE

/* Each plan of `best_first` must beat all later ones. */
static void
assert_order (const InlayJob *job, const InlayPlanMeasures *best_first, guint n_plans)
{
  for (guint i = 0; i < n_plans; i++)
    {
      InlayIndividual better = inlay_ranking_rate (job, &best_first[i], NULL);

      g_assert_cmpfloat (inlay_ranking_get_offcut (job, &better), ==, best_first[i].offcut);
      for (guint k = i + 1; k < n_plans; k++)
        {
          InlayIndividual worse = inlay_ranking_rate (job, &best_first[k], NULL);

          g_assert_cmpint (inlay_individual_compare (&better, &worse), <, 0);
        }
    }
}

static void
test_order_of_terms (void)
{
  static const InlayPlanMeasures offcut_first[] = {
    { .search_cost = 1, .offcut = 9, .cuts = 7 }, { .search_cost = 1, .offcut = 9, .cuts = 7.5 },
    { .search_cost = 1, .offcut = 8, .cuts = 2 }, { .search_cost = 2, .offcut = 99 },
    { .value_left_out = 1, .offcut = 99 },
  };
  static const InlayPlanMeasures cuts_first[] = {
    { .search_cost = 1, .offcut = 9, .cuts = 2.25 },
    { .search_cost = 1, .offcut = 9, .cuts = 2.5 },
    { .search_cost = 1, .offcut = 8, .cuts = 2 },
    { .search_cost = 1, .offcut = 99, .cuts = 3 },
    { .search_cost = 2, .offcut = 99 },
  };
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  assert_order (job, offcut_first, G_N_ELEMENTS (offcut_first));
  job->cutting.fewer_cuts_first = TRUE;
  assert_order (job, cuts_first, G_N_ELEMENTS (cuts_first));
  g_assert_cmpfloat (inlay_ranking_round_cost (0.1 + 0.2), ==, inlay_ranking_round_cost (0.3));
}

static void
test_meets_bounds (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  const InlayPlanBounds bounds = { .score = 5, .search_cost = 0.3 };
  InlayIndividual cheapest =
      inlay_ranking_rate (job, &(InlayPlanMeasures){ 4, 0, 0.1 + 0.2 }, NULL);
  InlayIndividual costlier = inlay_ranking_rate (job, &(InlayPlanMeasures){ 4, 0, 0.3001 }, NULL);
  InlayIndividual partial = inlay_ranking_rate (job, &(InlayPlanMeasures){ 5, 1, 0.1 }, NULL);

  g_assert_true (inlay_ranking_meets_bounds (job, &bounds, &cheapest));
  g_assert_false (inlay_ranking_meets_bounds (job, &bounds, &costlier));
  g_assert_false (inlay_ranking_meets_bounds (job, &bounds, &partial));
  job->goal = INLAY_GOAL_FILL;
  g_assert_true (inlay_ranking_meets_bounds (job, &bounds, &costlier));
  g_assert_true (inlay_ranking_meets_bounds (job, &bounds, &partial));
  partial.score = 4.999;
  g_assert_false (inlay_ranking_meets_bounds (job, &bounds, &partial));
}

static void
test_offcut_needs_size_and_no_defect (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPackProblem) problem = NULL;

  job->cutting.kerf = MM;
  job->cutting.offcut_length = job->cutting.offcut_width = 20 * MM;
  inlay_stock_add_defect (inlay_job_add_stock (job, 100 * MM, 50 * MM),
                          (InlayRect){ 40 * MM, 0, 10 * MM, 10 * MM });
  inlay_job_add_piece (job, 10 * MM, 10 * MM, 1);
  problem = inlay_pack_problem_new (job);
  g_assert_cmpfloat (inlay_pack_end_offcut (problem, 0, INLAY_AXIS_X, 80), ==, 20 * 50);
  g_assert_cmpfloat (inlay_pack_end_offcut (problem, 0, INLAY_AXIS_X, 81), ==, 0);
  g_assert_cmpfloat (inlay_pack_end_offcut (problem, 0, INLAY_AXIS_X, 49), ==, 0);
}

static InlaySearchStatus
status_at (const InlayStopRule *rule, guint64 generation, guint64 improved_at,
           gboolean meets_bounds)
{
  InlaySearchState state = { .generation = generation, .improved_at = improved_at };

  return inlay_stop_rule_get_status (rule, &state, meets_bounds);
}

static void
test_stop_rule (void)
{
  InlayStopRule rule = inlay_stop_rule_new (40, 1, TRUE);

  g_assert_cmpint (status_at (&rule, 139, 139, FALSE), ==, INLAY_SEARCH_GOING);
  g_assert_cmpint (status_at (&rule, 140, 139, FALSE), ==, INLAY_SEARCH_STALLED);
  g_assert_cmpint (status_at (&rule, 19, 10, TRUE), ==, INLAY_SEARCH_GOING);
  g_assert_cmpint (status_at (&rule, 20, 10, TRUE), ==, INLAY_SEARCH_DONE);
  g_assert_cmpint (status_at (&rule, 40, 40, TRUE), ==, INLAY_SEARCH_DONE);
  rule.gained_at = 1000;
  g_assert_cmpint (status_at (&rule, 1499, 1000, FALSE), ==, INLAY_SEARCH_GOING);
  g_assert_cmpint (status_at (&rule, 1500, 1000, FALSE), ==, INLAY_SEARCH_STALLED);
  rule = inlay_stop_rule_new (40, 1, FALSE);
  g_assert_cmpint (status_at (&rule, 0, 0, TRUE), ==, INLAY_SEARCH_DONE);
}

/* The pieces fill nine quarters of a large sheet, and only one small sheet is to hand. */
static void
test_stock_trade (void)
{
  static const InlayTradeOptions options = { 100, INLAY_TRADE_MAX_TAKEN, 0.3, 0.02 };
  static const InlayUsedSheet sheets[] = { { 0, 3 }, { 0, 4 }, { 0, 2 } };
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPackProblem) problem = NULL;

  job->cutting.kerf = 0;
  inlay_job_add_stock (job, 100 * MM, 100 * MM)->cost = 10;
  inlay_job_add_stock (job, 50 * MM, 50 * MM)->cost = 4;
  inlay_job_stock (job, 1)->quantity = 1;
  inlay_job_add_piece (job, 50 * MM, 50 * MM, 9);
  problem = inlay_pack_problem_new (job);
  for (guint seed = 0; seed < 20; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      g_autoptr (GArray) mix =
          inlay_stock_trade_choose (problem, sheets, 3, INFINITY, &options, &random);
      g_autoptr (GArray) fallback =
          inlay_stock_trade_choose (problem, sheets, 3, 23, &options, &random);
      double cost = 0;

      for (guint i = 0; i < mix->len; i++)
        cost += inlay_job_stock (job, g_array_index (mix, guint, i))->cost;
      g_assert_cmpfloat (cost, ==, 24);
      g_assert_cmpuint (g_array_index (fallback, guint, 2), ==, INLAY_NO_STOCK);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/ranking/order-of-terms", test_order_of_terms);
  g_test_add_func ("/ranking/meets-bounds", test_meets_bounds);
  g_test_add_func ("/ranking/offcut-needs-size-and-no-defect",
                   test_offcut_needs_size_and_no_defect);
  g_test_add_func ("/ranking/stop-rule", test_stop_rule);
  g_test_add_func ("/ranking/stock-trade", test_stock_trade);
  return g_test_run ();
}
