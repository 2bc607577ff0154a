#include "puzzles/points/measure.h"

#include <math.h>

#include "model/point-measures.h"

static double
pair_weight (const InlayPolygon *polygon)
{
  return polygon->n_points > 1 ? 2.0 / polygon->n_points / (polygon->n_points - 1) : 0;
}

static double
point_edge_weight (const InlayPolygon *polygon)
{
  return 1.0 / polygon->n_points / polygon->n_edges;
}

static gboolean
contains_all (const InlayPolygon *polygon, const InlayPoint *points)
{
  for (guint i = 0; i < polygon->n_points; i++)
    if (!inlay_polygon_contains (polygon, points[i]))
      return FALSE;
  return TRUE;
}

static inline double
edge_potential (const InlayPolygon *polygon, InlayPoint point, InlayPoint *gradient)
{
  InlayPoint push = { 0, 0 };
  double sum = 0, slope = -polygon->exponent * point_edge_weight (polygon);

  for (guint e = 0; e < polygon->n_edges; e++)
    {
      InlayPoint offset = inlay_polygon_edge_offset (&polygon->edges[e], point);
      double inverse = 1 / sqrt (inlay_point_square_length (offset));
      double term = polygon->edges[e].weight * inlay_potential_power (inverse, polygon->exponent);

      sum += term;
      push.x += offset.x * (term * inverse * inverse);
      push.y += offset.y * (term * inverse * inverse);
    }
  if (gradient != NULL)
    *gradient = (InlayPoint){ push.x * slope, push.y * slope };
  return sum * point_edge_weight (polygon);
}

/* Returns the potential between point `i` and those before it, and adds to their gradients. */
static inline double
pair_potential (const InlayPoint *points, guint i, double weight, double exponent,
                InlayPoint *gradient)
{
  InlayPoint point = points[i], push = { 0, 0 };
  double sum = 0;

  for (guint j = 0; j < i; j++)
    {
      InlayPoint offset = { point.x - points[j].x, point.y - points[j].y };
      double inverse = 1 / sqrt (inlay_point_square_length (offset));
      double term = inlay_potential_power (inverse, exponent);

      sum += term;
      if (gradient != NULL)
        {
          double force = weight * exponent * term * inverse * inverse;

          push.x += offset.x * force;
          push.y += offset.y * force;
          gradient[j].x += offset.x * force;
          gradient[j].y += offset.y * force;
        }
    }
  if (gradient != NULL)
    {
      gradient[i].x -= push.x;
      gradient[i].y -= push.y;
    }
  return sum * weight;
}

double
inlay_polygon_potential (const InlayPolygon *polygon, const InlayPoint *points,
                         InlayPoint *gradient)
{
  double weight = pair_weight (polygon);
  double sum = 0;

  if (!contains_all (polygon, points))
    return INFINITY;
  for (guint i = 0; i < polygon->n_points; i++)
    {
      sum += edge_potential (polygon, points[i], gradient != NULL ? &gradient[i] : NULL);
      /* A constant lets the compiler leave pow() out of the usual loop. */
      sum += polygon->exponent == 1
                 ? pair_potential (points, i, weight, 1, gradient)
                 : pair_potential (points, i, weight, polygon->exponent, gradient);
    }
  return sum;
}

double
inlay_polygon_potential_at (const InlayPolygon *polygon, const InlayPoint *points, guint n_points,
                            guint excluded, InlayPoint probe)
{
  double sum = 0;

  for (guint i = 0; i < n_points; i++)
    if (i != excluded)
      sum += inlay_potential_power (1 / sqrt (inlay_point_square_distance (probe, points[i])),
                                    polygon->exponent);
  return sum * pair_weight (polygon) + edge_potential (polygon, probe, NULL);
}

double
inlay_polygon_free_radius_at (const InlayPolygon *polygon, const InlayPoint *points, guint n_points,
                              guint excluded, InlayPoint probe)
{
  double min = INFINITY;

  for (guint i = 0; i < n_points; i++)
    {
      double square = inlay_point_square_distance (probe, points[i]);

      if (square < min && i != excluded)
        min = square;
    }
  return inlay_polygon_clearance (polygon, probe, sqrt (min) / 2);
}

/* Returns the objective as a value to minimise: the potential, or the radius negated. Returns
 * INFINITY for a layout that is not valid. */
static double
cost_of (const InlayPolygon *polygon, const InlayPoint *points)
{
  double radius = INFINITY;

  if (polygon->measure == INLAY_POINTS_POTENTIAL)
    return inlay_polygon_potential (polygon, points, NULL);
  if (!contains_all (polygon, points))
    return INFINITY;
  for (guint i = 0; i < polygon->n_points; i++)
    {
      double room = inlay_polygon_free_radius_at (polygon, points, i, i, points[i]);

      radius = MIN (radius, room);
    }
  return radius > 0 ? -radius : INFINITY;
}

InlayIndividual
inlay_polygon_individual (const InlayPolygon *polygon, InlayPoint *points)
{
  double cost = cost_of (polygon, points);

  return (InlayIndividual){
    .genome = points,
    .rank = { cost },
    .score = polygon->measure == INLAY_POINTS_POTENTIAL
                 ? cost / inlay_potential_power (polygon->unit_scale, polygon->exponent)
                 : -cost * polygon->unit_scale,
  };
}
