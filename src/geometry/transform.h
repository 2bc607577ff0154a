/* Affine transforms of the plane. */

#pragma once

#include "geometry/point.h"

/* Maps (x, y) to (xx·x + xy·y + x0, yx·x + yy·y + y0). The fields are in the order of SVG's
 * matrix() and of cairo_matrix_t. */
typedef struct
{
  double xx, yx, xy, yy, x0, y0;
} InlayTransform;

#define INLAY_TRANSFORM_IDENTITY ((InlayTransform){ 1, 0, 0, 1, 0, 0 })

/* Returns the transform that moves by (x, y). */
InlayTransform inlay_transform_translation (double x, double y);
/* Returns the transform that scales about the origin. A negative factor mirrors. */
InlayTransform inlay_transform_scaling (double x, double y);
/* Returns the transform that turns anticlockwise about the origin. Quarter turns are exact. */
InlayTransform inlay_transform_rotation (double degrees);
/* Returns the transform that applies `first` and then `second`. */
InlayTransform inlay_transform_compose (InlayTransform first, InlayTransform second);

/* Returns the image of a point. */
InlayPoint inlay_transform_point (const InlayTransform *transform, InlayPoint point);
/* Tells whether the transform turns clockwise figures into anticlockwise ones. */
gboolean inlay_transform_mirrors (const InlayTransform *transform);
