#include "app/canvas/drags/drag-feature.h"

#include <glib/gi18n.h>

#include "app/canvas/draw/overlay.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/outline-edits.h"
#include "model/check/shape-rules.h"

/* Corners snap into line, and edges to a line or a half circle, within this many pixels. */
#define SNAP_PIXELS 6

typedef struct
{
  InlayDrag drag;
  InlayFeature feature;
  InlayShape *start, *shape;
  InlayTransform to_scene;
} FeatureDrag;

/* Snaps to round values, or into line with another corner of the same contour. */
static InlayPoint
snap_point (const FeatureDrag *self, InlayPoint point, InlayLength step, double reach)
{
  const GArray *contour = inlay_shape_contour (self->start, self->feature.contour);
  InlayPoint snapped = { inlay_snap_round (point.x, step), inlay_snap_round (point.y, step) };
  InlayPoint least = { reach, reach };

  for (guint i = 0; self->feature.kind == INLAY_FEATURE_CORNER && i < contour->len; i++)
    {
      const InlayVertex *other = inlay_contour_vertex (contour, i);

      if (i != self->feature.index && fabs (other->x - point.x) < least.x)
        {
          least.x = fabs (other->x - point.x);
          snapped.x = other->x;
        }
      if (i != self->feature.index && fabs (other->y - point.y) < least.y)
        {
          least.y = fabs (other->y - point.y);
          snapped.y = other->y;
        }
    }
  return snapped;
}

static double
snap_height (const FeatureDrag *self, InlayPoint point, InlayLength step, double reach)
{
  InlaySegment chord = inlay_contour_segment (
      inlay_shape_contour (self->start, self->feature.contour), self->feature.index);
  double height = inlay_shape_height_over_edge (self->start, self->feature, point);
  double radius = inlay_point_distance (chord.from, chord.to) / 2;

  if (fabs (height) < reach)
    return 0;
  return fabs (fabs (height) - radius) < reach ? copysign (radius, height)
                                               : inlay_snap_round (height, step);
}

static void
feature_drag_move (InlayDrag *drag, InlayCanvasState *state)
{
  FeatureDrag *self = (FeatureDrag *) drag;
  InlayTransform to_shape =
      inlay_transform_invert (inlay_camera_transform (&state->camera, self->to_scene));
  InlayPoint point =
      inlay_transform_point (&to_shape, (InlayPoint){ state->pointer.x, state->pointer.y });
  InlayLength step = inlay_canvas_state_step (state);
  double reach = inlay_canvas_state_pixels_to_length (state, SNAP_PIXELS);
  GError *error = NULL;

  inlay_shape_unref (self->shape);
  self->shape = self->feature.kind == INLAY_FEATURE_EDGE
                    ? inlay_shape_bend_edge (self->start, self->feature,
                                             snap_height (self, point, step, reach))
                    : inlay_shape_move_feature (self->start, self->feature,
                                                snap_point (self, point, step, reach));
  inlay_shape_validate (self->shape, state->scene->job->unit, &error);
  inlay_drag_set_refusal (drag, error);
  inlay_drag_set_status (
      drag, inlay_describe_feature (self->shape, self->feature, state->scene->job->unit));
}

static void
feature_drag_finish (InlayDrag *drag, InlayCanvasState *state)
{
  const FeatureDrag *self = (FeatureDrag *) drag;
  g_autoptr (GError) error = NULL;

  if (inlay_point_distance (inlay_shape_feature_point (self->start, self->feature),
                            inlay_shape_feature_point (self->shape, self->feature))
      < 1)
    return;
  if (!inlay_canvas_state_set_outline (state, self->shape, self->feature, _ ("Change Outline"),
                                       &error))
    inlay_document_tell (state->document, error->message);
}

static void
feature_drag_paint (const InlayDrag *drag, const InlayCanvasState *state, InlayPainter *painter)
{
  const FeatureDrag *self = (const FeatureDrag *) drag;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayColour colour = drag->refusal != NULL ? style->danger : style->accent;
  InlayTransform transform = inlay_camera_transform (&state->camera, self->to_scene);
  InlayPoint pixel =
      inlay_transform_point (&transform, inlay_shape_feature_point (self->shape, self->feature));

  inlay_paint_shape (painter, self->shape, &transform, inlay_colour_fade (colour, 0.18),
                     (InlayPen){ colour, 2 });
  inlay_draw_drag_tag (drag, painter,
                       inlay_draw_corner (painter, (InlaySurfacePoint){ pixel.x, pixel.y }, TRUE));
}

static void
feature_drag_clear (InlayDrag *drag)
{
  inlay_shape_unref (((FeatureDrag *) drag)->start);
  inlay_shape_unref (((FeatureDrag *) drag)->shape);
}

void
inlay_canvas_state_begin_feature_drag (InlayCanvasState *state, InlayFeature feature)
{
  static const InlayDragFuncs funcs = {
    .move = feature_drag_move,
    .finish = feature_drag_finish,
    .paint = feature_drag_paint,
    .clear = feature_drag_clear,
    .takes_numbers = TRUE,
  };
  FeatureDrag *self = g_new0 (FeatureDrag, 1);

  self->drag = (InlayDrag){ &funcs, _ ("Type a number to make it exact") };
  self->feature = state->feature = feature;
  self->start = inlay_target_shape (state->scene, state->focus, &self->to_scene);
  self->shape = inlay_shape_ref (self->start);
  state->drag = &self->drag;
}
