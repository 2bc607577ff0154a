#include "io/json/spans.h"
#include "model/fixture.h"
#include "model/random-plan.h"
#include "model/saw/cuts.h"
#include "support/random-job.h"

/* A fixture has every field that its version added, and some unknown ones. Never edit one. */
static char *
read_fixture (const char *name)
{
  char *text;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "io", "fixtures", name, NULL), &text, NULL, NULL));
  return text;
}

static void
assert_saved_as (GBytes *bytes, const char *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = inlay_job_parse (bytes, &plan, &error);

  g_assert_no_error (error);
  g_assert_true (inlay_is_job_data (bytes));

  g_autoptr (InlayJob) job_copy = inlay_job_copy (job);
  g_autoptr (InlayPlan) plan_copy = plan != NULL ? inlay_plan_copy (plan) : NULL;
  g_autoptr (GBytes) saved = inlay_job_serialise (job_copy, plan_copy);
  g_autofree char *text = g_strndup (g_bytes_get_data (saved, NULL), g_bytes_get_size (saved));

  g_assert_cmpstr (text, ==, expected);
}

static void
test_version_1 (void)
{
  g_autofree char *text = read_fixture ("version-1.inlay");
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = inlay_job_parse (bytes, &plan, NULL);
  const InlayPiece *front = inlay_job_piece (job, 0);

  g_assert_true (inlay_job_validate (job, NULL) && inlay_plan_validate (job, plan, NULL));
  g_assert_cmpint (job->cutting.kerf, ==, 3 * MM);
  g_assert_cmpint (job->cutting.first_cut, ==, INLAY_FIRST_CUT_RIP);
  g_assert_cmpint (inlay_job_stock (job, 0)->trim[INLAY_EDGE_LEFT], ==, 10 * MM);
  g_assert_cmpint (front->length, ==, 990 * MM);
  g_assert_cmpint (front->bands[INLAY_EDGE_TOP].thickness, ==, 2 * MM);
  assert_saved_as (bytes, text);
}

static void
test_version_2 (void)
{
  g_autofree char *text = read_fixture ("version-2.inlay");
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (InlayJob) job = inlay_job_parse (bytes, NULL, NULL);

  assert_saved_as (bytes, text);
  g_assert_cmpuint (job->unfinished->len, ==, 6);
  g_assert_cmpuint (job->pieces->len, ==, 1);
  g_assert_false (inlay_job_validate (job, NULL));

  g_ptr_array_set_size (job->unfinished, 0);
  g_assert_true (inlay_job_validate (job, NULL));

  g_autoptr (GBytes) finished = inlay_job_serialise (job, NULL);

  g_assert_nonnull (g_strstr_len (g_bytes_get_data (finished, NULL),
                                  (gssize) g_bytes_get_size (finished), "\"version\": 1,"));
}

static void
test_version_1_keeps_names_of_version_2 (void)
{
  g_autoptr (InlayJob) job = fixture_try (
      "'kind': 'sheets', 'unfinished': true, 'pieces': [{'length': 1, 'width': 1, 'holes': 4}]",
      NULL, NULL);

  g_assert_nonnull (job);
  g_assert_nonnull (strstr (job->extra, "unfinished"));
  g_assert_nonnull (strstr (inlay_job_piece (job, 0)->extra, "holes"));
}

static void
test_as_editors_save_it (void)
{
  static const char *const forms[][3] = {
    { "UTF-8", "\ufeff", "\n" },      { "UTF-8", "", "\r\n" },        { "UTF-8", "\n ", "\r" },
    { "UTF-16LE", "\ufeff", "\r\n" }, { "UTF-16BE", "\ufeff", "\n" }, { "UTF-16LE", "", "\n" },
  };
  g_autofree char *clean = read_fixture ("version-1.inlay");

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autoptr (GString) text = g_string_new (clean);
      gsize size;

      g_string_replace (text, "\n", forms[i][2], 0);
      g_string_prepend (text, forms[i][1]);

      char *data = g_convert (text->str, -1, forms[i][0], "UTF-8", NULL, &size, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);

      assert_saved_as (bytes, clean);
    }
}

static void
test_random_jobs_read_back (void)
{
  for (guint32 seed = 0; seed < 300; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, seed % INLAY_N_GOALS);
      g_autoptr (InlayPlan) plan =
          job->goal == INLAY_GOAL_CHEAPEST_STOCK ? random_plan_new (seed, job) : NULL;

      if (plan != NULL)
        inlay_plan_add_cuts (job, plan);

      g_autoptr (GBytes) bytes = inlay_job_serialise (job, plan);
      g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
      g_autoptr (InlayPlan) read_plan = NULL;
      g_autoptr (InlayJob) read = inlay_job_parse (bytes, &read_plan, NULL);

      assert_saved_as (bytes, text);
      g_assert_true (plan == NULL || inlay_plan_validate (read, read_plan, NULL));
      for (guint row = 0; row < job->pieces->len; row++)
        g_assert_cmpint (inlay_job_piece (read, row)->width, ==, inlay_job_piece (job, row)->width);
    }
}

static void
test_bad_input (void)
{
  static const char *const cases[][2] = {
    { "'kind': 'sheets',",
      "Line 1, column 19: JSON needs a field name in double quotation marks here" },
    { "\r\n'kind' 'sheets'", "Line 2, column 8: JSON needs a colon here" },
    { "'side': 1,5", "Line 1, column 12: JSON needs a field name in double quotation marks here" },
    { "'name': 'C:\\Jobs'", "Line 1, column 13: A backslash starts no valid JSON escape" },
    { "'name': 'a", "Line 1, column 13: The JSON ends too soon" },
    { "\n'name': 'B\xfcro'", "Line 2 is not UTF-8 text. Save the file again as UTF-8" },
    { "", "“kind” is missing" },
    { "'kind': 'sheets', 'unit': 'ft'",
      "“unit” is “ft”, which is unknown; use one of: mm, cm, m, in" },
    { "'version': 3, 'kind': 'new'",
      "Format version 3 needs a newer Inlay; this one reads up to version 2" },
    { "'version': 2, 'kind': 'points', 'edge_weight': -2", "“edge_weight” must not be negative" },
    { "'version': 2, 'kind': 'sheets', 'unfinished': [{'in': 'pieces', 'row': 0}]",
      "Unfinished row 1: The job has no such row" },
    { "'version': 2, 'kind': 'sheets', 'unfinished': [{'in': 'defects', 'stock': 3}]",
      "Unfinished row 1: The job has no such row" },
    { "'format': 'inlay-plan'", "The format is “inlay-plan”, where “inlay-job” is needed" },
    { "'kind': 'sheets', 'pieces': {}", "“pieces” must be a list, in [ and ]" },
    { "'kind': 'sheets', 'pieces': [{'label': 'A', 'length': 1}]",
      "Piece row 1 (“A”): “width” is missing" },
    { "'kind': 'sheets', 'pieces': [{'length': '60', 'width': 1}]",
      "Piece row 1: “length” must be a number" },
    { "'kind': 'sheets', 'pieces': [{'length': -1, 'width': 1}]",
      "Piece row 1: “length” must not be negative" },
    { "'kind': 'sheets', 'pieces': [{'length': 1e300, 'width': 1}]",
      "Piece row 1: “length” is over the limit of 1000 m" },
    { "'kind': 'sheets', 'pieces': [{'length': 18446744073709551617, 'width': 1}]",
      "Piece row 1: “length” is over the limit of 1000 m" },
    { "'kind': 'sheets', 'pieces': [{'length': 1, 'width': 1, 'quantity': 1.5}]",
      "Piece row 1: “quantity” must be a whole number" },
    { "'kind': 'sheets', 'stock': [{'width': 1}, {'width': 1, 'defects': [{}]}]",
      "Stock row 2: Defect 1: “x” is missing" },
    { "'kind': 'sheets', 'cutting': {'guillotine': 'yes'}",
      "cutting: “guillotine” must be true or false" },
    { "'kind': 'points', 'region': [[0, 0], [1]]", "Corner 2: This must be two numbers, [x, y]" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (fixture_try (cases[i][0], NULL, &error));
      assert_message (error, cases[i][1]);
    }
}

static void
test_depth_limit (void)
{
  for (guint depth = INLAY_MAX_JSON_DEPTH; depth <= INLAY_MAX_JSON_DEPTH + 1; depth++)
    {
      g_autofree char *opening = g_strnfill (depth - 1, '[');
      g_autofree char *closing = g_strnfill (depth - 1, ']');
      g_autofree char *fields = g_strconcat ("'kind': 'fill', 'deep': ", opening, closing, NULL);
      g_autoptr (InlayJob) job = fixture_try (fields, NULL, NULL);

      g_assert_cmpint (job != NULL, ==, depth == INLAY_MAX_JSON_DEPTH);
    }
}

static void
test_cut_short_anywhere (void)
{
  g_autofree char *text = read_fixture ("version-1.inlay");

  for (gsize size = 0; size < strlen (text) - strlen ("\n"); size++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new (text, size);
      g_autoptr (GError) error = NULL;

      g_assert_null (inlay_job_parse (bytes, NULL, &error));
      g_assert_nonnull (error);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/job-file/version-1", test_version_1);
  g_test_add_func ("/job-file/version-2", test_version_2);
  g_test_add_func ("/job-file/version-1-keeps-names-of-version-2",
                   test_version_1_keeps_names_of_version_2);
  g_test_add_func ("/job-file/as-editors-save-it", test_as_editors_save_it);
  g_test_add_func ("/job-file/random-jobs-read-back", test_random_jobs_read_back);
  g_test_add_func ("/job-file/bad-input", test_bad_input);
  g_test_add_func ("/job-file/depth-limit", test_depth_limit);
  g_test_add_func ("/job-file/cut-short-anywhere", test_cut_short_anywhere);
  return g_test_run ();
}
