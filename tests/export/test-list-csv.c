/* Exported lists read back unchanged. */

#include "export/list-csv.h"
#include "io/json/job-file.h"
#include "support/random-job.h"

#define N_SEEDS 150

static const char *const names[] = { "=1+1",   "'=1",    "-5",   "@home",    "<b>&\"", "%s",
                                     "Полка",  "棚板",   "a\nb", "a;b",      "007",    "1,2",
                                     "Length", "#1",     "mm",   "Hardware", "2 x 4",  "Oak (2 mm)",
                                     " a",     "a ",     " =1 ", "' a '",    "'a'",    "'",
                                     "' a",    "a\u00a0" };

/* Both lists as JSON, without what a CSV does not hold. */
static char *
lists_as_text (const InlayJob *job, InlayListKind list)
{
  g_autoptr (InlayJob) bare = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  bare->unit = job->unit;
  for (guint row = 0; list == INLAY_LIST_PIECES && row < job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_add_piece_copy (bare, inlay_job_piece (job, row));

      piece->follows_material &= piece->rotate;
    }
  for (guint row = 0; list == INLAY_LIST_STOCK && row < job->stock->len; row++)
    inlay_job_add_stock_copy (bare, inlay_job_stock (job, row));

  g_autoptr (GBytes) json = inlay_job_serialise (bare, NULL);

  return g_strndup (g_bytes_get_data (json, NULL), g_bytes_get_size (json));
}

static void
check_round_trip (const InlayJob *job, InlayListKind list)
{
  g_autoptr (GBytes) csv = inlay_list_export (job, list);
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) again =
      inlay_import_parse (csv, &(InlayImportOptions){ .list = list }, NULL, &error);

  g_assert_no_error (error);

  g_autofree char *before = lists_as_text (job, list);
  g_autofree char *after = lists_as_text (again, list);

  g_assert_cmpstr (after, ==, before);
}

static void
test_random_jobs (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, seed % (INLAY_GOAL_SHORTEST_LENGTH + 1));
      const char *name = names[seed % G_N_ELEMENTS (names)];
      InlayPiece *piece = inlay_job_piece (job, 0);

      inlay_set_text (&piece->label, name);
      inlay_set_text (&piece->material, name);
      inlay_set_text (&piece->bands[INLAY_EDGE_TOP].name, name);
      inlay_set_text (&inlay_job_stock (job, 0)->label, name);
      if (seed % 7 == 0)
        piece->quantity = 0;
      check_round_trip (job, INLAY_LIST_PIECES);
      check_round_trip (job, INLAY_LIST_STOCK);
    }
}

static void
test_formulas_stay_text (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_set_text (&inlay_job_add_piece (job, INLAY_METRE, INLAY_INCH, 2)->label, "=1+1");

  g_autoptr (GBytes) csv = inlay_list_export (job, INLAY_LIST_PIECES);

  g_assert_nonnull (g_strstr_len (g_bytes_get_data (csv, NULL), (gssize) g_bytes_get_size (csv),
                                  "\n\"'=1+1\",1000,25.4,2,"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/list-export/random-jobs", test_random_jobs);
  g_test_add_func ("/list-export/formulas", test_formulas_stay_text);
  return g_test_run ();
}
