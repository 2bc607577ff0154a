#include "app/canvas/draw/item.h"

#include "app/canvas/scene/animation.h"
#include "model/outline.h"
#include "render/plan/draw-bar.h"

/* An overlapping piece moves this far towards red, and so can still be told from its neighbours. */
#define OVERLAP_TINT 0.7

void
inlay_draw_item (InlayPainter *painter, const InlayScene *scene, const InlayCamera *camera,
                 const InlaySceneItem *item, double progress, InlayPieceFlags flags)
{
  InlayBox box = inlay_camera_box (camera, inlay_box_mix (item->from, item->box, progress));

  if (item->is_bar)
    inlay_draw_bar_piece (painter, scene->job, item->row, box, flags);
  else if (item->is_posed || item->overlaps)
    {
      InlayPose pose = inlay_animation_pose (item, progress);

      pose.centre = inlay_camera_to_pixel (camera, pose.centre);
      pose.scale = camera->scale;
      inlay_draw_posed_piece (painter, scene->job, item->row, pose, flags,
                              inlay_colour_fade (inlay_painter_style (painter)->danger,
                                                 item->overlaps ? OVERLAP_TINT : 0));
    }
  else
    inlay_draw_piece (painter, scene->job, item->row, box, item->rotated, flags);
}

void
inlay_draw_silhouette (InlayPainter *painter, const InlayScene *scene, const InlayCamera *camera,
                       const InlaySceneItem *item, InlayColour fill, InlayPen pen)
{
  if (!item->is_posed || scene->job->cutting.guillotine)
    {
      inlay_paint_framed_box (painter, inlay_camera_box (camera, item->box), fill, pen);
      return;
    }

  g_autoptr (InlayShape) shape = inlay_piece_true_shape (inlay_job_piece (scene->job, item->row));
  InlayTransform transform =
      inlay_camera_transform (camera, inlay_scene_item_transform (scene, item));

  inlay_paint_shape (painter, shape, &transform, fill, pen);
}
