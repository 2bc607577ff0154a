#include "geometry/transform.h"

InlayTransform
inlay_transform_translation (double x, double y)
{
  return (InlayTransform){ 1, 0, 0, 1, x, y };
}

InlayTransform
inlay_transform_scaling (double x, double y)
{
  return (InlayTransform){ x, 0, 0, y, 0, 0 };
}

InlayTransform
inlay_transform_rotation (double degrees)
{
  double cosine = cos (degrees * G_PI / 180), sine = sin (degrees * G_PI / 180);

  /* Without rounding, a piece that fits exactly would no longer fit after a quarter turn. */
  if (fmod (degrees, 90) == 0)
    {
      cosine = round (cosine);
      sine = round (sine);
    }
  return (InlayTransform){ cosine, sine, -sine, cosine, 0, 0 };
}

InlayTransform
inlay_transform_compose (InlayTransform first, InlayTransform second)
{
  InlayPoint origin = inlay_transform_point (&second, (InlayPoint){ first.x0, first.y0 });

  return (InlayTransform){
    .xx = second.xx * first.xx + second.xy * first.yx,
    .yx = second.yx * first.xx + second.yy * first.yx,
    .xy = second.xx * first.xy + second.xy * first.yy,
    .yy = second.yx * first.xy + second.yy * first.yy,
    .x0 = origin.x,
    .y0 = origin.y,
  };
}

InlayPoint
inlay_transform_point (const InlayTransform *transform, InlayPoint point)
{
  return (InlayPoint){ transform->xx * point.x + transform->xy * point.y + transform->x0,
                       transform->yx * point.x + transform->yy * point.y + transform->y0 };
}

gboolean
inlay_transform_mirrors (const InlayTransform *transform)
{
  return transform->xx * transform->yy < transform->xy * transform->yx;
}
