#include "render/pages/sheet/occupancy-grid.h"

#include <math.h>
#include <string.h>

struct InlayOccupancyGrid
{
  InlayBox bounds;
  gsize columns, rows;
  guint8 taken[];
};

typedef struct
{
  gsize left, top, right, bottom;
} Cells;

InlayOccupancyGrid *
inlay_occupancy_grid_new (InlayBox bounds)
{
  gsize columns = lround (bounds.width), rows = lround (bounds.height);
  InlayOccupancyGrid *grid = g_malloc0 (sizeof *grid + columns * rows);

  grid->bounds = bounds;
  grid->columns = columns;
  grid->rows = rows;
  return grid;
}

static gsize
nearest_edge (double distance, gsize n_cells)
{
  return lround (CLAMP (distance, 0, n_cells));
}

static Cells
cells_under (const InlayOccupancyGrid *grid, InlayBox box)
{
  double x = box.x - grid->bounds.x, y = box.y - grid->bounds.y;

  return (Cells){ nearest_edge (x, grid->columns), nearest_edge (y, grid->rows),
                  nearest_edge (x + box.width, grid->columns),
                  nearest_edge (y + box.height, grid->rows) };
}

void
inlay_occupancy_grid_mark (InlayOccupancyGrid *grid, InlayBox box)
{
  Cells cells = cells_under (grid, box);

  for (gsize row = cells.top; row < cells.bottom; row++)
    memset (&grid->taken[row * grid->columns + cells.left], TRUE, cells.right - cells.left);
}

gboolean
inlay_occupancy_grid_is_marked (const InlayOccupancyGrid *grid, InlayBox box)
{
  Cells cells = cells_under (grid, box);

  for (gsize row = cells.top; row < cells.bottom; row++)
    if (memchr (&grid->taken[row * grid->columns + cells.left], TRUE, cells.right - cells.left))
      return TRUE;
  return FALSE;
}

gboolean
inlay_occupancy_grid_is_free (const InlayOccupancyGrid *grid, InlayBox box)
{
  InlayBox bounds = grid->bounds;

  return box.x >= bounds.x && box.x + box.width <= bounds.x + bounds.width && box.y >= bounds.y
         && box.y + box.height <= bounds.y + bounds.height
         && !inlay_occupancy_grid_is_marked (grid, box);
}
