#include "app/canvas/draw/overlay.h"

#include <glib/gi18n.h>

#include "app/canvas/draw/item.h"
#include "app/canvas/draw/tag.h"
#include "app/canvas/scene/handles.h"
#include "app/canvas/state/outline-edits.h"

/* These sizes are in pixels. */
#define HANDLE_SIZE 8
#define CORNER_RADIUS 4.5
#define TAG_GAP 10
#define MIN_EDGE_WITH_HANDLE 20

void
inlay_draw_drag_tag (const InlayDrag *drag, InlayPainter *painter, InlayBox box)
{
  InlayCanvasTagKind kind = drag->refusal != NULL ? INLAY_TAG_REFUSAL : INLAY_TAG_MEASURE;
  const char *text = drag->refusal != NULL ? drag->refusal : drag->status;
  gboolean above = box.y > TAG_GAP + 2 * inlay_tag_font (painter, kind).size;
  InlaySurfacePoint point = { box.x + box.width / 2,
                              above ? box.y - TAG_GAP : box.y + box.height + TAG_GAP };

  if (text != NULL)
    inlay_draw_tag (painter, text, kind, point, 0.5, above);
}

InlayBox
inlay_draw_corner (InlayPainter *painter, InlaySurfacePoint pixel, gboolean chosen)
{
  const InlayStyle *style = inlay_painter_style (painter);

  inlay_paint_circle (painter, pixel, CORNER_RADIUS + chosen, chosen ? style->accent : style->paper,
                      (InlayPen){ style->accent, 1.5 });
  return inlay_box_inset ((InlayBox){ pixel.x, pixel.y, 0, 0 }, -CORNER_RADIUS);
}

static gboolean
shows_placeholder (const InlayCanvasState *state)
{
  return inlay_scene_is_empty (state->scene) && state->drag == NULL;
}

gboolean
inlay_canvas_state_has_overlay (const InlayCanvasState *state)
{
  return state->drag != NULL || state->focus.kind != INLAY_TARGET_NONE
         || state->hover.kind != INLAY_TARGET_NONE || state->scene->job->goal == INLAY_GOAL_POINTS
         || shows_placeholder (state);
}

static void
draw_placeholder (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayStyle *style = inlay_painter_style (painter);
  gboolean is_region = state->scene->job->goal == INLAY_GOAL_POINTS;
  InlayFont font = { 1.5 * style->text_size, style->faint_ink, TRUE, .anchor_x = 0.5,
                     .anchor_y = 1 };

  inlay_paint_text (painter, is_region ? _ ("Draw a Region") : _ ("Draw the Stock and the Pieces"),
                    state->width / 2, state->height / 2, font);
  font = (InlayFont){ style->text_size, style->faint_ink, .anchor_x = 0.5, .anchor_y = -0.4 };
  inlay_paint_text (painter,
                    is_region ? _ ("Or choose a ready-made one in the sidebar")
                              : _ ("Or type, paste or import them in the sidebar"),
                    state->width / 2, state->height / 2, font);
}

static void
draw_corners (InlayPainter *painter, const InlayCanvasState *state)
{
  const GArray *region = state->scene->job->region;

  for (guint i = 0; i < region->len; i++)
    {
      InlayTarget corner = { INLAY_TARGET_CORNER, i };

      inlay_draw_corner (
          painter, inlay_camera_to_pixel (&state->camera, inlay_scene_corner (region, i)),
          inlay_target_equal (corner, state->focus) || inlay_target_equal (corner, state->hover));
    }
}

static void
draw_hover (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_target_box (state->scene, state->hover);

  if (state->hover.kind == INLAY_TARGET_PIN)
    {
      InlayBox pin = inlay_pin_box (
          inlay_sheet_caption_box (state->scene, &state->camera, state->hover.index, box));

      inlay_paint_circle (painter, inlay_box_centre (pin), pin.width / 2 - 1,
                          inlay_colour_fade (style->ink, 0.1), INLAY_NO_PEN);
    }
  else if (state->hover.kind == INLAY_TARGET_PIECE)
    inlay_draw_silhouette (painter, state->scene, &state->camera,
                           inlay_scene_item (state->scene, state->hover.index),
                           (InlayColour){ 1, 1, 1, 0.14 }, (InlayPen){ style->ink, 1 });
  else if (state->hover.kind == INLAY_TARGET_DEFECT)
    inlay_paint_framed_box (painter, inlay_camera_box (&state->camera, box),
                            (InlayColour){ 1, 1, 1, 0.14 }, (InlayPen){ style->ink, 1 });
}

/* Corners have round handles, and edges and holes have square ones in their middles. Without the
 * tool for them, only the chosen feature is shown. */
static void
draw_features (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayTransform transform;
  g_autoptr (InlayShape) shape = inlay_target_shape (state->scene, state->focus, &transform);
  InlayFeature chosen = inlay_canvas_state_feature (state);

  if (shape == NULL)
    return;
  transform = inlay_camera_transform (&state->camera, transform);
  for (guint k = 0; k <= shape->holes->len; k++)
    for (guint i = 0; i < inlay_shape_contour (shape, k)->len; i++)
      for (InlayFeatureKind kind = INLAY_FEATURE_CORNER;
           kind <= (k > 0 && i == 0 ? INLAY_FEATURE_HOLE : INLAY_FEATURE_EDGE); kind++)
        {
          InlayFeature feature = { kind, k, i };
          InlaySegment edge = inlay_contour_segment (inlay_shape_contour (shape, k), i);
          InlayPoint at =
              inlay_transform_point (&transform, inlay_shape_feature_point (shape, feature));
          gboolean is_chosen = memcmp (&feature, &chosen, sizeof chosen) == 0;
          gboolean is_short =
              kind == INLAY_FEATURE_EDGE
              && inlay_segment_length (&edge) * state->camera.scale < MIN_EDGE_WITH_HANDLE;

          if (!is_chosen && (!state->tool->shows_features || is_short))
            continue;
          if (kind == INLAY_FEATURE_CORNER)
            inlay_draw_corner (painter, (InlaySurfacePoint){ at.x, at.y }, is_chosen);
          else
            inlay_paint_framed_box (
                painter,
                inlay_box_inset ((InlayBox){ at.x, at.y, 0, 0 }, -HANDLE_SIZE / 2.0 + !is_chosen),
                is_chosen ? style->accent : style->paper, (InlayPen){ style->accent, 1 });
        }
}

static void
draw_focus (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_camera_box (&state->camera, inlay_target_box (state->scene, state->focus));
  InlayHandle handles[INLAY_N_HANDLES];
  InlaySurfacePoint pixels[INLAY_N_HANDLES], turn;
  guint n = inlay_target_handles (state->scene, &state->camera, state->focus, handles, pixels);

  /* A piece or a sheet has the outline of its selected row already. */
  if (state->tool->shows_features || state->feature.kind != INLAY_FEATURE_NONE)
    draw_features (painter, state);
  else if (inlay_target_turn_handle (state->scene, &state->camera, state->focus, &turn)
           && inlay_canvas_state_is_selecting (state))
    {
      inlay_paint_frame (painter, box, (InlayPen){ style->accent, 1, 3 });
      inlay_paint_line (painter, turn.x, turn.y, turn.x, box.y, (InlayPen){ style->accent, 1 });
      inlay_draw_corner (painter, turn, FALSE);
    }
  else if ((n == 0 && inlay_target_outline (state->scene, state->focus) == NULL)
           || state->focus.kind == INLAY_TARGET_DEFECT)
    inlay_paint_frame (painter, inlay_box_inset (box, -2), (InlayPen){ style->accent, 2 });
  for (guint i = 0; i < n && inlay_canvas_state_is_selecting (state); i++)
    inlay_paint_framed_box (
        painter, inlay_box_inset ((InlayBox){ pixels[i].x, pixels[i].y, 0, 0 }, -HANDLE_SIZE / 2.0),
        style->paper, (InlayPen){ style->accent, 1 });
}

void
inlay_draw_overlay (InlayPainter *painter, const InlayCanvasState *state)
{
  if (state->drag != NULL && state->drag->funcs->paint != NULL)
    state->drag->funcs->paint (state->drag, state, painter);
  else if (shows_placeholder (state))
    draw_placeholder (painter, state);
  else if (state->scene->job->goal == INLAY_GOAL_POINTS)
    draw_corners (painter, state);
  else if (inlay_canvas_state_progress (state) >= 1)
    {
      draw_hover (painter, state);
      if (state->focus.kind != INLAY_TARGET_NONE)
        draw_focus (painter, state);
    }
}
