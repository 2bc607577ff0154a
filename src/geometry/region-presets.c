#include "geometry/region-presets.h"

#include <glib/gi18n.h>

#define GRID 1000
#define MAX_CORNERS 8

/* The paper gives no coordinates. The pentagon is regular as nearly as the grid allows. */
static const struct
{
  const char *title;
  guint n_corners;
  InlayCorner corners[MAX_CORNERS];
} shapes[INLAY_N_REGIONS] = {
  [INLAY_REGION_SQUARE] = { N_ ("Square"),
                            4,
                            { { 0, 0 }, { 1000, 0 }, { 1000, 1000 }, { 0, 1000 } } },
  [INLAY_REGION_PENTAGON] = { N_ ("Pentagon"),
                              5,
                              { { 191, 0 }, { 809, 0 }, { 1000, 588 }, { 500, 951 }, { 0, 588 } } },
  [INLAY_REGION_STAR] = { N_ ("Four-pointed star"),
                          8,
                          { { 500, 0 },
                            { 650, 350 },
                            { 1000, 500 },
                            { 650, 650 },
                            { 500, 1000 },
                            { 350, 650 },
                            { 0, 500 },
                            { 350, 350 } } },
  [INLAY_REGION_HOURGLASS] = { N_ ("Hourglass"),
                               6,
                               { { 0, 0 },
                                 { 750, 0 },
                                 { 450, 500 },
                                 { 750, 1000 },
                                 { 0, 1000 },
                                 { 300, 500 } } },
};

const char *
inlay_region_shape_title (InlayRegionShape shape)
{
  g_return_val_if_fail (shape < INLAY_N_REGIONS, NULL);

  return _ (shapes[shape].title);
}

void
inlay_region_set_shape (GArray *region, InlayRegionShape shape, InlayLength size)
{
  g_return_if_fail (shape < INLAY_N_REGIONS);

  g_array_set_size (region, 0);
  for (guint i = 0; i < shapes[shape].n_corners; i++)
    {
      InlayCorner on_grid = shapes[shape].corners[i];
      InlayCorner corner = { on_grid.x * size / GRID, on_grid.y * size / GRID };

      g_array_append_val (region, corner);
    }
}
