#include "app/canvas/view.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>
#include <time.h>

#include "app/canvas/draw/overlay.h"
#include "app/canvas/draw/picture.h"
#include "app/canvas/pointer.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/state/framing.h"
#include "app/canvas/state/outline-edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/tools.h"
#include "app/connect.h"
#include "app/theme.h"
#include "text/names.h"

/* While a search runs, the view draws at half the rate of most screens, to leave it the
 * processor. */
#define SEARCH_FRAME_SECONDS 0.03

struct _InlayCanvasView
{
  GtkWidget parent_instance;

  InlayCanvasState *state;
  InlayPainter *painter;
  /* The plan is cached, so that hovering and dragging need not draw it again. */
  GskRenderNode *picture;
  double picture_scale;
  guint picture_revision;
  const InlayStyle *picture_style;
  char *accessible_name;
  graphene_point_t origin; /* The view was last allocated here in its window. */
  gboolean allocating;
  gboolean change_pending; /* The next tick must emit "changed". */

  guint tick;
  gint64 tick_time;
  /* The last animated frame began at this thread time. It is 0 if none did. */
  double drawing_since;
};

G_DEFINE_FINAL_TYPE (InlayCanvasView, inlay_canvas_view, GTK_TYPE_WIDGET)

static guint changed_signal;

static double
thread_seconds (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec + now.tv_nsec * 1e-9;
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data G_GNUC_UNUSED)
{
  InlayCanvasView *self = INLAY_CANVAS_VIEW (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);
  double seconds = self->tick_time > 0 ? (now - self->tick_time) / 1e6 : 0;
  gboolean goes_on;

  if (self->change_pending)
    {
      self->change_pending = FALSE;
      g_signal_emit (self, changed_signal, 0);
    }
  if (self->drawing_since > 0)
    self->state->scene_cost += thread_seconds () - self->drawing_since;
  self->drawing_since = 0;
  if (self->tick_time > 0 && seconds < SEARCH_FRAME_SECONDS
      && inlay_document_is_running (self->state->document))
    return G_SOURCE_CONTINUE;

  self->tick_time = now;
  goes_on = inlay_canvas_state_advance (self->state, seconds);
  if (self->state->revision != self->picture_revision)
    {
      self->drawing_since = goes_on ? thread_seconds () : 0;
      gtk_widget_queue_draw (widget);
    }
  if (!goes_on)
    self->tick = self->tick_time = 0;
  return goes_on;
}

static char *
describe_focus (const InlayCanvasState *state)
{
  InlayFeature feature = inlay_canvas_state_feature (state);
  g_autoptr (InlayShape) shape = NULL;

  if (feature.kind == INLAY_FEATURE_NONE)
    return inlay_describe_target (state->scene, state->focus);
  shape = inlay_target_shape (state->scene, state->focus, &INLAY_TRANSFORM_IDENTITY);
  return inlay_describe_feature (shape, feature, state->scene->job->unit);
}

/* A screen reader says the name of the focused widget again whenever it changes. */
static void
update_name (InlayCanvasView *self)
{
  const InlayDrag *drag = self->state->drag;
  g_autofree char *focus = describe_focus (self->state);
  const char *said = drag == NULL ? focus : drag->refusal != NULL ? drag->refusal : drag->status;
  g_autofree char *name = INLAY_JOIN_PARTS (_ ("Drawing"), said);

  if (g_strcmp0 (name, self->accessible_name) == 0)
    return;
  inlay_set_text (&self->accessible_name, name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void
update_cursor (InlayCanvasView *self)
{
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));
  const char *name = inlay_canvas_state_cursor (self->state);

  if (cursor == NULL || g_strcmp0 (gdk_cursor_get_name (cursor), name) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), name);
}

static void
on_state_changed (gpointer listener)
{
  InlayCanvasView *self = listener;

  if (self->tick == 0)
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  update_name (self);
  update_cursor (self);
  /* The handlers change other widgets, which GTK does not allow in the middle of an allocation. */
  self->change_pending = self->allocating;
  if (!self->allocating)
    g_signal_emit (self, changed_signal, 0);
}

static GskRenderNode *
new_texture_node (cairo_surface_t *image, const graphene_rect_t *bounds)
{
  int height = cairo_image_surface_get_height (image),
      stride = cairo_image_surface_get_stride (image);
  g_autoptr (GBytes) bytes = g_bytes_new_with_free_func (
      cairo_image_surface_get_data (image), (gsize) stride * height,
      (GDestroyNotify) cairo_surface_destroy, cairo_surface_reference (image));
  g_autoptr (GdkTexture) texture = gdk_memory_texture_new (
      cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT, bytes, stride);

  return gsk_texture_node_new (texture, bounds);
}

static GskRenderNode *
new_cairo_node (cairo_surface_t *image, const graphene_rect_t *bounds)
{
  GskRenderNode *node = gsk_cairo_node_new (bounds);
  cairo_t *cr = gsk_cairo_node_get_draw_context (node);

  cairo_set_source_surface (cr, image, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  return node;
}

/* A graphics card keeps a texture from frame to frame. Without one, GTK 4.8 converts every pixel of
 * a texture for each frame, which takes longer than drawing the plan. */
static GskRenderNode *
draw_picture (InlayCanvasView *self, const InlayStyle *style, const graphene_rect_t *bounds,
              double scale)
{
  GskRenderer *renderer = gtk_native_get_renderer (gtk_widget_get_native (GTK_WIDGET (self)));
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, lround (bounds->size.width * scale),
                                  lround (bounds->size.height * scale));
  GskRenderNode *node;
  cairo_t *cr;

  cairo_surface_set_device_scale (image, scale, scale);
  cr = cairo_create (image);
  inlay_painter_begin_scaled (self->painter, cr, style, scale);
  inlay_draw_picture (self->painter, self->state);
  cairo_destroy (cr);
  cairo_surface_flush (image);

  node = GSK_IS_CAIRO_RENDERER (renderer) ? new_cairo_node (image, bounds)
                                          : new_texture_node (image, bounds);
  cairo_surface_destroy (image);
  return node;
}

/* Since GTK 4.12 a surface has a scale such as 1.25, which the widget's own factor rounds up. A
 * picture drawn for that factor would be shrunk, and so blurred. */
static double
device_scale (GtkWidget *widget)
{
  GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (widget));
  double scale = gtk_widget_get_scale_factor (widget);

  if (surface != NULL
      && g_object_class_find_property (G_OBJECT_GET_CLASS (surface), "scale") != NULL)
    g_object_get (surface, "scale", &scale, NULL);
  return scale;
}

/* At a fractional scale the widget may start in the middle of a pixel of the screen. Returns where
 * the nearest one starts, in the widget's coordinates. */
static graphene_point_t
nearest_device_pixel (GtkWidget *widget, double scale)
{
  GtkNative *native = gtk_widget_get_native (widget);
  graphene_point_t origin;
  double x, y;

  if (!gtk_widget_compute_point (widget, GTK_WIDGET (native), graphene_point_zero (), &origin))
    return *graphene_point_zero ();
  gtk_native_get_surface_transform (native, &x, &y);
  return GRAPHENE_POINT_INIT (-remainder ((origin.x + x) * scale, 1) / scale,
                              -remainder ((origin.y + y) * scale, 1) / scale);
}

static void
inlay_canvas_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  InlayCanvasView *self = INLAY_CANVAS_VIEW (widget);
  const InlayStyle *style = inlay_theme_style ();
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  double scale = device_scale (widget);
  graphene_point_t start = nearest_device_pixel (widget, scale);
  graphene_rect_t bounds =
      GRAPHENE_RECT_INIT (0, 0, ceil (width * scale) / scale, ceil (height * scale) / scale);

  if (width <= 0 || height <= 0)
    return;
  if (self->picture == NULL || self->picture_revision != self->state->revision
      || self->picture_style != style || self->picture_scale != scale)
    {
      g_clear_pointer (&self->picture, gsk_render_node_unref);
      self->picture = draw_picture (self, style, &bounds, scale);
      self->picture_scale = scale;
      self->picture_revision = self->state->revision;
      self->picture_style = style;
    }
  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &start);
  gtk_snapshot_append_node (snapshot, self->picture);

  if (inlay_canvas_state_has_overlay (self->state))
    {
      cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &bounds);

      inlay_painter_begin_scaled (self->painter, cr, style, scale);
      inlay_draw_overlay (self->painter, self->state);
      cairo_destroy (cr);
    }
  gtk_snapshot_restore (snapshot);
}

static void
inlay_canvas_view_size_allocate (GtkWidget *widget, int width, int height,
                                 int baseline G_GNUC_UNUSED)
{
  InlayCanvasView *self = INLAY_CANVAS_VIEW (widget);
  graphene_point_t origin;

  self->allocating = TRUE;
  if (gtk_widget_compute_point (widget, GTK_WIDGET (gtk_widget_get_native (widget)),
                                graphene_point_zero (), &origin))
    {
      inlay_canvas_state_follow_view (self->state, origin.x - self->origin.x,
                                      origin.y - self->origin.y);
      self->origin = origin;
    }
  inlay_canvas_state_resize (self->state, width, height);
  self->allocating = FALSE;
}

static gboolean
inlay_canvas_view_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
  const InlayCanvasState *state = INLAY_CANVAS_VIEW (widget)->state;
  InlayTarget target =
      by_keyboard ? state->focus
                  : inlay_target_at (state->scene, &state->camera, (InlaySurfacePoint){ x, y });
  g_autofree char *text = inlay_describe_target (state->scene, target);

  if (text == NULL || state->drag != NULL || !inlay_canvas_state_is_selecting (state)
      || inlay_document_is_running (state->document))
    return FALSE;
  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 2, y - 2, 5, 5 });
  return TRUE;
}

static void
follow_motion_setting (InlayCanvasView *self)
{
  self->state->animates = adw_get_enable_animations (GTK_WIDGET (self));
}

static void
inlay_canvas_view_finalize (GObject *object)
{
  InlayCanvasView *self = INLAY_CANVAS_VIEW (object);

  inlay_canvas_state_free (self->state);
  inlay_painter_free (self->painter);
  g_clear_pointer (&self->picture, gsk_render_node_unref);
  g_free (self->accessible_name);
  G_OBJECT_CLASS (inlay_canvas_view_parent_class)->finalize (object);
}

static void
inlay_canvas_view_class_init (InlayCanvasViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_canvas_view_finalize;
  widget_class->snapshot = inlay_canvas_view_snapshot;
  widget_class->size_allocate = inlay_canvas_view_size_allocate;
  widget_class->query_tooltip = inlay_canvas_view_query_tooltip;
  gtk_widget_class_set_css_name (widget_class, "canvasview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  changed_signal = g_signal_new ("changed", INLAY_TYPE_CANVAS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_canvas_view_init (InlayCanvasView *self)
{
  self->painter = inlay_painter_new ();
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  inlay_theme_redraw_on_change (GTK_WIDGET (self));
}

InlayCanvasView *
inlay_canvas_view_new (InlayDocument *document)
{
  InlayCanvasView *self = g_object_new (INLAY_TYPE_CANVAS_VIEW, NULL);

  self->state = inlay_canvas_state_new (document, inlay_tools, on_state_changed, self);
  inlay_connect_swapped (gtk_widget_get_settings (GTK_WIDGET (self)),
                         "notify::gtk-enable-animations", follow_motion_setting, self);
  follow_motion_setting (self);
  update_name (self);
  return self;
}

InlayCanvasState *
inlay_canvas_view_get_state (InlayCanvasView *self)
{
  return self->state;
}
