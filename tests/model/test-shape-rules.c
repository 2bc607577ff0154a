/* The rules of outlines, and of sheets on which they are nested. */

#include "model/check/shape-rules.h"
#include "model/check/unplaced.h"
#include "model/check/validate.h"
#include "model/fixture.h"
#include "model/saw/cuts.h"

#define HEAD "'version': 2, 'kind': 'sheets', "
#define SHEET "'stock': [{'length': 1000, 'width': 500}], "
#define RING                                                                                       \
  "{'label': 'Ring', 'outline': [[0, 100, 1], [200, 100, 1]], 'holes': [[[50, 100, 1], [150, "     \
  "100, 1]]]}"
#define DISC "{'label': 'Disc', 'outline': [[0, 47, 1], [94, 47, 1]]}"
#define WEDGE "{'label': 'Wedge', 'outline': [[0, 0], [200, 0], [0, 100]]}"

static void
test_job_rules (void)
{
  static const char *const cases[][2] = {
    { "'outline': [[0, 0], [10, 10], [10, 0], [0, 10]]",
      "Piece row 1: The outline crosses itself at x = 5, y = 5" },
    { "'outline': [[0, 0], [10, 0], [20, 0]]", "Piece row 1: The outline has no area" },
    { "'outline': []", "Piece row 1: The outline has no area" },
    { "'length': 9, 'width': 9, 'holes': [[[20, 5, 1], [24, 5, 1]]]",
      "Piece row 1: Hole 1 lies outside the outline, or touches it" },
    { "'length': 9, 'width': 9, 'holes': [[[1, 5, 1], [7, 5, 1]], [[3, 5, 1], [4, 5, 1]]]",
      "Piece row 1: Holes 1 and 2 overlap" },
    { "'length': 9, 'width': 9, 'angles': []", "Piece row 1: The list of angles is empty" },
    { "'outline': [[0, 0], [10, 0], [10, 0], [0, 10], [0, 0]]", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *fields = g_strconcat (HEAD SHEET "'pieces': [{", cases[i][0], "}]", NULL);
      g_autoptr (InlayJob) job = fixture_job (fields, NULL);
      g_autoptr (GError) error = NULL;

      inlay_job_validate (job, &error);
      assert_message (error, cases[i][1]);
    }
}

static void
test_sheet_rules (void)
{
  static const struct
  {
    const char *kerf, *stock, *pieces, *second, *message;
  } cases[] = {
    { "3", SHEET, RING "," DISC, "'x': 53, 'y': 53", NULL },
    { "3", SHEET, RING "," DISC, "'x': 53.01, 'y': 53",
      "“Ring” and “Disc” are less than a kerf apart" },
    { "0", SHEET, RING "," DISC, "'x': 56, 'y': 53", NULL },
    { "0", SHEET, RING "," DISC, "'x': 56.01, 'y': 53", "“Ring” and “Disc” overlap" },
    { "0", SHEET, WEDGE "," WEDGE, "'x': 0, 'y': 0, 'angle': 180", NULL },
    { "0", SHEET, WEDGE "," WEDGE, "'x': 0, 'y': 0", "“Wedge” and “Wedge” overlap" },
    { "0", SHEET, WEDGE "," WEDGE, "'x': 300, 'y': 0, 'angle': 45",
      "“Wedge” is at an angle that it may not have" },
    { "0", SHEET, WEDGE "," WEDGE, "'x': 300, 'y': 0, 'mirrored': true",
      "“Wedge” may not be mirrored" },
    { "1", SHEET, WEDGE ", {'length': 5, 'width': 5}", "'x': 10, 'y': 10",
      "“Wedge” and Piece 2 overlap" },
    { "0", "'stock': [{'outline': [[0, 0], [600, 0], [0, 300]]}], ", WEDGE "," WEDGE,
      "'x': 400, 'y': 0", NULL },
    { "0", "'stock': [{'outline': [[0, 0], [600, 0], [0, 300]]}], ", WEDGE "," WEDGE,
      "'x': 400, 'y': 150", "“Wedge” leaves the trimmed sheet" },
    { "0", "'stock': [{'length': 900, 'width': 500, 'holes': [[[410, 20, 1], [420, 20, 1]]]}], ",
      WEDGE "," WEDGE, "'x': 400, 'y': 0", "“Wedge” leaves the trimmed sheet" },
    { "0",
      "'stock': [{'length': 900, 'width': 500, 'defects': [{'x': 150, 'y': 50, 'length': 270, "
      "'width': 9}]}], ",
      WEDGE "," WEDGE, "'x': 400, 'y': 0", "“Wedge” covers a defect" },
    { "0",
      "'stock': [{'length': 900, 'width': 500, 'defects': [{'x': 150, 'y': 50, 'length': 250, "
      "'width': 9}]}], ",
      WEDGE "," WEDGE, "'x': 400, 'y': 0", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *fields =
          g_strconcat (HEAD "'cutting': {'guillotine': false, 'kerf': ", cases[i].kerf, "}, ",
                       cases[i].stock, "'pieces': [", cases[i].pieces,
                       "], 'plan': {'version': 2, 'sheets': [{'stock': 0, 'placements': [{'piece': "
                       "0, 'x': 0, 'y': 0}, {'piece': 1, ",
                       cases[i].second, "}]}]}", NULL);
      g_autoptr (InlayPlan) plan = NULL;
      g_autoptr (InlayJob) job = fixture_job (fields, &plan);
      g_autoptr (GError) error = NULL;

      if (cases[i].message == NULL)
        inlay_plan_add_cuts (job, plan);
      inlay_sheet_validate (job, inlay_plan_sheet (plan, 0), &error);
      assert_message (error, cases[i].message);
    }
}

static InlaySolid *
disc_new (InlayPoint centre, double radius)
{
  g_autoptr (InlayShape) shape = inlay_shape_new (inlay_contour_new_circle (centre, radius));

  return inlay_solid_new (shape);
}

/* The distance between two discs is known exactly, however they are placed. */
static void
test_random_discs (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);

  for (guint i = 0; i < 2000; i++)
    {
      double a = g_rand_double_range (random, MM, 300 * MM),
             b = g_rand_double_range (random, MM, 300 * MM);
      double gap = i % 2 * 3 * MM, direction = g_rand_double_range (random, 0, 2 * G_PI);
      double miss = i % 3 == 0 ? 0 : exp (g_rand_double_range (random, log (4000), log (a + b)));
      double distance = a + b + gap - miss;
      g_autoptr (InlaySolid) one = disc_new ((InlayPoint){ 0 }, a);
      g_autoptr (InlaySolid) other =
          disc_new ((InlayPoint){ distance * cos (direction), distance * sin (direction) }, b);

      g_assert_cmpint (inlay_solids_measure (one, other, gap) == INLAY_CLEARANCE_KEPT, ==,
                       miss == 0);
    }
}

static void
test_misfit (void)
{
  g_autoptr (InlayJob) job =
      fixture_job (HEAD "'cutting': {'guillotine': false}, " SHEET
                        "'pieces': [{'length': 1050, 'width': 10, 'angles': [0, 90]}, {'length': "
                        "1050, 'width': 10, 'angles': 'any'}]",
                   NULL);
  g_autofree char *reason = inlay_piece_misfit (job, inlay_job_piece (job, 0));

  g_assert_cmpstr (reason, ==, "fits the stock at no allowed angle");
  g_assert_null (inlay_piece_misfit (job, inlay_job_piece (job, 1)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shape-rules/job", test_job_rules);
  g_test_add_func ("/shape-rules/sheet", test_sheet_rules);
  g_test_add_func ("/shape-rules/random-discs", test_random_discs);
  g_test_add_func ("/shape-rules/misfit", test_misfit);
  return g_test_run ();
}
