/* The import preview, and the export of lists. */

#include "app/files/opening.h"
#include "app/import/notes.h"
#include "app/import/table/dialog.h"
#include "app/import/table/preview.h"
#include "app/remembered.h"
#include "app/settings.h"
#include "app/support/ui.h"
#include "model/material/key.h"

#define MM INLAY_MILLIMETRE

static InlayWindow *
open_with_one_piece (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  inlay_set_text (&inlay_job_add_piece (job, 500 * MM, 400 * MM, 1)->label, "=Old");
  return ui_open (job, NULL);
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

static GtkWindow *
wait_for_preview (void)
{
  UI_WAIT (ui_top_window () != NULL
           && ui_find_type (ui_top_window (), INLAY_TYPE_IMPORT_PREVIEW) != NULL);
  ui_settle ();
  return ui_top_window ();
}

static GtkWindow *
preview_text (InlayWindow *window, const char *text)
{
  inlay_import_present_text (GTK_WINDOW (window), inlay_window_get_document (window), text,
                             INLAY_LIST_PIECES);
  return wait_for_preview ();
}

/* The preview shows a busy cursor for as long as it reads the list. */
static void
wait_for_reading (void)
{
  UI_WAIT (gtk_widget_get_cursor (GTK_WIDGET (ui_top_window ())) == NULL);
}

/* Opens the drop-down, and moves from its first item with these keys. */
static void
choose (GtkWidget *drop_down, const char *keys)
{
  ui_click (drop_down);
  ui_keys ("Home");
  ui_keys (keys);
  ui_keys ("Return");
  wait_for_reading ();
}

static void
test_bad_cells_and_one_undo (void)
{
  InlayWindow *window = open_with_one_piece ();
  GtkWindow *dialog =
      preview_text (window, "Kitchen\nName;Length;Width;Qty;Material;Grain;Notes\n"
                            "Side;720;560;2;Birch;yes;<b>left</b>\nShelf;76o;280;5;Birch\n"
                            "Back;720;800,5;1;HDF\nTotal;;;8\n");

  ui_screenshot ("import-faults");
  g_assert_true (gtk_widget_has_css_class (
      ui_find_text (ui_find_type (dialog, INLAY_TYPE_IMPORT_PREVIEW), "76o"), "import-bad"));
  g_assert_false (gtk_widget_get_sensitive (ui_find_id (dialog, "add")));
  ui_click (ui_find_id (dialog, "leave_out"));
  ui_click (ui_find_id (dialog, "add"));
  UI_WAIT (job_of (window)->pieces->len == 3);
  g_assert_cmpint (inlay_job_piece (job_of (window), 2)->width, ==, 800 * MM + MM / 2);
  g_assert_cmpstr (inlay_job_stock (job_of (window), 2)->material, ==, "HDF");

  inlay_document_undo (inlay_window_get_document (window));
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 1);
  g_assert_cmpuint (job_of (window)->stock->len, ==, 1);
  ui_close (window);
}

static GtkWidget *
find_bar_chooser (GtkWindow *dialog, const char *section)
{
  return gtk_widget_get_next_sibling (ui_find_text (ui_find_id (dialog, "bars"), section));
}

static void
test_each_section_gets_a_bar (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);

  InlayWindow *window = ui_open (job, NULL);
  GtkWindow *dialog =
      preview_text (window, "Part,Material,Qty,Length (mm),Width,Thickness\n"
                            "Post,2x4,4,3100,,\nFrame,SHS 40x40x3,2,900,,\n"
                            "Leg,Solid oak,4,700,70,70\nRail,Solid oak,2,900,90,30\n"
                            "Deck,Plywood,1,1400,700,18\n");

  wait_for_reading ();
  ui_screenshot ("import-bars");
  g_assert_nonnull (ui_find_text (dialog, "From bars · 700"));
  /* Its last item is to cut the timber from sheets. */
  choose (find_bar_chooser (dialog, "30 × 90"), "End");
  g_assert_nonnull (ui_find_text (dialog, "900 × 90 mm"));
  choose (find_bar_chooser (dialog, "70 × 70"), "Down");
  ui_click (ui_find_id (dialog, "add"));
  UI_WAIT (job_of (window)->pieces->len == 5);

  const InlayLength lengths[] = { 3600 * MM, 6000 * MM, 1800 * MM, 2440 * MM, 2440 * MM };

  g_assert_cmpuint (job_of (window)->stock->len, ==, G_N_ELEMENTS (lengths));
  for (guint row = 0; row < G_N_ELEMENTS (lengths); row++)
    {
      const InlayStock *stock = inlay_job_stock (job_of (window), row);

      g_assert_cmpint (stock->length, ==, lengths[row]);
      g_assert_cmpint (inlay_stock_form (stock), ==, row < 3 ? INLAY_FORM_BAR : INLAY_FORM_SHEET);
      g_assert_true (
          inlay_piece_suits (job_of (window), inlay_job_piece (job_of (window), row), stock));
    }

  g_autoptr (InlayJob) next = inlay_job_new_remembered (INLAY_GOAL_CHEAPEST_STOCK);

  g_assert_cmpuint (next->stock->len, ==, 2);

  /* A second list uses the bars that are there. */
  dialog = preview_text (window, "Part,Material,Qty,Length (mm)\nCleat,2X4,6,300\n");
  wait_for_reading ();
  g_assert_nonnull (ui_find_text (dialog, "in the stock list"));
  ui_click (ui_find_id (dialog, "add"));
  UI_WAIT (job_of (window)->pieces->len == 6);
  g_assert_cmpuint (job_of (window)->stock->len, ==, G_N_ELEMENTS (lengths));
  ui_optimize (window);
  g_assert_cmpuint (inlay_document_get_plan (inlay_window_get_document (window))->unplaced->len, ==,
                    0);
  ui_close (window);
}

static void
test_first_list_in_inches (void)
{
  g_settings_reset (inlay_app_settings (), "usual-sheets");

  g_autoptr (InlayJob) job = inlay_job_new_remembered (INLAY_GOAL_CHEAPEST_STOCK);
  InlayWindow *window = ui_open (job, NULL);
  GtkWindow *dialog = preview_text (window, "Part,Stock,Length (in),Width (in)\n"
                                            "Stud,2x4,92,\nFloor,Plywood,60,40\n");

  wait_for_reading ();
  ui_click (ui_find_id (dialog, "add"));
  UI_WAIT (job_of (window)->stock->len == 2);
  for (guint row = 0; row < 2; row++)
    g_assert_cmpint (inlay_job_stock (job_of (window), row)->length, ==, 96 * INLAY_INCH);
  g_assert_cmpint (job_of (window)->cutting.kerf, ==, INLAY_INCH / 8);
  ui_close (window);
}

static void
test_mend_and_leave_out_by_keys (void)
{
  InlayWindow *window = open_with_one_piece ();
  GtkWindow *dialog = preview_text (window, "Name;Length (mm);Width;Qty\nSide;720;560;2\n"
                                            "Shelf;76o;280;5\nBack;720;8oo;1\nRail;600;9o;3\n");

  /* A mend that is still wrong leaves the row faulty. */
  for (const char *const *typed = (const char *const[]){ "7x6o\n", "764\n", NULL }; *typed != NULL;
       typed++)
    {
      g_assert_nonnull (ui_find_text (dialog, "2 pieces, 1 material, mm"));
      ui_keys ("Return");
      UI_WAIT (ui_top_window () != dialog);
      ui_screenshot ("import-mend");
      ui_type (*typed);
      UI_WAIT (ui_top_window () == dialog);
      wait_for_reading ();
    }
  g_assert_nonnull (ui_find_text (dialog, "7 pieces, 1 material, mm"));

  ui_keys ("Tab space");
  g_assert_false (gtk_widget_get_sensitive (ui_find_id (dialog, "add")));
  ui_screenshot ("import-mended");
  ui_keys ("Tab Tab space");
  g_assert_true (gtk_check_button_get_active (GTK_CHECK_BUTTON (ui_find_id (dialog, "leave_out"))));

  /* Another header leaves the cells as they are, so the repairs still hold. */
  choose (gtk_label_get_mnemonic_widget (GTK_LABEL (ui_find_text (dialog, "Header"))), "Down Down");
  ui_keys ("alt+a");
  UI_WAIT (job_of (window)->pieces->len == 3);
  g_assert_cmpint (inlay_job_piece (job_of (window), 2)->length, ==, 764 * MM);
  ui_close (window);
}

static void
test_summary_counts_matched_materials (void)
{
  InlayWindow *window = open_with_one_piece ();
  GtkWindow *dialog = preview_text (window, "Length (mm);Width;Material;Thickness\n"
                                            "720;560;Ash;18\n600;560;ASH;18\n564;80;Ash;\n");

  g_assert_nonnull (ui_find_text (dialog, "3 pieces, 1 material, mm"));
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  ui_close (window);
}

static void
test_mending_cannot_empty_a_row (void)
{
  InlayWindow *window = open_with_one_piece ();
  GtkWindow *dialog = preview_text (window, "Length (mm);Width\n720;560\n76o;280\n");

  ui_click (ui_find_text (dialog, "Mend Row 3"));
  UI_WAIT (ui_top_window () != dialog);
  ui_keys ("BackSpace Tab BackSpace Return");
  UI_WAIT (ui_find_text (ui_top_window (), "A row cannot be empty") != NULL);
  ui_answer ("Close");
  g_assert_nonnull (ui_find_text (dialog, "“76o” is not a length"));
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  ui_close (window);
}

/* The unit of this list and the meaning of its columns can only be guessed. */
static GFile *
write_doubtful_list (void)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), "Hall <b>.csv", NULL);

  g_assert_true (g_file_set_contents (path, "Door,72,56,2,4\nShelf,60,28,3,1\nTotal\n", -1, NULL));
  return g_file_new_for_path (path);
}

static void
open_drop_down_of_doubt (GtkWindow *dialog, const char *button)
{
  ui_click (ui_find_text (dialog, button));
  UI_WAIT (gtk_widget_get_ancestor (gtk_window_get_focus (dialog), GTK_TYPE_POPOVER) != NULL);
  ui_settle ();
}

static void
test_doubts_lead_to_their_drop_downs (void)
{
  InlayWindow *window = ui_open (NULL, NULL);
  g_autoptr (GFile) file = write_doubtful_list ();

  inlay_window_open_file (window, file);

  GtkWindow *dialog = wait_for_preview ();
  GtkWidget *unit = gtk_label_get_mnemonic_widget (GTK_LABEL (ui_find_text (dialog, "Unit")));

  ui_screenshot ("import-doubts");
  g_settings_set_string (inlay_app_settings (), "color-scheme", "dark");
  ui_screenshot ("import-doubts-dark");
  g_settings_reset (inlay_app_settings (), "color-scheme");
  g_assert_true (gtk_widget_has_css_class (unit, "import-doubted"));
  open_drop_down_of_doubt (dialog, "Set Unit…");
  ui_keys ("Home Down Down Return");
  UI_WAIT (ui_find_text (dialog, "72 × 56 cm") != NULL);
  g_assert_false (gtk_widget_has_css_class (unit, "import-doubted"));
  g_assert_null (ui_find_text (dialog, "Set Unit…"));

  open_drop_down_of_doubt (dialog, "Set Column");
  ui_keys ("Escape");
  ui_click (ui_find_id (dialog, "add"));
  UI_WAIT (job_of (window)->pieces->len == 2);
  g_assert_cmpstr (job_of (window)->name, ==, "Hall <b>");
  ui_close (window);
}

static void
test_optimize_shows_doubts (void)
{
  InlayWindow *window = ui_open (NULL, NULL);
  g_autoptr (GFile) file = write_doubtful_list ();

  inlay_window_open_and_optimize (window, file);
  UI_WAIT (ui_find_type (ui_top_window (), INLAY_TYPE_IMPORT_NOTES) != NULL);
  g_assert_true (gtk_window_get_modal (ui_top_window ()));
  g_assert_cmpstr (job_of (window)->name, ==, "Hall <b>");
  ui_screenshot ("import-review");
  ui_click (ui_find_text (ui_top_window (), "Set Unit…"));
  wait_for_preview ();
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 0);
  ui_keys ("Return");
  UI_WAIT (job_of (window)->pieces->len == 2);
  ui_close (window);
}

static void
test_corrections_and_replace (void)
{
  InlayWindow *window = open_with_one_piece ();
  GtkWindow *dialog = preview_text (window, "Door\t72\t56\t2\n");

  choose (ui_find_text (dialog, "What Column B Holds"), "Down Down Down");
  choose (gtk_label_get_mnemonic_widget (GTK_LABEL (ui_find_text (dialog, "Unit"))), "Down Down");
  UI_WAIT (ui_find_text (dialog, "56 × 72 cm") != NULL);
  ui_click (ui_find_id (dialog, "replace"));
  UI_WAIT (job_of (window)->unit == INLAY_UNIT_CM);
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 1);
  g_assert_cmpint (inlay_job_piece (job_of (window), 0)->length, ==, 560 * MM);
  ui_close (window);
}

static void
test_worksheets (void)
{
  InlayWindow *window = open_with_one_piece ();

  gtk_widget_activate_action (GTK_WIDGET (window), "win.import-stock", NULL);
  ui_choose_file (g_test_get_filename (G_TEST_DIST, "io", "workbooks", "cabinet.xlsx", NULL));

  GtkWindow *dialog = wait_for_preview ();

  g_assert_nonnull (ui_find_text (dialog, "Birch ply"));
  choose (gtk_label_get_mnemonic_widget (GTK_LABEL (ui_find_text (dialog, "Worksheet"))),
          "Down Down");
  UI_WAIT (ui_find_text (dialog, "Полка") != NULL);
  ui_screenshot ("import-workbook");
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  g_assert_cmpuint (job_of (window)->stock->len, ==, 1);
  ui_close (window);
}

static void
test_export_reads_back (void)
{
  InlayWindow *window = open_with_one_piece ();
  g_autofree char *path = g_build_filename (g_get_home_dir (), "pieces.csv", NULL);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.export-pieces-csv", NULL);
  ui_choose_file (path);
  UI_WAIT (g_file_test (path, G_FILE_TEST_EXISTS));
  ui_keys ("ctrl+i");
  ui_choose_file (path);
  wait_for_preview ();
  ui_screenshot ("import-own");
  ui_keys ("Return");
  UI_WAIT (job_of (window)->pieces->len == 2);
  g_assert_cmpstr (inlay_job_piece (job_of (window), 1)->label, ==, "=Old");
  ui_close (window);
}

static GtkDropDown *
find_correction (GtkWindow *dialog, const char *title)
{
  return GTK_DROP_DOWN (gtk_label_get_mnemonic_widget (GTK_LABEL (ui_find_text (dialog, title))));
}

static void
test_stale_reading_is_dropped (void)
{
  enum
  {
    CENTIMETRES = 2,
    INCHES = 4
  };
  InlayWindow *window = open_with_one_piece ();
  GtkWindow *dialog = preview_text (window, "Name\tLength\tWidth\nDoor\t72\t56\n");
  GtkDropDown *unit = find_correction (dialog, "Unit");
  GtkWidget *add = ui_find_id (dialog, "add");

  gtk_drop_down_set_selected (unit, INCHES);
  gtk_drop_down_set_selected (unit, CENTIMETRES);
  g_assert_false (gtk_widget_get_sensitive (add));
  UI_WAIT (gtk_widget_get_sensitive (add));
  g_signal_emit_by_name (add, "clicked");
  g_assert_cmpint (inlay_job_piece (job_of (window), 1)->length, ==, 720 * MM);
  ui_close (window);
}

static void
test_closing_while_reading (void)
{
  InlayWindow *window = open_with_one_piece ();

  inlay_import_present_text (GTK_WINDOW (window), inlay_window_get_document (window),
                             "Door,720,560\n", INLAY_LIST_PIECES);
  gtk_window_destroy (ui_top_window ());
  ui_settle ();
  g_assert_true (ui_top_window () == GTK_WINDOW (window));
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 1);
  ui_close (window);
}

static void
test_missing_file_is_reported (void)
{
  InlayWindow *window = open_with_one_piece ();
  g_autoptr (GFile) file = g_file_new_build_filename (g_get_home_dir (), "missing.csv", NULL);

  inlay_import_present_file (GTK_WINDOW (window), inlay_window_get_document (window), file,
                             INLAY_LIST_PIECES);
  UI_WAIT (ui_find_text (ui_top_window (), "Could Not Import") != NULL);
  ui_answer ("Close");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  ui_close (window);
}

/* As with --stock, a sheet without a material serves each material, and keeps its price. */
static void
test_blank_stock_serves_every_material (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM)->cost = 40;
  inlay_job_add_stock (job, 1220 * MM, 610 * MM)->cost = 15;

  InlayWindow *window = ui_open (job, NULL);

  preview_text (window, "Length (mm);Width;Material\n720;560;Ash\n600;560;Elm\n");
  ui_keys ("Return");
  UI_WAIT (job_of (window)->pieces->len == 2);
  g_assert_cmpuint (job_of (window)->stock->len, ==, 4);
  for (guint row = 0; row < 4; row++)
    {
      const InlayStock *stock = inlay_job_stock (job_of (window), row);

      g_assert_cmpstr (stock->material, ==, row % 2 == 0 ? "Ash" : "Elm");
      g_assert_cmpfloat (stock->cost, ==, row < 2 ? 40 : 15);
    }
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/ui/import/bad-cells", test_bad_cells_and_one_undo);
  g_test_add_func ("/ui/import/mend", test_mend_and_leave_out_by_keys);
  g_test_add_func ("/ui/import/mend-to-nothing", test_mending_cannot_empty_a_row);
  g_test_add_func ("/ui/import/summary", test_summary_counts_matched_materials);
  g_test_add_func ("/ui/import/doubts", test_doubts_lead_to_their_drop_downs);
  g_test_add_func ("/ui/import/optimize", test_optimize_shows_doubts);
  g_test_add_func ("/ui/import/corrections", test_corrections_and_replace);
  g_test_add_func ("/ui/import/worksheets", test_worksheets);
  g_test_add_func ("/ui/import/export", test_export_reads_back);
  g_test_add_func ("/ui/import/stale-reading", test_stale_reading_is_dropped);
  g_test_add_func ("/ui/import/closing", test_closing_while_reading);
  g_test_add_func ("/ui/import/missing-file", test_missing_file_is_reported);
  g_test_add_func ("/ui/import/blank-stock", test_blank_stock_serves_every_material);
  g_test_add_func ("/import/each-section-gets-a-bar", test_each_section_gets_a_bar);
  g_test_add_func ("/import/first-list-in-inches", test_first_list_in_inches);
  return ui_run ();
}
