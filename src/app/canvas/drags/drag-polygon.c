#include "app/canvas/drags/drag-polygon.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/draw/overlay.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/sync.h"
#include "base/length-format.h"
#include "geometry/region.h"
#include "text/names.h"

/* These distances are in pixels. */
#define CLOSING_REACH 10
#define ALIGNING_REACH 6

typedef struct
{
  InlayDrag drag;
  GArray *corners;         /* Each element is an InlayCorner. */
  guint active;            /* This corner follows the pointer. In a new polygon it is the last. */
  const char *description; /* Undo shows this for a dragged corner. */
  InlayContourDrawn drawn; /* This gets a new polygon once it is closed. */
  gboolean closes;         /* A click here would close a new polygon. */
  InlayCorner origin;      /* Places are round, and are shown, as measured from here. */
} PolygonDrag;

static InlayCorner *
corner_at (const PolygonDrag *self, guint index)
{
  return &g_array_index (self->corners, InlayCorner, index);
}

static InlaySurfacePoint
pixel_of (const PolygonDrag *self, const InlayCanvasState *state, guint index)
{
  return inlay_camera_to_pixel (&state->camera, inlay_scene_corner (self->corners, index));
}

/* Moves the active corner to the pointer, snapped to round values or into line with another
 * corner. */
static void
follow_pointer (PolygonDrag *self, const InlayCanvasState *state)
{
  InlaySurfacePoint point = inlay_camera_to_scene (&state->camera, state->pointer);
  InlayLength step = inlay_canvas_state_step (state);
  InlayCorner corner = { self->origin.x + inlay_snap_round (point.x - self->origin.x, step),
                         self->origin.y + inlay_snap_round (-point.y - self->origin.y, step) };
  double least_x = inlay_canvas_state_pixels_to_length (state, ALIGNING_REACH), least_y = least_x;

  for (guint i = 0; i < self->corners->len; i++)
    {
      const InlayCorner *other = corner_at (self, i);

      if (i != self->active && fabs (other->x - point.x) < least_x)
        {
          least_x = fabs (other->x - point.x);
          corner.x = other->x;
        }
      if (i != self->active && fabs (other->y + point.y) < least_y)
        {
          least_y = fabs (other->y + point.y);
          corner.y = other->y;
        }
    }
  *corner_at (self, self->active) = corner;
  inlay_drag_set_status (&self->drag,
                         inlay_describe_place (corner.x - self->origin.x, corner.y - self->origin.y,
                                               state->scene->job->unit));
}

static void
validate (PolygonDrag *self, gboolean without_active)
{
  g_autoptr (GArray) corners = g_array_copy (self->corners);
  GError *error = NULL;

  g_array_set_size (corners, corners->len - without_active);
  inlay_region_validate (corners, &error);
  inlay_drag_set_refusal (&self->drag, error);
}

static void
corner_drag_move (InlayDrag *drag, InlayCanvasState *state)
{
  follow_pointer ((PolygonDrag *) drag, state);
  validate ((PolygonDrag *) drag, FALSE);
}

static void
corner_drag_finish (InlayDrag *drag, InlayCanvasState *state)
{
  const PolygonDrag *self = (PolygonDrag *) drag;

  inlay_canvas_state_set_region (state, self->corners, self->active, self->description, NULL);
}

static gboolean
pointer_is_at (const PolygonDrag *self, const InlayCanvasState *state, guint index)
{
  InlaySurfacePoint pixel = pixel_of (self, state, index);

  return hypot (pixel.x - state->pointer.x, pixel.y - state->pointer.y) < CLOSING_REACH;
}

static void
new_polygon_move (InlayDrag *drag, InlayCanvasState *state)
{
  PolygonDrag *self = (PolygonDrag *) drag;
  const InlayCorner *last = corner_at (self, self->active - 1);
  const InlayCorner *active = corner_at (self, self->active);
  InlayLength side;
  g_autofree char *length = NULL;

  follow_pointer (self, state);
  inlay_drag_set_refusal (drag, NULL);
  self->closes = self->active >= 3 && pointer_is_at (self, state, 0);
  if (self->closes)
    {
      *corner_at (self, self->active) = *corner_at (self, 0);
      inlay_drag_set_status (drag, g_strdup (_ ("Click to close")));
      validate (self, TRUE);
      return;
    }

  side = inlay_snap_round (
      hypot (active->x - last->x, active->y - last->y),
      inlay_snap_step (state->scene->job->unit, inlay_canvas_state_step (state) / 10.0));
  length = side > 0 ? inlay_length_format_with_unit (side, state->scene->job->unit) : NULL;
  inlay_drag_set_status (drag, INLAY_JOIN_PARTS (length, drag->status));
}

/* If the polygon is invalid the drag goes on, so that the user can correct it. */
static void
close_polygon (PolygonDrag *self, InlayCanvasState *state)
{
  validate (self, TRUE);
  if (self->drag.refusal == NULL)
    inlay_canvas_state_finish_drag (state);
}

static void
new_polygon_click (InlayDrag *drag, InlayCanvasState *state)
{
  PolygonDrag *self = (PolygonDrag *) drag;
  InlayCorner corner = *corner_at (self, self->active);

  if (self->closes || pointer_is_at (self, state, self->active - 1))
    {
      if (self->active >= 3)
        close_polygon (self, state);
      return;
    }
  g_array_append_val (self->corners, corner);
  self->active++;
}

static gboolean
new_polygon_run_command (InlayDrag *drag, InlayCanvasState *state, InlayCanvasCommand command)
{
  PolygonDrag *self = (PolygonDrag *) drag;

  if (command == INLAY_COMMAND_PICK_OR_DROP)
    close_polygon (self, state);
  else if (command == INLAY_COMMAND_DELETE && self->active == 1)
    inlay_canvas_state_cancel_drag (state);
  else if (command == INLAY_COMMAND_DELETE)
    {
      g_array_remove_index (self->corners, --self->active);
      new_polygon_move (drag, state);
    }
  else
    return FALSE;
  return TRUE;
}

static void
new_polygon_finish (InlayDrag *drag, InlayCanvasState *state)
{
  const PolygonDrag *self = (PolygonDrag *) drag;
  g_autoptr (GArray) contour = inlay_contour_new ();

  for (guint i = 0; i < self->active; i++)
    inlay_contour_add (contour, corner_at (self, i)->x, corner_at (self, i)->y, 0);
  self->drawn (state, contour);
}

static void
polygon_drag_paint (const InlayDrag *drag, const InlayCanvasState *state, InlayPainter *painter)
{
  const PolygonDrag *self = (const PolygonDrag *) drag;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayColour colour = drag->refusal != NULL ? style->danger : style->accent;
  guint n = self->corners->len;
  g_autofree InlaySurfacePoint *pixels = g_new (InlaySurfacePoint, n + 1);
  InlayBox active = { 0 };

  for (guint i = 0; i <= n; i++)
    pixels[i] = pixel_of (self, state, i);
  inlay_paint_polygon (painter, pixels, n, inlay_colour_fade (colour, 0.12), INLAY_NO_PEN);
  inlay_paint_polyline (painter, pixels, drag->funcs->click != NULL ? n : n + 1,
                        (InlayPen){ colour, 2 });
  for (guint i = 0; i < n; i++)
    {
      InlayBox handle = inlay_draw_corner (painter, pixels[i], i == self->active);

      if (i == self->active)
        active = handle;
    }
  inlay_draw_drag_tag (drag, painter, active);
}

static void
polygon_drag_clear (InlayDrag *drag)
{
  g_array_unref (((PolygonDrag *) drag)->corners);
}

InlayCorner
inlay_canvas_state_drawing_origin (const InlayCanvasState *state)
{
  guint sheet_index = inlay_scene_sheet_under (state->scene, state->press, (InlayBox){ 0 });
  InlayView view = { 0 };

  if (sheet_index != INLAY_NONE)
    view = inlay_scene_sheet_view (inlay_scene_sheet (state->scene, sheet_index));
  return (InlayCorner){ llround (view.x), llround (-view.y) };
}

void
inlay_canvas_state_begin_polygon (InlayCanvasState *state, InlayContourDrawn drawn)
{
  static const InlayDragFuncs funcs = {
    .move = new_polygon_move,
    .run_command = new_polygon_run_command,
    .click = new_polygon_click,
    .finish = new_polygon_finish,
    .paint = polygon_drag_paint,
    .clear = polygon_drag_clear,
  };
  PolygonDrag *self = g_new0 (PolygonDrag, 1);

  self->drag =
      (InlayDrag){ &funcs, _ ("Click the first corner to finish; Backspace takes one back") };
  self->corners = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (InlayCorner)), 1);
  self->origin = inlay_canvas_state_drawing_origin (state);
  follow_pointer (self, state);
  g_array_set_size (self->corners, 2);
  self->active = 1;
  self->drawn = drawn;
  *corner_at (self, 1) = *corner_at (self, 0);
  state->drag = &self->drag;
}

void
inlay_canvas_state_begin_corner_drag (InlayCanvasState *state, InlayTarget target)
{
  static const InlayDragFuncs funcs = {
    .move = corner_drag_move,
    .finish = corner_drag_finish,
    .paint = polygon_drag_paint,
    .clear = polygon_drag_clear,
    .takes_numbers = TRUE,
  };
  PolygonDrag *self = g_new0 (PolygonDrag, 1);
  gboolean adds = target.kind == INLAY_TARGET_EDGE;

  self->drag = (InlayDrag){ &funcs, _ ("Type a number to make it exact") };
  self->corners = g_array_copy (state->scene->job->region);
  self->active = target.index + adds;
  self->description = adds ? _ ("Add Corner") : _ ("Move Corner");
  if (adds)
    g_array_insert_vals (self->corners, self->active, &(InlayCorner){ 0, 0 }, 1);
  state->drag = &self->drag;
}
