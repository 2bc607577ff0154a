#include "model/fixture.h"
#include "model/random-plan.h"
#include "model/saw/cuts.h"
#include "support/random-job.h"

static gboolean
take_panel (GArray *panels, InlayRect wanted)
{
  for (guint i = 0; i < panels->len; i++)
    if (memcmp (&g_array_index (panels, InlayRect, i), &wanted, sizeof wanted) == 0)
      {
        g_array_remove_index_fast (panels, i);
        return TRUE;
      }
  return FALSE;
}

static void
saw (GArray *panels, const InlaySawStep *step, InlayLength kerf)
{
  gboolean across = step->cut.axis == INLAY_AXIS_X;
  InlayRect near = step->panel, far = step->panel;
  InlayLength *start = across ? &far.x : &far.y;
  InlayLength *near_size = across ? &near.length : &near.width;
  InlayLength *far_size = across ? &far.length : &far.width;

  g_assert_true (take_panel (panels, step->panel));
  g_assert_cmpint (step->cut.from, ==, across ? near.y : near.x);
  g_assert_cmpint (step->cut.to - step->cut.from, ==, across ? near.width : near.length);
  *near_size = step->cut.at - *start;
  *far_size -= *near_size + kerf;
  *start = step->cut.at + kerf;
  g_assert_cmpint (step->fence, ==, step->from_far_edge ? *far_size : *near_size);
  g_assert_cmpint (step->fence, >, 0);
  if (*near_size > 0)
    g_array_append_val (panels, near);
  if (*far_size > 0)
    g_array_append_val (panels, far);
}

/* Follows the steps from the untrimmed sheet, sharing no code with the product's own replay. */
static guint
follow_steps (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);
  g_autoptr (GArray) panels = g_array_new (FALSE, FALSE, sizeof (InlayRect));
  InlayRect whole = { 0, 0, stock->length, stock->width };
  guint n_freed = 0;

  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    whole.length = g_array_index (steps, InlaySawStep, 0).panel.length;
  g_array_append_val (panels, whole);
  for (guint i = 0; i < steps->len; i++)
    {
      const InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

      g_assert_cmpint (step->is_trim, ==, i < steps->len - sheet->cuts->len);
      saw (panels, step, job->cutting.kerf);
      for (guint j = 0; j < step->n_freed; j++, n_freed++)
        g_assert_true (take_panel (
            panels, inlay_placement_rect (job, inlay_sheet_placement (sheet, step->freed[j]))));
    }
  g_assert_cmpuint (n_freed, ==, sheet->placements->len);
  for (guint i = 0; i < sheet->offcuts->len; i++)
    g_assert_true (take_panel (panels, g_array_index (sheet->offcuts, InlayRect, i)));
  g_assert_cmpuint (inlay_sheet_total_cuts (job, sheet).n_cuts, ==, steps->len * sheet->count);
  return steps->len;
}

static void
check_offcuts (const InlayJob *job, const InlaySheet *sheet)
{
  const GArray *defects = inlay_job_stock (job, sheet->stock)->defects;

  for (guint i = 0; i < sheet->offcuts->len; i++)
    {
      const InlayRect *offcut = &g_array_index (sheet->offcuts, InlayRect, i);

      g_assert_cmpint (MAX (offcut->length, offcut->width), >=, job->cutting.offcut_length);
      g_assert_cmpint (MIN (offcut->length, offcut->width), >=, job->cutting.offcut_width);
      for (guint j = 0; j < defects->len; j++)
        g_assert_false (
            inlay_rect_overlaps (offcut, &g_array_index (defects, InlayDefect, j).rect));
    }
}

static void
test_random_plans (void)
{
  guint n_steps = 0;

  for (guint32 seed = 0; seed < 1000; seed++)
    {
      g_autoptr (InlayJob) job =
          random_job_new (seed, seed % 4 ? INLAY_GOAL_CHEAPEST_STOCK : INLAY_GOAL_SHORTEST_LENGTH);
      g_autoptr (InlayPlan) plan = random_plan_new (seed, job);
      g_autoptr (GError) error = NULL;

      inlay_plan_add_cuts (job, plan);
      inlay_plan_validate (job, plan, &error);
      g_assert_no_error (error);
      for (guint i = 0; i < plan->sheets->len; i++)
        {
          const InlaySheet *sheet = inlay_plan_sheet (plan, i);

          g_assert_cmpint (sheet->cuts != NULL, ==, job->cutting.guillotine);
          check_offcuts (job, sheet);
          n_steps += sheet->cuts != NULL ? follow_steps (job, sheet) : 0;
        }
    }
  g_assert_cmpuint (n_steps, >, 5000);
}

/* The trims and strips need one turn, and the pieces another; each has one setting of the fence. */
static void
test_few_turns_and_settings (void)
{
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  g_autoptr (InlayJob) job =
      fixture_job ("'kind': 'sheets', 'cutting': {'kerf': 4, 'first_cut': 'rip'},"
                   "'stock': [{'length': 2440, 'width': 1220, 'trim': 10}],"
                   "'pieces': [{'length': 600, 'width': 380, 'quantity': 12}]",
                   NULL);
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 1);
  guint n_turns = 0, n_settings = 0;

  for (guint i = 0; i < 12; i++)
    inlay_sheet_place (sheet, 0, (10 + i % 4 * 604) * MM, (10 + i / 4 * 384) * MM, FALSE);
  inlay_sheet_add_cuts (job, sheet);

  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);

  g_assert_cmpuint (steps->len, ==, 4 + 3 + 12);
  for (guint i = 1; i < steps->len; i++)
    {
      const InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

      n_turns += step->turns;
      n_settings += !step->is_trim && step->fence != step[-1].fence;
    }
  g_assert_cmpuint (n_turns, ==, 2);
  g_assert_cmpuint (n_settings, ==, 2);
}

static void
test_leaves_largest_offcut (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = fixture_job (
      "'kind': 'sheets', 'cutting': {'kerf': 3},"
      "'stock': [{'length': 2000, 'width': 1000}],"
      "'pieces': [{'length': 500, 'width': 800}],"
      "'plan': {'sheets': [{'stock': 0, 'placements': [{'piece': 0, 'x': 0, 'y': 0}]}]}",
      &plan);
  const InlayRect expected[] = { { 503 * MM, 0, 1497 * MM, 1000 * MM },
                                 { 0, 803 * MM, 500 * MM, 197 * MM } };

  inlay_plan_add_cuts (job, plan);

  const GArray *offcuts = inlay_plan_sheet (plan, 0)->offcuts;

  g_assert_cmpmem (offcuts->data, offcuts->len * sizeof (InlayRect), expected, sizeof expected);
}

static void
test_first_cut_outranks_the_offcut (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = fixture_job (
      "'kind': 'sheets', 'cutting': {'first_cut': 'rip'},"
      "'stock': [{'length': 2000, 'width': 1000}], 'pieces': [{'length': 500, 'width': 800}],"
      "'plan': {'sheets': [{'stock': 0, 'placements': [{'piece': 0, 'x': 0, 'y': 0}]}]}",
      &plan);

  inlay_plan_add_cuts (job, plan);
  g_assert_cmpint (g_array_index (inlay_plan_sheet (plan, 0)->cuts, InlayCut, 0).axis, ==,
                   INLAY_AXIS_Y);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cuts/random-plans", test_random_plans);
  g_test_add_func ("/cuts/few-turns-and-settings", test_few_turns_and_settings);
  g_test_add_func ("/cuts/leaves-largest-offcut", test_leaves_largest_offcut);
  g_test_add_func ("/cuts/first-cut-outranks-the-offcut", test_first_cut_outranks_the_offcut);
  return g_test_run ();
}
