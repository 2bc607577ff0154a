/* Exports, printing and the view at the saw, from the real window. */

#include <glib/gstdio.h>

#include "app/output/output.h"
#include "app/output/print-settings.h"
#include "app/saw/saw-window.h"
#include "app/support/ui.h"
#include "io/json/job-file.h"
#define MM INLAY_MILLIMETRE

/* Opens a plan with two equal sheets of two sides and a shelf, and one sheet with a single
 * shelf. */
static InlayWindow *
open_bookcase (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 2);

  inlay_set_text (&job->name, "Bookcase");
  job->cutting.kerf = 3 * MM;
  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  inlay_set_text (&inlay_job_add_piece (job, 1800 * MM, 400 * MM, 4)->label, "<b>Side & top");
  inlay_set_text (&inlay_job_add_piece (job, 764 * MM, 280 * MM, 3)->label, "Shelf");
  inlay_sheet_place (sheet, 0, 0, 0, FALSE);
  inlay_sheet_place (sheet, 0, 0, 403 * MM, FALSE);
  inlay_sheet_place (sheet, 1, 0, 806 * MM, FALSE);
  inlay_sheet_place (inlay_plan_add_sheet (plan, 0, 1), 1, 0, 0, FALSE);
  return ui_open (job, plan);
}

static char *
run_tool (const char *const *command)
{
  char *output = NULL;
  int status;

  g_assert_true (g_spawn_sync (NULL, (GStrv) command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               &output, NULL, &status, NULL));
  g_assert_cmpint (status, ==, 0);
  return output;
}

static void
assert_pdf (const char *path, const char *information, const char *words)
{
  g_autofree char *facts = run_tool ((const char *[]){ "pdfinfo", path, NULL });
  g_autofree char *text = run_tool ((const char *[]){ "pdftotext", path, "-", NULL });

  g_test_message ("%s", facts);
  g_assert_true (g_regex_match_simple (information, facts, G_REGEX_DOTALL, 0));
  g_assert_nonnull (strstr (text, words));
}

static void
choose_from_menu (InlayWindow *window, const char *item)
{
  ui_click (ui_wait_for_id (window, "export_button"));
  ui_click (ui_wait_for_text (window, item));
}

static char *
export_to (const char *name)
{
  g_autofree char *toast = g_strdup_printf ("Exported “%s”", name);
  char *path = ui_scratch_path (name);

  ui_choose_file (path);
  UI_WAIT (ui_find_text (ui_top_window (), toast) != NULL);
  return path;
}

static void
test_pdf_follows_page_setup (void)
{
  InlayWindow *window = open_bookcase ();

  choose_from_menu (window, "Page Setup");
  UI_WAIT (ADW_IS_MESSAGE_DIALOG (ui_top_window ()));
  adw_combo_row_set_selected (ADW_COMBO_ROW (ui_wait_for_id (ui_top_window (), "paper")),
                              INLAY_PAPER_LETTER);
  adw_combo_row_set_selected (ADW_COMBO_ROW (ui_wait_for_id (ui_top_window (), "orientation")),
                              INLAY_PORTRAIT);
  ui_screenshot ("page-setup");
  ui_answer ("Apply");
  ui_keys ("ctrl+e");

  g_autofree char *path = export_to ("plan.pdf");
  assert_pdf (path, "Pages: +3.*612 x 792", "2 sheets alike");
  ui_close (window);
}

static void
test_each_drawing_and_table (void)
{
  static const char *const cases[][3] = {
    { "as SVG", "plan.svg", "sheet-2-piece-1" },
    { "as DXF", "plan.dxf", "LWPOLYLINE" },
    { "Parts as CSV", "parts.csv", ",Shelf,764,280," },
    { "Cuts as CSV", "cuts.csv", ",rip,400," },
  };
  InlayWindow *window = open_bookcase ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      choose_from_menu (window, cases[i][0]);

      g_autofree char *path = export_to (cases[i][1]), *content = NULL;
      g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
      g_assert_nonnull (strstr (content, cases[i][2]));
    }
  ui_close (window);
}

static void
ask_for_labels (InlayWindow *window)
{
  choose_from_menu (window, "Labels");
  UI_WAIT (ADW_IS_MESSAGE_DIALOG (ui_top_window ()));
  gtk_drop_down_set_selected (GTK_DROP_DOWN (ui_wait_for_id (ui_top_window (), "label_sheet")), 0);
  ui_keys ("alt+a");
  ui_type ("20\t");
}

static void
test_labels_skip_the_used_ones (void)
{
  InlayWindow *window = open_bookcase ();

  ask_for_labels (window);
  ui_screenshot ("labels");
  ui_answer ("Export…");

  g_autofree char *path = export_to ("labels.pdf");
  assert_pdf (path, "Pages: +2.*A4", "Sheet 1 (2 of 2)");
  ui_close (window);
}

static void
test_job_is_not_overwritten (void)
{
  InlayWindow *window = open_bookcase ();
  g_autoptr (InlayJob) saved = ui_save (window, NULL);
  GFile *file = inlay_document_get_file (inlay_window_get_document (window));

  ui_keys ("ctrl+e");
  ui_enter_path (g_file_peek_path (file));
  UI_WAIT (ui_find_text (ui_top_window (), "Replace") != NULL);
  ui_keys ("alt+r");
  UI_WAIT (ui_find_text (ui_top_window (), "is the job itself") != NULL);
  ui_keys ("Escape");

  g_autoptr (InlayJob) kept = inlay_job_load (file, NULL, NULL);
  g_assert_nonnull (kept);
  g_assert_cmpuint (kept->pieces->len, ==, saved->pieces->len);
  ui_close (window);
}

static gboolean
is_whole_pdf (const char *path)
{
  g_autofree char *content = NULL;
  gsize size = 0;

  return g_file_get_contents (path, &content, &size, NULL) && size > 8
         && g_str_has_suffix (content + size - 8, "%%EOF\n");
}

/* GTK's own "Print to File" writes into the current folder. */
static void
print_to_file (const char *name)
{
  UI_WAIT (ui_find_text (ui_top_window (), "Print to File") != NULL);
  ui_click (ui_wait_for_text (ui_top_window (), "Print to File"));
  UI_WAIT (ui_find_text (ui_top_window (), name) != NULL);
  ui_screenshot ("print");
  ui_keys ("alt+p");
  UI_WAIT (is_whole_pdf (name) && INLAY_IS_WINDOW (ui_top_window ()));
}

static void
test_printing (void)
{
  g_autofree char *before = g_get_current_dir (), *folder = ui_scratch_path (".");
  InlayWindow *window = open_bookcase ();

  g_assert_cmpint (g_chdir (folder), ==, 0);
  ui_keys ("ctrl+p");
  print_to_file ("Bookcase.pdf");
  assert_pdf ("Bookcase.pdf", "Pages: +3", "2 sheets alike");

  ask_for_labels (window);
  ui_answer ("Print…");
  print_to_file ("Bookcase-labels.pdf");
  assert_pdf ("Bookcase-labels.pdf", "Pages: +2.*A4", "Sheet 1 (2 of 2)");
  g_assert_cmpint (g_chdir (before), ==, 0);
  ui_close (window);
}

static GtkSpinButton *
copies_in_print_dialog (void)
{
  UI_WAIT (ui_find_text (ui_top_window (), "Print to File") != NULL);
  return GTK_SPIN_BUTTON (ui_find_type (ui_top_window (), GTK_TYPE_SPIN_BUTTON));
}

static void
test_print_settings_stay_apart (void)
{
  InlayWindow *window = open_bookcase ();
  g_autoptr (GtkPrintSettings) draft = gtk_print_settings_new ();
  g_autoptr (GtkPrintSettings) usual = gtk_print_settings_new ();

  /* This forgets the printer of an earlier test. GTK 4.8 reports a critical error of its own when
   * its print dialog is cancelled with a printer selected. */
  inlay_print_settings_remember (INLAY_PRINTOUT_LABELS, usual);
  gtk_print_settings_set_n_copies (draft, 3);
  gtk_print_settings_set_scale (draft, 70);
  gtk_print_settings_set_number_up (draft, 2);
  gtk_print_settings_set_duplex (draft, GTK_PRINT_DUPLEX_VERTICAL);
  inlay_print_settings_remember (INLAY_PRINTOUT_PLAN, draft);

  g_autoptr (GtkPrintSettings) labels = inlay_print_settings_recall (INLAY_PRINTOUT_LABELS);

  g_assert_cmpfloat (gtk_print_settings_get_scale (labels), ==, 100);
  g_assert_cmpint (gtk_print_settings_get_number_up (labels), ==, 1);
  g_assert_cmpint (gtk_print_settings_get_duplex (labels), ==, GTK_PRINT_DUPLEX_SIMPLEX);

  ask_for_labels (window);
  ui_answer ("Print…");
  g_assert_cmpint (gtk_spin_button_get_value_as_int (copies_in_print_dialog ()), ==, 1);
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));

  inlay_print_settings_remember (INLAY_PRINTOUT_LABELS, usual);
  ui_keys ("ctrl+p");
  g_assert_cmpint (gtk_spin_button_get_value_as_int (copies_in_print_dialog ()), ==, 3);
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  inlay_print_settings_remember (INLAY_PRINTOUT_PLAN, usual);
  ui_close (window);
}

static void
test_missing_font (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  /* Unicode has not assigned this character, so no font has it. */
  inlay_set_text (&inlay_job_add_piece (job, 700 * MM, 400 * MM, 1)->label, "Door \u0378");
  inlay_sheet_place (inlay_plan_add_sheet (plan, 0, 1), 0, 0, 0, FALSE);

  InlayWindow *window = ui_open (job, plan);
  g_autofree char *path = ui_scratch_path ("door.pdf");

  ui_keys ("ctrl+e");
  ui_choose_file (path);
  UI_WAIT (ui_find_text (ui_top_window (), "characters of “Door \u0378”") != NULL);
  ui_answer ("Close");
  g_assert_true (is_whole_pdf (path));

  ui_keys ("ctrl+p");
  UI_WAIT (ui_find_text (ui_top_window (), "characters of “Door \u0378”") != NULL);
  ui_screenshot ("missing-font");
  ui_answer ("Cancel");

  ask_for_labels (window);
  ui_answer ("Print…");
  UI_WAIT (ui_find_text (ui_top_window (), "characters of “Door \u0378”") != NULL);
  ui_answer ("Print Anyway");
  UI_WAIT (ui_find_text (ui_top_window (), "Print to File") != NULL);
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  ui_close (window);
}

static void
assert_shows (const char *id, const char *text)
{
  GtkLabel *label = GTK_LABEL (ui_wait_for_id (ui_top_window (), id));

  UI_WAIT (g_str_equal (gtk_label_get_text (label), text));
}

static void
open_saw (void)
{
  ui_keys ("F4");
  UI_WAIT (INLAY_IS_SAW_WINDOW (ui_top_window ()));
}

static void
test_stepping_through_the_cuts (void)
{
  InlayWindow *window = open_bookcase ();

  open_saw ();
  assert_shows ("number", "Cut 1 of 5 · Crosscut");
  assert_shows ("fence", "1800 mm");
  ui_screenshot ("saw-first");
  ui_keys ("Right");
  assert_shows ("advice", "Turn the panel");
  assert_shows ("fence_name", "Fence for 2 cuts");
  ui_keys ("space Return Page_Down Left Left");
  assert_shows ("number", "Cut 3 of 5 · Rip");
  assert_shows ("advice", "Same setting");
  assert_shows ("freed", "Frees #1 <b>Side & top");
  ui_screenshot ("saw-rip");

  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  open_saw ();
  assert_shows ("number", "Cut 3 of 5 · Rip");
  ui_keys ("Right Right Right");
  UI_WAIT (ui_find_text (ui_top_window (), "Sheet 1 (2 of 2)") != NULL);
  assert_shows ("advice", "Take a new sheet");

  ui_keys ("Down Left");
  UI_WAIT (ui_find_text (ui_top_window (), "Sheet 1 (2 of 2)") != NULL);
  assert_shows ("number", "Cut 5 of 5 · Crosscut");
  ui_screenshot ("saw-last");
  ui_keys ("Right Right");
  ui_click (ui_wait_for_text (ui_top_window (), "Finish"));
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  open_saw ();
  assert_shows ("number", "Cut 1 of 5 · Crosscut");
  ui_close (window);
}

static void
test_stack_trim_and_lettered_panel (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 3);

  job->cutting.kerf = 0;
  job->cutting.max_stack = 2;
  inlay_job_add_stock (job, 2010 * MM, 600 * MM)->trim[INLAY_EDGE_LEFT] = 10 * MM;
  inlay_job_add_piece (job, 1200 * MM, 300 * MM, 3);
  inlay_job_add_piece (job, 800 * MM, 300 * MM, 3);
  inlay_job_add_piece (job, 1000 * MM, 300 * MM, 6);
  inlay_sheet_place (sheet, 0, 10 * MM, 0, FALSE);
  inlay_sheet_place (sheet, 1, 1210 * MM, 0, FALSE);
  inlay_sheet_place (sheet, 2, 10 * MM, 300 * MM, FALSE);
  inlay_sheet_place (sheet, 2, 1010 * MM, 300 * MM, FALSE);

  InlayWindow *window = ui_open (job, plan);

  open_saw ();
  ui_wait_for_text (ui_top_window (), "Sheet 1 (1–2 of 3)");
  assert_shows ("advice", "Take a stack of 2");
  assert_shows ("fence_name", "Take off");
  assert_shows ("fence", "10 mm");
  assert_shows ("edge", "from the left edge");
  ui_keys ("Right");
  assert_shows ("fence_name", "Fence");
  assert_shows ("freed", "Set A aside");
  ui_screenshot ("saw-set-aside");
  ui_keys ("Right Right");
  assert_shows ("advice", "Pick up A");
  assert_shows ("panel", "Panel A · 2000 × 300 mm");
  assert_shows ("fence_name", "Stop");
  ui_keys ("Right");
  ui_wait_for_text (ui_top_window (), "Sheet 1 (3 of 3)");
  assert_shows ("advice", "Take a new sheet");
  ui_close (window);
}

static void
test_points_have_a_table_and_a_csv (void)
{
  static const InlayCorner corners[] = {
    { 0, 0 }, { 900 * MM, 0 }, { 900 * MM, 500 * MM }, { 0, 500 * MM }
  };
  static const InlayPoint points[] = { { 200.5 * MM, 250 * MM }, { 700.5 * MM, 250 * MM } };
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_POINTS);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  g_autofree char *csv = NULL;

  job->count = G_N_ELEMENTS (points);
  g_array_set_size (job->region, 0);
  g_array_append_vals (job->region, corners, G_N_ELEMENTS (corners));
  g_array_append_vals (plan->points, points, G_N_ELEMENTS (points));

  InlayWindow *window = ui_open (job, plan);

  ui_click (ui_wait_for_text (window, "Coordinates"));
  ui_wait_for_text (window, "700.500");
  ui_screenshot ("coordinates");
  ui_click (ui_wait_for_text (window, "Export as CSV…"));

  g_autofree char *path = export_to ("points.csv");

  g_assert_true (g_file_get_contents (path, &csv, NULL, NULL));
  g_assert_nonnull (strstr (csv, "2,700.5,250,mm"));
  ui_close (window);
}

static void
test_roll_in_inches_fits_the_screen (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_SHORTEST_LENGTH);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 1);
  InlayLength length = 123 * INLAY_INCH + 13 * INLAY_INCH / 16;
  GtkRequisition least;

  job->unit = INLAY_UNIT_IN;
  inlay_job_add_stock (job, 0, 54 * INLAY_INCH);
  inlay_job_add_piece (job, length, 54 * INLAY_INCH, 5);
  for (guint i = 0; i < 5; i++)
    inlay_sheet_place (sheet, 0, i * length, 0, FALSE);

  InlayWindow *window = ui_open (job, plan);

  open_saw ();
  ui_keys ("Right Right");
  assert_shows ("fence", "123 13/16″");
  gtk_widget_get_preferred_size (GTK_WIDGET (ui_top_window ()), &least, NULL);
  g_assert_cmpint (least.width, <=, 1280);
  g_assert_cmpint (least.height, <=, 720);
  ui_screenshot ("saw-roll");
  ui_close (window);
}

static void
test_nothing_to_export_without_a_plan (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayWindow *window = ui_open (job, NULL);

  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "export-pdf"));
  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "print"));
  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "saw"));
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  /* No real printer is ever looked for. */
  g_object_set (gtk_settings_get_default (), "gtk-print-backends", "file", NULL);
  g_test_add_func ("/output/pdf", test_pdf_follows_page_setup);
  g_test_add_func ("/output/drawings-and-tables", test_each_drawing_and_table);
  g_test_add_func ("/output/labels", test_labels_skip_the_used_ones);
  g_test_add_func ("/output/job-is-not-overwritten", test_job_is_not_overwritten);
  g_test_add_func ("/output/saw", test_stepping_through_the_cuts);
  g_test_add_func ("/output/saw-stack", test_stack_trim_and_lettered_panel);
  g_test_add_func ("/output/points", test_points_have_a_table_and_a_csv);
  g_test_add_func ("/output/saw-roll", test_roll_in_inches_fits_the_screen);
  g_test_add_func ("/output/no-plan", test_nothing_to_export_without_a_plan);
  g_test_add_func ("/output/printing", test_printing);
  g_test_add_func ("/output/print-settings", test_print_settings_stay_apart);
  g_test_add_func ("/output/missing-font", test_missing_font);
  return ui_run ();
}
