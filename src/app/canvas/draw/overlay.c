#include "app/canvas/draw/overlay.h"

#include <glib/gi18n.h>

#include "app/canvas/drags/drag-region.h"
#include "app/canvas/state/drag.h"

#define HANDLE_SIZE 8 /* pixels */

static gboolean
invites_drawing (const InlayCanvasState *desk)
{
  return inlay_scene_is_empty (desk->scene) && desk->grip == NULL;
}

gboolean
inlay_canvas_state_has_marks (const InlayCanvasState *desk)
{
  return desk->grip != NULL || desk->focus.kind != INLAY_TARGET_NONE
         || desk->hover.kind != INLAY_TARGET_NONE || desk->scene->job->goal == INLAY_GOAL_POINTS
         || invites_drawing (desk);
}

static void
draw_invitation (InlayPainter *painter, const InlayCanvasState *desk)
{
  const InlayStyle *style = inlay_painter_style (painter);
  gboolean is_region = desk->scene->job->goal == INLAY_GOAL_POINTS;
  InlayFont font = { 1.5 * style->text_size, style->faint_ink, TRUE, .anchor_x = 0.5,
                     .anchor_y = 1 };

  inlay_paint_text (painter,
                    is_region ? _ ("Click Out a Region") : _ ("Draw the Stock and the Pieces"),
                    desk->width / 2, desk->height / 2, font);
  font = (InlayFont){ style->text_size, style->faint_ink, .anchor_x = 0.5, .anchor_y = -0.4 };
  inlay_paint_text (painter,
                    is_region ? _ ("Or choose a ready-made one in the sidebar")
                              : _ ("Or type, paste or import them in the sidebar"),
                    desk->width / 2, desk->height / 2, font);
}

static void
draw_corners (InlayPainter *painter, const InlayCanvasState *desk)
{
  const GArray *region = desk->scene->job->region;

  for (guint i = 0; i < region->len; i++)
    {
      InlayTarget corner = { INLAY_TARGET_CORNER, i };

      inlay_draw_corner (painter, inlay_camera_spot (&desk->camera, inlay_corner_spot (region, i)),
                         inlay_target_equal (corner, desk->focus)
                             || inlay_target_equal (corner, desk->hover));
    }
}

static void
draw_hover (InlayPainter *painter, const InlayCanvasState *desk)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_target_box (desk->scene, desk->hover);

  if (desk->hover.kind == INLAY_TARGET_PIN)
    {
      InlayBox pin = inlay_pin_box (inlay_caption_box (desk->scene, &desk->camera, box));

      inlay_paint_circle (painter, inlay_box_centre (pin), pin.width / 2 - 1,
                          inlay_colour_fade (style->ink, 0.1), INLAY_NO_PEN);
    }
  else if (desk->hover.kind == INLAY_TARGET_PIECE || desk->hover.kind == INLAY_TARGET_DEFECT)
    inlay_paint_framed_box (painter, inlay_camera_box (&desk->camera, box),
                            (InlayColour){ 1, 1, 1, 0.14 }, (InlayPen){ style->ink, 1 });
}

static void
draw_focus (InlayPainter *painter, const InlayCanvasState *desk)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_camera_box (&desk->camera, inlay_target_box (desk->scene, desk->focus));
  InlayHandle handles[INLAY_N_HANDLES];
  InlaySurfacePoint pixels[INLAY_N_HANDLES];
  guint n = inlay_target_handles (desk->scene, &desk->camera, desk->focus, handles, pixels);

  /* A piece or a sheet has the outline of its selected row already. */
  if (n == 0 || desk->focus.kind == INLAY_TARGET_DEFECT)
    inlay_paint_frame (painter, inlay_box_inset (box, -2), (InlayPen){ style->accent, 2 });
  for (guint i = 0; i < n && inlay_canvas_state_shows_handles (desk); i++)
    inlay_paint_framed_box (
        painter, inlay_box_inset ((InlayBox){ pixels[i].x, pixels[i].y, 0, 0 }, -HANDLE_SIZE / 2.0),
        style->paper, (InlayPen){ style->accent, 1 });
}

void
inlay_draw_marks (InlayPainter *painter, const InlayCanvasState *desk)
{
  if (desk->grip != NULL && desk->grip->funcs->paint != NULL)
    desk->grip->funcs->paint (desk->grip, desk, painter);
  else if (invites_drawing (desk))
    draw_invitation (painter, desk);
  else if (desk->scene->job->goal == INLAY_GOAL_POINTS)
    draw_corners (painter, desk);
  else if (inlay_canvas_state_progress (desk) >= 1)
    {
      draw_hover (painter, desk);
      if (desk->focus.kind != INLAY_TARGET_NONE)
        draw_focus (painter, desk);
    }
}
