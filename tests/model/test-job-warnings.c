#include "model/check/job-warnings.h"
#include "model/fixture.h"

#define PIECE(fields) "{'length': 30, 'width': 20, " fields "}"
#define PIECES(one, other) "'pieces': [" PIECE (one) ", " PIECE (other) "]"

static void
test_warnings (void)
{
  /* Each job has one warning that contains the text, or none if that is NULL. */
  static const char *const cases[][2] = {
    { "'unit': 'in', 'cutting': {'kerf': 2.5}", "Did you mean 2.5 mm?" },
    { "'unit': 'cm', 'cutting': {'kerf': 4}", "Did you mean 4 mm?" },
    { "'cutting': {'kerf': 0.25}", "too thin for a saw. Did you mean 1/4″?" },
    { "'cutting': {'kerf': 32}", "Check its unit" },
    { "'cutting': {'kerf': 0.15, 'guillotine': false}", NULL },
    { "'cutting': {'kerf': 20, 'guillotine': false}", NULL },
    { "'unit': 'in', 'cutting': {'kerf': 0.5}", NULL },
    { "'cutting': {'kerf': 0}", NULL },
    { PIECES ("'group': 'G', 'quantity': 3", "'quantity': 1"), "“G” has no effect on row 1" },
    { PIECES ("'group': 'G', 'enabled': false", "'group': 'G'"), "“G” has no effect on row 2" },
    { PIECES ("'group': 'G'", "'group': 'G'"), NULL },
    { PIECES ("'material': 'Elm'", "'material': 'elm'"), "“Elm” and “elm” count as two" },
    { PIECES ("'material': 'Elm', 'thickness': 25",
              "'material': 'Elm', 'thickness': 9") ", 'stock': [" PIECE ("'material': 'Elm'") "]",
      "“Elm”, and the others have several (9 mm, 25 mm)" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *fields = g_strconcat ("'kind': 'sheets', ", cases[i][0], NULL);
      g_autoptr (InlayJob) job = fixture_job (fields, NULL);
      g_auto (GStrv) warnings = inlay_job_list_warnings (job);

      g_test_message ("%s", cases[i][0]);
      g_assert_cmpuint (g_strv_length (warnings), ==, cases[i][1] != NULL);
      if (cases[i][1] != NULL)
        g_assert_nonnull (strstr (warnings[0], cases[i][1]));
    }
}

static void
test_many_warnings_are_counted (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  for (char group[] = "A"; *group <= 'L'; (*group)++)
    inlay_set_text (&inlay_job_add_piece (job, MM, MM, 2)->group, group);

  g_auto (GStrv) warnings = inlay_job_list_warnings (job);

  g_assert_cmpuint (g_strv_length (warnings), ==, 6);
  g_assert_cmpstr (warnings[5], ==, "There are 7 more such warnings.");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/job-warnings/each", test_warnings);
  g_test_add_func ("/job-warnings/many", test_many_warnings_are_counted);
  return g_test_run ();
}
