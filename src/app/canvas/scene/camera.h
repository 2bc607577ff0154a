/* From the scene, which is measured like the plan but with y growing downward, to pixels. */

#pragma once

#include "render/painter/painter.h"

typedef struct
{
  double x, y;  /* the pixel at which the scene's origin lies */
  double scale; /* pixels to a unit of the scene */
} InlayCamera;

static inline InlayBox
inlay_camera_box (const InlayCamera *camera, InlayBox box)
{
  return (InlayBox){ camera->x + box.x * camera->scale, camera->y + box.y * camera->scale,
                     box.width * camera->scale, box.height * camera->scale };
}

InlaySurfacePoint inlay_camera_spot (const InlayCamera *camera, InlaySurfacePoint spot);
InlaySurfacePoint inlay_camera_spot_in_scene (const InlayCamera *camera, InlaySurfacePoint pixel);
InlayBox inlay_camera_box_in_scene (const InlayCamera *camera, InlayBox pixels);

/* Shows the box as large as it fits, in the middle of the window. */
InlayCamera inlay_camera_fit (InlayBox box, InlayBox window);
/* Changes the scale and leaves what is at `pixel` where it is. */
InlayCamera inlay_camera_zoom (const InlayCamera *camera, InlaySurfacePoint pixel, double scale);
/* Pans no further than it takes to show the box, or to fill the window with it. */
InlayCamera inlay_camera_reveal (const InlayCamera *camera, InlayBox box, InlayBox window);
/* On the way from one to the other, everything moves in a straight line. */
InlayCamera inlay_camera_mix (const InlayCamera *from, const InlayCamera *to, double share);

static inline double
inlay_mix (double from, double to, double share)
{
  return share >= 1 ? to : from + (to - from) * share;
}

/* The share of the way that is done after this share of the time: fast, and then settling. */
static inline double
inlay_ease (double time)
{
  double left = 1 - CLAMP (time, 0, 1);

  return 1 - left * left * left;
}

static inline InlayBox
inlay_box_mix (InlayBox from, InlayBox to, double share)
{
  return (InlayBox){ inlay_mix (from.x, to.x, share), inlay_mix (from.y, to.y, share),
                     inlay_mix (from.width, to.width, share),
                     inlay_mix (from.height, to.height, share) };
}

InlaySurfacePoint inlay_box_centre (InlayBox box);
gboolean inlay_box_holds (InlayBox box, InlaySurfacePoint spot);
gboolean inlay_box_encloses (InlayBox outer, InlayBox inner);
