#include "render/pages/sheet/occupancy-grid.h"

#include <math.h>
#include <string.h>

struct InlayRoomMap
{
  InlayBox bounds;
  gsize columns, rows;
  guint8 taken[];
};

typedef struct
{
  gsize left, top, right, bottom;
} Cells;

InlayRoomMap *
inlay_room_map_new (InlayBox bounds)
{
  gsize columns = lround (bounds.width), rows = lround (bounds.height);
  InlayRoomMap *map = g_malloc0 (sizeof *map + columns * rows);

  map->bounds = bounds;
  map->columns = columns;
  map->rows = rows;
  return map;
}

static gsize
nearest_edge (double distance, gsize n_cells)
{
  return lround (CLAMP (distance, 0, n_cells));
}

static Cells
cells_under (const InlayRoomMap *map, InlayBox box)
{
  double x = box.x - map->bounds.x, y = box.y - map->bounds.y;

  return (Cells){ nearest_edge (x, map->columns), nearest_edge (y, map->rows),
                  nearest_edge (x + box.width, map->columns),
                  nearest_edge (y + box.height, map->rows) };
}

void
inlay_room_map_take (InlayRoomMap *map, InlayBox box)
{
  Cells cells = cells_under (map, box);

  for (gsize row = cells.top; row < cells.bottom; row++)
    memset (&map->taken[row * map->columns + cells.left], TRUE, cells.right - cells.left);
}

gboolean
inlay_room_map_is_taken (const InlayRoomMap *map, InlayBox box)
{
  Cells cells = cells_under (map, box);

  for (gsize row = cells.top; row < cells.bottom; row++)
    if (memchr (&map->taken[row * map->columns + cells.left], TRUE, cells.right - cells.left))
      return TRUE;
  return FALSE;
}

gboolean
inlay_room_map_is_free (const InlayRoomMap *map, InlayBox box)
{
  InlayBox bounds = map->bounds;

  return box.x >= bounds.x && box.x + box.width <= bounds.x + bounds.width && box.y >= bounds.y
         && box.y + box.height <= bounds.y + bounds.height && !inlay_room_map_is_taken (map, box);
}
