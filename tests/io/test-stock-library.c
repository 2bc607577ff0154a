/* The stock library: its file, drawing on it, and marking a job as cut. */

#include <glib/gstdio.h>

#include "io/library/library-file.h"
#include "io/library/receipt.h"

#define MM INLAY_MILLIMETRE
#define N_WRITERS 4
#define N_WRITES 10

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but leaks in GLib 2.74. */
static char *scratch;

static char *
write_library (const char *text)
{
  g_autofree char *folder = g_build_filename (scratch, g_test_get_path (), NULL);
  char *path = g_build_filename (folder, "stock-library.json", NULL);

  g_mkdir_with_parents (folder, 0700);
  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static char *
read_text (const char *path)
{
  char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

static char *
install_fixture (void)
{
  g_autofree char *text = read_text (
      g_test_get_filename (G_TEST_DIST, "io", "fixtures", "library-version-1.json", NULL));

  return write_library (text);
}

static InlayLibrary *
load (const char *path)
{
  g_autoptr (GError) error = NULL;
  char *notice = NULL;
  InlayLibrary *library = inlay_library_load (path, &notice, &error);

  g_assert_no_error (error);
  g_assert_null (notice);
  return library;
}

static InlayLibrary *
load_fixture (void)
{
  g_autofree char *path = install_fixture ();

  return load (path);
}

static InlayStock *
entry (const InlayJob *shelf, const char *id)
{
  guint row = inlay_stock_find_id (shelf, id);

  return row != G_MAXUINT ? inlay_job_stock (shelf, row) : NULL;
}

static gboolean
add_a_sheet (InlayLibrary *library, gconstpointer unused, GError **error)
{
  entry (library->inventory, "sheet")->quantity++;
  return TRUE;
}

static gpointer
keep_adding (gpointer path)
{
  char *notice = NULL;

  for (guint i = 0; i < N_WRITES; i++)
    g_assert_true (inlay_library_update (path, add_a_sheet, NULL, &notice, NULL));
  return NULL;
}

static void
test_writers_lose_nothing (void)
{
  g_autofree char *path = install_fixture ();
  GThread *writers[N_WRITERS];

  for (guint i = 0; i < N_WRITERS; i++)
    writers[i] = g_thread_new (NULL, keep_adding, path);
  for (guint i = 0; i < N_WRITERS; i++)
    g_thread_join (writers[i]);

  g_autoptr (InlayLibrary) library = load (path);
  g_autofree char *text = read_text (path);

  g_assert_cmpuint (entry (library->inventory, "sheet")->quantity, ==, 3 + N_WRITERS * N_WRITES);
  g_assert_cmpint (entry (library->inventory, "sheet")->trim[INLAY_EDGE_TOP], ==, 10 * MM);
  g_assert_cmpuint (entry (library->inventory, "offcut")->defects->len, ==, 1);
  g_assert_cmpuint (library->cut_ids->len, ==, 1);
  g_assert_nonnull (strstr (text, "\"rack\""));
  g_assert_nonnull (strstr (text, "the workshop"));
}

static void
test_damaged_files_are_set_aside (void)
{
  static const char *const damaged[] = { "{\"format\": \"inlay-library\", \"sto", "", "[]",
                                         "{\"unit\": \"mm\", \"stock\": [{\"width\": \"wide\"}]}" };

  for (guint i = 0; i < G_N_ELEMENTS (damaged); i++)
    {
      g_autofree char *path = write_library (damaged[i]);
      g_autofree char *aside = g_strdup_printf ("%s.damaged-%u", path, i + 1);
      g_autofree char *notice = NULL;
      g_autoptr (InlayLibrary) library = inlay_library_load (path, &notice, NULL);
      g_autofree char *kept = read_text (aside);

      g_assert_cmpuint (library->inventory->stock->len, ==, 0);
      g_assert_nonnull (strstr (notice, aside));
      g_assert_cmpstr (kept, ==, damaged[i]);
    }
}

static void
test_a_newer_file_is_left_alone (void)
{
  static const char newer[] = "{\"format\": \"inlay-library\", \"version\": 3}";
  g_autofree char *path = write_library (newer);
  g_autoptr (GError) error = NULL;
  char *notice = NULL;

  g_assert_false (inlay_library_update (path, add_a_sheet, NULL, &notice, &error));
  g_assert_nonnull (strstr (error->message, "newer Inlay"));

  g_autofree char *text = read_text (path);

  g_assert_cmpstr (text, ==, newer);
}

static void
test_edits_merge (void)
{
  g_autoptr (InlayLibrary) library = load_fixture ();
  g_autoptr (InlayJob) before = inlay_job_copy (library->inventory);
  g_autoptr (InlayJob) after = inlay_job_copy (before);

  /* Meanwhile, another window cuts a sheet and the offcut, and gains an offcut. */
  entry (library->inventory, "sheet")->quantity--;
  g_array_remove_index (library->inventory->stock, 1);
  inlay_job_add_stock (library->inventory, 500 * MM, 200 * MM)->library_id = g_strdup ("new");

  entry (after, "sheet")->quantity += 10;
  g_array_remove_index (after->stock, 2);
  inlay_job_add_stock_copy (after, entry (before, "sheet"));
  inlay_library_merge (library, before, after);

  g_assert_cmpuint (library->inventory->stock->len, ==, 3);
  g_assert_cmpuint (entry (library->inventory, "sheet")->quantity, ==, 12);
  g_assert_null (entry (library->inventory, "offcut"));
  g_assert_null (entry (library->inventory, "oak"));
  g_assert_nonnull (entry (library->inventory, "new"));
  g_assert_cmpstr (inlay_job_stock (library->inventory, 1)->library_id, !=, "sheet");
}

static InlayJob *
birch_job (void)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayPiece *piece = inlay_job_add_piece (job, 500 * MM, 400 * MM, 5);
  InlayStock *stock = inlay_job_add_stock (job, 2440 * MM, 1220 * MM);

  piece->thickness = stock->thickness = 18 * MM;
  inlay_set_text (&piece->material, "Birch");
  inlay_set_text (&stock->material, "Birch");
  return job;
}

static void
test_drawing (void)
{
  g_autoptr (InlayLibrary) library = load_fixture ();
  g_autoptr (InlayJob) job = birch_job ();
  guint moved[2];

  for (guint times = 0; times < 2; times++)
    g_assert_cmpuint (inlay_library_supply_job (library, job, moved), ==, 2);
  g_assert_cmpuint (job->stock->len, ==, 2);
  g_assert_true (entry (job, "offcut")->offcut);

  g_array_remove_index (library->inventory->stock, 1);
  inlay_library_supply_job (library, job, moved);
  g_assert_cmpuint (job->stock->len, ==, 1);
  g_assert_cmpuint (moved[1], ==, G_MAXUINT);
}

static void
test_flawed_sheet_is_kept (void)
{
  g_autoptr (InlayLibrary) library = load_fixture ();
  g_autoptr (InlayJob) job = birch_job ();
  InlayStock *flawed;
  guint moved[3];

  g_array_set_size (job->stock, 0);
  inlay_job_add_stock_copy (job, entry (library->inventory, "sheet"))->quantity = 2;
  flawed = inlay_job_add_stock_copy (job, entry (library->inventory, "sheet"));
  flawed->quantity = 1;
  inlay_stock_add_defect (flawed, (InlayRect){ 0, 0, 50 * MM, 50 * MM });

  entry (library->inventory, "sheet")->quantity = 7;
  inlay_library_supply_job (library, job, moved);
  g_assert_cmpuint (inlay_job_stock (job, 0)->quantity, ==, 6);
  g_assert_cmpuint (moved[1], ==, 1);
  g_assert_cmpuint (inlay_job_stock (job, 1)->defects->len, ==, 1);
}

static void
add_sheet (InlayPlan *plan, guint stock, guint count, InlayRect offcut)
{
  InlaySheet *sheet = inlay_plan_add_sheet (plan, stock, count);

  sheet->offcuts = g_array_new (FALSE, FALSE, sizeof (InlayRect));
  g_array_append_val (sheet->offcuts, offcut);
}

static void
test_marking (void)
{
  g_autoptr (InlayLibrary) library = load_fixture ();
  g_autoptr (InlayJob) job = birch_job ();
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  g_autoptr (GError) error = NULL;
  const InlayJob *shelf = library->inventory;
  guint moved[1];

  inlay_library_supply_job (library, job, moved);
  add_sheet (plan, 0, 4, (InlayRect){ 500 * MM, 0, 1940 * MM, 1220 * MM });
  add_sheet (plan, 1, 1, (InlayRect){ 500 * MM, 0, 400 * MM, 400 * MM });

  g_autoptr (InlayReceipt) receipt = inlay_receipt_new (library, job, plan, NULL);

  g_assert_cmpuint (receipt->n_taken, ==, 4);
  g_assert_cmpuint (receipt->n_foreign, ==, 1);
  g_assert_true (inlay_receipt_apply (library, receipt, NULL));
  g_assert_cmpuint (entry (shelf, "sheet")->quantity, ==, 0);
  g_assert_null (entry (shelf, "offcut"));
  g_assert_cmpuint (inlay_job_stock (shelf, 2)->quantity, ==, 4);
  g_assert_cmpint (g_array_index (inlay_job_stock (shelf, 3)->defects, InlayDefect, 0).rect.x, ==,
                   350 * MM);

  /* Not again, from this window or from a copy of the job that does not know. */
  g_assert_false (inlay_receipt_apply (library, receipt, NULL));
  g_assert_null (inlay_receipt_new (library, job, plan, NULL));

  inlay_job_stock (shelf, 2)->quantity--;
  g_assert_false (inlay_receipt_revoke (library, receipt, &error));
  g_assert_nonnull (strstr (error->message, "has since been used"));
  g_assert_cmpuint (entry (shelf, "sheet")->quantity, ==, 0);

  inlay_job_stock (shelf, 2)->quantity++;
  g_assert_true (inlay_receipt_revoke (library, receipt, NULL));
  g_assert_cmpuint (shelf->stock->len, ==, 3);
  g_assert_cmpuint (entry (shelf, "sheet")->quantity, ==, 3);
  g_assert_cmpuint (entry (shelf, "offcut")->defects->len, ==, 1);
  g_assert_true (inlay_receipt_apply (library, receipt, NULL));
}

static gboolean
apply_and_change_unit (InlayLibrary *library, gconstpointer receipt, GError **error)
{
  library->inventory->unit = INLAY_UNIT_IN;
  return inlay_receipt_apply (library, receipt, error);
}

static void
test_receipts_are_kept (void)
{
  g_autofree char *path = install_fixture ();
  g_autoptr (InlayLibrary) before = load (path), library = NULL;
  g_autoptr (InlayJob) job = birch_job ();
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  g_autoptr (InlayReceipt) receipt = NULL, kept = NULL;
  char *notice = NULL;
  guint moved[1];

  inlay_library_supply_job (before, job, moved);
  add_sheet (plan, 1, 1, (InlayRect){ 500 * MM, 0, 400 * MM, 400 * MM });
  receipt = inlay_receipt_new (before, job, plan, NULL);
  g_assert_true (inlay_library_update (path, apply_and_change_unit, receipt, &notice, NULL));

  library = load (path);
  kept = inlay_library_dup_receipt (library, receipt->cut_id);
  g_assert_true (inlay_receipt_revoke (library, kept, NULL));
  g_assert_cmpuint (library->inventory->stock->len, ==, before->inventory->stock->len);
  g_assert_cmpint (entry (library->inventory, "offcut")->length, ==, 900 * MM);
  g_assert_cmpuint (entry (library->inventory, "offcut")->defects->len, ==, 1);
  g_assert_null (inlay_library_dup_receipt (library, receipt->cut_id));

  for (guint i = 0; i <= INLAY_MAX_RECEIPTS; i++)
    {
      g_autofree char *id = g_strdup_printf ("%u", i);
      g_autoptr (InlayReceipt) empty = inlay_receipt_new_empty (id);

      g_assert_true (inlay_receipt_apply (library, empty, NULL));
    }
  g_assert_null (inlay_library_dup_receipt (library, "0"));
  g_assert_true (inlay_library_has_cut (library, "0"));
}

int
main (int argc, char **argv)
{
  int status;

  g_test_init (&argc, &argv, NULL);
  scratch = g_dir_make_tmp ("inlay-library-XXXXXX", NULL);
  g_test_add_func ("/library/writers", test_writers_lose_nothing);
  g_test_add_func ("/library/damaged", test_damaged_files_are_set_aside);
  g_test_add_func ("/library/newer", test_a_newer_file_is_left_alone);
  g_test_add_func ("/library/merge", test_edits_merge);
  g_test_add_func ("/library/drawing", test_drawing);
  g_test_add_func ("/library/flawed-sheet", test_flawed_sheet_is_kept);
  g_test_add_func ("/library/marking", test_marking);
  g_test_add_func ("/library/receipts", test_receipts_are_kept);
  status = g_test_run ();
  g_spawn_sync (NULL, (char *[]){ (char *) "rm", (char *) "-r", scratch, NULL }, NULL,
                G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, NULL, NULL);
  return status;
}
