/* A camera maps the scene to pixels. The scene has the units of the plan, with y growing downward.
 */

#pragma once

#include "render/painter/painter.h"

typedef struct
{
  double x, y;  /* The scene's origin lies at this pixel. */
  double scale; /* One unit of the scene is this many pixels. */
} InlayCamera;

/* Converts a box in the scene to pixels. */
static inline InlayBox
inlay_camera_box (const InlayCamera *camera, InlayBox box)
{
  return (InlayBox){ camera->x + box.x * camera->scale, camera->y + box.y * camera->scale,
                     box.width * camera->scale, box.height * camera->scale };
}

/* Returns the transform that applies `to_scene` and then the camera. */
InlayTransform inlay_camera_transform (const InlayCamera *camera, InlayTransform to_scene);
/* Returns the transform that undoes this one. */
InlayTransform inlay_transform_invert (InlayTransform transform);
/* Converts a point in the scene to a pixel. */
InlaySurfacePoint inlay_camera_to_pixel (const InlayCamera *camera, InlaySurfacePoint point);
/* Converts a pixel to a point in the scene. */
InlaySurfacePoint inlay_camera_to_scene (const InlayCamera *camera, InlaySurfacePoint pixel);
/* Converts a box in pixels to one in the scene. */
InlayBox inlay_camera_box_in_scene (const InlayCamera *camera, InlayBox pixels);

/* Shows the box as large as it fits, in the middle of the viewport. */
InlayCamera inlay_camera_fit (InlayBox box, InlayBox viewport);
/* Changes the scale and leaves what is at `pixel` where it is. */
InlayCamera inlay_camera_zoom (const InlayCamera *camera, InlaySurfacePoint pixel, double scale);
/* Pans no further than it takes to show the box, or to fill the viewport with it. */
InlayCamera inlay_camera_reveal (const InlayCamera *camera, InlayBox box, InlayBox viewport);
/* Interpolates between two cameras, so that everything in view moves in a straight line. */
InlayCamera inlay_camera_mix (const InlayCamera *from, const InlayCamera *to, double share);

/* Interpolates linearly, and returns exactly `to` at the end. */
static inline double
inlay_mix (double from, double to, double share)
{
  return share >= 1 ? to : from + (to - from) * share;
}

/* Applies a cubic ease-out to a time from 0 to 1: motion starts fast and then slows down. */
static inline double
inlay_ease (double time)
{
  double left = 1 - CLAMP (time, 0, 1);

  return 1 - left * left * left;
}

/* Interpolates linearly between two boxes. */
static inline InlayBox
inlay_box_mix (InlayBox from, InlayBox to, double share)
{
  return (InlayBox){ inlay_mix (from.x, to.x, share), inlay_mix (from.y, to.y, share),
                     inlay_mix (from.width, to.width, share),
                     inlay_mix (from.height, to.height, share) };
}

/* Returns the box around both. A box without a width counts as nothing. */
InlayBox inlay_box_union (InlayBox a, InlayBox b);
InlaySurfacePoint inlay_box_centre (InlayBox box);
/* Tells whether the point is in the box or on its edge. */
gboolean inlay_box_contains_point (InlayBox box, InlaySurfacePoint point);
/* Tells whether all of `inner` is in `outer`. */
gboolean inlay_box_encloses (InlayBox outer, InlayBox inner);
