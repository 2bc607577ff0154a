#include "render/plan/heat-map.h"

#include <math.h>

#include "geometry/region.h"
#include "model/point-measures.h"

/* These limit the cells and the distances computed, so that a frame takes a few milliseconds and a
 * page well under a second. */
#define SCREEN_CELLS 10000.0
#define SCREEN_DISTANCES 1e6
#define PRINT_CELLS 160000.0
#define PRINT_DISTANCES 1e8
/* A coarser map could not tell neighbouring points apart. */
#define MIN_CELLS_PER_POINT 9
/* An edge costs about as much as this many points. */
#define EDGE_COST 8

/* The potential is unbounded, so colours go by rank. This many ranks keep the picture smooth. */
#define N_RANKS 12
/* A sample of this many cells is enough to find the ranks. */
#define MAX_RANKED 1500

#define N_STOPS 5
static const guint32 ramps[][N_STOPS] = {
  [INLAY_THEME_LIGHT] = { 0xcfe6f5, 0xeef4f3, 0xfdf1cf, 0xfbcf8f, 0xee9257 },
  [INLAY_THEME_DARK] = { 0x16233a, 0x24385a, 0x4b4670, 0x92566a, 0xd98a55 },
  [INLAY_THEME_PRINT] = { 0xffffff, 0xfff8e6, 0xfeebc4, 0xfcd49b, 0xf4ad70 },
};

static guint32
colour_at (const guint32 *ramp, double heat)
{
  /* The curve is convex, to keep the warm colours close to the points and the edges. */
  double position = (heat * heat + heat) / 2 * (N_STOPS - 1);
  guint stop = MIN ((guint) position, N_STOPS - 2);
  guint32 pixel = 0;

  for (guint shift = 0; shift < 24; shift += 8)
    {
      double from = (ramp[stop] >> shift) & 255, to = (ramp[stop + 1] >> shift) & 255;

      pixel |= (guint32) (from + (to - from) * (position - stop)) << shift;
    }
  return pixel;
}

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
heat_of (const double *ranks, double potential)
{
  for (guint i = 0; i < N_RANKS; i++)
    if (potential < ranks[i + 1])
      return (i + MAX (potential - ranks[i], 0) / MAX (ranks[i + 1] - ranks[i], G_MINDOUBLE))
             / N_RANKS;
  return 1;
}

cairo_surface_t *
inlay_heat_map_new (const InlayJob *job, const GArray *points, InlayTheme theme)
{
  InlayRect bounds = inlay_region_bounds (job->region);
  double cost = points->len + EDGE_COST * job->region->len;
  double cells = theme == INLAY_THEME_PRINT ? MIN (PRINT_CELLS, PRINT_DISTANCES / cost)
                                            : MIN (SCREEN_CELLS, SCREEN_DISTANCES / cost);

  if (cells < MIN_CELLS_PER_POINT * points->len || bounds.length <= 0 || bounds.width <= 0)
    return NULL;

  int columns = CLAMP (sqrt (cells * bounds.length / bounds.width), 4, cells / 4);
  int rows = cells / columns;
  /* The step is odd, so that the sampled cells do not line up in columns. */
  int ranking_step = (columns * rows / MAX_RANKED) | 1;
  g_autofree double *potentials = g_new (double, columns *rows);
  g_autoptr (GArray) inside = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; i < columns * rows; i++)
    {
      int row = i / columns;
      InlayPoint probe = { bounds.x + (i % columns + 0.5) / columns * bounds.length,
                           bounds.y + (rows - row - 0.5) / rows * bounds.width };

      potentials[i] = fmin (inlay_points_potential_at (job, points, probe), G_MAXFLOAT);
      if (i % ranking_step == 0 && inlay_region_contains (job->region, probe))
        g_array_append_val (inside, potentials[i]);
    }
  if (inside->len == 0)
    return NULL;

  double ranks[N_RANKS + 1];
  g_array_sort (inside, compare_doubles);
  for (guint i = 0; i <= N_RANKS; i++)
    ranks[i] = g_array_index (inside, double, (guint) (0.97 * inside->len * i / N_RANKS));

  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, columns, rows);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (image);

  g_assert (cairo_image_surface_get_stride (image) == 4 * columns);
  for (int i = 0; i < columns * rows; i++)
    pixels[i] = colour_at (ramps[theme], heat_of (ranks, potentials[i]));
  cairo_surface_mark_dirty (image);
  return image;
}
