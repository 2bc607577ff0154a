/* Shapes for tests, some fixed and some seeded. Sizes are in millimetres. */

#pragma once

#include "engine/random.h"
#include "geometry/shape.h"

/* `corners` holds each x and y in turn. */
InlayShape *shape_new_polygon (const double *corners, guint n_corners);
InlayShape *shape_new_rectangle (double length, double width);
/* The disc is centred on the origin. */
InlayShape *shape_new_disc (double radius);
/* Returns a star around the origin, with some arcs. Its corners are between `min_share` and all of
 * `size` / 2 away. */
InlayShape *shape_new_star (double size, double min_share, InlayRandom *random);
/* Returns a rectangle, a comb, a ring, a frame or a star, about `size` across. */
InlayShape *shape_new_random (double size, InlayRandom *random);
