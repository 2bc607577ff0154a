#include "puzzles/points/polygon.h"

#include <math.h>
#include <stdlib.h>

#include "base/maxima.h"
#include "geometry/region.h"

/* This is near the square root of the most corners, which balances the number of boxes against the
 * edges in each. */
#define CHAIN_LENGTH 24
/* A sample leaves out this share of a range at each end, so that it never falls on an edge. */
#define SAMPLE_MARGIN 1e-3
/* This many points tell two layouts apart. More would slow large jobs for the sake of a chart. */
#define DISTANCE_SAMPLE 32

static int
compare_doubles (const void *a, const void *b)
{
  double first = *(const double *) a, second = *(const double *) b;

  return (first > second) - (first < second);
}

static gboolean
edge_spans (const InlayPolygonEdge *edge, double y)
{
  return (edge->from.y > y) != (edge->to.y > y);
}

static double
edge_x_at (const InlayPolygonEdge *edge, double y)
{
  return edge->from.x + (y - edge->from.y) * edge->along.x / edge->along.y;
}

static InlayPoint
normalise (const InlayPolygon *polygon, InlayPoint point)
{
  return (InlayPoint){ (point.x - polygon->origin.x) / polygon->scale,
                       (point.y - polygon->origin.y) / polygon->scale };
}

static InlayPoint
normalised_corner (const InlayPolygon *polygon, const GArray *region, guint index)
{
  InlayCorner corner = g_array_index (region, InlayCorner, index % region->len);

  return normalise (polygon, (InlayPoint){ (double) corner.x, (double) corner.y });
}

static void
build_edges (InlayPolygon *polygon, const GArray *region, double edge_weight)
{
  double shortest = INFINITY;

  polygon->n_edges = region->len;
  polygon->edges = g_new (InlayPolygonEdge, polygon->n_edges);
  for (guint i = 0; i < polygon->n_edges; i++)
    {
      InlayPolygonEdge *edge = &polygon->edges[i];

      edge->from = normalised_corner (polygon, region, i);
      edge->to = normalised_corner (polygon, region, i + 1);
      edge->along = (InlayPoint){ edge->to.x - edge->from.x, edge->to.y - edge->from.y };
      edge->inverse_square_length = 1 / inlay_point_square_length (edge->along);
      edge->weight = sqrt (inlay_point_square_length (edge->along));
      shortest = MIN (shortest, edge->weight);
    }
  for (guint i = 0; i < polygon->n_edges; i++)
    polygon->edges[i].weight /= shortest / edge_weight;
}

static void
build_chains (InlayPolygon *polygon)
{
  polygon->n_chains = (polygon->n_edges + CHAIN_LENGTH - 1) / CHAIN_LENGTH;
  polygon->chains = g_new (InlayPolygonChain, polygon->n_chains);
  for (guint c = 0; c < polygon->n_chains; c++)
    {
      InlayPolygonChain *chain = &polygon->chains[c];

      chain->first = c * CHAIN_LENGTH;
      chain->end = MIN (chain->first + CHAIN_LENGTH, polygon->n_edges);
      chain->low = chain->high = polygon->edges[chain->first].from;
      for (guint i = chain->first; i < chain->end; i++)
        {
          InlayPoint to = polygon->edges[i].to;

          chain->low = (InlayPoint){ MIN (chain->low.x, to.x), MIN (chain->low.y, to.y) };
          chain->high = (InlayPoint){ MAX (chain->high.x, to.x), MAX (chain->high.y, to.y) };
        }
    }
}

static void
build_levels (InlayPolygon *polygon)
{
  polygon->levels = g_new (double, polygon->n_edges);
  polygon->area_below = g_new0 (double, polygon->n_edges);
  for (guint i = 0; i < polygon->n_edges; i++)
    polygon->levels[i] = polygon->edges[i].from.y;
  qsort (polygon->levels, polygon->n_edges, sizeof (double), compare_doubles);

  for (guint level = 1; level < polygon->n_edges; level++)
    {
      double height = polygon->levels[level] - polygon->levels[level - 1];
      double middle = polygon->levels[level] - height / 2;
      double width = 0;

      for (guint i = 0; i < polygon->n_edges; i++)
        if (edge_spans (&polygon->edges[i], middle))
          width += copysign (edge_x_at (&polygon->edges[i], middle), polygon->edges[i].along.y);
      polygon->area_below[level] = polygon->area_below[level - 1] + fabs (width) * height;
    }
}

InlayPolygon *
inlay_polygon_new (const InlayJob *job)
{
  InlayPolygon *polygon = g_new0 (InlayPolygon, 1);
  InlayRect bounds = inlay_region_bounds (job->region);

  polygon->n_points = job->count;
  polygon->measure = job->points_measure;
  polygon->exponent = job->exponent;
  polygon->origin = (InlayPoint){ (double) bounds.x, (double) bounds.y };
  polygon->scale = sqrt (inlay_region_area (job->region));
  polygon->unit_scale = polygon->scale / (double) inlay_unit_size (job->unit);
  polygon->extent = (InlayPoint){ (double) bounds.length / polygon->scale,
                                  (double) bounds.width / polygon->scale };
  build_edges (polygon, job->region, job->edge_weight);
  build_chains (polygon);
  build_levels (polygon);
  return polygon;
}

void
inlay_polygon_free (InlayPolygon *polygon)
{
  g_free (polygon->edges);
  g_free (polygon->chains);
  g_free (polygon->levels);
  g_free (polygon->area_below);
  g_free (polygon);
}

gboolean
inlay_polygon_contains (const InlayPolygon *polygon, InlayPoint point)
{
  gboolean inside = FALSE;

  for (guint c = 0; c < polygon->n_chains; c++)
    {
      const InlayPolygonChain *chain = &polygon->chains[c];

      if (point.y < chain->low.y || point.y > chain->high.y || point.x > chain->high.x)
        continue;
      for (guint i = chain->first; i < chain->end; i++)
        if (edge_spans (&polygon->edges[i], point.y))
          inside ^= point.x < edge_x_at (&polygon->edges[i], point.y);
    }
  return inside;
}

static double
square_distance_to_box (const InlayPolygonChain *chain, InlayPoint point)
{
  InlayPoint nearest = { CLAMP (point.x, chain->low.x, chain->high.x),
                         CLAMP (point.y, chain->low.y, chain->high.y) };

  return inlay_point_square_distance (point, nearest);
}

static double
square_distance_to_edge (const InlayPolygon *polygon, guint edge, InlayPoint point)
{
  return inlay_point_square_length (inlay_polygon_edge_offset (&polygon->edges[edge], point));
}

double
inlay_polygon_clearance (const InlayPolygon *polygon, InlayPoint point, double max)
{
  double min = max * max;

  for (guint c = 0; c < polygon->n_chains; c++)
    if (square_distance_to_box (&polygon->chains[c], point) < min)
      for (guint i = polygon->chains[c].first; i < polygon->chains[c].end; i++)
        {
          double square = square_distance_to_edge (polygon, i, point);

          min = MIN (min, square);
        }
  return min < max * max ? sqrt (min) : max;
}

guint
inlay_polygon_edges_near (const InlayPolygon *polygon, InlayPoint point, double reach, guint *near)
{
  guint n_near = 0;

  for (guint c = 0; c < polygon->n_chains; c++)
    if (square_distance_to_box (&polygon->chains[c], point) < reach * reach)
      for (guint i = polygon->chains[c].first; i < polygon->chains[c].end; i++)
        if (square_distance_to_edge (polygon, i, point) < reach * reach)
          near[n_near++] = i;
  return n_near;
}

static double
sample_between (InlayRandom *random, double low, double high)
{
  return low
         + (high - low) * (SAMPLE_MARGIN + (1 - 2 * SAMPLE_MARGIN) * inlay_random_unit (random));
}

static double
sample_height (const InlayPolygon *polygon, InlayRandom *random)
{
  double area = inlay_random_unit (random) * polygon->area_below[polygon->n_edges - 1];
  guint low = 0, high = polygon->n_edges - 1;

  while (high - low > 1)
    {
      guint middle = (low + high) / 2;

      if (polygon->area_below[middle] <= area)
        low = middle;
      else
        high = middle;
    }
  return sample_between (random, polygon->levels[low], polygon->levels[high]);
}

InlayPoint
inlay_polygon_sample (const InlayPolygon *polygon, InlayRandom *random)
{
  double y = sample_height (polygon, random);
  double crossings[INLAY_MAX_CORNERS];
  guint n_crossings = 0, chord = 0;
  double width = 0;

  for (guint c = 0; c < polygon->n_chains; c++)
    if (y >= polygon->chains[c].low.y && y <= polygon->chains[c].high.y)
      for (guint i = polygon->chains[c].first; i < polygon->chains[c].end; i++)
        if (edge_spans (&polygon->edges[i], y))
          crossings[n_crossings++] = edge_x_at (&polygon->edges[i], y);
  g_assert (n_crossings >= 2);
  qsort (crossings, n_crossings, sizeof (double), compare_doubles);

  for (guint i = 0; i + 1 < n_crossings; i += 2)
    width += crossings[i + 1] - crossings[i];
  width *= inlay_random_unit (random);
  for (; chord + 3 < n_crossings && width >= crossings[chord + 1] - crossings[chord]; chord += 2)
    width -= crossings[chord + 1] - crossings[chord];
  return (InlayPoint){ sample_between (random, crossings[chord], crossings[chord + 1]), y };
}

InlayPoint *
inlay_polygon_copy_points (const InlayPolygon *polygon, const InlayPoint *points)
{
  return g_memdup2 (points, polygon->n_points * sizeof (InlayPoint));
}

InlayPlan *
inlay_polygon_to_plan (const InlayPolygon *polygon, const InlayPoint *points)
{
  InlayPlan *plan = inlay_plan_new ();

  for (guint i = 0; i < polygon->n_points; i++)
    {
      InlayPoint point = { polygon->origin.x + points[i].x * polygon->scale,
                           polygon->origin.y + points[i].y * polygon->scale };

      g_array_append_val (plan->points, point);
    }
  return plan;
}

InlayPoint *
inlay_polygon_from_plan (const InlayPolygon *polygon, const InlayPlan *plan)
{
  g_return_val_if_fail (plan->points->len == polygon->n_points, NULL);

  InlayPoint *points = g_new (InlayPoint, polygon->n_points);

  for (guint i = 0; i < polygon->n_points; i++)
    points[i] = normalise (polygon, g_array_index (plan->points, InlayPoint, i));
  return points;
}

double
inlay_polygon_distance (const InlayPolygon *polygon, const InlayPoint *a, const InlayPoint *b)
{
  guint n_sampled = MIN (polygon->n_points, DISTANCE_SAMPLE);
  /* The mean distance to the nearest of n random points in an area of 1. */
  double unrelated = 0.5 / sqrt (polygon->n_points);
  double sum = 0;

  for (guint i = 0; i < n_sampled; i++)
    {
      double min = INFINITY;

      for (guint j = 0; j < polygon->n_points; j++)
        min = MIN (min, inlay_point_square_distance (a[i], b[j]));
      sum += sqrt (min);
    }
  return MIN (1, sum / n_sampled / unrelated);
}
