#include "app/canvas/scene/camera.h"

InlaySurfacePoint
inlay_camera_to_pixel (const InlayCamera *camera, InlaySurfacePoint point)
{
  return (InlaySurfacePoint){ camera->x + point.x * camera->scale,
                              camera->y + point.y * camera->scale };
}

InlaySurfacePoint
inlay_camera_to_scene (const InlayCamera *camera, InlaySurfacePoint pixel)
{
  return (InlaySurfacePoint){ (pixel.x - camera->x) / camera->scale,
                              (pixel.y - camera->y) / camera->scale };
}

InlayBox
inlay_camera_box_in_scene (const InlayCamera *camera, InlayBox pixels)
{
  InlaySurfacePoint corner =
      inlay_camera_to_scene (camera, (InlaySurfacePoint){ pixels.x, pixels.y });

  return (InlayBox){ corner.x, corner.y, pixels.width / camera->scale,
                     pixels.height / camera->scale };
}

static InlayCamera
camera_with (InlaySurfacePoint point, InlaySurfacePoint pixel, double scale)
{
  return (InlayCamera){ pixel.x - point.x * scale, pixel.y - point.y * scale, scale };
}

InlayCamera
inlay_camera_fit (InlayBox box, InlayBox viewport)
{
  double scale = MIN (MAX (viewport.width, 1) / MAX (box.width, 1),
                      MAX (viewport.height, 1) / MAX (box.height, 1));

  return camera_with (inlay_box_centre (box), inlay_box_centre (viewport), scale);
}

InlayCamera
inlay_camera_zoom (const InlayCamera *camera, InlaySurfacePoint pixel, double scale)
{
  return camera_with (inlay_camera_to_scene (camera, pixel), pixel, scale);
}

static double
shift_into (double start, double size, double viewport_start, double viewport_size)
{
  double to_start = viewport_start - start;
  double to_end = to_start + viewport_size - size;

  return CLAMP (0, MIN (to_start, to_end), MAX (to_start, to_end));
}

InlayCamera
inlay_camera_reveal (const InlayCamera *camera, InlayBox box, InlayBox viewport)
{
  InlayBox seen = inlay_camera_box (camera, box);

  return (InlayCamera){ camera->x + shift_into (seen.x, seen.width, viewport.x, viewport.width),
                        camera->y + shift_into (seen.y, seen.height, viewport.y, viewport.height),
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
inlay_box_contains_point (InlayBox box, InlaySurfacePoint point)
{
  return point.x >= box.x && point.x <= box.x + box.width && point.y >= box.y
         && point.y <= box.y + box.height;
}

gboolean
inlay_box_encloses (InlayBox outer, InlayBox inner)
{
  return inlay_box_contains_point (outer, (InlaySurfacePoint){ inner.x, inner.y })
         && inlay_box_contains_point (
             outer, (InlaySurfacePoint){ inner.x + inner.width, inner.y + inner.height });
}

InlayBox
inlay_box_union (InlayBox a, InlayBox b)
{
  double x = MIN (a.x, b.x), y = MIN (a.y, b.y);

  if (a.width == 0 || b.width == 0)
    return a.width == 0 ? b : a;
  return (InlayBox){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                     MAX (a.y + a.height, b.y + b.height) - y };
}

InlayTransform
inlay_camera_transform (const InlayCamera *camera, InlayTransform to_scene)
{
  return inlay_transform_compose (
      to_scene, (InlayTransform){ camera->scale, 0, 0, camera->scale, camera->x, camera->y });
}

InlayTransform
inlay_transform_invert (InlayTransform transform)
{
  double determinant = transform.xx * transform.yy - transform.xy * transform.yx;

  return inlay_transform_compose (
      inlay_transform_translation (-transform.x0, -transform.y0),
      (InlayTransform){ transform.yy / determinant, -transform.yx / determinant,
                        -transform.xy / determinant, transform.xx / determinant });
}
