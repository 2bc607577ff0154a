/* Pieces meet their stock in the window. */

#include "app/import/merge.h"
#include "app/library/access.h"
#include "app/support/ui.h"
#include "model/fixture.h"

#define SHEET(fields) "{'length': 2000, 'width': 1000, " fields "}"
#define PIECE(fields) "{'length': 900, 'width': 900, " fields "}"
#define ELM "'material': 'Elm board', 'thickness': 20"
#define OSB(thickness) "'material': 'OSB', 'thickness': " #thickness

static InlayJob *
sheets_job (const char *fields)
{
  g_autofree char *all = g_strconcat ("'kind': 'sheets', ", fields, NULL);

  return fixture_job (all, NULL);
}

static InlayWindow *
open_job (const char *fields)
{
  g_autoptr (InlayJob) job = sheets_job (fields);

  return ui_open (job, NULL);
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

static const char *
add_preset (InlayWindow *window)
{
  guint n_rows = job_of (window)->stock->len;

  ui_click (ui_find_text (window, "Add Stock of a Standard Size"));
  ui_click (ui_find_text (window, "2800 × 2070"));
  UI_WAIT (job_of (window)->stock->len == n_rows + 1);
  return inlay_job_stock (job_of (window), n_rows)->material;
}

static void
test_preset_material (void)
{
  InlayWindow *window =
      open_job ("'stock': [" SHEET (ELM) ", " SHEET (OSB (9)) "], 'pieces': [" PIECE (ELM) "]");

  ui_keys ("alt+2");
  g_assert_cmpstr (add_preset (window), ==, "Elm board");
  ui_keys ("Up");
  g_assert_cmpstr (add_preset (window), ==, "OSB");
  ui_close (window);
}

/* Tab would go from the quantity to the next row. */
static void
type_piece (const char *up_to_quantity, const char *material)
{
  ui_type (up_to_quantity);
  ui_keys ("Right Right");
  ui_type (material);
}

static void
test_typing (void)
{
  InlayWindow *window =
      open_job ("'stock': [" SHEET ("'material': 'Ash', 'thickness': 30") ", " SHEET (
          ELM) ", " SHEET (OSB (9)) ", " SHEET (OSB (12)) "]");

  ui_keys ("alt+1");
  type_piece ("Top\t600\t400\t1", "elmboard\n");
  g_assert_cmpstr (inlay_job_piece (job_of (window), 0)->material, ==, "Elm board");
  g_assert_cmpint (inlay_job_piece (job_of (window), 0)->thickness, ==, 20 * MM);
  UI_WAIT (ui_find_text (window, "is taken to be 20 mm") != NULL);

  type_piece ("Back\t600\t400\t1", "osb\n");
  g_assert_cmpint (inlay_job_piece (job_of (window), 1)->thickness, ==, 0);
  g_assert_nonnull (ui_find_text (window, "several (9 mm, 12 mm)"));
  ui_screenshot ("materials-typed");
  ui_close (window);
}

static void
test_stock_imported_after_pieces (void)
{
  InlayWindow *window = open_job ("'pieces': [" PIECE ("'material': 'elm Board'") "]");
  g_autoptr (InlayJob) list = sheets_job ("'stock': [" SHEET (ELM) "]");
  InlayDocument *document = inlay_window_get_document (window);

  g_assert_true (inlay_import_merge (document, list, INLAY_LIST_STOCK, TRUE, NULL));
  g_assert_true (inlay_piece_suits (job_of (window), inlay_job_piece (job_of (window), 0),
                                    inlay_job_stock (job_of (window), 0)));
  UI_WAIT (ui_find_text (window, "“Elm board” is taken to be “elm Board”") != NULL);
  ui_screenshot ("materials-imported");
  inlay_document_undo (document);
  g_assert_cmpint (inlay_job_piece (job_of (window), 0)->thickness, ==, 0);
  ui_close (window);
}

static gboolean
put_on_shelf (InlayLibrary *library, gconstpointer list, GError **error)
{
  inlay_job_add_stock_copy (library->inventory, inlay_job_stock (list, 0));
  inlay_library_assign_ids (library);
  return TRUE;
}

static void
test_stock_library (void)
{
  InlayWindow *window = open_job ("'pieces': [" PIECE ("'material': 'ELM BOARD'") "]");
  g_autoptr (InlayJob) list = sheets_job ("'stock': [" SHEET (ELM ", 'quantity': 2") "]");

  g_assert_true (inlay_library_change (GTK_WINDOW (window), put_on_shelf, list, NULL));
  /* The second time brings the row up to date, and must match it again. */
  for (int i = 0; i < 2; i++)
    {
      g_assert_true (
          gtk_widget_activate_action (GTK_WIDGET (window), "win.use-stock-library", NULL));
      g_assert_cmpuint (job_of (window)->stock->len, ==, 1);
      g_assert_true (inlay_piece_suits (job_of (window), inlay_job_piece (job_of (window), 0),
                                        inlay_job_stock (job_of (window), 0)));
    }
  ui_close (window);
}

static void
test_warnings_and_shortage (void)
{
  InlayWindow *window = open_job ("'cutting': {'kerf': 0.125}, 'stock': [" SHEET (
      ELM ", 'quantity': 1") "], 'pieces': [" PIECE (ELM ", 'quantity': 5, 'group': 'Doors'") "]");

  g_assert_nonnull (ui_find_text (window, "Did you mean 1/8″?"));
  g_assert_nonnull (ui_find_text (window, "“Doors” has no effect"));
  ui_optimize (window);
  UI_WAIT (ui_find_text (window, "2 more sheets would finish the job") != NULL);
  ui_screenshot ("materials-warnings");

  ui_keys ("alt+2");
  ui_type ("\t\t\t3\n");
  g_assert_null (ui_find_text (window, "more sheets"));
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/matching/preset", test_preset_material);
  g_test_add_func ("/matching/typing", test_typing);
  g_test_add_func ("/matching/stock-after-pieces", test_stock_imported_after_pieces);
  g_test_add_func ("/matching/library", test_stock_library);
  g_test_add_func ("/matching/warnings", test_warnings_and_shortage);
  return ui_run ();
}
