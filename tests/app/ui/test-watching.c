/* The live line, the replay, the large view, the plans on offer and the search of a nest. */

#include "app/evolution/alternatives-bar.h"
#include "app/settings.h"
#include "app/support/ui.h"
#include "app/welcome/catalogue.h"
#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "model/cost/summary.h"

typedef struct
{
  InlayWindow *window;
  InlayDocument *document;
  InlayOptimizer *optimizer;
} Fixture;

static void
set_up (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) job = inlay_catalogue_load_example ("kitchen.inlay", NULL);

  g_settings_reset (inlay_app_settings (), "show-evolution");
  g_settings_reset (inlay_app_settings (), "large-evolution");
  fixture->window = ui_open (job, NULL);
  fixture->document = inlay_window_get_document (fixture->window);
  fixture->optimizer = inlay_window_get_optimizer (fixture->window);
  inlay_optimizer_set_limits (fixture->optimizer, (InlayRunLimits){ 1, 6 });
}

static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  ui_close (fixture->window);
}

static void
wait_for_line (const Fixture *fixture, const char *text)
{
  ui_wait_for_text (ui_wait_for_id (fixture->window, "live_line"), text);
}

/* Stepping makes the worker report every generation, so that the timeline misses no plan. */
static void
step_until_improved (const Fixture *fixture)
{
  const InlayRunStatus *status;

  inlay_optimizer_set_limits (fixture->optimizer, (InlayRunLimits){ 1, G_MAXINT });
  for (guint64 i = 0; inlay_optimizer_get_record (fixture->optimizer)->timeline->len < 3; i++)
    {
      inlay_optimizer_step (fixture->optimizer);
      UI_WAIT ((status = inlay_optimizer_get_status (fixture->optimizer)) != NULL
               && status->progress.generation == i);
    }
}

static void
test_line_and_replay (Fixture *fixture, gconstpointer unused)
{
  const GArray *timeline = inlay_optimizer_get_record (fixture->optimizer)->timeline;
  InlayPlan *result;

  step_until_improved (fixture);
  wait_for_line (fixture, "Paused");
  g_assert_null (ui_find_id (fixture->window, "timeline"));
  g_assert_null (ui_find_id (fixture->window, "replay_button"));
  inlay_optimizer_stop (fixture->optimizer);
  wait_for_line (fixture, "Since the first plan");
  g_assert_null (ui_find_text (fixture->window, "rossover"));
  result = inlay_document_get_plan (fixture->document);

  gtk_widget_activate (ui_wait_for_id (fixture->window, "replay_button"));
  UI_WAIT (inlay_optimizer_get_inspected (fixture->optimizer)
           == g_array_index (timeline, InlayTimelineEntry, 0).plan);
  wait_for_line (fixture, "Replaying plan 1 of");
  g_assert_true (inlay_document_get_plan (fixture->document) == result);
  UI_WAIT (inlay_document_get_shown_plan (fixture->document) == result);
  wait_for_line (fixture, "Since the first plan");
}

static void
test_edit_ends_replay (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (fixture->document));

  step_until_improved (fixture);
  inlay_optimizer_stop (fixture->optimizer);
  gtk_widget_activate_action (GTK_WIDGET (fixture->window), "win.replay", NULL);
  g_assert_nonnull (inlay_optimizer_get_inspected (fixture->optimizer));
  inlay_job_piece (job, 0)->quantity++;
  inlay_document_commit_job (fixture->document, job, "Edit");
  ui_settle ();
  g_assert_null (inlay_optimizer_get_inspected (fixture->optimizer));
  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (fixture->window), "replay"));
}

static void
test_large_view (Fixture *fixture, gconstpointer unused)
{
  GtkWidget *materials;

  gtk_window_set_default_size (GTK_WINDOW (fixture->window), 800, 600);
  UI_WAIT (gtk_widget_get_width (GTK_WIDGET (fixture->window)) <= 800);
  ui_optimize (fixture->window);
  ui_keys ("shift+F9");
  materials = ui_wait_for_id (fixture->window, "materials");
  g_assert_cmpuint (g_list_model_get_n_items (gtk_drop_down_get_model (GTK_DROP_DOWN (materials))),
                    ==, 3);
  ui_wait_for_text (fixture->window, "Island 2");
  ui_wait_for_text (ui_wait_for_id (fixture->window, "birth"), "Made on island");
  ui_wait_for_text (ui_wait_for_id (fixture->window, "parents"), "Parent: ");
  ui_screenshot ("large-view");
  g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (fixture->window)), <=, 800);
  g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (fixture->window)), <=, 600);

  ui_keys ("shift+F9");
  UI_WAIT (ui_find_id (fixture->window, "materials") == NULL);
  g_assert_nonnull (ui_find_id (fixture->window, "timeline"));
}

static GtkWidget *
find_card (const Fixture *fixture, gboolean adopted)
{
  GtkWidget *card = gtk_widget_get_first_child (ui_wait_for_id (fixture->window, "cards"));

  while (card != NULL && gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (card)) != adopted)
    card = gtk_widget_get_next_sibling (card);
  return card;
}

static void
test_adopt_alternative (Fixture *fixture, gconstpointer unused)
{
  InlayJob *job = inlay_document_get_job (fixture->document);
  g_autoptr (InlayPlan) searched = NULL;
  g_autofree char *settings = NULL;
  GtkWidget *before, *other;
  InlaySummary summary;

  ui_optimize (fixture->window);
  searched = inlay_plan_ref (inlay_document_get_plan (fixture->document));
  before = find_card (fixture, TRUE);
  other = find_card (fixture, FALSE);
  ui_settle ();
  ui_click (other);
  UI_WAIT (inlay_document_get_plan (fixture->document) != searched);
  g_assert_true (find_card (fixture, TRUE) == other);
  g_assert_true (inlay_plan_validate (job, inlay_document_get_plan (fixture->document), NULL));
  summary = inlay_plan_summarise (job, inlay_document_get_plan (fixture->document));
  settings = g_strdup_printf ("%u cuts\n%u fence", summary.n_cuts, summary.effort.settings);
  g_assert_nonnull (ui_find_text (other, settings));
  ui_screenshot ("alternatives");

  ui_click (ui_wait_for_id (fixture->window, "facts_button"));
  ui_wait_for_text (fixture->window, "Fence settings");
  ui_keys ("Escape");
  ui_keys ("ctrl+z");
  UI_WAIT (inlay_document_get_plan (fixture->document) == searched);
  g_assert_true (find_card (fixture, TRUE) == before);
  ui_keys ("ctrl+z");
  UI_WAIT (ui_find_type (fixture->window, INLAY_TYPE_ALTERNATIVES_BAR) == NULL);
}

static InlayJob *
new_roll_of_triangles (void)
{
  static const char text[] =
      "{\"format\": \"inlay-job\", \"version\": 2, \"kind\": \"roll\", \"unit\": \"mm\","
      " \"cutting\": {\"guillotine\": false}, \"stock\": [{\"width\": 500}], \"pieces\": ["
      "{\"quantity\": 9, \"outline\": [[0, 0], [210, 0], [60, 170]]},"
      "{\"quantity\": 7, \"outline\": [[0, 0], [160, 0], [160, 60], [60, 60], [0, 190]]}]}";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, sizeof text - 1);
  g_autoptr (GError) error = NULL;
  InlayJob *job = inlay_job_parse (bytes, NULL, &error);

  g_assert_no_error (error);
  return job;
}

static void
test_nest_at_work (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) job = new_roll_of_triangles ();
  g_autoptr (InlayPlan) saved = NULL;

  ui_keys ("F9");
  ui_wait_for_id (fixture->window, "timeline");
  g_assert_null (ui_find_id (fixture->window, "overlaps_button"));
  inlay_document_load (fixture->document, job, NULL);
  inlay_optimizer_set_limits (fixture->optimizer, (InlayRunLimits){ 1, G_MAXINT });
  ui_keys ("ctrl+Return");
  ui_click (ui_wait_for_id (fixture->window, "overlaps_button"));
  UI_WAIT (inlay_document_get_working_layout (fixture->document) != NULL);
  ui_screenshot ("overlaps");
  inlay_job_unref (ui_save (fixture->window, &saved));
  g_assert_true (inlay_plan_validate (job, saved, NULL));

  ui_keys ("F9");
  UI_WAIT (!inlay_optimizer_get_pace (fixture->optimizer).working_layout);
  g_assert_null (inlay_document_get_working_layout (fixture->document));
  inlay_optimizer_stop (fixture->optimizer);
  g_assert_true (inlay_plan_validate (job, inlay_document_get_plan (fixture->document), NULL));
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
  add ("/watching/line-and-replay", test_line_and_replay);
  add ("/watching/edit-ends-replay", test_edit_ends_replay);
  add ("/watching/large-view", test_large_view);
  add ("/watching/adopt-alternative", test_adopt_alternative);
  add ("/watching/nest-at-work", test_nest_at_work);
  return ui_run ();
}
