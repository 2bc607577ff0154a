#include "app/canvas/canvas.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/canvas/controls.h"
#include "app/canvas/exact-bar.h"
#include "app/canvas/gestures.h"
#include "app/canvas/pointer.h"
#include "app/canvas/shape-dialog.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/figures.h"
#include "app/connect.h"
#include "app/settings.h"
#include "app/window/menus.h"

struct _InlayCanvas
{
  GtkBox parent_instance;

  GtkOverlay *overlay;
  GtkLabel *hint;
  GtkPopover *menu;
  GtkWidget *tools; /* The box has a button for each tool, in the order of the list. */
  GtkWidget *piece_buttons, *sheet_buttons;
  GtkWidget *bar, *figure_button, *mirror_button;
  GtkWidget *previous_button, *next_button, *zoom_in_button, *zoom_out_button;
  GMenuModel *outline_menu;
  /* The toolbar was last fitted to this width, and then asked for this much room. */
  int fitted_width, bar_width;

  InlayCanvasView *view;
  InlayExactBar *exact_bar;
  GActionGroup *actions;
};

G_DEFINE_FINAL_TYPE (InlayCanvas, inlay_canvas, GTK_TYPE_BOX)

static GtkWidget *
tool_button_new (const InlayTool *tool)
{
  GtkWidget *content = g_object_new (ADW_TYPE_BUTTON_CONTENT, "icon-name", tool->icon_name, "label",
                                     _ (tool->label), NULL);
  GtkWidget *button =
      g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", content, "tooltip-text", _ (tool->tooltip),
                    "focus-on-click", FALSE, "has-frame", FALSE, NULL);

  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", tool->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "canvas.tool");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (tool->accessible_label), -1);
  return button;
}

static void
add_tool_buttons (InlayCanvas *self, const InlayTool *const *tools)
{
  for (guint i = 0; tools[i] != NULL; i++)
    gtk_box_append (GTK_BOX (self->tools), tool_button_new (tools[i]));
}

/* Shows the tools that suit the job, unless there is only one and so no choice. */
static void
update_tool_buttons (InlayCanvas *self, const InlayCanvasState *state)
{
  GtkWidget *button = gtk_widget_get_first_child (self->tools);
  guint n_offered = 0;

  for (guint i = 0; state->tools[i] != NULL; i++)
    {
      gboolean offered = inlay_canvas_state_offers_tool (state, state->tools[i]);

      gtk_widget_set_visible (button, offered);
      n_offered += offered;
      button = gtk_widget_get_next_sibling (button);
    }
  gtk_widget_set_visible (self->tools, n_offered > 1);
}

static int
measure_bar (InlayCanvas *self)
{
  int natural;

  gtk_widget_measure (self->bar, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &natural, NULL, NULL);
  return natural;
}

static void
show_tool_labels (InlayCanvas *self, const InlayTool *const *tools, gboolean shown)
{
  GtkWidget *button = gtk_widget_get_first_child (self->tools);

  for (guint i = 0; tools[i] != NULL; i++, button = gtk_widget_get_next_sibling (button))
    adw_button_content_set_label (ADW_BUTTON_CONTENT (gtk_button_get_child (GTK_BUTTON (button))),
                                  shown ? _ (tools[i]->label) : "");
}

/* A narrow toolbar first loses the labels of its tools, and then the buttons whose work the wheel
 * and the keys also do. */
static void
fit_bar (InlayCanvas *self, const InlayCanvasState *state)
{
  GtkWidget *extras[] = { self->previous_button, self->next_button, self->zoom_in_button,
                          self->zoom_out_button };
  int width = (int) state->width;

  if (width == self->fitted_width && measure_bar (self) == self->bar_width)
    return;
  self->fitted_width = width;
  for (guint step = 0; step < 3; step++)
    {
      show_tool_labels (self, state->tools, step == 0);
      for (guint i = 0; i < G_N_ELEMENTS (extras); i++)
        gtk_widget_set_visible (extras[i], step < 2);
      self->bar_width = measure_bar (self);
      if (self->bar_width <= width)
        break;
    }
}

static void
update_figure_button (InlayCanvas *self, const InlayCanvasState *state)
{
  static const char *const icons[INLAY_N_FIGURES] = { "inlay-figure-rectangle-symbolic",
                                                      "inlay-tool-region-symbolic",
                                                      "inlay-figure-circle-symbolic" };
  GtkMenuButton *button = GTK_MENU_BUTTON (self->figure_button);

  gtk_widget_set_visible (self->figure_button, inlay_job_can_have_outlines (state->scene->job));
  if (g_strcmp0 (gtk_menu_button_get_icon_name (button), icons[state->figure]) != 0)
    gtk_menu_button_set_icon_name (button, icons[state->figure]);
}

static void
update (InlayCanvas *self)
{
  const InlayCanvasState *state = inlay_canvas_view_get_state (self->view);
  gboolean has_one_roll = state->scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  gboolean has_pieces = inlay_job_has_pieces (state->scene->job);
  const char *hint = inlay_canvas_state_hint (state);

  inlay_canvas_state_update_actions (state, self->actions);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "drawing.exact",
                                 state->focus.kind != INLAY_TARGET_NONE);
  if (!g_str_equal (hint, gtk_label_get_text (self->hint)))
    gtk_label_set_text (self->hint, hint);
  update_tool_buttons (self, state);
  gtk_widget_set_visible (self->piece_buttons, has_pieces);
  gtk_widget_set_visible (self->sheet_buttons, has_pieces && !has_one_roll);
  gtk_widget_set_visible (self->mirror_button, !state->scene->job->cutting.guillotine);
  update_figure_button (self, state);
  fit_bar (self, state);
}

/* Starting a search selects the select tool, unless the search started by itself after an edit. */
static void
on_running_changed (InlayCanvas *self)
{
  InlayCanvasState *state = inlay_canvas_view_get_state (self->view);

  if (!inlay_document_is_running (state->document)
      || g_settings_get_boolean (inlay_app_settings (), "auto-optimize"))
    return;
  inlay_canvas_state_cancel_drag (state);
  inlay_canvas_state_set_tool (state, inlay_canvas_state_select_tool (state));
  inlay_canvas_state_refresh (state);
}

static void
open_menu (InlayCanvas *self, InlaySurfacePoint pixel)
{
  gtk_popover_set_pointing_to (self->menu, &(GdkRectangle){ (int) pixel.x, (int) pixel.y, 1, 1 });
  gtk_popover_popup (self->menu);
}

static void
on_secondary_click (InlayCanvas *self, int n_presses G_GNUC_UNUSED, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
  inlay_canvas_state_focus_at (inlay_canvas_view_get_state (self->view),
                               (InlaySurfacePoint){ x, y });
  open_menu (self, (InlaySurfacePoint){ x, y });
}

static gboolean
on_key (InlayCanvas *self, guint keyval, guint keycode G_GNUC_UNUSED, GdkModifierType modifiers)
{
  InlayCanvasState *state = inlay_canvas_view_get_state (self->view);
  gunichar typed = gdk_keyval_to_unicode (keyval);

  if (typed < 128 && g_ascii_isdigit (typed) && !(modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return inlay_exact_bar_open (self->exact_bar, (char[]){ (char) typed, '\0' });
  if (keyval == GDK_KEY_F2)
    return inlay_exact_bar_open (self->exact_bar, NULL);
  if (keyval != GDK_KEY_Menu && (keyval != GDK_KEY_F10 || !(modifiers & GDK_SHIFT_MASK)))
    return inlay_canvas_state_press_key (state, keyval, modifiers);

  open_menu (self, inlay_camera_to_pixel (&state->camera, inlay_box_centre (inlay_target_box (
                                                              state->scene, state->focus))));
  return GDK_EVENT_STOP;
}

static void
on_exact (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  inlay_exact_bar_open (INLAY_CANVAS (widget)->exact_bar, NULL);
}

static void
on_common_shape (GtkWidget *widget, const char *name G_GNUC_UNUSED,
                 GVariant *parameter G_GNUC_UNUSED)
{
  inlay_shape_dialog_present (INLAY_CANVAS (widget)->view);
}

static gboolean
inlay_canvas_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (INLAY_CANVAS (widget)->view));
}

static void
inlay_canvas_dispose (GObject *object)
{
  InlayCanvas *self = INLAY_CANVAS (object);

  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas", NULL);
  g_clear_object (&self->actions);
  G_OBJECT_CLASS (inlay_canvas_parent_class)->dispose (object);
}

static void
inlay_canvas_class_init (InlayCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = inlay_canvas_dispose;
  widget_class->grab_focus = inlay_canvas_grab_focus;
  gtk_widget_class_install_action (widget_class, "drawing.exact", NULL, on_exact);
  gtk_widget_class_install_action (widget_class, "drawing.common-shape", NULL, on_common_shape);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/canvas.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, overlay);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, hint);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, menu);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, tools);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, piece_buttons);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, sheet_buttons);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, bar);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, figure_button);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, mirror_button);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, previous_button);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, next_button);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, zoom_in_button);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, zoom_out_button);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, outline_menu);
}

static void
inlay_canvas_init (InlayCanvas *self)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  g_menu_append_section (menu, NULL, inlay_menu ("canvas-menu"));
  g_menu_append_section (menu, NULL, self->outline_menu);
  gtk_popover_menu_set_menu_model (GTK_POPOVER_MENU (self->menu), G_MENU_MODEL (menu));
}

GtkWidget *
inlay_canvas_new (InlayDocument *document)
{
  InlayCanvas *self = g_object_new (INLAY_TYPE_CANVAS, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *secondary = gtk_gesture_click_new ();

  self->view = inlay_canvas_view_new (document);
  self->exact_bar = inlay_exact_bar_new (self->view);
  self->actions = inlay_canvas_state_actions_new (inlay_canvas_view_get_state (self->view));
  gtk_overlay_set_child (self->overlay, GTK_WIDGET (self->view));
  gtk_overlay_add_overlay (self->overlay, GTK_WIDGET (self->exact_bar));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas", self->actions);
  add_tool_buttons (self, inlay_canvas_view_get_state (self->view)->tools);

  inlay_canvas_view_add_gestures (self->view);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (secondary), GDK_BUTTON_SECONDARY);
  inlay_connect_swapped (secondary, "released", on_secondary_click, self);
  inlay_connect_swapped (keys, "key-pressed", on_key, self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), GTK_EVENT_CONTROLLER (secondary));
  gtk_widget_add_controller (GTK_WIDGET (self->view), keys);

  inlay_connect_swapped (self->view, "changed", update, self);
  inlay_connect_swapped (document, "notify::running", on_running_changed, self);
  g_object_bind_property (self->exact_bar, "visible", self->hint, "visible",
                          G_BINDING_INVERT_BOOLEAN);
  update (self);
  return GTK_WIDGET (self);
}
