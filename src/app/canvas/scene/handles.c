#include "app/canvas/scene/handles.h"

#include <math.h>

/* These distances are in pixels. */
#define HANDLE_REACH 6
#define TURN_HANDLE_GAP 18
/* Handles on anything smaller would leave nothing to drag it by. */
#define MIN_SIDE_WITH_CORNER_HANDLES 18
#define MIN_SIDE_WITH_SIDE_HANDLES 40

guint
inlay_target_handles (const InlayScene *scene, const InlayCamera *camera, InlayTarget target,
                      InlayHandle handles[INLAY_N_HANDLES],
                      InlaySurfacePoint pixels[INLAY_N_HANDLES])
{
  static const InlayHandle all[INLAY_N_HANDLES] = { { 1, 1 }, { -1, 1 }, { 1, -1 }, { -1, -1 },
                                                    { 1, 0 }, { -1, 0 }, { 0, 1 },  { 0, -1 } };
  InlayBox box = inlay_camera_box (camera, inlay_target_box (scene, target));
  gboolean endless = inlay_target_is_endless (scene, target);
  gboolean on_bar = inlay_target_is_on_bar (scene, target);
  gboolean is_aslant = target.kind == INLAY_TARGET_PIECE
                       && fmod (inlay_scene_item (scene, target.index)->pose.angle, 90) != 0;
  guint n = 0;

  if (target.kind == INLAY_TARGET_NONE || target.kind > INLAY_TARGET_DEFECT || is_aslant
      || inlay_target_outline (scene, target) != NULL
      || MAX (box.width, box.height) < MIN_SIDE_WITH_CORNER_HANDLES)
    return 0;

  for (guint i = 0; i < INLAY_N_HANDLES; i++)
    {
      gboolean is_corner = all[i].x != 0 && all[i].y != 0;

      if (on_bar ? all[i].y != 0 || box.width < MIN_SIDE_WITH_CORNER_HANDLES
                 : (endless && all[i].x != 0)
                       || (!is_corner && MIN (box.width, box.height) < MIN_SIDE_WITH_SIDE_HANDLES))
        continue;
      handles[n] = all[i];
      pixels[n++] = (InlaySurfacePoint){ box.x + box.width * (1 + all[i].x) / 2,
                                         box.y + box.height * (1 + all[i].y) / 2 };
    }
  return n;
}

gboolean
inlay_target_handle_at (const InlayScene *scene, const InlayCamera *camera, InlayTarget target,
                        InlaySurfacePoint pixel, InlayHandle *handle)
{
  InlayHandle handles[INLAY_N_HANDLES];
  InlaySurfacePoint pixels[INLAY_N_HANDLES];
  guint n = inlay_target_handles (scene, camera, target, handles, pixels);

  for (guint i = 0; i < n; i++)
    if (fabs (pixels[i].x - pixel.x) <= HANDLE_REACH
        && fabs (pixels[i].y - pixel.y) <= HANDLE_REACH)
      {
        *handle = handles[i];
        return TRUE;
      }
  return FALSE;
}

gboolean
inlay_target_turn_handle (const InlayScene *scene, const InlayCamera *camera, InlayTarget target,
                          InlaySurfacePoint *pixel)
{
  const InlaySceneItem *item =
      target.kind == INLAY_TARGET_PIECE ? inlay_scene_item (scene, target.index) : NULL;
  InlayBox box = inlay_camera_box (camera, inlay_target_box (scene, target));

  *pixel = (InlaySurfacePoint){ box.x + box.width / 2, box.y - TURN_HANDLE_GAP };
  return item != NULL && item->is_posed && item->sheet_index != INLAY_NONE
         && *inlay_job_piece (scene->job, item->row)->group == '\0';
}
