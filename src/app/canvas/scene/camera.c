#include "app/canvas/scene/camera.h"

InlaySurfacePoint
inlay_camera_spot (const InlayCamera *camera, InlaySurfacePoint spot)
{
  return (InlaySurfacePoint){ camera->x + spot.x * camera->scale,
                              camera->y + spot.y * camera->scale };
}

InlaySurfacePoint
inlay_camera_spot_in_scene (const InlayCamera *camera, InlaySurfacePoint pixel)
{
  return (InlaySurfacePoint){ (pixel.x - camera->x) / camera->scale,
                              (pixel.y - camera->y) / camera->scale };
}

InlayBox
inlay_camera_box_in_scene (const InlayCamera *camera, InlayBox pixels)
{
  InlaySurfacePoint corner =
      inlay_camera_spot_in_scene (camera, (InlaySurfacePoint){ pixels.x, pixels.y });

  return (InlayBox){ corner.x, corner.y, pixels.width / camera->scale,
                     pixels.height / camera->scale };
}

static InlayCamera
camera_with (InlaySurfacePoint spot, InlaySurfacePoint pixel, double scale)
{
  return (InlayCamera){ pixel.x - spot.x * scale, pixel.y - spot.y * scale, scale };
}

InlayCamera
inlay_camera_fit (InlayBox box, InlayBox window)
{
  double scale = MIN (MAX (window.width, 1) / MAX (box.width, 1),
                      MAX (window.height, 1) / MAX (box.height, 1));

  return camera_with (inlay_box_centre (box), inlay_box_centre (window), scale);
}

InlayCamera
inlay_camera_zoom (const InlayCamera *camera, InlaySurfacePoint pixel, double scale)
{
  return camera_with (inlay_camera_spot_in_scene (camera, pixel), pixel, scale);
}

static double
shift_into (double start, double size, double window_start, double window_size)
{
  double to_start = window_start - start;
  double to_end = to_start + window_size - size;

  return CLAMP (0, MIN (to_start, to_end), MAX (to_start, to_end));
}

InlayCamera
inlay_camera_reveal (const InlayCamera *camera, InlayBox box, InlayBox window)
{
  InlayBox seen = inlay_camera_box (camera, box);

  return (InlayCamera){ camera->x + shift_into (seen.x, seen.width, window.x, window.width),
                        camera->y + shift_into (seen.y, seen.height, window.y, window.height),
                        camera->scale };
}

InlayCamera
inlay_camera_mix (const InlayCamera *from, const InlayCamera *to, double share)
{
  return (InlayCamera){ inlay_mix (from->x, to->x, share), inlay_mix (from->y, to->y, share),
                        inlay_mix (from->scale, to->scale, share) };
}

InlaySurfacePoint
inlay_box_centre (InlayBox box)
{
  return (InlaySurfacePoint){ box.x + box.width / 2, box.y + box.height / 2 };
}

gboolean
inlay_box_holds (InlayBox box, InlaySurfacePoint spot)
{
  return spot.x >= box.x && spot.x <= box.x + box.width && spot.y >= box.y
         && spot.y <= box.y + box.height;
}

gboolean
inlay_box_encloses (InlayBox outer, InlayBox inner)
{
  return inlay_box_holds (outer, (InlaySurfacePoint){ inner.x, inner.y })
         && inlay_box_holds (outer,
                             (InlaySurfacePoint){ inner.x + inner.width, inner.y + inner.height });
}
