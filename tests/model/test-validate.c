#include "model/check/validate.h"
#include "model/fixture.h"

#define SHEETS "'kind': 'sheets', "
#define STOCK "'stock': [{'length': 100, 'width': 100}], "
#define PIECES "'pieces': [{'label': 'A', 'length': 40, 'width': 20, 'quantity': 2}]"
#define AT(x, y) "{'piece': 0, 'x': " #x ", 'y': " #y "}"
#define TURNED(x, y) "{'piece': 0, 'x': " #x ", 'y': " #y ", 'rotated': true}"
#define SHEET(placements, more)                                                                    \
  ", 'plan': {'sheets': [{'stock': 0, 'placements': [" placements "]" more "}]}"
#define CUT(axis, at, from, to)                                                                    \
  "{'axis': '" #axis "', 'at': " #at ", 'from': " #from ", 'to': " #to "}"
#define FOUR "'pieces': [{'length': 60, 'width': 40, 'quantity': 4}]"
#define PINWHEEL AT (0, 0) "," TURNED (60, 0) "," AT (40, 60) "," TURNED (0, 40)
#define THREE "'pieces': [{'length': 40, 'width': 20, 'quantity': 3}]"
/* Two strips along the length, of which the lower is cut across. */
#define TWO_STRIPS AT (0, 0) "," AT (40, 0) "," AT (20, 20)
#define RUN                                                                                        \
  "'cutting': {'kerf': 2}, 'pieces': [{'label': 'A', 'length': 40, 'width': 20, 'group': 'G'},"    \
  "{'label': 'B', 'length': 30, 'width': 20, 'group': 'G'}]"
#define SQUARE "'kind': 'points', 'region': [[0, 0], [10, 0], [10, 10], [0, 10]], "

typedef const char *const Case[2]; /* a job, and the message or NULL */

static Case jobs[] = {
  { SHEETS STOCK PIECES, NULL },
  { SHEETS PIECES, "The job has no stock" },
  { SHEETS STOCK "'pieces': []", "The job has no pieces" },
  { SHEETS STOCK "'pieces': [{'label': 'A', 'length': 0, 'width': 1}]",
    "Piece row 1 (“A”): “length” must be more than zero" },
  { SHEETS STOCK "'pieces': [{'length': 1, 'width': 1e-9}]",
    "Piece row 1: “width” is below the limit of 0.001 mm" },
  { SHEETS STOCK "'pieces': [{'length': 1, 'width': 1, 'quantity': 100000}]", NULL },
  { SHEETS STOCK "'pieces': [{'length': 1, 'width': 1, 'quantity': 2000000000}]",
    "Piece row 1: The quantity takes the job over the limit of 100000 pieces" },
  { SHEETS "'stock': [{'width': 9}], " PIECES, "Stock row 1: “length” must be more than zero" },
  { SHEETS "'stock': [{'length': 9, 'width': 8, 'trim': 4}], " PIECES,
    "Stock row 1: The trim leaves nothing of the sheet" },
  { "'kind': 'roll', " STOCK PIECES, "Stock row 1: A roll has a width, but no length" },
  { "'kind': 'roll', 'stock': [{'width': 9}, {'width': 8}], " PIECES,
    "A roll job takes one row of stock" },
  { "'kind': 'squares', 'side': 1001", "The side of the board is over the limit of 1000" },
  { SQUARE "'count': 0", "The count of points must be at least 1" },
  { SQUARE "'count': 2001", "The count is over the limit of 2000 points" },
  { "'kind': 'points', 'count': 1, 'region': [[0, 0], [1, 1], [2, 2]]", "The region has no area" },
  { "'kind': 'points', 'count': 1, 'region': [[0, 0], [9, 9], [9, 0], [0, 5]]",
    "The region crosses itself: edges 1 and 3 meet" },
  { "'kind': 'points', 'count': 1, 'region': [[0, 0], [9, 9], [9, 0], [0, 9]]",
    "The region crosses itself: edges 1 and 3 meet" },
};

static Case plans[] = {
  { SHEETS STOCK PIECES SHEET (AT (0, 0) "," AT (40, 0), ""), NULL },
  { SHEETS STOCK PIECES SHEET (AT (60, 80), ", 'count': 2"), NULL },
  { SHEETS STOCK PIECES SHEET (AT (0, 0) "," AT (39.999999, 0), ""),
    "Sheet 1: “A” and “A” overlap" },
  { SHEETS STOCK "'cutting': {'kerf': 3}, " PIECES SHEET (AT (0, 0) "," AT (42, 22), ""),
    "Sheet 1: “A” and “A” are less than a kerf apart" },
  { SHEETS STOCK "'cutting': {'kerf': 3}, " PIECES SHEET (AT (0, 0) "," AT (42, 23), ""), NULL },
  { SHEETS STOCK PIECES SHEET (AT (0, 0), ""),
    "Piece row 1 (“A”): The plan lists 1, but the job wants 2" },
  { SHEETS "'stock': [{'length': 100, 'width': 100, 'trim': {'right': 1}}], " PIECES SHEET (
        AT (60, 0), ", 'count': 2"),
    "Sheet 1: “A” leaves the trimmed sheet" },
  { SHEETS "'stock': [{'length': 100, 'width': 100, 'quantity': 1}], " PIECES SHEET (
        AT (0, 0), ", 'count': 2"),
    "Stock row 1: The plan uses 2 sheets, but the stock is 1" },
  { SHEETS
    "'stock': [{'length': 100, 'width': 100, 'thickness': 3}], " PIECES SHEET (AT (0, 0), ""),
    "Sheet 1: “A” is on the wrong material" },
  { SHEETS "'stock': [{'length': 100, 'width': 100, 'defects': [{'x': 39, 'y': 19, 'length': 5, "
           "'width': 5}]}], " PIECES SHEET (AT (0, 0), ""),
    "Sheet 1: “A” covers a defect" },
  { SHEETS STOCK "'pieces': [{'length': 4, 'width': 2, 'rotate': false}]" SHEET (TURNED (0, 0), ""),
    "Sheet 1: Piece 1 is turned against its grain" },
  { SHEETS STOCK PIECES SHEET ("{'piece': 1, 'x': 0, 'y': 0}", ""),
    "Sheet 1: The job has no piece row 2" },
  { SHEETS STOCK FOUR SHEET (PINWHEEL, ""),
    "Sheet 1: The sheet cannot be sawn with edge-to-edge cuts" },
  { SHEETS STOCK "'cutting': {'guillotine': false}, " FOUR SHEET (PINWHEEL, ""), NULL },
  { SHEETS STOCK "'cutting': {'max_stages': 2}, " THREE SHEET (TWO_STRIPS, ""), NULL },
  { SHEETS STOCK
    "'cutting': {'max_stages': 2, 'first_cut': 'cross'}, " THREE SHEET (TWO_STRIPS, ""),
    "Sheet 1: The sheet needs 3 stages of cuts, but the limit is 2" },
  { SHEETS STOCK PIECES SHEET (
        AT (0, 0), ", 'count': 2, 'cuts': [" CUT (y, 20, 0, 100) "," CUT (x, 40, 0, 20) "]"),
    NULL },
  { SHEETS STOCK PIECES SHEET (AT (0, 0), ", 'cuts': [" CUT (x, 40, 0, 20) "]"),
    "Sheet 1: Cut 1 does not cross one panel from edge to edge" },
  { SHEETS STOCK PIECES SHEET (AT (0, 0), ", 'cuts': [" CUT (y, 20, 0, 100) "]"),
    "Sheet 1: “A” is not freed by the cuts" },
  { SHEETS STOCK PIECES SHEET (AT (0, 0),
                               ", 'offcuts': [{'x': 30, 'y': 0, 'length': 70, 'width': 100}]"),
    "Sheet 1: Offcut 1 overlaps a piece or another offcut" },
  { SHEETS STOCK RUN SHEET (AT (0, 0) ", {'piece': 1, 'x': 42, 'y': 0}", ""), NULL },
  { SHEETS STOCK RUN SHEET (TURNED (0, 0) ", {'piece': 1, 'x': 0, 'y': 42, 'rotated': true}", ""),
    NULL },
  { SHEETS STOCK RUN SHEET (AT (32, 0) ", {'piece': 1, 'x': 0, 'y': 0}", ""),
    "Sheet 1: “A” is out of line with its group" },
  { "'kind': 'fill', 'max_mass': 0.3, " STOCK
    "'pieces': [{'length': 40, 'width': 20, 'quantity': 3, 'mass': 0.1}]" SHEET (TWO_STRIPS, ""),
    NULL },
  { "'kind': 'fill', 'max_mass': 0.29, " STOCK
    "'pieces': [{'length': 40, 'width': 20, 'quantity': 3, 'mass': 0.1}]" SHEET (TWO_STRIPS, ""),
    "The pieces weigh 0.3, but the limit is 0.29" },
  { "'kind': 'squares', 'side': 5, 'plan': {'squares': [{'x': 0, 'y': 0, 'side': 2}, "
    "{'x': 2, 'y': 0, 'side': 2}]}",
    "Side 2 is used twice" },
  { "'kind': 'squares', 'side': 5, 'plan': {'squares': [{'x': 0, 'y': 0, 'side': 5}]}",
    "A square of side 5 is not allowed" },
  { SQUARE "'count': 2, 'plan': {'points': [[1, 1], [9, 9]]}", NULL },
  { SQUARE "'count': 2, 'plan': {'points': [[1, 1], [11, 9]]}", "Point 2 is outside the region" },
  { SQUARE "'count': 2, 'plan': {'points': [[1, 1], [1, 1]]}",
    "A point touches another, or an edge" },
  { SQUARE "'count': 1" SHEET (AT (0, 0), ""), "The plan is for another kind of job" },
};

static void
test_jobs (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (jobs); i++)
    {
      g_autoptr (InlayJob) job = fixture_job (jobs[i][0], NULL);
      g_autoptr (GError) error = NULL;
      gboolean valid = inlay_job_validate (job, &error);

      assert_message (error, jobs[i][1]);
      g_assert_cmpint (valid, ==, error == NULL);
    }
}

static void
test_plans (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (plans); i++)
    {
      g_autoptr (InlayPlan) plan = NULL;
      g_autoptr (InlayJob) job = fixture_job (plans[i][0], &plan);
      g_autoptr (GError) error = NULL;
      gboolean valid = inlay_plan_validate (job, plan, &error);

      assert_message (error, plans[i][1]);
      g_assert_cmpint (valid, ==, error == NULL);
    }
}

static gboolean
every_pair_is_apart (const InlayJob *job, const InlaySheet *sheet)
{
  InlayLength kerf = job->cutting.kerf;

  for (guint i = 0; i < sheet->placements->len; i++)
    for (guint j = 0; j < i; j++)
      {
        InlayRect a = inlay_placement_rect (job, inlay_sheet_placement (sheet, i));
        InlayRect b = inlay_placement_rect (job, inlay_sheet_placement (sheet, j));

        if (a.x < b.x + b.length + kerf && b.x < a.x + a.length + kerf && a.y < b.y + b.width + kerf
            && b.y < a.y + a.width + kerf)
          return FALSE;
      }
  return TRUE;
}

/* The validator sweeps across the sheet; comparing every pair must give the same answer. */
static void
test_sweep_finds_every_clash (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_verdicts[2] = { 0 };

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (InlayJob) job =
          fixture_job (SHEETS STOCK "'cutting': {'guillotine': false}", NULL);
      g_autoptr (InlayPlan) plan = inlay_plan_new ();
      InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 1);

      job->cutting.kerf = round % 3 * MM;
      for (guint row = 0; row < 30; row++)
        {
          inlay_job_add_piece (job, g_rand_int_range (random, 1, 12) * MM,
                               g_rand_int_range (random, 1, 12) * MM, 1);
          inlay_sheet_place (sheet, row, g_rand_int_range (random, 0, 30) * MM,
                             g_rand_int_range (random, 0, 30) * MM, FALSE);

          gboolean apart = every_pair_is_apart (job, sheet);

          g_assert_cmpint (inlay_sheet_validate (job, sheet, NULL), ==, apart);
          g_array_set_size (sheet->placements, sheet->placements->len - !apart);
          n_verdicts[apart]++;
        }
    }
  g_assert_cmpuint (MIN (n_verdicts[FALSE], n_verdicts[TRUE]), >, 1000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/validate/jobs", test_jobs);
  g_test_add_func ("/validate/plans", test_plans);
  g_test_add_func ("/validate/sweep-finds-every-clash", test_sweep_finds_every_clash);
  return g_test_run ();
}
