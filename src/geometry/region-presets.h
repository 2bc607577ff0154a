/* The ready-made regions: the four in which Franck-Oberaspach, Schweiger and Svozil spread points.
 */

#pragma once

#include "geometry/region.h"

typedef enum
{
  INLAY_REGION_SQUARE,
  INLAY_REGION_PENTAGON,
  INLAY_REGION_STAR,
  INLAY_REGION_HOURGLASS,
  INLAY_N_REGIONS,
} InlayRegionShape;

/* Returns the translated name of the shape. */
const char *inlay_region_shape_title (InlayRegionShape shape);

/* Replaces the InlayCorner of `region` by the shape, within a square of `size` at the origin.
 * Corners fall on thousandths of `size`. */
void inlay_region_set_shape (GArray *region, InlayRegionShape shape, InlayLength size);
