/* Finds the place inside a shape where its name can stand. */

#pragma once

#include "geometry/shape.h"

/* Returns a large upright box in the transformed shape. It avoids the holes, and the marks too
 * unless they leave little room. A shape that is too thin gives a mere point inside it. */
InlayBounds inlay_shape_text_room (const InlayShape *shape, const InlayTransform *transform);
