/* The pages beside the list of pieces, for every kind of job. */

#include "app/settings.h"
#include "app/support/ui.h"
#include "model/cost/banding.h"
#include "model/saw/effort.h"

#define MM INLAY_MILLIMETRE

static InlayWindow *
open_by_action (const char *action, const char *target)
{
  InlayWindow *window = ui_open (NULL, NULL);

  g_action_group_activate_action (G_ACTION_GROUP (window), action, g_variant_new_string (target));
  ui_settle ();
  return window;
}

static InlayWindow *
open_new (const char *kind)
{
  g_settings_reset (inlay_app_settings (), "usual-sheets");
  g_settings_reset (inlay_app_settings (), "usual-roll");
  return open_by_action ("new", kind);
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

static void
focus_setting (InlayWindow *window, const char *title)
{
  GtkWidget *label = ui_wait_for_text (window, title);

  gtk_widget_grab_focus (gtk_widget_get_ancestor (label, ADW_TYPE_ACTION_ROW));
}

static void
test_saw_and_stock_are_remembered (void)
{
  InlayWindow *window = open_new ("sheets");
  g_autoptr (InlayJob) saved = NULL;
  const InlayStock *stock;

  ui_keys ("alt+2");
  ui_type ("Birch\t2500\t1250\t4\t62,5\n");
  ui_keys ("Up ctrl+t ctrl+t Right 1 0 Right 2 5 Return");
  ui_click (ui_wait_for_text (window, "Add Stock of a Standard Size"));
  ui_screenshot ("stock-presets");
  ui_click (ui_wait_for_text (window, "2800 × 2070"));
  UI_WAIT (job_of (window)->stock->len == 2);
  ui_keys ("Up ctrl+Tab Tab");
  ui_type ("900\t300\t40\t50\n");
  ui_screenshot ("stock");

  ui_keys ("alt+3");
  ui_type ("thin\n");
  g_assert_cmpint (job_of (window)->cutting.kerf, ==, 3 * MM);
  UI_WAIT (ui_find_text (window, "thin") != NULL);
  ui_screenshot ("cutting-bad");
  ui_keys ("ctrl+a");
  ui_type ("1/8\"\t\t3");

  saved = ui_save (window, NULL);
  stock = inlay_job_stock (saved, 0);
  g_assert_cmpint (saved->cutting.kerf, ==, INLAY_INCH / 8);
  g_assert_cmpuint (saved->cutting.max_stages, ==, 3);
  g_assert_cmpuint (stock->quantity, ==, 4);
  g_assert_cmpfloat (stock->cost, ==, 62.5);
  g_assert_cmpint (stock->trim[INLAY_EDGE_LEFT], ==, 25 * MM);
  g_assert_cmpint (stock->trim[INLAY_EDGE_TOP], ==, 10 * MM);
  g_assert_cmpuint (stock->defects->len, ==, 1);
  g_assert_cmpint (g_array_index (stock->defects, InlayDefect, 0).rect.width, ==, 50 * MM);
  g_assert_cmpint (inlay_job_stock (saved, 1)->width, ==, 2070 * MM);
  ui_close (window);

  window = open_by_action ("new", "sheets");
  stock = inlay_job_stock (job_of (window), 0);
  g_assert_cmpint (job_of (window)->cutting.kerf, ==, INLAY_INCH / 8);
  g_assert_cmpstr (stock->label, ==, "Birch");
  g_assert_cmpuint (stock->quantity, ==, INLAY_UNLIMITED);
  g_assert_cmpuint (stock->defects->len, ==, 0);

  ui_keys ("alt+2");
  ui_click (ui_wait_for_text (window, "Add Stock of a Standard Size"));
  ui_click (ui_wait_for_text (window, "From Earlier Jobs"));
  ui_click (ui_wait_for_text (window, "· Birch"));
  UI_WAIT (job_of (window)->stock->len == 3);
  g_assert_cmpfloat (inlay_job_stock (job_of (window), 2)->cost, ==, 62.5);
  ui_close (window);
}

static void
choose_last (InlayWindow *window, const char *title)
{
  focus_setting (window, title);
  ui_keys ("space");
  ui_choose_last_item (window);
}

static void
test_machine_and_limits (void)
{
  InlayWindow *window = open_new ("sheets");
  g_autoptr (InlayJob) saved = NULL;

  ui_keys ("alt+3");
  choose_last (window, "Among plans on the same stock");
  focus_setting (window, "Narrowest Strip");
  ui_type ("20\t2600\t3\n");
  ui_screenshot ("saw-limits");
  saved = ui_save (window, NULL);
  g_assert_cmpint (inlay_cutting_get_priority (&saved->cutting), ==, INLAY_PRIORITY_LARGEST_OFFCUT);
  g_assert_cmpint (saved->cutting.min_strip, ==, 20 * MM);
  g_assert_cmpint (saved->cutting.max_cut, ==, 2600 * MM);
  g_assert_cmpuint (saved->cutting.max_stack, ==, 3);

  choose_last (window, "Machine");
  UI_WAIT (!job_of (window)->cutting.guillotine);
  g_assert_cmpint (job_of (window)->cutting.max_cut, ==, 0);
  g_assert_null (ui_find_text (window, "Longest Cut"));
  inlay_document_undo (inlay_window_get_document (window));
  g_assert_cmpint (job_of (window)->cutting.max_cut, ==, 2600 * MM);
  ui_close (window);
}

static void
test_banding_and_grain (void)
{
  InlayWindow *window = open_new ("sheets");
  g_autoptr (InlayJob) saved = NULL;

  ui_type ("Door\t600\t400\n");
  ui_keys ("Up ctrl+b");
  ui_type ("<b>&: 2\n");
  ui_keys ("alt+3");
  focus_setting (window, "Material Without a Name");
  ui_type (" \t \t1\t\t\t\t0.8\n");
  ui_screenshot ("cutting-end");
  UI_WAIT (ui_find_text (window, "<b>&") != NULL);
  ui_keys ("alt+1");
  UI_WAIT (ui_find_text (window, "597 × 397") != NULL);

  saved = ui_save (window, NULL);
  g_assert_cmpint (inlay_job_piece (saved, 0)->length, ==, 597 * MM);
  g_assert_false (inlay_job_piece (saved, 0)->rotate);
  g_assert_cmpfloat (inlay_band_price (saved, "<b>&"), ==, 0.8);
  ui_close (window);
}

static void
test_fill_and_roll (void)
{
  InlayWindow *window = open_new ("fill");

  ui_type ("Tray\t400\t300\t9\t\t12\t1.5\n");
  ui_screenshot ("fill");
  ui_keys ("alt+4");
  ui_type ("Market\t\t ");
  ui_choose_last_item (window);
  ui_type ("\t40\n");
  ui_screenshot ("fill-goal");
  g_assert_cmpfloat (inlay_job_piece (job_of (window), 0)->value, ==, 12);
  g_assert_cmpfloat (inlay_job_piece (job_of (window), 0)->mass, ==, 1.5);
  g_assert_cmpstr (job_of (window)->name, ==, "Market");
  g_assert_cmpint (job_of (window)->fill_measure, ==, INLAY_FILL_VALUE);
  g_assert_cmpfloat (job_of (window)->max_mass, ==, 40);

  focus_setting (window, "Kind of Job");
  ui_keys ("space");
  ui_choose_last_item (window);
  ui_keys ("alt+2 Right 9 0 0 Return");
  ui_screenshot ("roll");
  g_assert_cmpint (job_of (window)->goal, ==, INLAY_GOAL_SHORTEST_LENGTH);
  g_assert_cmpint (inlay_job_stock (job_of (window), 0)->length, ==, 0);
  g_assert_cmpint (inlay_job_stock (job_of (window), 0)->width, ==, 900 * MM);
  ui_close (window);
}

static void
test_values_are_not_ignored_silently (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_FILL);
  InlayWindow *window;
  const InlayPlan *plan;

  inlay_job_add_stock (job, 500 * MM, 500 * MM);
  window = ui_open (job, NULL);
  ui_type ("Tray\t500\t500\t1\t\t2\nClock\t300\t300\t1\t\t90\n");
  UI_WAIT (ui_find_text (window, "The values are not used") != NULL);
  ui_screenshot ("fill-values");
  ui_click (ui_wait_for_text (window, "Get the Most Value"));
  UI_WAIT (ui_find_text (window, "The values are not used") == NULL);
  ui_optimize (window);
  plan = inlay_document_get_plan (inlay_window_get_document (window));
  g_assert_cmpuint (inlay_sheet_placement (inlay_plan_sheet (plan, 0), 0)->piece, ==, 1);

  ui_keys ("alt+1 ctrl+End");
  ui_type ("Lid\t400\t400\n");
  UI_WAIT (ui_find_text (window, "1 row has no value") != NULL);
  ui_screenshot ("fill-no-value");
  ui_close (window);
}

static void
test_squares (void)
{
  InlayWindow *window = open_new ("squares");

  ui_type ("1\n");
  ui_screenshot ("squares");
  UI_WAIT (ui_find_text (window, "from 2 to 1000") != NULL);
  ui_keys ("End 9 Return");
  g_assert_cmpuint (job_of (window)->side, ==, 19);
  ui_close (window);
}

static void
test_points (void)
{
  InlayWindow *window = open_new ("points");
  g_autoptr (InlayJob) saved = NULL;

  ui_type ("12\n");
  ui_click (ui_wait_for_text (window, "Square"));
  UI_WAIT (job_of (window)->region->len == 4);
  ui_keys ("Tab Tab Tab Tab ctrl+End");
  ui_type ("-20\t50\n");
  ui_screenshot ("points");

  saved = ui_save (window, NULL);
  g_assert_cmpuint (saved->count, ==, 12);
  g_assert_cmpuint (saved->region->len, ==, 5);
  g_assert_cmpint (g_array_index (saved->region, InlayCorner, 4).x, ==, -20 * MM);
  ui_close (window);
}

static void
test_potential (void)
{
  InlayWindow *window = ui_open (NULL, NULL);
  g_autoptr (InlayJob) saved = NULL;

  ui_click (ui_wait_for_text (window, "Points in a polygon"));
  focus_setting (window, "Exponent");
  g_assert_cmpstr (job_of (window)->method, ==, "franck");
  ui_type ("9\n");
  ui_wait_for_text (window, "The exponent must be from");
  g_assert_cmpfloat (job_of (window)->exponent, ==, 1);
  ui_keys ("ctrl+a");
  ui_type ("2\n");
  ui_optimize (window);
  ui_screenshot ("potential");

  saved = ui_save (window, NULL);
  g_assert_cmpfloat (saved->exponent, ==, 2);
  g_assert_cmpfloat (saved->edge_weight, ==, 0.25);
  ui_close (window);
}

/* This uses the dark theme, and the widest columns that an example has. */
static void
test_pages_fit_the_window (void)
{
  InlayWindow *window = open_by_action ("open-example", "kitchen.inlay");
  GtkWidget *sidebar = ui_find_type (window, g_type_from_name ("InlaySidebar"));
  g_autoptr (GVariant) usual =
      g_settings_get_default_value (inlay_app_settings (), "sidebar-width");
  int width, height;

  g_settings_set_string (inlay_app_settings (), "color-scheme", "dark");
  ui_screenshot ("kitchen-dark");
  gtk_widget_measure (sidebar, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  gtk_widget_measure (sidebar, GTK_ORIENTATION_VERTICAL, gtk_widget_get_width (sidebar), &height,
                      NULL, NULL, NULL);
  g_test_message ("The sidebar needs %d × %d", width, height);
  g_assert_cmpint (width, <=, g_variant_get_int32 (usual));
  g_assert_cmpint (height, <=, gtk_widget_get_height (sidebar));
  g_settings_reset (inlay_app_settings (), "color-scheme");
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/settings/saw-and-stock-are-remembered", test_saw_and_stock_are_remembered);
  g_test_add_func ("/settings/machine-and-limits", test_machine_and_limits);
  g_test_add_func ("/settings/banding-and-grain", test_banding_and_grain);
  g_test_add_func ("/settings/fill-and-roll", test_fill_and_roll);
  g_test_add_func ("/settings/values", test_values_are_not_ignored_silently);
  g_test_add_func ("/settings/squares", test_squares);
  g_test_add_func ("/settings/points", test_points);
  g_test_add_func ("/settings/potential", test_potential);
  g_test_add_func ("/settings/pages-fit-the-window", test_pages_fit_the_window);
  return ui_run ();
}
