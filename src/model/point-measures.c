#include "model/point-measures.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"

gboolean
inlay_edge_weight_validate (double weight, GError **error)
{
  return (weight >= INLAY_MIN_EDGE_WEIGHT && weight <= INLAY_MAX_EDGE_WEIGHT)
         || inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The edge weight must be from %g to %g"),
                        INLAY_MIN_EDGE_WEIGHT, INLAY_MAX_EDGE_WEIGHT);
}

gboolean
inlay_exponent_validate (double exponent, GError **error)
{
  return (exponent >= INLAY_MIN_EXPONENT && exponent <= INLAY_MAX_EXPONENT)
         || inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The exponent must be from %g to %g"),
                        INLAY_MIN_EXPONENT, INLAY_MAX_EXPONENT);
}

/* The terms of the potential between the probe and the edges, and the first `n_others` points. */
static double
potential_share (const InlayJob *job, const GArray *points, guint n_others, InlayPoint probe)
{
  double n = points->len;
  double shortest = INFINITY;
  double from_edges = 0;
  double from_points = 0;

  for (guint edge = 0; edge < job->region->len; edge++)
    {
      double length = inlay_region_edge_length (job->region, edge);

      shortest = MIN (shortest, length);
      from_edges += length
                    / inlay_potential_power (inlay_region_edge_distance (job->region, edge, probe),
                                             job->exponent);
    }
  for (guint i = 0; i < n_others; i++)
    from_points +=
        1
        / inlay_potential_power (
            inlay_point_distance (probe, g_array_index (points, InlayPoint, i)), job->exponent);

  double n_pairs = MAX (n * (n - 1) / 2, 1);
  double n_sides = MAX (n * job->region->len, 1);

  return (from_points / n_pairs + job->edge_weight * from_edges / shortest / n_sides)
         * inlay_potential_power ((double) inlay_unit_size (job->unit), job->exponent);
}

double
inlay_points_potential (const InlayJob *job, const GArray *points)
{
  double potential = 0;

  for (guint i = 0; i < points->len; i++)
    potential += potential_share (job, points, i, g_array_index (points, InlayPoint, i));
  return potential;
}

double
inlay_points_potential_at (const InlayJob *job, const GArray *points, InlayPoint probe)
{
  return potential_share (job, points, points->len, probe);
}

double
inlay_points_radius (const InlayJob *job, const GArray *points)
{
  double radius = points->len > 0 ? INFINITY : 0;

  for (guint i = 0; i < points->len; i++)
    {
      InlayPoint point = g_array_index (points, InlayPoint, i);

      for (guint edge = 0; edge < job->region->len; edge++)
        radius = fmin (radius, inlay_region_edge_distance (job->region, edge, point));
      for (guint j = 0; j < i; j++)
        {
          double half = inlay_point_distance (point, g_array_index (points, InlayPoint, j)) / 2;

          radius = MIN (radius, half);
        }
    }
  return radius;
}
