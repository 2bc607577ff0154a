/* Records which parts of a drawing are occupied, in cells of one point. */

#pragma once

#include "render/view.h"

typedef struct InlayOccupancyGrid InlayOccupancyGrid;

/* Makes an empty grid. Free it with g_free(). */
InlayOccupancyGrid *inlay_occupancy_grid_new (InlayBox bounds);
void inlay_occupancy_grid_mark (InlayOccupancyGrid *grid, InlayBox box);
/* Tells whether any part of the box is marked. */
gboolean inlay_occupancy_grid_is_marked (const InlayOccupancyGrid *grid, InlayBox box);
/* Tells whether the box lies within the bounds and is wholly unmarked. */
gboolean inlay_occupancy_grid_is_free (const InlayOccupancyGrid *grid, InlayBox box);
