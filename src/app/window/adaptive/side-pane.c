#include "app/window/adaptive/side-pane.h"

#include "app/connect.h"
#include "app/settings.h"

#define WIDTH_KEY "sidebar-width"
/* A list is too cramped to type in below this width, so the flap folds instead. */
#define MIN_WIDTH 400
/* Until the user chooses a width, the lists grow with a large window up to this one. */
#define MAX_AUTOMATIC_WIDTH 680
#define AUTOMATIC_SHARE 0.33

struct _InlaySidePane
{
  GtkWidget parent_instance;

  GtkWidget *sidebar;
  int width; /* This is the setting, or what the user is dragging it to. */
  int default_width, width_before_drag;
};

G_DEFINE_FINAL_TYPE (InlaySidePane, inlay_side_pane, GTK_TYPE_WIDGET)

static int
wanted_width (InlaySidePane *self)
{
  GtkNative *native = gtk_widget_get_native (GTK_WIDGET (self));
  GdkSurface *surface = native != NULL ? gtk_native_get_surface (native) : NULL;

  if (self->width != self->default_width || surface == NULL)
    return self->width;
  return CLAMP (gdk_surface_get_width (surface) * AUTOMATIC_SHARE, self->default_width,
                MAX_AUTOMATIC_WIDTH);
}

static void
inlay_side_pane_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *minimum_baseline, int *natural_baseline)
{
  InlaySidePane *self = INLAY_SIDE_PANE (widget);

  gtk_widget_measure (self->sidebar, orientation, -1, minimum, natural, NULL, NULL);
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    {
      *minimum = MAX (*minimum, MIN_WIDTH);
      *natural = MAX (*minimum, wanted_width (self));
    }
}

static void
inlay_side_pane_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  gtk_widget_allocate (INLAY_SIDE_PANE (widget)->sidebar, width, height, baseline, NULL);
}

static void
inlay_side_pane_realize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (inlay_side_pane_parent_class)->realize (widget);
  inlay_connect_swapped (gtk_native_get_surface (gtk_widget_get_native (widget)), "notify::width",
                         gtk_widget_queue_resize, widget);
  gtk_widget_queue_resize (widget);
}

static void
inlay_side_pane_dispose (GObject *object)
{
  g_clear_pointer (&INLAY_SIDE_PANE (object)->sidebar, gtk_widget_unparent);
  G_OBJECT_CLASS (inlay_side_pane_parent_class)->dispose (object);
}

static void
inlay_side_pane_class_init (InlaySidePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = inlay_side_pane_dispose;
  widget_class->measure = inlay_side_pane_measure;
  widget_class->size_allocate = inlay_side_pane_size_allocate;
  widget_class->realize = inlay_side_pane_realize;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
inlay_side_pane_init (InlaySidePane *self)
{
  g_autoptr (GVariant) fallback = g_settings_get_default_value (inlay_app_settings (), WIDTH_KEY);

  self->default_width = g_variant_get_int32 (fallback);
  self->width = g_settings_get_int (inlay_app_settings (), WIDTH_KEY);
  gtk_widget_set_hexpand (GTK_WIDGET (self), FALSE);
  gtk_widget_add_css_class (GTK_WIDGET (self), "background");
  /* A scroll bar would otherwise take the clicks on the separator beside it. */
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}

/* The separator moves with the drag, so the gesture belongs to the flap, which holds still. */
static void
on_drag_begin (InlaySidePane *self, double x, double y, GtkGesture *gesture)
{
  GtkWidget *flap = gtk_widget_get_parent (GTK_WIDGET (self));
  gboolean on_separator =
      gtk_widget_pick (flap, x, y, GTK_PICK_DEFAULT) == adw_flap_get_separator (ADW_FLAP (flap));

  self->width_before_drag = gtk_widget_get_width (GTK_WIDGET (self));
  gtk_gesture_set_state (gesture,
                         on_separator ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
}

static void
on_drag_update (InlaySidePane *self, double offset_x)
{
  gboolean mirrored = gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL;

  self->width = MAX (self->width_before_drag + (mirrored ? -offset_x : offset_x), MIN_WIDTH);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
on_drag_end (InlaySidePane *self)
{
  if (self->width != g_settings_get_int (inlay_app_settings (), WIDTH_KEY))
    g_settings_set_int (inlay_app_settings (), WIDTH_KEY, self->width);
}

void
inlay_side_pane_install (AdwFlap *flap, GtkWidget *sidebar)
{
  InlaySidePane *self = g_object_new (INLAY_TYPE_SIDE_PANE, NULL);
  GtkWidget *separator = gtk_separator_new (GTK_ORIENTATION_VERTICAL);
  GtkGesture *drag = gtk_gesture_drag_new ();

  self->sidebar = sidebar;
  gtk_widget_set_parent (sidebar, GTK_WIDGET (self));
  adw_flap_set_flap (flap, GTK_WIDGET (self));

  gtk_widget_add_css_class (separator, "side-handle");
  gtk_widget_set_cursor_from_name (separator, "col-resize");
  adw_flap_set_separator (flap, separator);
  inlay_connect_swapped (drag, "drag-begin", on_drag_begin, self);
  inlay_connect_swapped (drag, "drag-update", on_drag_update, self);
  inlay_connect_swapped (drag, "drag-end", on_drag_end, self);
  gtk_widget_add_controller (GTK_WIDGET (flap), GTK_EVENT_CONTROLLER (drag));
}
