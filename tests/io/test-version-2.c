/* Bars and outlines in job files. */

#include "model/check/validate.h"
#include "model/cost/summary.h"
#include "model/fixture.h"
#include "model/outline.h"
#include "model/saw/cuts.h"

#define BARS                                                                                       \
  "'version': 2, 'kind': 'sheets', 'cutting': {'kerf': 3}, "                                       \
  "'stock': [{'form': 'bar', 'length': 2400, 'trim': 10, 'defects': [{'x': 1500, 'length': "       \
  "20}]}], "                                                                                       \
  "'pieces': [{'label': 'Leg', 'length': 450, 'quantity': 2}]"

static char *
serialise (const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GBytes) bytes = inlay_job_serialise (job, plan);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

/* Returns the text of the saved job, having checked that it is saved the same a second time. */
static char *
save_twice (const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GBytes) bytes = inlay_job_serialise (job, plan);
  g_autoptr (InlayPlan) plan_again = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) again = inlay_job_parse (bytes, &plan_again, &error);

  g_assert_no_error (error);

  g_autofree char *first = serialise (job, plan);
  char *second = serialise (again, plan_again);

  g_assert_cmpstr (first, ==, second);
  return second;
}

static void
test_outline (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = fixture_job (
      "'version': 2, 'kind': 'sheets', 'cutting': {'guillotine': false}, "
      "'stock': [{'outline': [[0, 0], [900, 0], [0, 800]]}], "
      "'pieces': [{'outline': [[0, 170, 1], [340, 170, 1]], 'holes': [[[150, 170, 1], [190, 170, "
      "1]]], "
      "'marks': [{'points': [[60, 170]], 'text': 'Top', 'height': 8, 'layer': 'Etch'}], "
      "'angles': [30, -90], 'mirror': true}], "
      "'plan': {'sheets': [{'stock': 0, 'placements': [{'piece': 0, 'x': 0, 'y': 0, 'angle': 30, "
      "'mirrored': true}]}]}",
      &plan);
  const InlayPiece *seat = inlay_job_piece (job, 0);
  g_autofree char *text = save_twice (job, plan);

  g_assert_cmpint (seat->length, ==, 340 * MM);
  g_assert_cmpfloat_with_epsilon (inlay_piece_area (seat) / MM / MM, G_PI * (170 * 170 - 20 * 20),
                                  1e-6);
  g_assert_cmpfloat_with_epsilon (inlay_stock_area (inlay_job_stock (job, 0)) / MM / MM, 360000,
                                  1e-6);
  g_assert_true (inlay_piece_may_turn (seat, 270));
  g_assert_false (inlay_piece_may_turn (seat, 0));
  g_assert_nonnull (strstr (text, "\"version\": 2"));
  g_assert_nonnull (strstr (text, "\"length\": 340, \"width\": 340"));
  g_assert_nonnull (strstr (text, "\"angle\": 30, \"mirrored\": true"));
  g_assert_nonnull (strstr (text, "\"layer\": \"Etch\", \"text\": \"Top\""));
}

static void
test_bar_is_cut (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = fixture_job (BARS ", 'plan': {'sheets': [{'stock': 0, 'placements': "
                                               "[{'piece': 0, 'x': 10}, {'piece': 0, 'x': 463}]}]}",
                                          &plan);
  const InlayLength expected[] = { 460 * MM, 913 * MM, 1517 * MM };

  inlay_plan_add_cuts (job, plan);

  const InlaySheet *bar = inlay_plan_sheet (plan, 0);
  InlaySummary summary = inlay_plan_summarise (job, plan);
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, bar);
  g_autofree char *text = save_twice (job, plan);

  g_assert_true (inlay_job_validate (job, NULL) && inlay_plan_validate (job, plan, NULL));
  g_assert_cmpuint (bar->cuts->len, ==, G_N_ELEMENTS (expected));
  for (guint i = 0; i < bar->cuts->len; i++)
    g_assert_cmpint (g_array_index (bar->cuts, InlayCut, i).at, ==, expected[i]);
  /* Only the two ends are trimmed. */
  g_assert_cmpuint (steps->len, ==, 2 + bar->cuts->len);
  g_assert_cmpint (summary.longest_bar_offcut, ==, 870 * MM);
  g_assert_cmpuint (summary.n_bars, ==, 1);
  g_assert_cmpuint (summary.n_sheets, ==, 0);
  g_assert_cmpfloat (summary.objective, ==, 2400);
  g_assert_nonnull (strstr (text, "{\"form\": \"bar\", \"length\": 2400, \"trim\": 10"));
}

static void
test_bar_rules (void)
{
  static const char *const cases[][2] = {
    { "'x': 462", "Sheet 1: “Leg” and “Leg” are less than a kerf apart" },
    { "'x': 400", "Sheet 1: “Leg” and “Leg” overlap" },
    { "'x': 1100", "Sheet 1: “Leg” covers a defect" },
    { "'x': 1941", "Sheet 1: “Leg” leaves the trimmed bar" },
    { "'x': 600, 'y': 1", "Sheet 1: “Leg” leaves the trimmed bar" },
    { "'x': 600, 'rotated': true", "Sheet 1: “Leg” lies across the bar" },
    { "'x': 1940", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *fields = g_strconcat (
          BARS
          ", 'plan': {'sheets': [{'stock': 0, 'placements': [{'piece': 0, 'x': 10}, {'piece': 0, ",
          cases[i][0], "}]}]}", NULL);
      g_autoptr (InlayPlan) plan = NULL;
      g_autoptr (InlayJob) job = fixture_job (fields, &plan);
      g_autoptr (GError) error = NULL;

      inlay_plan_validate (job, plan, &error);
      assert_message (error, cases[i][1]);
    }
}

static void
test_own_fields_of_version_1 (void)
{
  g_autoptr (InlayJob) job = fixture_job (
      "'version': 1, 'kind': 'sheets', 'stock': [{'length': 9, 'width': 9, 'form': 'A4'}], "
      "'pieces': [{'length': 1, 'width': 1, 'holes': 4, 'note': 'x', 'mirror': 'left'}]",
      NULL);

  inlay_job_add_stock (job, 2400 * MM, 0)->is_bar = TRUE;

  g_autofree char *text = save_twice (job, NULL);

  g_assert_nonnull (strstr (text, "\"version_1_form\": \"A4\""));
  g_assert_nonnull (
      strstr (text, "\"version_1_holes\": 4, \"note\": \"x\", \"version_1_mirror\": \"left\""));
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "'outline': [[0, 0], [1]]", "Piece row 1: Corner 2: This must be [x, y] or [x, y, bulge]" },
    { "'length': 5, 'angles': 'all'", "Piece row 1: “angles” must be a list of numbers, or “any”" },
    { "'length': 5, 'width': 5, 'holes': [7]",
      "Piece row 1: Hole 1: “holes” must be a list, in [ and ]" },
    { "'length': 50, 'outline': [[0, 0], [40, 0], [0, 9]]",
      "Piece row 1: “length” does not match the outline, which measures 40 mm; correct it or leave "
      "it out" },
    { "'width': 5", "Piece row 1: “length” is missing" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *fields =
          g_strconcat ("'version': 2, 'kind': 'sheets', 'pieces': [{", cases[i][0], "}]", NULL);
      g_autoptr (GError) error = NULL;

      g_assert_null (fixture_try (fields, NULL, &error));
      assert_message (error, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/version-2/outline", test_outline);
  g_test_add_func ("/version-2/bar-is-cut", test_bar_is_cut);
  g_test_add_func ("/version-2/bar-rules", test_bar_rules);
  g_test_add_func ("/version-2/own-fields-of-version-1", test_own_fields_of_version_1);
  g_test_add_func ("/version-2/refusals", test_refusals);
  return g_test_run ();
}
