#include "model/cost/summary.h"
#include "model/edit/carry-over.h"
#include "model/fixture.h"
#include "model/random-plan.h"
#include "support/random-job.h"

static const char shelves[] =
    "'kind': 'sheets', 'stock': [{'length': 100, 'width': 50}],"
    "'pieces': [{'length': 60, 'width': 50, 'quantity': 3}, {'length': 30, 'width': 50, "
    "'quantity': 3}],"
    "'plan': {'sheets': [{'stock': 0, 'count': 3, 'pinned': true, 'placements': ["
    "  {'piece': 0, 'x': 0, 'y': 0}, {'piece': 1, 'x': 60, 'y': 0}]}]}";

static void
test_grown_piece_makes_way (void)
{
  g_autoptr (InlayPlan) old_plan = NULL;
  g_autoptr (InlayJob) old_job = fixture_job (shelves, &old_plan);
  g_autoptr (InlayJob) job = inlay_job_copy (old_job);

  inlay_job_piece (job, 0)->length += MM;

  g_autoptr (InlayPlan) plan = inlay_plan_carry_over (old_job, old_plan, job, NULL, NULL);
  const InlaySheet *sheet = inlay_plan_sheet (plan, 0);

  g_assert_cmpuint (sheet->count, ==, 3);
  g_assert_cmpuint (sheet->placements->len, ==, 1);
  g_assert_cmpuint (inlay_sheet_placement (sheet, 0)->piece, ==, 1);
  g_assert_false (sheet->pinned);
}

static void
test_lower_quantity_splits_a_sheet (void)
{
  g_autoptr (InlayPlan) old_plan = NULL;
  g_autoptr (InlayJob) old_job = fixture_job (shelves, &old_plan);
  g_autoptr (InlayJob) job = inlay_job_copy (old_job);

  inlay_job_piece (job, 1)->quantity = 2;

  g_autoptr (InlayPlan) plan = inlay_plan_carry_over (old_job, old_plan, job, NULL, NULL);

  g_assert_cmpuint (plan->unplaced->len, ==, 0);
  g_assert_cmpuint (plan->sheets->len, ==, 2);
  g_assert_cmpuint (inlay_plan_sheet (plan, 0)->count, ==, 2);
  g_assert_true (inlay_plan_sheet (plan, 0)->pinned);
}

/* `map` starts as the identity, and follows the rows. */
static void
edit_at_random (GRand *random, InlayJob *job, guint *map)
{
  guint n_rows = job->pieces->len;
  guint row = g_rand_int_range (random, 0, (int) n_rows);
  InlayPiece *piece = inlay_job_piece (job, row);
  InlayStock *stock = inlay_job_stock (job, 0);

  switch (g_rand_int_range (random, 0, 8))
    {
    case 0:
      piece->length += 7 * MM;
      break;
    case 1:
      piece->quantity /= 2;
      break;
    case 2:
      job->cutting.kerf += MM;
      break;
    case 3:
      job->cutting.guillotine = TRUE;
      job->cutting.max_stages = 2;
      break;
    case 4:
      inlay_stock_add_defect (stock, (InlayRect){ 200 * MM, 200 * MM, 50 * MM, 50 * MM });
      break;
    case 5:
      inlay_set_text (&piece->group, "Run");
      inlay_set_text (&inlay_job_piece (job, 0)->group, "Run");
      break;
    case 6:
      stock->quantity = 0;
      break;
    default:
      g_array_remove_index (job->pieces, row);
      for (guint i = row; i < n_rows; i++)
        map[i] = i == row ? INLAY_ROW_GONE : i - 1;
    }
}

static void
test_random_edits (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_before = 0, n_after = 0;

  for (guint32 seed = 0; seed < 500; seed++)
    {
      g_autoptr (InlayJob) old_job = random_job_new (seed, INLAY_GOAL_CHEAPEST_STOCK);
      g_autoptr (InlayPlan) old_plan = random_plan_new (seed, old_job);
      g_autoptr (InlayJob) job = inlay_job_copy (old_job);
      g_autoptr (InlayPlan) same = inlay_plan_carry_over (old_job, old_plan, job, NULL, NULL);
      g_autoptr (GBytes) old_text = inlay_plan_serialise (job, old_plan);
      g_autoptr (GBytes) same_text = inlay_plan_serialise (job, same);
      g_autofree guint *map = g_new (guint, job->pieces->len);
      g_autoptr (GError) error = NULL;

      g_assert_true (g_bytes_equal (old_text, same_text));
      for (guint row = 0; row < job->pieces->len; row++)
        map[row] = row;
      edit_at_random (random, job, map);

      g_autoptr (InlayPlan) plan = inlay_plan_carry_over (old_job, old_plan, job, map, NULL);

      inlay_plan_validate (job, plan, &error);
      g_assert_no_error (error);
      n_before += inlay_plan_summarise (old_job, old_plan).n_placed;
      n_after += inlay_plan_summarise (job, plan).n_placed;
    }
  g_assert_cmpuint (n_after, <, n_before);
  g_assert_cmpuint (n_after, >, n_before / 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/carry-over/grown-piece-makes-way", test_grown_piece_makes_way);
  g_test_add_func ("/carry-over/lower-quantity-splits-a-sheet", test_lower_quantity_splits_a_sheet);
  g_test_add_func ("/carry-over/random-edits", test_random_edits);
  return g_test_run ();
}
