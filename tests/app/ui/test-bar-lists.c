/* Bars in the lists, at the saw and in the stock library. */

#include "app/remembered.h"
#include "app/settings.h"
#include "app/support/ui.h"
#include "io/library/library-file.h"
#include "model/fixture.h"

#define MM INLAY_MILLIMETRE
#define PINE "'material': 'Pine', 'thickness': 38, 'width': 89"
#define PINE_BAR "{'form': 'bar', 'length': 2400, " PINE "}"
#define SHEET "{'length': 2440, 'width': 1220}"

static InlayWindow *
open_job (const char *fields)
{
  g_autofree char *all = g_strconcat ("'version': 2, 'kind': 'sheets', ", fields, NULL);
  g_autoptr (InlayJob) job = fixture_job (all, NULL);

  return ui_open (job, NULL);
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

static const InlayPlan *
optimize (InlayWindow *window)
{
  inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, 3 });
  ui_optimize (window);
  return inlay_document_get_plan (inlay_window_get_document (window));
}

static void
test_new_job_to_the_library (void)
{
  InlayWindow *window = ui_open (NULL, NULL);
  g_autofree char *path = inlay_library_default_path ();
  g_autofree char *notice = NULL;

  gtk_widget_activate_action (GTK_WIDGET (window), "win.new", "s", "bars");
  ui_wait_for_text (window, "skip the width");
  ui_type ("Leg\t700\t\t4\tRail\t1200\n");
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 2);
  g_assert_cmpuint (job_of (window)->unfinished->len, ==, 0);
  g_assert_cmpuint (optimize (window)->unplaced->len, ==, 0);
  ui_wait_for_text (window, "2 bars");
  ui_screenshot ("bars-plan");

  ui_keys ("F4");
  ui_wait_for_text (ui_top_window (), "Take a new bar");
  ui_keys ("Right");
  ui_wait_for_text (ui_top_window (), "Bar of ");
  ui_screenshot ("bars-saw");
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));

  gtk_widget_activate_action (GTK_WIDGET (window), "win.mark-as-cut", NULL);
  ui_wait_for_text (ui_top_window (), "2 bars are not in the stock library");
  ui_answer ("Mark as Cut");

  g_autoptr (InlayLibrary) library = inlay_library_load (path, &notice, NULL);

  g_assert_cmpuint (library->inventory->stock->len, >, 0);
  g_assert_true (inlay_job_stock (library->inventory, 0)->is_bar);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.stock-library", NULL);
  ui_wait_for_text (ui_top_window (), "Sheets, Bars and Offcuts");
  ui_screenshot ("bars-library");
  ui_keys ("Escape");
  ui_close (window);
}

static void
test_unfinished_piece_is_offered_a_bar (void)
{
  InlayWindow *window = open_job ("'stock': [" SHEET "]");

  ui_type ("Top\t900\t");
  g_assert_null (ui_find_text (window, "Cut This Piece from a Bar"));
  ui_type ("500\nRail\t3500\n");
  g_assert_cmpuint (job_of (window)->unfinished->len, ==, 1);
  ui_screenshot ("bars-offer");
  ui_click (ui_wait_for_text (window, "Add a Bar"));
  g_assert_cmpuint (job_of (window)->unfinished->len, ==, 0);
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 2);
  g_assert_true (inlay_job_stock (job_of (window), 1)->is_bar);
  g_assert_cmpint (inlay_job_stock (job_of (window), 1)->length, >=, 3500 * MM);
  g_assert_null (ui_find_text (window, "Cut This Piece from a Bar"));

  ui_keys ("ctrl+z");
  g_assert_cmpuint (job_of (window)->stock->len, ==, 1);
  g_assert_cmpuint (job_of (window)->unfinished->len, ==, 1);

  /* A bar from the menu finishes the row too. */
  ui_keys ("alt+2");
  gtk_widget_activate_action (ui_find_text (window, "Add Stock of a Standard Size"), "presets.bar",
                              "x", 4800 * MM);
  g_assert_cmpuint (job_of (window)->unfinished->len, ==, 0);
  g_assert_cmpuint (optimize (window)->unplaced->len, ==, 0);
  ui_close (window);
}

static void
test_preset_takes_the_section (void)
{
  InlayWindow *window =
      open_job ("'stock': [" SHEET "], 'pieces': [{'length': 900, 'width': 600, 'material': 'Oak'},"
                " {'length': 700, " PINE "}]");

  ui_keys ("alt+2");
  ui_click (ui_wait_for_text (window, "Add Stock of a Standard Size"));
  ui_click (ui_wait_for_text (window, "Bars"));
  ui_screenshot ("bars-presets");
  ui_click (ui_wait_for_text (window, "12 ft"));
  UI_WAIT (job_of (window)->stock->len == 2);

  const InlayStock *bar = inlay_job_stock (job_of (window), 1);

  g_assert_true (bar->is_bar);
  g_assert_cmpint (bar->length, ==, 144 * INLAY_INCH);
  g_assert_cmpint (bar->width, ==, 89 * MM);
  g_assert_cmpstr (bar->material, ==, "Pine");
  ui_close (window);
}

static void
test_trims_and_knots (void)
{
  InlayWindow *window = open_job ("'stock': [{'length': 2400, 'trim': 10, " PINE "}]");

  ui_keys ("alt+2 End space");
  g_assert_true (inlay_job_stock (job_of (window), 0)->is_bar);
  g_assert_cmpint (inlay_job_stock (job_of (window), 0)->trim[INLAY_EDGE_LEFT], ==, 10 * MM);

  ui_keys ("ctrl+t ctrl+t End 5 Return");
  ui_wait_for_text (window, "A bar is trimmed only");
  g_assert_cmpint (inlay_job_stock (job_of (window), 0)->trim[INLAY_EDGE_BOTTOM], ==, 0);

  ui_wait_for_text (window, "Knots of Stock 1");
  ui_keys ("ctrl+Tab ctrl+Tab");
  ui_type ("900\t40\n");
  ui_screenshot ("bars-knots");

  g_autoptr (InlayJob) saved = ui_save (window, NULL);
  InlayRect knot = inlay_stock_defect (inlay_job_stock (saved, 0), 0);

  g_assert_cmpint (knot.x, ==, 900 * MM);
  g_assert_cmpint (knot.length, ==, 40 * MM);
  g_assert_cmpint (knot.width, ==, 89 * MM);
  ui_close (window);
}

static void
test_pieces_follow_their_bar (void)
{
  InlayWindow *window = open_job ("'stock': [" PINE_BAR "]");

  ui_type ("Leg\t700\n");
  g_assert_cmpint (inlay_job_piece (job_of (window), 0)->width, ==, 89 * MM);
  ui_keys ("alt+2 Right Right");
  ui_type ("140\n");
  g_assert_cmpint (inlay_job_piece (job_of (window), 0)->width, ==, 140 * MM);
  ui_wait_for_text (window, "has changed with its bar");
  ui_close (window);
}

static void
test_bars_are_remembered_apart (void)
{
  g_settings_reset (inlay_app_settings (), "usual-sheets");

  InlayWindow *window = open_job ("'stock': [" PINE_BAR "]");

  ui_keys ("alt+2 Right");
  ui_type ("4200\n");

  g_autoptr (InlayJob) bars = inlay_job_new_remembered_bars ();
  g_autoptr (InlayJob) sheets = inlay_job_new_remembered (INLAY_GOAL_CHEAPEST_STOCK);

  g_assert_cmpuint (bars->stock->len, ==, 1);
  g_assert_cmpint (inlay_job_stock (bars, 0)->length, ==, 4200 * MM);
  g_assert_cmpuint (sheets->stock->len, ==, 1);
  g_assert_false (inlay_job_has_bars (sheets));
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/bar-lists/new-job-to-the-library", test_new_job_to_the_library);
  g_test_add_func ("/bar-lists/offer", test_unfinished_piece_is_offered_a_bar);
  g_test_add_func ("/bar-lists/preset-takes-the-section", test_preset_takes_the_section);
  g_test_add_func ("/bar-lists/trims-and-knots", test_trims_and_knots);
  g_test_add_func ("/bar-lists/pieces-follow-their-bar", test_pieces_follow_their_bar);
  g_test_add_func ("/bar-lists/remembered-apart", test_bars_are_remembered_apart);
  return ui_run ();
}
