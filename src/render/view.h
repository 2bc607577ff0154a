/* Maps a plan's lengths to a surface's units, which are pixels on a screen and points on paper. */

#pragma once

#include "geometry/rect.h"
#include "geometry/transform.h"

/* A box is a rectangle on the surface, where y grows downward. */
typedef struct
{
  double x, y, width, height;
} InlayBox;

typedef struct
{
  double x, y;  /* where the origin, the stock's lower left corner, lies on the surface */
  double scale; /* surface units to a nanometre; for a squares board, to one cell */
} InlayView;

/* Returns the view that shows `extent` as large as fits, centred in the box. */
InlayView inlay_view_fit (InlayRect extent, InlayBox box);

static inline double
inlay_view_x (const InlayView *view, double x)
{
  return view->x + x * view->scale;
}

static inline double
inlay_view_y (const InlayView *view, double y)
{
  return view->y - y * view->scale;
}

static inline InlayBox
inlay_view_box (const InlayView *view, InlayRect rect)
{
  return (InlayBox){ inlay_view_x (view, rect.x), inlay_view_y (view, rect.y + rect.width),
                     rect.length * view->scale, rect.width * view->scale };
}

/* Returns the same mapping as a transform. */
static inline InlayTransform
inlay_view_transform (const InlayView *view)
{
  return (InlayTransform){ view->scale, 0, 0, -view->scale, view->x, view->y };
}

/* Shrinks the box by `margin` on every side. A negative margin grows it. */
InlayBox inlay_box_inset (InlayBox box, double margin);
/* Returns the common part, which has no width or no height if the boxes are apart. */
InlayBox inlay_box_intersect (InlayBox a, InlayBox b);
gboolean inlay_box_overlaps (InlayBox a, InlayBox b);
