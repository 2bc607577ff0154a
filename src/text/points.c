#include "text/points.h"

#include <math.h>

#include "base/length-format.h"
#include "geometry/region.h"

/* Coordinates resolve this share of the region, which is finer than anyone marks out. */
#define RESOLUTION 1e-5
/* A distance has this many significant digits, which are enough to compare two plans. */
#define DISTANCE_DIGITS 4
/* A distance that falls short of a round number by less than this share of a digit counts as it. */
#define ROUNDING_SLACK 1e-3

char *
inlay_coordinate_format (const InlayJob *job, double coordinate)
{
  InlayRect extent = inlay_region_bounds (job->region);
  double unit = inlay_unit_size (job->unit);
  int decimals = 0;

  for (InlayLength size = MAX (MAX (extent.length, extent.width), 1); size * RESOLUTION < unit;
       size *= 10)
    decimals++;
  return g_strdup_printf ("%.*f", decimals, coordinate / unit);
}

static char *
describe_rounded_down (double distance, InlayUnit unit)
{
  if (!isfinite (distance))
    return NULL;

  double number = distance / inlay_unit_size (unit);
  int decimals = distance >= 1 ? MAX (DISTANCE_DIGITS - 1 - (int) floor (log10 (number)), 0) : 0;
  double scale = pow (10, decimals);
  g_autofree char *text =
      inlay_number_format (floor (number * scale + ROUNDING_SLACK) / scale, decimals);

  return unit == INLAY_UNIT_IN ? g_strconcat (text, "″", NULL)
                               : g_strconcat (text, " ", inlay_unit_name (unit), NULL);
}

char *
inlay_describe_least_distance (const InlayJob *job, const GArray *points)
{
  double least = INFINITY;

  for (guint i = 0; i < points->len; i++)
    for (guint j = 0; j < i; j++)
      least = fmin (least, inlay_point_distance (g_array_index (points, InlayPoint, i),
                                                 g_array_index (points, InlayPoint, j)));
  return describe_rounded_down (least, job->unit);
}

char *
inlay_describe_least_edge_distance (const InlayJob *job, const GArray *points)
{
  double least = INFINITY;

  for (guint i = 0; i < points->len; i++)
    for (guint edge = 0; edge < job->region->len; edge++)
      least = fmin (least, inlay_region_edge_distance (job->region, edge,
                                                       g_array_index (points, InlayPoint, i)));
  return describe_rounded_down (least, job->unit);
}
