#include "app/evolution/actions.h"

#include "app/connect.h"
#include "app/evolution/method-dialog.h"
#include "app/settings.h"

static const char *const SETTING_ACTIONS[] = { "auto-optimize", "chart-clock" };

static void
optimize (InlayWindow *window)
{
  inlay_optimizer_start (inlay_window_get_optimizer (window));
}

static void
keep_going (InlayWindow *window)
{
  inlay_optimizer_keep_going (inlay_window_get_optimizer (window));
}

static void
stop (InlayWindow *window)
{
  inlay_optimizer_stop (inlay_window_get_optimizer (window));
}

static void
step (InlayWindow *window)
{
  inlay_optimizer_step (inlay_window_get_optimizer (window));
}

static void
choose_method (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  inlay_method_dialog_present (GTK_WINDOW (window), inlay_window_get_optimizer (window));
}

static void
adopt (InlayWindow *window)
{
  inlay_optimizer_adopt (inlay_window_get_optimizer (window));
}

static void
stop_inspecting (InlayWindow *window)
{
  inlay_optimizer_inspect (inlay_window_get_optimizer (window), NULL);
}

static void
forget_earlier_runs (InlayWindow *window)
{
  inlay_optimizer_forget_earlier_runs (inlay_window_get_optimizer (window));
}

static void
change_pause (GSimpleAction *action, GVariant *state, gpointer data)
{
  InlayWindow *window = data;
  InlayPace pace = inlay_optimizer_get_pace (inlay_window_get_optimizer (window));

  pace.paused = g_variant_get_boolean (state);
  inlay_optimizer_set_pace (inlay_window_get_optimizer (window), pace);
}

static void
change_delay (GSimpleAction *action, GVariant *state, gpointer data)
{
  InlayWindow *window = data;
  InlayPace pace = inlay_optimizer_get_pace (inlay_window_get_optimizer (window));

  pace.delay = g_variant_get_uint32 (state);
  g_simple_action_set_state (action, state);
  inlay_optimizer_set_pace (inlay_window_get_optimizer (window), pace);
}

static void
change_replay (GSimpleAction *action, GVariant *state, InlayPlayback *playback)
{
  inlay_playback_set_playing (playback, g_variant_get_boolean (state));
}

static void
update_replay (GSimpleAction *action, InlayPlayback *playback)
{
  g_simple_action_set_state (action, g_variant_new_boolean (inlay_playback_is_playing (playback)));
  g_simple_action_set_enabled (action, inlay_playback_is_possible (playback));
}

static void
add_panel_actions (InlayWindow *window, InlayEvolutionPanel *panel)
{
  InlayPlayback *playback = inlay_evolution_panel_get_playback (panel);
  g_autoptr (GSimpleAction) fold = g_simple_action_new ("show-evolution", NULL);
  g_autoptr (GSimpleAction) enlarge = g_simple_action_new ("large-evolution", NULL);
  g_autoptr (GSimpleAction) replay =
      g_simple_action_new_stateful ("replay", NULL, g_variant_new_boolean (FALSE));

  inlay_connect_swapped (fold, "activate", inlay_evolution_panel_toggle, panel);
  inlay_connect_swapped (enlarge, "activate", inlay_evolution_panel_toggle_large, panel);
  g_signal_connect_object (replay, "change-state", G_CALLBACK (change_replay), playback, 0);
  inlay_connect_swapped (playback, "changed", update_replay, replay);
  update_replay (replay, playback);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (fold));
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (enlarge));
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (replay));
}

static void
update (InlayWindow *window)
{
  gboolean running = inlay_document_is_running (inlay_window_get_document (window));
  gboolean idle = inlay_window_has_job (window) && !running;
  gboolean inspecting = inlay_optimizer_get_inspected (inlay_window_get_optimizer (window)) != NULL;
  GAction *pause = g_action_map_lookup_action (G_ACTION_MAP (window), "pause");

  inlay_window_enable_action (window, "optimize", idle);
  inlay_window_enable_action (
      window, "keep-going",
      idle && inlay_document_get_plan (inlay_window_get_document (window)) != NULL);
  inlay_window_enable_action (window, "stop", running);
  inlay_window_enable_action (window, "pause", running);
  inlay_window_enable_action (window, "step", inlay_window_has_job (window));
  inlay_window_enable_action (window, "choose-method", inlay_window_has_job (window));
  inlay_window_enable_action (window, "adopt", inspecting);
  inlay_window_enable_action (window, "stop-inspecting", inspecting);
  inlay_window_enable_action (
      window, "forget-earlier-runs",
      inlay_optimizer_get_record (inlay_window_get_optimizer (window))->traces->len > 1);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (pause),
      g_variant_new_boolean (
          inlay_optimizer_get_pace (inlay_window_get_optimizer (window)).paused));
}

static gboolean
press_stop_key (GtkWidget *window, GVariant *arguments, gpointer unused)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), "stop", NULL);
  return TRUE;
}

/* The key of Stop is also GTK's key for emoji. If it came just after the search had ended, the
 * focused entry would take it and open its chooser. */
static void
reserve_stop_key (InlayWindow *window)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (controller),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_period, GDK_CONTROL_MASK),
                        gtk_callback_action_new (press_stop_key, NULL, NULL)));
  gtk_widget_add_controller (GTK_WIDGET (window), controller);
}

void
inlay_window_add_evolution_actions (InlayWindow *window, InlayEvolutionPanel *panel)
{
  static const InlayWindowAction actions[] = {
    { "optimize", optimize },
    { "keep-going", keep_going },
    { "stop", stop },
    { "step", step },
    { "choose-method", choose_method },

    { "adopt", adopt },
    { "stop-inspecting", stop_inspecting },
    { "forget-earlier-runs", forget_earlier_runs },
  };
  static const GActionEntry stateful[] = {
    { "pause", NULL, NULL, "false", change_pause },
    { "delay", NULL, "u", "uint32 0", change_delay },
  };

  add_panel_actions (window, panel);
  reserve_stop_key (window);
  inlay_window_add_actions (window, actions, G_N_ELEMENTS (actions));
  g_action_map_add_action_entries (G_ACTION_MAP (window), stateful, G_N_ELEMENTS (stateful),
                                   window);
  for (gsize i = 0; i < G_N_ELEMENTS (SETTING_ACTIONS); i++)
    {
      g_autoptr (GAction) action =
          g_settings_create_action (inlay_app_settings (), SETTING_ACTIONS[i]);

      g_action_map_add_action (G_ACTION_MAP (window), action);
    }

  inlay_connect_swapped (inlay_window_get_optimizer (window), "changed", update, window);
  inlay_connect_swapped (inlay_window_get_document (window), "plan-changed", update, window);
  update (window);
}
