/* Bars and irregular sheets in the stock library. */

#include <glib/gstdio.h>

#include "io/library/library-file.h"
#include "io/library/receipt.h"
#include "model/saw/cuts.h"

#define MM INLAY_MILLIMETRE

static const char *
fixture_path (void)
{
  return g_test_get_filename (G_TEST_DIST, "io", "fixtures", "library-version-2.json", NULL);
}

static InlayStock *
find_stock (const InlayJob *job, const char *id)
{
  guint row = inlay_stock_find_id (job, id);

  return row != G_MAXUINT ? inlay_job_stock (job, row) : NULL;
}

static InlayJob *
job_new (const char *material, InlayLength length, InlayLength width, InlayLength thickness)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayPiece *piece = inlay_job_add_piece (job, length, width, 1);

  inlay_set_text (&piece->material, material);
  piece->thickness = thickness;
  return job;
}

/* Returns the receipt for cutting the job's piece from the start of this row of the library. */
static InlayReceipt *
cut_from (const InlayLibrary *library, InlayJob *job, const char *id)
{
  g_autoptr (InlayPlan) plan = inlay_plan_new ();

  inlay_library_supply_job (library, job, NULL);
  inlay_sheet_place (inlay_plan_add_sheet (plan, inlay_stock_find_id (job, id), 1), 0, 0, 0, FALSE);
  inlay_plan_add_cuts (job, plan);
  return inlay_receipt_new (library, job, plan, NULL);
}

static void
test_bars_are_not_sheets (void)
{
  g_autoptr (InlayLibrary) library = inlay_library_peek (fixture_path ());
  g_autoptr (InlayJob) studs = job_new ("2 X 4", 900 * MM, 0, 0);
  g_autoptr (InlayJob) timber = job_new ("Oak", 900 * MM, 89 * MM, 38 * MM);
  g_autoptr (InlayJob) ripped = inlay_job_copy (timber);
  const InlayJob *stock = library->inventory;
  guint moved[1];

  g_assert_cmpuint (inlay_library_supply_job (library, studs, NULL), ==, 2);
  g_assert_null (find_stock (studs, "misnamed"));
  inlay_library_supply_job (library, timber, NULL);
  g_assert_nonnull (find_stock (timber, "oak-bar"));
  inlay_job_add_stock_copy (ripped, find_stock (stock, "oak-board"));
  inlay_library_supply_job (library, ripped, moved);
  g_assert_null (find_stock (ripped, "oak-bar"));

  g_assert_false (
      inlay_stock_is_same_sheet (find_stock (stock, "oak-bar"), find_stock (stock, "oak-board")));
  g_assert_false (
      inlay_stock_is_same_sheet (find_stock (stock, "corner"), find_stock (stock, "square")));
}

static void
test_offcut_of_a_bar (void)
{
  g_autoptr (InlayLibrary) library = inlay_library_peek (fixture_path ());
  g_autoptr (InlayJob) job = job_new ("2x4", 400 * MM, 0, 0);
  g_autoptr (InlayReceipt) receipt = cut_from (library, job, "knotty");
  const InlayStock *offcut = inlay_job_stock (receipt->added, 0);

  g_assert_cmpuint (receipt->n_added, ==, 1);
  g_assert_cmpint (inlay_stock_form (offcut), ==, INLAY_FORM_BAR);
  g_assert_cmpint (offcut->length, ==, 600 * MM);
  g_assert_true (inlay_receipt_apply (library, receipt, NULL));
  g_assert_null (find_stock (library->inventory, "knotty"));
  g_assert_true (inlay_receipt_revoke (library, receipt, NULL));
  g_assert_cmpuint (find_stock (library->inventory, "knotty")->defects->len, ==, 1);
}

static void
test_offcuts_of_an_irregular_sheet (void)
{
  g_autoptr (InlayLibrary) library = inlay_library_peek (fixture_path ());
  g_autoptr (InlayJob) job = job_new ("Ply", 600 * MM, 600 * MM, 0);
  double area = 0;

  job->cutting.guillotine = FALSE;

  g_autoptr (InlayReceipt) receipt = cut_from (library, job, "corner");

  for (guint row = 0; row < receipt->added->stock->len; row++)
    area += inlay_stock_area_in_unit (job, inlay_job_stock (receipt->added, row))
            * inlay_job_stock (receipt->added, row)->quantity;
  g_assert_cmpfloat (area, >, 0.95 * 2 * 600 * 600);
  g_assert_cmpfloat (area, <=, 2 * 600 * 600);
  g_assert_true (inlay_receipt_apply (library, receipt, NULL));
  g_assert_cmpuint (find_stock (library->inventory, "corner")->quantity, ==, 0);
  g_assert_cmpuint (find_stock (library->inventory, "square")->quantity, ==, 1);
}

static gboolean
replace_stock (InlayLibrary *library, gconstpointer job, GError **error)
{
  inlay_job_unref (library->inventory);
  library->inventory = inlay_job_copy (job);
  return TRUE;
}

static gboolean
apply_receipt (InlayLibrary *library, gconstpointer receipt, GError **error)
{
  return inlay_receipt_apply (library, receipt, error);
}

static void
assert_version_after (const char *path, InlayLibraryChange change, gconstpointer data,
                      guint version)
{
  g_autofree char *expected = g_strdup_printf ("\"version\": %u", version);
  g_autofree char *text = NULL;
  char *notice = NULL;

  g_assert_true (inlay_library_update (path, change, data, &notice, NULL));
  g_assert_null (notice);
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_nonnull (strstr (text, expected));
}

static void
test_version (void)
{
  g_autofree char *folder = g_dir_make_tmp ("inlay-library-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "library.json", NULL);
  g_autofree char *lock = g_strconcat (path, ".lock", NULL);
  g_autoptr (InlayLibrary) library = inlay_library_peek (fixture_path ());
  g_autoptr (InlayJob) sheets = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayJob) job = job_new ("2x4", 400 * MM, 0, 0);
  g_autoptr (InlayReceipt) receipt = cut_from (library, job, "stud");

  inlay_job_add_stock_copy (sheets, find_stock (library->inventory, "square"));
  assert_version_after (path, replace_stock, library->inventory, 2);
  assert_version_after (path, replace_stock, sheets, 1);
  assert_version_after (path, replace_stock, library->inventory, 2);
  assert_version_after (path, apply_receipt, receipt, 2);
  assert_version_after (path, replace_stock, sheets, 2);

  g_autoptr (InlayLibrary) saved = inlay_library_peek (path);
  g_autoptr (InlayReceipt) kept = inlay_library_dup_receipt (saved, receipt->cut_id);

  g_assert_cmpint (inlay_stock_form (inlay_job_stock (kept->taken, 0)), ==, INLAY_FORM_BAR);
  g_unlink (path);
  g_unlink (lock);
  g_rmdir (folder);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/library/bars-are-not-sheets", test_bars_are_not_sheets);
  g_test_add_func ("/library/offcut-of-a-bar", test_offcut_of_a_bar);
  g_test_add_func ("/library/offcuts-of-an-irregular-sheet", test_offcuts_of_an_irregular_sheet);
  g_test_add_func ("/library/version", test_version);
  return g_test_run ();
}
