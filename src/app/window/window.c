#include "app/window/window.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/settings.h"
#include "app/storage/recent.h"
#include "app/welcome/welcome.h"
#include "app/window/adaptive/compact-bin.h"
#include "app/window/adaptive/side-pane.h"
#include "app/window/menus.h"
#include "app/window/messages.h"

/* The very first window takes at least this share of the screen's width and height. */
#define FIRST_SCREEN_SHARE 0.8

struct _InlayWindow
{
  AdwApplicationWindow parent_instance;

  InlayCompactBin *header;
  AdwWindowTitle *title;
  AdwSplitButton *open_button, *optimize_button;
  GtkMenuButton *new_button, *export_button, *workshop_button, *menu_button;
  GtkWidget *job_controls, *sidebar_button, *undo_button, *redo_button;
  AdwToastOverlay *toasts;
  GtkStack *pages;
  InlayWelcome *welcome;
  AdwFlap *flap;
  GtkPaned *plan_paned;
  GtkBox *plan_box;
  GtkWidget *sidebar, *canvas;

  InlayDocument *document;
  InlayOptimizer *optimizer;
  InlayStore *store;
  gboolean has_job;
};

G_DEFINE_FINAL_TYPE (InlayWindow, inlay_window, ADW_TYPE_APPLICATION_WINDOW)

static guint commit_typing_signal, create_window_signal;

InlayDocument *
inlay_window_get_document (InlayWindow *self)
{
  return self->document;
}

InlayOptimizer *
inlay_window_get_optimizer (InlayWindow *self)
{
  return self->optimizer;
}

InlayStore *
inlay_window_get_store (InlayWindow *self)
{
  return self->store;
}

gboolean
inlay_window_has_job (InlayWindow *self)
{
  return self->has_job;
}

void
inlay_window_commit_typing (InlayWindow *self)
{
  g_signal_emit (self, commit_typing_signal, 0);
}

InlayWindow *
inlay_window_present_another (InlayWindow *self)
{
  InlayWindow *another = NULL;

  g_signal_emit (self, create_window_signal, 0, &another);
  return another;
}

void
inlay_window_add_actions (InlayWindow *self, const InlayWindowAction *actions, gsize n_actions)
{
  for (gsize i = 0; i < n_actions; i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (actions[i].name, NULL);

      inlay_connect_swapped (action, "activate", actions[i].run, self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
}

void
inlay_window_enable_action (InlayWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), enabled);
}

void
inlay_window_tell_of_file (InlayWindow *self, const char *text, GFile *file)
{
  inlay_show_file_message (self->toasts, text, file);
}

void
inlay_window_show_sidebar (InlayWindow *self)
{
  adw_flap_set_reveal_flap (self->flap, TRUE);
}

/* A folded sidebar lies over the plan. */
static void
uncover_plan (InlayWindow *self)
{
  if (adw_flap_get_folded (self->flap))
    adw_flap_set_reveal_flap (self->flap, FALSE);
}

void
inlay_window_switch_pane (InlayWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  gboolean in_lists =
      focus != NULL && (focus == self->sidebar || gtk_widget_is_ancestor (focus, self->sidebar));
  GtkWidget *pane = in_lists ? self->canvas : self->sidebar;

  if (in_lists)
    uncover_plan (self);
  else
    inlay_window_show_sidebar (self);
  if (!gtk_widget_grab_focus (pane))
    gtk_widget_child_focus (pane, GTK_DIR_TAB_FORWARD);
}

static void
update_undo_tooltips (InlayWindow *self)
{
  const char *undone = inlay_document_get_undo_description (self->document);
  const char *redone = inlay_document_get_redo_description (self->document);
  /* Translators: %s is a step, such as "Delete Pieces". */
  g_autofree char *undo_tip = undone != NULL ? g_strdup_printf (_ ("Undo: %s"), undone) : NULL;
  g_autofree char *redo_tip = redone != NULL ? g_strdup_printf (_ ("Redo: %s"), redone) : NULL;

  gtk_widget_set_tooltip_text (self->undo_button, undo_tip != NULL ? undo_tip : _ ("Undo"));
  gtk_widget_set_tooltip_text (self->redo_button, redo_tip != NULL ? redo_tip : _ ("Redo"));
}

static void
update_title (InlayWindow *self)
{
  GFile *file = inlay_document_get_file (self->document);
  g_autofree char *name = inlay_document_dup_title (self->document);
  g_autofree char *folder = file != NULL ? inlay_file_display_folder (file) : NULL;
  g_autofree char *title =
      g_strconcat (inlay_document_is_modified (self->document) ? "• " : "", name, NULL);

  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, folder);
  gtk_window_set_title (GTK_WINDOW (self), title);
}

/* Optimize and Stop share a button, so that the focus and the pointer can stay on it. */
static void
update_optimize_button (InlayWindow *self)
{
  gboolean running = inlay_document_is_running (self->document);
  GtkWidget *button = GTK_WIDGET (self->optimize_button);

  adw_split_button_set_label (self->optimize_button, running ? _ ("Stop") : _ ("Optimize"));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), running ? "win.stop" : "win.optimize");
  gtk_widget_set_tooltip_text (button, running ? _ ("Stop and Keep the Best Plan (Ctrl+.)")
                                               : _ ("Search for the Best Plan (Ctrl+Enter)"));
  gtk_widget_remove_css_class (button, running ? "suggested-action" : "destructive-action");
  gtk_widget_add_css_class (button, running ? "destructive-action" : "suggested-action");
}

/* A search that each edit starts by itself must not take the lists away from the typist. */
static void
on_running_changed (InlayWindow *self)
{
  update_optimize_button (self);
  if (inlay_document_is_running (self->document)
      && !g_settings_get_boolean (inlay_app_settings (), "auto-optimize"))
    uncover_plan (self);
}

/* The keys must not go on to a list that is out of sight. */
static void
on_reveal_changed (InlayWindow *self)
{
  if (self->sidebar == NULL || !self->has_job)
    return;
  if (adw_flap_get_reveal_flap (self->flap))
    gtk_widget_grab_focus (self->sidebar);
  else
    {
      inlay_window_commit_typing (self);
      if (!gtk_widget_grab_focus (self->canvas))
        gtk_widget_child_focus (self->canvas, GTK_DIR_TAB_FORWARD);
    }
}

/* A job without a plan has little to show but its lists, so they stay when the window narrows. */
static void
on_folded_changed (InlayWindow *self)
{
  adw_flap_set_reveal_flap (self->flap,
                            !adw_flap_get_folded (self->flap)
                                || inlay_document_get_shown_plan (self->document) == NULL);
}

static void
set_button_face (InlayWindow *self, GtkMenuButton *button, const char *label, const char *icon)
{
  if (inlay_compact_bin_is_compact (self->header))
    gtk_menu_button_set_icon_name (button, icon);
  else
    gtk_menu_button_set_label (button, label);
}

static void
update_button_faces (InlayWindow *self)
{
  set_button_face (self, self->new_button, _ ("New"), "document-new-symbolic");
  set_button_face (self, self->export_button, _ ("Export"), "document-print-symbolic");
  set_button_face (self, self->workshop_button, _ ("Workshop"), "inlay-workshop-symbolic");
}

/* The first screen goes as soon as the document gets a job, even from an import. */
static void
on_job_changed (InlayWindow *self)
{
  self->has_job = TRUE;
  gtk_widget_show (self->job_controls);
  gtk_widget_show (self->sidebar_button);
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->flap));
}

static void
on_loaded (InlayWindow *self)
{
  on_folded_changed (self);
  on_reveal_changed (self);
}

static void
grow_with_screen (InlayWindow *self, int *width, int *height)
{
  g_autoptr (GdkMonitor) monitor = g_list_model_get_item (
      gdk_display_get_monitors (gtk_widget_get_display (GTK_WIDGET (self))), 0);
  GdkRectangle screen;

  if (monitor == NULL)
    return;
  gdk_monitor_get_geometry (monitor, &screen);
  *width = CLAMP (*width, screen.width * FIRST_SCREEN_SHARE, screen.width);
  *height = CLAMP (*height, screen.height * FIRST_SCREEN_SHARE, screen.height);
}

static void
restore_size (InlayWindow *self)
{
  GSettings *settings = inlay_app_settings ();
  g_autoptr (GVariant) remembered = g_settings_get_user_value (settings, "window-size");
  int width, height;

  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  if (remembered == NULL)
    grow_with_screen (self, &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), MAX (width, 1), MAX (height, 1));
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

static void
remember_size (InlayWindow *self)
{
  GSettings *settings = inlay_app_settings ();
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (settings, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
}

void
inlay_window_close_now (InlayWindow *self)
{
  remember_size (self);
  gtk_window_destroy (GTK_WINDOW (self));
}

void
inlay_window_abandon (InlayWindow *self)
{
  inlay_window_commit_typing (self);
  inlay_optimizer_stop (self->optimizer);
  inlay_store_abandon (self->store);
  inlay_window_close_now (self);
}

/* Others may hold on to a closed window for a while; its search and its backup must not last. */
static void
inlay_window_unrealize (GtkWidget *widget)
{
  InlayWindow *self = INLAY_WINDOW (widget);

  inlay_optimizer_stop (self->optimizer);
  g_clear_pointer (&self->store, inlay_store_free);
  GTK_WIDGET_CLASS (inlay_window_parent_class)->unrealize (widget);
}

static void
inlay_window_dispose (GObject *object)
{
  InlayWindow *self = INLAY_WINDOW (object);

  g_signal_handlers_disconnect_by_data (self->document, self);
  g_signal_handlers_disconnect_by_data (self->optimizer, self);

  G_OBJECT_CLASS (inlay_window_parent_class)->dispose (object);
}

static void
inlay_window_finalize (GObject *object)
{
  InlayWindow *self = INLAY_WINDOW (object);

  g_clear_pointer (&self->store, inlay_store_free);

  g_object_unref (self->optimizer);
  g_object_unref (self->document);
  G_OBJECT_CLASS (inlay_window_parent_class)->finalize (object);
}

static void
inlay_window_class_init (InlayWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = inlay_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = inlay_window_finalize;
  widget_class->unrealize = inlay_window_unrealize;

  commit_typing_signal = g_signal_new ("commit-typing", G_TYPE_FROM_CLASS (klass),
                                       G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  create_window_signal =
      g_signal_new ("create-window", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0,
                    g_signal_accumulator_first_wins, NULL, NULL, G_TYPE_POINTER, 0);

  g_type_ensure (INLAY_TYPE_COMPACT_BIN);
  g_type_ensure (INLAY_TYPE_WELCOME);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/window.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, title);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, header);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, sidebar_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, workshop_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, optimize_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, new_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, export_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, menu_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, job_controls);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, welcome);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, flap);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, plan_paned);
  gtk_widget_class_bind_template_child (widget_class, InlayWindow, plan_box);
}

static void
inlay_window_init (InlayWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->document = inlay_document_new ();
  self->optimizer = inlay_optimizer_new (self->document);
  self->store = inlay_store_new (self->document);

  inlay_connect_swapped (self->document, "job-changed", on_job_changed, self);
  inlay_connect_swapped (self->document, "loaded", on_loaded, self);
  inlay_connect_swapped (self->document, "notify::modified", update_title, self);
  inlay_connect_swapped (self->document, "notify::running", on_running_changed, self);
  inlay_connect_swapped (self->document, "notify", update_undo_tooltips, self);
  inlay_show_document_messages (self->document, self->toasts);
  inlay_connect_swapped (self->header, "compact-changed", update_button_faces, self);
  inlay_connect_swapped (self->flap, "notify::folded", on_folded_changed, self);
  inlay_connect_swapped (self->flap, "notify::reveal-flap", on_reveal_changed, self);
  update_button_faces (self);
  update_undo_tooltips (self);
  update_optimize_button (self);
}

void
inlay_window_add_bar (InlayWindow *self, GtkWidget *bar)
{
  gtk_box_append (self->plan_box, bar);
}

void
inlay_window_set_panes (InlayWindow *self, GtkWidget *sidebar, GtkWidget *canvas,
                        GtkWidget *evolution)
{
  self->sidebar = sidebar;
  self->canvas = canvas;
  gtk_widget_set_vexpand (canvas, TRUE);
  inlay_side_pane_install (self->flap, sidebar);
  gtk_box_append (self->plan_box, canvas);
  gtk_paned_set_end_child (self->plan_paned, evolution);
}

/* Libadwaita 1.2 gives the arrow of a split button a tooltip, but no accessible name. */
static void
name_arrow (AdwSplitButton *button)
{
  GtkWidget *arrow = gtk_widget_get_last_child (GTK_WIDGET (button));
  const char *name = adw_split_button_get_dropdown_tooltip (button);

  /* The focus goes to the toggle button inside the menu button. */
  gtk_accessible_update_property (GTK_ACCESSIBLE (arrow), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (gtk_widget_get_first_child (arrow)),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void
add_menus (InlayWindow *self)
{
  name_arrow (self->open_button);
  name_arrow (self->optimize_button);
  gtk_menu_button_set_menu_model (self->workshop_button, inlay_menu ("workshop-menu"));
  adw_split_button_set_menu_model (self->open_button, inlay_welcome_get_menu (self->welcome));
  adw_split_button_set_menu_model (self->optimize_button, inlay_menu ("optimize-menu"));
  gtk_menu_button_set_menu_model (self->new_button, inlay_menu ("new-menu"));
  gtk_menu_button_set_menu_model (self->export_button, inlay_menu ("export-menu"));
  gtk_menu_button_set_menu_model (self->menu_button, inlay_menu ("main-menu"));
}

InlayWindow *
inlay_window_new (GtkApplication *application)
{
  InlayWindow *self = g_object_new (INLAY_TYPE_WINDOW, "application", application, NULL);
  /* In a group of its own, its dialogs leave other windows usable. */
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();

  gtk_window_group_add_window (group, GTK_WINDOW (self));

  add_menus (self);
  restore_size (self);
  return self;
}
