#include "app/canvas/gestures.h"

#include <math.h>

#include "app/canvas/pointer.h"
#include "app/canvas/state/framing.h"
#include "app/canvas/state/sync.h"

/* One notch of a wheel zooms by this factor, and equals this many pixels on a touchpad. */
#define NOTCH_ZOOM 1.25
#define PIXELS_TO_A_NOTCH 40

/* The gestures keep these values from one event to the next. */
typedef struct
{
  InlayCanvasView *view;
  InlaySurfacePoint pan_offset;
  double pinch_scale;
  gboolean is_double_click;
} Gestures;

static InlayCanvasState *
state_of (const Gestures *self)
{
  return inlay_canvas_view_get_state (self->view);
}

static gboolean
has_control (gpointer controller)
{
  return (gtk_event_controller_get_current_event_state (controller) & GDK_CONTROL_MASK) != 0;
}

static void
on_click (Gestures *self, int n_presses)
{
  self->is_double_click = n_presses == 2;
}

static void
on_drag_begin (Gestures *self, double x, double y, GtkGestureDrag *gesture)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
  inlay_canvas_state_press (state_of (self), (InlaySurfacePoint){ x, y }, has_control (gesture));
}

static void
on_drag_update (Gestures *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x, y;

  if (gtk_gesture_drag_get_start_point (gesture, &x, &y))
    inlay_canvas_state_move (state_of (self), (InlaySurfacePoint){ x + dx, y + dy });
}

static void
on_drag_end (Gestures *self)
{
  inlay_canvas_state_release (state_of (self), self->is_double_click);
}

static void
on_drag_cancel (Gestures *self)
{
  inlay_canvas_state_cancel_drag (state_of (self));
  inlay_canvas_state_refresh (state_of (self));
}

static void
on_motion (Gestures *self, double x, double y)
{
  InlayCanvasState *state = state_of (self);

  /* GTK repeats the last motion after a frame, which would ask for the next frame. */
  if (!state->pressed && (x != state->pointer.x || y != state->pointer.y))
    inlay_canvas_state_move (state, (InlaySurfacePoint){ x, y });
}

static void
on_leave (Gestures *self)
{
  inlay_canvas_state_leave (state_of (self));
}

static void
on_pan_begin (Gestures *self)
{
  self->pan_offset = (InlaySurfacePoint){ 0, 0 };
}

static void
on_pan_update (Gestures *self, double dx, double dy)
{
  inlay_canvas_state_pan (state_of (self), dx - self->pan_offset.x, dy - self->pan_offset.y);
  self->pan_offset = (InlaySurfacePoint){ dx, dy };
}

/* A wheel zooms. Two fingers pan, or zoom with Ctrl. */
static gboolean
on_scroll (Gestures *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  InlayCanvasState *state = state_of (self);
  gboolean by_wheel = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL;
  double pixels = by_wheel ? PIXELS_TO_A_NOTCH : 1;

  if (dy != 0 && (by_wheel || has_control (scroll)))
    inlay_canvas_state_zoom (state, state->pointer,
                             pow (NOTCH_ZOOM, -dy * pixels / PIXELS_TO_A_NOTCH), FALSE);
  else
    inlay_canvas_state_pan (state, -dx * pixels, -dy * pixels);
  inlay_canvas_state_move (state, state->pointer);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (Gestures *self)
{
  self->pinch_scale = 1;
  on_drag_cancel (self);
}

static void
on_pinch (Gestures *self, double scale, GtkGesture *gesture)
{
  InlaySurfacePoint centre = state_of (self)->pointer;

  gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y);
  inlay_canvas_state_zoom (state_of (self), centre, scale / self->pinch_scale, FALSE);
  self->pinch_scale = scale;
}

void
inlay_canvas_view_add_gestures (InlayCanvasView *view)
{
  Gestures *self = g_new0 (Gestures, 1);
  gpointer click = gtk_gesture_click_new (), drag = gtk_gesture_drag_new ();
  gpointer pan = gtk_gesture_drag_new (), pinch = gtk_gesture_zoom_new ();
  gpointer motion = gtk_event_controller_motion_new ();
  gpointer scroll = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  gpointer controllers[] = { click, drag, pan, pinch, motion, scroll };

  self->view = view;
  g_object_set_data_full (G_OBJECT (view), "inlay-gestures", self, g_free);
  gtk_gesture_single_set_button (pan, GDK_BUTTON_MIDDLE);

  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_click), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_drag_cancel), self);
  g_signal_connect_swapped (pan, "drag-begin", G_CALLBACK (on_pan_begin), self);
  g_signal_connect_swapped (pan, "drag-update", G_CALLBACK (on_pan_update), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (on_pinch), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (view), controllers[i]);
}
