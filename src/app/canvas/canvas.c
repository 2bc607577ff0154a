#include "app/canvas/canvas.h"

#include "app/canvas/controls.h"
#include "app/canvas/exact-bar.h"
#include "app/canvas/gestures.h"
#include "app/canvas/pointer.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/state/drag.h"
#include "app/connect.h"
#include "app/settings.h"
#include "app/window/menus.h"

struct _InlayCanvas
{
  GtkBox parent_instance;

  GtkOverlay *overlay;
  GtkLabel *hint;
  GtkPopover *menu;
  GtkWidget *tools, *stock_tool, *piece_tool, *defect_tool, *region_tool;
  GtkWidget *piece_buttons, *sheet_buttons;

  InlayCanvasView *stage;
  InlayExactBar *exact_bar;
  GActionGroup *actions;
};

G_DEFINE_FINAL_TYPE (InlayCanvas, inlay_canvas, GTK_TYPE_BOX)

static void
update (InlayCanvas *self)
{
  const InlayCanvasState *desk = inlay_canvas_view_get_desk (self->stage);
  InlayGoal goal = desk->scene->job->goal;
  gboolean has_pieces = inlay_job_has_pieces (desk->scene->job);
  const char *hint = inlay_canvas_state_hint (desk);

  inlay_canvas_state_update_actions (desk, self->actions);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "drawing.exact",
                                 desk->focus.kind != INLAY_TARGET_NONE);
  if (!g_str_equal (hint, gtk_label_get_text (self->hint)))
    gtk_label_set_text (self->hint, hint);
  gtk_widget_set_visible (self->tools, goal != INLAY_GOAL_SQUARES);
  gtk_widget_set_visible (self->stock_tool, has_pieces);
  gtk_widget_set_visible (self->piece_tool, has_pieces);
  gtk_widget_set_visible (self->defect_tool, has_pieces);
  gtk_widget_set_visible (self->region_tool, goal == INLAY_GOAL_POINTS);
  gtk_widget_set_visible (self->piece_buttons, has_pieces);
  gtk_widget_set_visible (self->sheet_buttons, has_pieces && goal != INLAY_GOAL_SHORTEST_LENGTH);
}

/* A search that an edit starts by itself must not take the tool out of the user's hand. */
static void
on_running_changed (InlayCanvas *self)
{
  InlayCanvasState *desk = inlay_canvas_view_get_desk (self->stage);

  if (!inlay_document_is_running (desk->document)
      || g_settings_get_boolean (inlay_app_settings (), "auto-optimize"))
    return;
  inlay_canvas_state_drop_grip (desk);
  inlay_canvas_state_set_tool (desk, INLAY_TOOL_SELECT);
  inlay_canvas_state_refresh (desk);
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
  gtk_widget_grab_focus (GTK_WIDGET (self->stage));
  inlay_canvas_state_focus_at (inlay_canvas_view_get_desk (self->stage),
                               (InlaySurfacePoint){ x, y });
  open_menu (self, (InlaySurfacePoint){ x, y });
}

static gboolean
on_key (InlayCanvas *self, guint keyval, guint keycode G_GNUC_UNUSED, GdkModifierType state)
{
  InlayCanvasState *desk = inlay_canvas_view_get_desk (self->stage);
  gunichar typed = gdk_keyval_to_unicode (keyval);

  if (typed < 128 && g_ascii_isdigit (typed) && !(state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return inlay_exact_bar_open (self->exact_bar, (char[]){ (char) typed, '\0' });
  if (keyval == GDK_KEY_F2)
    return inlay_exact_bar_open (self->exact_bar, NULL);
  if (keyval != GDK_KEY_Menu && (keyval != GDK_KEY_F10 || !(state & GDK_SHIFT_MASK)))
    return inlay_canvas_state_press_key (desk, keyval, state);

  open_menu (self,
             inlay_camera_spot (&desk->camera,
                                inlay_box_centre (inlay_target_box (desk->scene, desk->focus))));
  return GDK_EVENT_STOP;
}

static void
on_exact (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  inlay_exact_bar_open (INLAY_CANVAS (widget)->exact_bar, NULL);
}

static gboolean
inlay_canvas_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (INLAY_CANVAS (widget)->stage));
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

  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/canvas.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, overlay);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, hint);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, menu);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, tools);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, stock_tool);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, piece_tool);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, defect_tool);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, region_tool);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, piece_buttons);
  gtk_widget_class_bind_template_child (widget_class, InlayCanvas, sheet_buttons);
}

static void
inlay_canvas_init (InlayCanvas *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_popover_menu_set_menu_model (GTK_POPOVER_MENU (self->menu), inlay_menu ("canvas-menu"));
}

GtkWidget *
inlay_canvas_new (InlayDocument *document)
{
  InlayCanvas *self = g_object_new (INLAY_TYPE_CANVAS, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *secondary = gtk_gesture_click_new ();

  self->stage = inlay_canvas_view_new (document);
  self->exact_bar = inlay_exact_bar_new (self->stage);
  self->actions = inlay_canvas_state_actions_new (inlay_canvas_view_get_desk (self->stage));
  gtk_overlay_set_child (self->overlay, GTK_WIDGET (self->stage));
  gtk_overlay_add_overlay (self->overlay, GTK_WIDGET (self->exact_bar));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas", self->actions);

  inlay_canvas_view_add_gestures (self->stage);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (secondary), GDK_BUTTON_SECONDARY);
  inlay_connect_swapped (secondary, "released", on_secondary_click, self);
  inlay_connect_swapped (keys, "key-pressed", on_key, self);
  gtk_widget_add_controller (GTK_WIDGET (self->stage), GTK_EVENT_CONTROLLER (secondary));
  gtk_widget_add_controller (GTK_WIDGET (self->stage), keys);

  inlay_connect_swapped (self->stage, "changed", update, self);
  inlay_connect_swapped (document, "notify::running", on_running_changed, self);
  g_object_bind_property (self->exact_bar, "visible", self->hint, "visible",
                          G_BINDING_INVERT_BOOLEAN);
  update (self);
  return GTK_WIDGET (self);
}
