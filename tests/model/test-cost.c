/* Banding, grain, and what a plan comes to. Every figure is worked out by hand. */

#include <math.h>

#include "model/cost/banding.h"
#include "model/cost/cost.h"
#include "model/cost/stock-price.h"
#include "model/cost/summary.h"
#include "model/fixture.h"
#include "model/material/grain.h"
#include "model/saw/cuts.h"

#define CLOSE 1e-9

static const char doors[] =
    "'kind': 'sheets', 'cutting': {'cost_per_cut': 0.5, 'cost_per_metre': 2},"
    "'banding': {'overlength': 50, 'prices': [{'name': 'Oak', 'cost_per_metre': 3}]},"
    "'stock': [{'material': 'Oak', 'length': 2000, 'width': 500, 'cost': 40},"
    "          {'material': 'MDF', 'length': 1000, 'width': 1000, 'cost': 7}],"
    "'pieces': [{'material': 'Oak', 'length': 700, 'width': 500, 'quantity': 3,"
    "            'bands': {'left': {'name': 'Oak', 'thickness': 2},"
    "                      'top': {'name': 'White', 'thickness': 1}}},"
    "           {'material': 'MDF', 'length': 1000, 'width': 1000, 'follows_material': true}],"
    "'plan': {'sheets': [{'stock': 0, 'count': 3, 'placements': [{'piece': 0, 'x': 0, 'y': 0}]},"
    "                    {'stock': 1, 'placements': [{'piece': 1, 'x': 0, 'y': 0}]}]}";

static void
test_finished_size (void)
{
  g_autoptr (InlayJob) job = fixture_job (doors, NULL);
  InlayPiece *door = inlay_job_piece (job, 0);
  InlayLength length, width;

  inlay_piece_finished_size (job, door, &length, &width);
  g_assert_cmpint (length, ==, 702 * MM);
  g_assert_cmpint (width, ==, 501 * MM);

  job->banding.finished_sizes = TRUE;
  job->banding.allowance = 5 * MM;
  inlay_piece_set_finished_size (job, door, 600 * MM, 400 * MM);
  g_assert_cmpint (door->length, ==, 603 * MM);
  g_assert_cmpint (door->width, ==, 404 * MM);
  g_assert_cmpint (inlay_piece_band_length (job, door, INLAY_EDGE_TOP), ==, 650 * MM);
  g_assert_cmpint (inlay_piece_band_length (job, door, INLAY_EDGE_BOTTOM), ==, 0);
}

static void
test_grain (void)
{
  g_autoptr (InlayJob) job = fixture_job (doors, NULL);

  inlay_job_set_grained (job, "Oak", TRUE);
  inlay_job_set_grained (job, "MDF", TRUE);
  g_assert_true (inlay_job_piece (job, 0)->rotate);
  g_assert_false (inlay_job_piece (job, 1)->rotate);
  inlay_job_set_grained (job, "MDF", FALSE);
  g_assert_true (inlay_job_piece (job, 1)->rotate);
}

static void
test_bill (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = fixture_job (doors, &plan);

  inlay_plan_add_cuts (job, plan);

  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);
  const InlayBandPurchase *bands = &g_array_index (bill->bands, InlayBandPurchase, 0);
  const InlayMaterialCost *materials = &g_array_index (bill->materials, InlayMaterialCost, 0);

  g_assert_cmpuint (bill->bands->len, ==, 2);
  g_assert_cmpint (bands[0].length, ==, 3 * 551 * MM);
  g_assert_cmpint (bands[1].length, ==, 3 * 752 * MM);
  g_assert_true (isnan (bands[1].cost));
  g_assert_cmpfloat_with_epsilon (bill->cost.stock, 3 * 40 + 7, CLOSE);
  g_assert_cmpfloat_with_epsilon (bill->cost.banding, 3 * 0.551 * 3, CLOSE);
  g_assert_cmpfloat_with_epsilon (bill->cost.cutting, 3 * (0.5 + 0.5 * 2), CLOSE);
  g_assert_cmpfloat_with_epsilon (bill->cost.total, 136.459, CLOSE);
  g_assert_cmpuint (bill->materials->len, ==, 2);
  g_assert_cmpfloat_with_epsilon (materials[0].cost.total, 129.459, CLOSE);
  g_assert_cmpfloat_with_epsilon (materials[1].cost.total, 7, CLOSE);

  InlaySummary summary = inlay_plan_summarise (job, plan);

  g_assert_cmpfloat (summary.objective, ==, 127);
  g_assert_cmpuint (summary.n_sheets, ==, 4);
  g_assert_cmpuint (summary.n_cuts, ==, 3);
  g_assert_cmpfloat_with_epsilon (summary.share_used, 2.05 / 4, CLOSE);
  g_assert_cmpint (summary.largest_offcut.length, ==, 1300 * MM);
}

static void
test_incomplete_bill (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = fixture_job (doors, &plan);
  g_autoptr (InlayBill) of_sheets = NULL;
  g_autoptr (InlayBill) of_offcuts = NULL;

  inlay_job_stock (job, 0)->cost = NAN;
  of_sheets = inlay_plan_bill (job, plan);
  g_assert_cmpfloat (of_sheets->cost.stock, ==, 7);
  g_assert_cmpuint (of_sheets->cost.n_unpriced, ==, 3);
  g_assert_cmpuint (g_array_index (of_sheets->materials, InlayMaterialCost, 1).cost.n_unpriced, ==,
                    0);
  g_assert_cmpfloat (inlay_plan_summarise (job, plan).objective, ==, 4 * 7);

  inlay_job_stock (job, 0)->offcut = TRUE;
  of_offcuts = inlay_plan_bill (job, plan);
  g_assert_cmpuint (of_offcuts->cost.n_unpriced, ==, 0);
  g_assert_cmpfloat (inlay_plan_summarise (job, plan).objective, ==, 7);
}

static void
test_missing_prices (void)
{
  g_autoptr (InlayJob) job = fixture_job (
      "'kind': 'sheets', 'unit': 'm', 'pieces': [{'length': 1, 'width': 1}], 'stock': ["
      "{'length': 1, 'width': 1}, {'length': 3, 'width': 1, 'offcut': true},"
      "{'length': 2, 'width': 1, 'offcut': true}, {'length': 2, 'width': 1, 'material': 'Oak'},"
      "{'length': 4, 'width': 1}, {'length': 6, 'width': 1}]",
      NULL);
  /* Each step gives one more row a price. */
  static const struct
  {
    guint row;
    double price;
    double sheet_cost; /* of row 0 */
  } steps[] = { { 5, 0, 1 }, { 2, 4, 2 }, { 3, 80, 40 }, { 4, 20, 5 }, { 5, 50, 7 } };

  g_assert_true (isnan (inlay_stock_price (job, inlay_job_stock (job, 1))));
  g_assert_cmpfloat (inlay_stock_cost (job, inlay_job_stock (job, 1)), ==, 3);
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      inlay_job_stock (job, steps[i].row)->cost = steps[i].price;
      g_assert_cmpfloat_with_epsilon (inlay_stock_cost (job, inlay_job_stock (job, 0)),
                                      steps[i].sheet_cost, CLOSE);
      g_assert_cmpfloat (inlay_stock_cost (job, inlay_job_stock (job, 1)), ==, 0);
    }
}

static void
test_objectives (void)
{
  static const struct
  {
    const char *job;
    double objective;
  } cases[] = {
    { "'kind': 'roll', 'unit': 'cm', 'stock': [{'width': 9}], 'pieces': [{'length': 4, 'width': "
      "7}],"
      "'plan': {'sheets': [{'stock': 0, 'placements': [{'piece': 0, 'x': 1, 'y': 0, "
      "'rotated': true}]}]}",
      8 },
    { "'kind': 'fill', 'goal': 'value', 'stock': [{'length': 9, 'width': 9}],"
      "'pieces': [{'length': 2, 'width': 3}, {'length': 1, 'width': 1, 'value': 0.5}],"
      "'plan': {'sheets': [{'stock': 0, 'placements': [{'piece': 0, 'x': 0, 'y': 0},"
      "{'piece': 1, 'x': 5, 'y': 0}]}]}",
      6.5 },
    { "'kind': 'squares', 'side': 5, 'plan': {'squares': [{'x': 0, 'y': 0, 'side': 4}]}", 9 },
    /* The long edges weigh 2 at a distance of 1; the short ones weigh 1 at 1 and at 3. */
    { "'kind': 'points', 'count': 2, 'region': [[0, 0], [4, 0], [4, 2], [0, 2]],"
      "'plan': {'points': [[1, 1], [3, 1]]}",
      0.5 + (2 + 2 + 1 + 1 / 3.0) / 4 },
    { "'kind': 'points', 'goal': 'spacing', 'count': 2, 'region': [[0, 0], [4, 0], [4, 2], [0, 2]],"
      "'plan': {'points': [[1, 1], [2.5, 1]]}",
      0.75 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (InlayPlan) plan = NULL;
      g_autoptr (InlayJob) job = fixture_job (cases[i].job, &plan);

      g_assert_cmpfloat_with_epsilon (inlay_plan_summarise (job, plan).objective,
                                      cases[i].objective, CLOSE);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cost/finished-size", test_finished_size);
  g_test_add_func ("/cost/grain", test_grain);
  g_test_add_func ("/cost/bill", test_bill);
  g_test_add_func ("/cost/incomplete-bill", test_incomplete_bill);
  g_test_add_func ("/cost/missing-prices", test_missing_prices);
  g_test_add_func ("/cost/objectives", test_objectives);
  return g_test_run ();
}
