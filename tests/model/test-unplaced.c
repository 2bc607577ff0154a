#include "model/check/unplaced.h"
#include "model/fixture.h"

#define JOB(kind, stock, piece)                                                                    \
  "'kind': '" kind "', 'stock': [{'length': 1000, 'width': 500" stock "}], 'pieces': [{" piece     \
  "}], 'plan': {}"

#define ONE_STAGE(first_cut, rotate)                                                               \
  JOB ("sheets", "",                                                                               \
       "'length': 200, 'width': 90, 'group': 'G', 'rotate': " rotate                               \
       "}, {'length': 100, 'width': 90, 'group': 'G'")                                             \
  ", 'cutting': {'max_stages': 1, 'first_cut': '" first_cut "'}"

static void
test_reasons (void)
{
  static const char *const cases[][2] = {
    { JOB ("sheets", ", 'trim': 10", "'length': 990, 'width': 100"),
      "10 mm too long once the sheet is trimmed" },
    { JOB ("sheets", "", "'length': 1000.5, 'width': 100"), "0.5 mm too long for the stock" },
    { JOB ("sheets", "", "'length': 900, 'width': 520"), "20 mm too wide for the stock" },
    { JOB ("sheets", "", "'length': 1001, 'width': 502"),
      "1 mm too long and 2 mm too wide for the stock" },
    { JOB ("sheets", "", "'length': 100, 'width': 900, 'rotate': false"),
      "would fit if it could turn" },
    { JOB ("sheets", "", "'length': 1, 'width': 1, 'material': 'Oak', 'thickness': 12"),
      "no Oak 12 mm in stock" },
    { JOB ("sheets", ", 'material': 'Oak'", "'length': 1, 'width': 1"),
      "names no material or thickness, but all the stock does" },
    { JOB ("sheets", ", 'defects': [{'x': 500, 'y': 250, 'length': 9, 'width': 9}]",
           "'length': 600, 'width': 300"),
      "does not fit between the defects" },
    { JOB ("sheets", ", 'defects': [{'x': 300, 'y': 250, 'length': 9, 'width': 9}]",
           "'length': 600, 'width': 300"),
      "not placed yet" },
    { JOB ("sheets", ", 'quantity': 0", "'length': 1, 'width': 1"), "stock ran out" },
    { JOB ("sheets", "",
           "'length': 600, 'width': 9, 'group': 'Fronts'}, {'length': 410, 'width': 9, "
           "'group': 'Fronts'"),
      "as part of the group “Fronts”: 10 mm too long for the stock" },
    { JOB ("sheets", ", 'material': 'Red oak'", "'length': 1, 'width': 1, 'material': 'redOak '"),
      "its material is spelled “redOak ”, but the stock’s is spelled “Red oak”" },
    { JOB ("sheets", ", 'material': 'Ash', 'thickness': 20",
           "'length': 1, 'width': 1, 'material': 'Ash'"),
      "no “Ash” without a thickness in stock, only “Ash” 20 mm" },
    { JOB ("sheets", ", 'material': 'ASH'",
           "'length': 1, 'width': 1, 'material': 'Ash', 'thickness': 20"),
      "no “Ash” 20 mm in stock, only “ASH” without a thickness" },
    { ONE_STAGE ("rip", "false"),
      "as part of the group “G”: cutting it apart takes a second stage or first cuts in the other "
      "direction, and the saw’s settings allow neither" },
    { ONE_STAGE ("rip", "true"), "not placed yet" },
    { ONE_STAGE ("cross", "false"), "not placed yet" },
    { JOB ("fill", "", "'length': 1, 'width': 1"), "not chosen" },
    { JOB ("fill", "", "'length': 1, 'width': 1, 'mass': 3") ", 'max_mass': 2",
      "heavier than the mass limit" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (InlayPlan) plan = NULL;
      g_autoptr (InlayJob) job = fixture_job (cases[i][0], &plan);
      g_autofree char *reason = inlay_unplaced_reason (job, plan, 0);

      g_assert_cmpstr (reason, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/unplaced/reasons", test_reasons);
  return g_test_run ();
}
