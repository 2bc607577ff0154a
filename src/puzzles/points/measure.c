#include "puzzles/points/measure.h"

#include <math.h>

static double
pair_weight (const InlayField *field)
{
  return field->n_points > 1 ? 2.0 / field->n_points / (field->n_points - 1) : 0;
}

static double
edge_weight (const InlayField *field)
{
  return 1.0 / field->n_points / field->n_edges;
}

static gboolean
contains_all (const InlayField *field, const InlayPoint *points)
{
  for (guint i = 0; i < field->n_points; i++)
    if (!inlay_field_contains (field, points[i]))
      return FALSE;
  return TRUE;
}

static inline double
edge_potential (const InlayField *field, InlayPoint point, InlayPoint *gradient)
{
  InlayPoint push = { 0, 0 };
  double sum = 0;

  for (guint e = 0; e < field->n_edges; e++)
    {
      InlayPoint offset = inlay_field_edge_offset (&field->edges[e], point);
      double inverse = 1 / sqrt (inlay_point_square_length (offset));
      double term = field->edges[e].weight * inverse;

      sum += term;
      push.x += offset.x * (term * inverse * inverse);
      push.y += offset.y * (term * inverse * inverse);
    }
  if (gradient != NULL)
    *gradient = (InlayPoint){ -push.x * edge_weight (field), -push.y * edge_weight (field) };
  return sum * edge_weight (field);
}

/* Between point `i` and those before it. */
static inline double
pair_potential (const InlayPoint *points, guint i, double weight, InlayPoint *gradient)
{
  InlayPoint point = points[i], push = { 0, 0 };
  double sum = 0;

  for (guint j = 0; j < i; j++)
    {
      InlayPoint offset = { point.x - points[j].x, point.y - points[j].y };
      double inverse = 1 / sqrt (inlay_point_square_length (offset));

      sum += inverse;
      if (gradient != NULL)
        {
          double force = weight * inverse * inverse * inverse;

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
inlay_field_potential (const InlayField *field, const InlayPoint *points, InlayPoint *gradient)
{
  double weight = pair_weight (field);
  double sum = 0;

  if (!contains_all (field, points))
    return INFINITY;
  for (guint i = 0; i < field->n_points; i++)
    {
      sum += edge_potential (field, points[i], gradient != NULL ? &gradient[i] : NULL);
      sum += pair_potential (points, i, weight, gradient);
    }
  return sum;
}

double
inlay_field_potential_at (const InlayField *field, const InlayPoint *points, guint n_points,
                          guint absent, InlayPoint probe)
{
  double sum = 0;

  for (guint i = 0; i < n_points; i++)
    if (i != absent)
      sum += 1 / sqrt (inlay_point_square_distance (probe, points[i]));
  return sum * pair_weight (field) + edge_potential (field, probe, NULL);
}

double
inlay_field_room_at (const InlayField *field, const InlayPoint *points, guint n_points,
                     guint absent, InlayPoint probe)
{
  double least = INFINITY;

  for (guint i = 0; i < n_points; i++)
    {
      double square = inlay_point_square_distance (probe, points[i]);

      if (square < least && i != absent)
        least = square;
    }
  return inlay_field_clearance (field, probe, sqrt (least) / 2);
}

/* The goal as a value to minimise: the potential, or the radius negated. INFINITY for a layout
 * that is not valid. */
static double
cost_of (const InlayField *field, const InlayPoint *points)
{
  double radius = INFINITY;

  if (field->goal == INLAY_POINTS_POTENTIAL)
    return inlay_field_potential (field, points, NULL);
  if (!contains_all (field, points))
    return INFINITY;
  for (guint i = 0; i < field->n_points; i++)
    {
      double room = inlay_field_room_at (field, points, i, i, points[i]);

      radius = MIN (radius, room);
    }
  return radius > 0 ? -radius : INFINITY;
}

InlayIndividual
inlay_field_individual (const InlayField *field, InlayPoint *points)
{
  double cost = cost_of (field, points);

  return (InlayIndividual){
    .genome = points,
    .rank = { cost },
    .score = field->goal == INLAY_POINTS_POTENTIAL ? cost / field->unit_scale
                                                   : -cost * field->unit_scale,
  };
}
