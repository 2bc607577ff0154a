#include "app/main-window.h"

#include "app/canvas/canvas.h"
#include "app/connect.h"
#include "app/evolution/actions.h"
#include "app/evolution/panel.h"
#include "app/evolution/summary-bar.h"
#include "app/files/launch.h"
#include "app/files/open-actions.h"
#include "app/files/saving.h"
#include "app/import/actions.h"
#include "app/library/actions.h"
#include "app/library/cut-notice.h"
#include "app/library/dialog.h"
#include "app/output/actions.h"
#include "app/sidebar/settings/goal-notice.h"
#include "app/sidebar/sidebar.h"
#include "app/window/accelerators.h"
#include "app/window/readiness.h"
#include "app/window/undo.h"
#include "app/window/warning-bar.h"

static void
close_now (InlayWindow *window, const char *unused)
{
  inlay_window_close_now (window);
}

static gboolean
on_close_request (InlayWindow *window)
{
  if (!inlay_library_ask_about_changes (GTK_WINDOW (window)))
    inlay_window_run_when_saved (window, close_now, NULL);
  return GDK_EVENT_STOP;
}

static InlayWindow *
on_create_window (GtkWindow *window)
{
  InlayWindow *another = inlay_main_window_new (gtk_window_get_application (window));

  gtk_window_present (GTK_WINDOW (another));
  return another;
}

static void
show_shortcuts (InlayWindow *window)
{
  GtkWindow *shortcuts = inlay_shortcuts_window_new ();

  gtk_window_set_transient_for (shortcuts, GTK_WINDOW (window));
  gtk_window_set_destroy_with_parent (shortcuts, TRUE);
  gtk_window_present (shortcuts);
}

static void
show_help (InlayWindow *window)
{
  inlay_launch_manual (GTK_WINDOW (window));
}

static void
launch_file (GSimpleAction *action, GVariant *uri, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  inlay_launch_file (window, file);
}

static void
enable_switch_pane (InlayWindow *window)
{
  inlay_window_enable_action (window, "switch-pane", inlay_window_has_job (window));
}

static void
show_unfinished (InlaySidebar *sidebar)
{
  inlay_sidebar_commit_pending (sidebar);
  inlay_sidebar_show_unfinished (sidebar);
}

static void
add_navigation_actions (InlayWindow *window, GtkWidget *sidebar)
{
  static const InlayWindowAction actions[] = {
    { "switch-pane", inlay_window_switch_pane },
    { "shortcuts", show_shortcuts },
    { "help", show_help },
  };
  static const GActionEntry launch = { "launch-file", launch_file, "s" };
  g_autoptr (GSimpleAction) action = g_simple_action_new ("show-unfinished", NULL);

  inlay_connect_swapped (action, "activate", show_unfinished, sidebar);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
  g_action_map_add_action_entries (G_ACTION_MAP (window), &launch, 1, window);
  inlay_window_add_actions (window, actions, G_N_ELEMENTS (actions));
  inlay_connect_swapped (inlay_window_get_document (window), "job-changed", enable_switch_pane,
                         window);
  enable_switch_pane (window);
}

InlayWindow *
inlay_main_window_new (GtkApplication *application)
{
  InlayWindow *window = inlay_window_new (application);
  InlayDocument *document = inlay_window_get_document (window);
  InlayOptimizer *optimizer = inlay_window_get_optimizer (window);
  GtkWidget *sidebar = inlay_sidebar_new (document);
  GtkWidget *canvas = inlay_canvas_new (document);
  GtkWidget *evolution = inlay_evolution_panel_new (optimizer);

  inlay_window_add_bar (window, inlay_summary_bar_new (optimizer));
  inlay_window_add_bar (window, inlay_warning_bar_new (document));
  inlay_window_add_bar (window, inlay_goal_notice_new (document));
  inlay_window_add_bar (window, inlay_cut_notice_new (document));
  inlay_window_set_panes (window, sidebar, canvas, evolution);

  inlay_sidebar_add_shortcuts (INLAY_SIDEBAR (sidebar),
                               gtk_widget_get_ancestor (sidebar, ADW_TYPE_FLAP));
  add_navigation_actions (window, sidebar);
  inlay_window_add_undo_actions (window);
  inlay_window_add_open_actions (window);
  inlay_window_add_save_actions (window);
  inlay_window_add_evolution_actions (window, INLAY_EVOLUTION_PANEL (evolution));
  inlay_window_add_output_actions (window);
  inlay_import_add_actions (GTK_APPLICATION_WINDOW (window), document);
  inlay_library_add_actions (GTK_APPLICATION_WINDOW (window), document);
  inlay_window_add_readiness_checks (window);

  inlay_connect_swapped (window, "commit-typing", inlay_sidebar_commit_pending, sidebar);
  inlay_connect_swapped (sidebar, "wanted", inlay_window_show_sidebar, window);
  g_signal_connect (window, "create-window", G_CALLBACK (on_create_window), NULL);
  g_signal_connect (window, "close-request", G_CALLBACK (on_close_request), NULL);
  return window;
}
