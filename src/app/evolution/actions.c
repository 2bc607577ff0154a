#include "app/evolution/actions.h"

#include "app/connect.h"
#include "app/evolution/method-dialog.h"
#include "app/evolution/panel.h"
#include "app/settings.h"
#include "app/window/window-private.h"

static const char *const SETTING_ACTIONS[] = { "auto-optimize", "chart-clock" };

static void
optimize (InlayWindow *window)
{
  inlay_optimizer_start (window->optimizer);
}

static void
keep_going (InlayWindow *window)
{
  inlay_optimizer_keep_going (window->optimizer);
}

static void
stop (InlayWindow *window)
{
  inlay_optimizer_stop (window->optimizer);
}

static void
step (InlayWindow *window)
{
  inlay_optimizer_step (window->optimizer);
}

static void
choose_method (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  inlay_method_dialog_present (GTK_WINDOW (window), window->optimizer);
}

static void
toggle_panel (InlayWindow *window)
{
  inlay_evolution_panel_toggle (INLAY_EVOLUTION_PANEL (window->evolution));
}

static void
adopt (InlayWindow *window)
{
  inlay_optimizer_adopt (window->optimizer);
}

static void
stop_inspecting (InlayWindow *window)
{
  inlay_optimizer_inspect (window->optimizer, NULL);
}

static void
forget_earlier_runs (InlayWindow *window)
{
  inlay_optimizer_forget_earlier_runs (window->optimizer);
}

static void
change_pause (GSimpleAction *action, GVariant *state, gpointer data)
{
  InlayWindow *window = data;
  InlayPace pace = inlay_optimizer_get_pace (window->optimizer);

  pace.paused = g_variant_get_boolean (state);
  inlay_optimizer_set_pace (window->optimizer, pace);
}

static void
change_delay (GSimpleAction *action, GVariant *state, gpointer data)
{
  InlayWindow *window = data;
  InlayPace pace = inlay_optimizer_get_pace (window->optimizer);

  pace.delay = g_variant_get_uint32 (state);
  g_simple_action_set_state (action, state);
  inlay_optimizer_set_pace (window->optimizer, pace);
}

static void
update (InlayWindow *window)
{
  gboolean running = inlay_document_is_running (window->document);
  gboolean idle = window->has_job && !running;
  gboolean inspecting = inlay_optimizer_get_inspected (window->optimizer) != NULL;
  GAction *pause = g_action_map_lookup_action (G_ACTION_MAP (window), "pause");

  inlay_window_enable (window, "optimize", idle);
  inlay_window_enable (window, "keep-going",
                       idle && inlay_document_get_plan (window->document) != NULL);
  inlay_window_enable (window, "stop", running);
  inlay_window_enable (window, "pause", running);
  inlay_window_enable (window, "step", window->has_job);
  inlay_window_enable (window, "choose-method", window->has_job);
  inlay_window_enable (window, "adopt", inspecting);
  inlay_window_enable (window, "stop-inspecting", inspecting);
  inlay_window_enable (window, "forget-earlier-runs",
                       inlay_optimizer_get_record (window->optimizer)->traces->len > 1);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (pause),
      g_variant_new_boolean (inlay_optimizer_get_pace (window->optimizer).paused));
}

void
inlay_window_add_evolution_actions (InlayWindow *window)
{
  static const InlayCommand commands[] = {
    { "optimize", optimize },
    { "keep-going", keep_going },
    { "stop", stop },
    { "step", step },
    { "choose-method", choose_method },
    { "show-evolution", toggle_panel },
    { "adopt", adopt },
    { "stop-inspecting", stop_inspecting },
    { "forget-earlier-runs", forget_earlier_runs },
  };
  static const GActionEntry stateful[] = {
    { "pause", NULL, NULL, "false", change_pause },
    { "delay", NULL, "u", "uint32 0", change_delay },
  };

  inlay_window_add_commands (window, commands, G_N_ELEMENTS (commands));
  g_action_map_add_action_entries (G_ACTION_MAP (window), stateful, G_N_ELEMENTS (stateful),
                                   window);
  for (gsize i = 0; i < G_N_ELEMENTS (SETTING_ACTIONS); i++)
    {
      g_autoptr (GAction) action =
          g_settings_create_action (inlay_app_settings (), SETTING_ACTIONS[i]);

      g_action_map_add_action (G_ACTION_MAP (window), action);
    }

  inlay_connect_swapped (window->optimizer, "changed", update, window);
  inlay_connect_swapped (window->document, "plan-changed", update, window);
  update (window);
}
