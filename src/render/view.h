/* From a plan's lengths to a surface's own units: pixels on a screen, points on paper. */

#pragma once

#include "geometry/rect.h"

/* On the surface, where y grows downward. */
typedef struct
{
  double x, y, width, height;
} InlayBox;

typedef struct
{
  double x, y;  /* where the origin, the stock's lower left corner, lies on the surface */
  double scale; /* surface units to a nanometre; for a squares board, to one cell */
} InlayView;

/* Shows `extent` as large as it fits, centred in the box. */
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

/* Smaller by `margin` on every side; larger if that is negative. */
InlayBox inlay_box_inset (InlayBox box, double margin);
/* What they share; without width or height if nothing. */
InlayBox inlay_box_intersect (InlayBox a, InlayBox b);
gboolean inlay_box_overlaps (InlayBox a, InlayBox b);
