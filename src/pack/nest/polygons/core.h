/* A large upright rectangle inside a shape. Two pieces overlap at least as deeply as their cores,
 * which rules out most positions without a no-fit polygon. */

#pragma once

#include "geometry/shape.h"

/* Returns the core, which is found on a coarse grid and may miss a notch narrower than its cells.
 * A thin shape gets INLAY_BOUNDS_EMPTY. */
InlayBounds inlay_nest_core_find (const InlayShape *shape);
/* Returns an upright rectangle inside the turned core. */
InlayBounds inlay_nest_core_transform (InlayBounds core, const InlayTransform *transform);
