/* Starting, stopping and watching a search. */

#include "app/canvas/view.h"
#include "app/settings.h"
#include "app/support/ui.h"
#include "app/welcome/catalogue.h"
#include "model/cost/summary.h"

typedef struct
{
  InlayWindow *window;
  InlayDocument *document;
  InlayOptimizer *optimizer;
} Fixture;

/* Points are never proven best, so the run lasts for as long as a scenario needs it. */
static void
set_up (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) job = inlay_catalogue_load_example ("orchard-points.inlay", NULL);

  g_settings_set_boolean (inlay_app_settings (), "show-evolution", TRUE);
  g_settings_reset (inlay_app_settings (), "large-evolution");
  fixture->window = ui_open (job, NULL);
  fixture->document = inlay_window_get_document (fixture->window);
  fixture->optimizer = inlay_window_get_optimizer (fixture->window);
  inlay_optimizer_set_limits (fixture->optimizer, (InlayRunLimits){ 1, G_MAXINT });
}

static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  ui_close (fixture->window);
}

static gint64
generation (const Fixture *fixture)
{
  const InlayRunStatus *status = inlay_optimizer_get_status (fixture->optimizer);

  return status != NULL ? (gint64) status->progress.generation : -1;
}

static double
objective (const Fixture *fixture, const InlayPlan *plan)
{
  return inlay_plan_summarise (inlay_document_get_job (fixture->document), plan).objective;
}

static void
stop (Fixture *fixture)
{
  ui_click (ui_wait_for_text (fixture->window, "Stop"));
  UI_WAIT (!inlay_document_is_running (fixture->document));
}

static void
test_step_resume_and_pause (Fixture *fixture, gconstpointer unused)
{
  for (int i = 0; i < 3; i++)
    {
      ui_keys ("F8");
      UI_WAIT (generation (fixture) >= i);
      g_assert_cmpint (generation (fixture), ==, i);
    }
  ui_keys ("F7");
  UI_WAIT (generation (fixture) > 3);
  ui_click (ui_wait_for_id (fixture->window, "pause_button"));
  UI_WAIT (inlay_optimizer_get_pace (fixture->optimizer).paused);
  ui_wait_for_text (ui_wait_for_id (fixture->window, "live_line"), "Paused");
  ui_screenshot ("paused");
  stop (fixture);
  g_assert_cmpfloat_with_epsilon (objective (fixture, inlay_document_get_plan (fixture->document)),
                                  inlay_optimizer_get_status (fixture->optimizer)->progress.best,
                                  1e-6);
}

static void
test_adopt_from_population (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayPlan) saved = NULL;
  g_autoptr (InlayJob) job = NULL;
  const InlayPartSample *part;
  GtkFlowBox *islands;
  double wanted;

  ui_keys ("F8");
  UI_WAIT (generation (fixture) == 0);
  UI_WAIT (inlay_optimizer_get_status (fixture->optimizer)->population != NULL);
  ui_keys ("shift+F9");
  islands = GTK_FLOW_BOX (ui_wait_for_id (fixture->window, "islands"));
  ui_click (ui_find_type (gtk_flow_box_get_child_at_index (islands, 1), GTK_TYPE_TOGGLE_BUTTON));
  UI_WAIT (inlay_optimizer_get_inspected (fixture->optimizer) != NULL);
  part = inlay_population_part (inlay_optimizer_get_status (fixture->optimizer)->population, 0);
  wanted = inlay_island_sample_member (inlay_part_sample_island (part, 1), 0)->score;
  g_assert_cmpfloat_with_epsilon (
      objective (fixture, inlay_document_get_shown_plan (fixture->document)), wanted, 1e-6);
  ui_screenshot ("inspecting");

  ui_click (ui_wait_for_text (fixture->window, "Use This Plan"));
  UI_WAIT (!inlay_document_is_running (fixture->document));
  job = ui_save (fixture->window, &saved);
  g_assert_cmpfloat_with_epsilon (objective (fixture, saved), wanted, 1e-6);
}

static void
test_scrub_timeline (Fixture *fixture, gconstpointer unused)
{
  const GArray *entries = inlay_optimizer_get_record (fixture->optimizer)->timeline;
  InlayPlan *best;
  GtkWidget *timeline;

  ui_keys ("F8");
  UI_WAIT (generation (fixture) == 0);
  ui_keys ("F7");
  UI_WAIT (entries->len > 1);
  stop (fixture);
  best = inlay_document_get_plan (fixture->document);

  timeline = ui_wait_for_id (fixture->window, "timeline");
  ui_click_at (timeline, 4, gtk_widget_get_height (timeline) / 2.0);
  UI_WAIT (inlay_document_get_shown_plan (fixture->document)
           == g_array_index (entries, InlayTimelineEntry, 0).plan);
  g_assert_true (inlay_document_get_plan (fixture->document) == best);
  ui_keys ("End");
  UI_WAIT (inlay_document_get_shown_plan (fixture->document) == best);
}

static void
drag_timeline_back (Fixture *fixture)
{
  GtkWidget *timeline = ui_wait_for_id (fixture->window, "timeline");

  ui_click_at (timeline, 4, gtk_widget_get_height (timeline) / 2.0);
  UI_WAIT (inlay_optimizer_get_inspected (fixture->optimizer) != NULL);
}

/* Searches sheets until there is an earlier plan to look at. The search goes on afterwards. */
static void
improve_on_sheets (Fixture *fixture)
{
  const GArray *timeline = inlay_optimizer_get_record (fixture->optimizer)->timeline;
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock (job, 2440 * INLAY_MILLIMETRE, 1220 * INLAY_MILLIMETRE);
  for (guint i = 0; i < 60; i++)
    inlay_job_add_piece (job, g_rand_int_range (random, 200, 1100) * INLAY_MILLIMETRE,
                         g_rand_int_range (random, 100, 600) * INLAY_MILLIMETRE, 1);
  inlay_document_load (fixture->document, job, NULL);
  ui_keys ("ctrl+Return");
  UI_WAIT (timeline->len > 1);
  ui_keys ("F7");
}

static void
test_output_keeps_the_best_plan (Fixture *fixture, gconstpointer unused)
{
  static const char *const actions[] = { "win.export-pdf", "win.print", "win.saw",
                                         "win.mark-as-cut" };
  InlayPlan *best;

  improve_on_sheets (fixture);
  stop (fixture);
  best = inlay_document_get_plan (fixture->document);
  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      drag_timeline_back (fixture);
      gtk_widget_activate_action (GTK_WIDGET (fixture->window), actions[i], NULL);
      UI_WAIT (ui_top_window () != GTK_WINDOW (fixture->window));
      ui_keys ("Escape");
      UI_WAIT (ui_top_window () == GTK_WINDOW (fixture->window));
      g_assert_true (inlay_document_get_plan (fixture->document) == best);
      g_assert_true (inlay_document_get_shown_plan (fixture->document) == best);
    }

  drag_timeline_back (fixture);
  inlay_optimizer_keep_going (fixture->optimizer);
  g_assert_true (inlay_document_get_plan (fixture->document) == best);
}

static void
test_edits_keep_the_best_plan (Fixture *fixture, gconstpointer unused)
{
  InlayPlan *best;

  improve_on_sheets (fixture);
  stop (fixture);
  best = inlay_document_get_plan (fixture->document);
  drag_timeline_back (fixture);
  gtk_widget_grab_focus (ui_find_type (fixture->window, INLAY_TYPE_CANVAS_VIEW));
  ui_keys ("Right p t");
  g_assert_true (inlay_document_get_plan (fixture->document) == best);
  UI_WAIT (ui_find_text (fixture->window, "before you change it") != NULL);
  ui_screenshot ("preview-edit");

  ui_click (ui_wait_for_text (ui_wait_for_id (fixture->window, "inspecting_notice"), "Use This"));
  gtk_widget_grab_focus (ui_find_type (fixture->window, INLAY_TYPE_CANVAS_VIEW));
  ui_keys ("Right t");
  UI_WAIT (inlay_document_get_plan (fixture->document)->unplaced->len == 1);
}

static void
test_save_takes_the_best_plan (Fixture *fixture, gconstpointer unused)
{
  const GArray *timeline = inlay_optimizer_get_record (fixture->optimizer)->timeline;
  g_autoptr (InlayPlan) saved = NULL;
  double earlier;

  ui_keys ("ctrl+Return");
  UI_WAIT (timeline->len > 1);
  drag_timeline_back (fixture);
  earlier = objective (fixture, inlay_optimizer_get_inspected (fixture->optimizer));
  inlay_job_unref (ui_save (fixture->window, &saved));
  g_assert_true (inlay_document_is_running (fixture->document));
  g_assert_cmpfloat (ABS (objective (fixture, saved) - earlier), >, 1e-9 * ABS (earlier));
}

static void
test_compare_methods (Fixture *fixture, gconstpointer unused)
{
  const GArray *traces = inlay_optimizer_get_record (fixture->optimizer)->traces;
  g_autoptr (InlayJob) lamps = inlay_catalogue_load_example ("lamps-points.inlay", NULL);
  g_autoptr (InlayJob) job = NULL;

  inlay_document_load (fixture->document, lamps, NULL);
  inlay_optimizer_set_limits (fixture->optimizer, (InlayRunLimits){ 1, 5 });
  ui_optimize (fixture->window);
  ui_click (ui_wait_for_id (fixture->window, "method_button"));
  UI_WAIT (ui_top_window () != GTK_WINDOW (fixture->window));
  ui_settle ();
  g_assert_null (ui_find_text (ui_top_window (), inlay_method_find ("gomez", NULL)->title));
  ui_click (ui_wait_for_text (ui_top_window (), inlay_method_find ("franck", NULL)->title));
  for (const InlayParameter *parameter = inlay_method_find ("franck", NULL)->parameters;
       parameter->name != NULL; parameter++)
    UI_WAIT (ui_find_text (ui_top_window (), parameter->title) != NULL);
  ui_screenshot ("method");

  ui_keys ("alt+o");
  UI_WAIT (traces->len == 2 && !inlay_document_is_running (fixture->document));
  g_assert_cmpstr (g_array_index (traces, InlayTrace, 0).label, ==, "1: inlay");
  g_assert_cmpstr (g_array_index (traces, InlayTrace, 1).label, ==, "2: franck");
  ui_screenshot ("two-runs");
  job = ui_save (fixture->window, NULL);
  g_assert_cmpstr (job->method, ==, "franck");
}

static void
test_panel_folds (Fixture *fixture, gconstpointer unused)
{
  g_assert_null (ui_find_id (fixture->window, "timeline"));
  ui_keys ("F8");
  UI_WAIT (ui_find_id (fixture->window, "timeline") != NULL);
  ui_keys ("F9");
  UI_WAIT (ui_find_id (fixture->window, "timeline") == NULL);
  ui_keys ("F9");
  UI_WAIT (ui_find_id (fixture->window, "timeline") != NULL);
}

static void
test_toast_clears_timeline (Fixture *fixture, gconstpointer unused)
{
  GtkWidget *overlay = ui_find_id (fixture->window, "toasts"), *timeline;
  graphene_rect_t toast;

  ui_keys ("F8");
  timeline = ui_wait_for_id (fixture->window, "timeline");
  g_signal_emit_by_name (fixture->document, "message", "Something has happened", TRUE);
  ui_wait_for_text (overlay, "Something has happened");
  ui_settle ();
  ui_screenshot ("toast-over-chart");
  g_assert_true (gtk_widget_compute_bounds (gtk_widget_get_last_child (overlay),
                                            gtk_widget_get_parent (timeline), &toast));
  g_assert_cmpfloat (toast.origin.y + toast.size.height, <=, 0);
}

static void
test_late_stop_key_does_nothing (Fixture *fixture, gconstpointer unused)
{
  ui_keys ("alt+1 F8");
  UI_WAIT (generation (fixture) == 0);
  g_assert_true (GTK_IS_TEXT (gtk_window_get_focus (GTK_WINDOW (fixture->window))));
  ui_keys ("ctrl+period");
  UI_WAIT (!inlay_document_is_running (fixture->document));
  ui_keys ("ctrl+period");
  g_assert_null (ui_find_type (fixture->window, GTK_TYPE_EMOJI_CHOOSER));
}

static void
add (const char *path, void (*test) (Fixture *, gconstpointer))
{
  g_test_add (path, Fixture, NULL, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  /* No real printer is ever looked for. */
  g_object_set (gtk_settings_get_default (), "gtk-print-backends", "file", NULL);
  add ("/evolution/step-resume-and-pause", test_step_resume_and_pause);
  add ("/evolution/adopt-from-population", test_adopt_from_population);
  add ("/evolution/scrub-timeline", test_scrub_timeline);
  add ("/evolution/output-keeps-the-best-plan", test_output_keeps_the_best_plan);
  add ("/evolution/edits-keep-the-best-plan", test_edits_keep_the_best_plan);
  add ("/evolution/save-takes-the-best-plan", test_save_takes_the_best_plan);
  add ("/evolution/panel-folds", test_panel_folds);
  add ("/evolution/toast-clears-timeline", test_toast_clears_timeline);
  add ("/evolution/late-stop-key-does-nothing", test_late_stop_key_does_nothing);
  add ("/evolution/compare-methods", test_compare_methods);
  return ui_run ();
}
