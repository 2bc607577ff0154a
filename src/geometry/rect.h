/* Rectangles whose sides run along the axes. */

#pragma once

#include "base/length.h"

/* x runs along the stock's length and y along its width, from the lower left corner. */
typedef enum
{
  INLAY_AXIS_X,
  INLAY_AXIS_Y,
} InlayAxis;

typedef struct
{
  InlayLength x, y, length, width;
} InlayRect;

double inlay_rect_area (const InlayRect *rect);
/* Tells whether two rectangles share any area. Rectangles that only touch do not. */
gboolean inlay_rect_overlaps (const InlayRect *a, const InlayRect *b);
gboolean inlay_rect_contains (const InlayRect *outer, const InlayRect *inner);
