#include "app/canvas/drags/drag-circle.h"

#include <glib/gi18n.h>

#include "app/canvas/draw/overlay.h"
#include "app/canvas/scene/snap.h"
#include "base/length-format.h"

typedef struct
{
  InlayDrag drag;
  InlayContourDrawn drawn;
  InlaySurfacePoint centre; /* The centre is in the scene. */
  InlayLength diameter;
} CircleDrag;

static void
circle_drag_move (InlayDrag *drag, InlayCanvasState *state)
{
  CircleDrag *self = (CircleDrag *) drag;
  InlaySurfacePoint point = inlay_camera_to_scene (&state->camera, state->pointer);
  InlayLength step = 2 * inlay_canvas_state_step (state);
  g_autofree char *diameter = NULL;

  self->diameter =
      MAX (inlay_snap_round (2 * hypot (point.x - self->centre.x, point.y - self->centre.y), step),
           step);
  diameter = inlay_length_format_with_unit (self->diameter, state->scene->job->unit);
  inlay_drag_set_status (drag, g_strdup_printf (_ ("Diameter %s"), diameter));
}

static void
circle_drag_finish (InlayDrag *drag, InlayCanvasState *state)
{
  const CircleDrag *self = (CircleDrag *) drag;
  g_autoptr (GArray) contour = inlay_contour_new_circle (
      (InlayPoint){ self->centre.x, -self->centre.y }, self->diameter / 2.0);

  self->drawn (state, contour);
}

static void
circle_drag_paint (const InlayDrag *drag, const InlayCanvasState *state, InlayPainter *painter)
{
  const CircleDrag *self = (const CircleDrag *) drag;
  InlayColour accent = inlay_painter_style (painter)->accent;
  InlaySurfacePoint centre = inlay_camera_to_pixel (&state->camera, self->centre);
  double radius = self->diameter * state->camera.scale / 2;

  inlay_paint_circle (painter, centre, radius, inlay_colour_fade (accent, 0.12),
                      (InlayPen){ accent, 2 });
  inlay_draw_drag_tag (drag, painter,
                       inlay_box_inset ((InlayBox){ centre.x, centre.y, 0, 0 }, -radius));
}

void
inlay_canvas_state_begin_circle (InlayCanvasState *state, InlayContourDrawn drawn)
{
  static const InlayDragFuncs funcs = {
    .move = circle_drag_move,
    .finish = circle_drag_finish,
    .paint = circle_drag_paint,
    .takes_numbers = TRUE,
  };
  CircleDrag *self = g_new0 (CircleDrag, 1);
  InlayCorner origin = inlay_canvas_state_drawing_origin (state);
  InlayLength step = inlay_canvas_state_step (state);

  self->drag = (InlayDrag){ &funcs, _ ("Type a number to make it exact") };
  self->drawn = drawn;
  self->centre =
      (InlaySurfacePoint){ origin.x + inlay_snap_round (state->press.x - origin.x, step),
                           -origin.y + inlay_snap_round (state->press.y + origin.y, step) };
  state->drag = &self->drag;
}
