#include "puzzles/points/polygon.h"

#include <math.h>
#include <stdlib.h>

#include "base/maxima.h"
#include "geometry/region.h"

/* Near the square root of the most corners, which balances the boxes against the edges in them. */
#define CHAIN_LENGTH 24
/* The share of a range that a sample leaves out at each end, so that it never falls on an edge. */
#define SAMPLE_MARGIN 1e-3
/* Enough points to tell two layouts apart; more would cost large jobs time for a mere gauge. */
#define DISTANCE_SAMPLE 32

static int
compare_doubles (const void *a, const void *b)
{
  double first = *(const double *) a, second = *(const double *) b;

  return (first > second) - (first < second);
}

static gboolean
edge_spans (const InlayFieldEdge *edge, double y)
{
  return (edge->from.y > y) != (edge->to.y > y);
}

static double
edge_x_at (const InlayFieldEdge *edge, double y)
{
  return edge->from.x + (y - edge->from.y) * edge->along.x / edge->along.y;
}

static InlayPoint
to_field (const InlayField *field, InlayPoint point)
{
  return (InlayPoint){ (point.x - field->origin.x) / field->scale,
                       (point.y - field->origin.y) / field->scale };
}

static InlayPoint
corner_in_field (const InlayField *field, const GArray *region, guint index)
{
  InlayCorner corner = g_array_index (region, InlayCorner, index % region->len);

  return to_field (field, (InlayPoint){ (double) corner.x, (double) corner.y });
}

static void
build_edges (InlayField *field, const GArray *region)
{
  double shortest = INFINITY;

  field->n_edges = region->len;
  field->edges = g_new (InlayFieldEdge, field->n_edges);
  for (guint i = 0; i < field->n_edges; i++)
    {
      InlayFieldEdge *edge = &field->edges[i];

      edge->from = corner_in_field (field, region, i);
      edge->to = corner_in_field (field, region, i + 1);
      edge->along = (InlayPoint){ edge->to.x - edge->from.x, edge->to.y - edge->from.y };
      edge->inverse_square_length = 1 / inlay_point_square_length (edge->along);
      edge->weight = sqrt (inlay_point_square_length (edge->along));
      shortest = MIN (shortest, edge->weight);
    }
  for (guint i = 0; i < field->n_edges; i++)
    field->edges[i].weight /= shortest;
}

static void
build_chains (InlayField *field)
{
  field->n_chains = (field->n_edges + CHAIN_LENGTH - 1) / CHAIN_LENGTH;
  field->chains = g_new (InlayFieldChain, field->n_chains);
  for (guint c = 0; c < field->n_chains; c++)
    {
      InlayFieldChain *chain = &field->chains[c];

      chain->first = c * CHAIN_LENGTH;
      chain->end = MIN (chain->first + CHAIN_LENGTH, field->n_edges);
      chain->low = chain->high = field->edges[chain->first].from;
      for (guint i = chain->first; i < chain->end; i++)
        {
          InlayPoint to = field->edges[i].to;

          chain->low = (InlayPoint){ MIN (chain->low.x, to.x), MIN (chain->low.y, to.y) };
          chain->high = (InlayPoint){ MAX (chain->high.x, to.x), MAX (chain->high.y, to.y) };
        }
    }
}

static void
build_levels (InlayField *field)
{
  field->levels = g_new (double, field->n_edges);
  field->area_below = g_new0 (double, field->n_edges);
  for (guint i = 0; i < field->n_edges; i++)
    field->levels[i] = field->edges[i].from.y;
  qsort (field->levels, field->n_edges, sizeof (double), compare_doubles);

  for (guint level = 1; level < field->n_edges; level++)
    {
      double height = field->levels[level] - field->levels[level - 1];
      double middle = field->levels[level] - height / 2;
      double width = 0;

      for (guint i = 0; i < field->n_edges; i++)
        if (edge_spans (&field->edges[i], middle))
          width += copysign (edge_x_at (&field->edges[i], middle), field->edges[i].along.y);
      field->area_below[level] = field->area_below[level - 1] + fabs (width) * height;
    }
}

InlayField *
inlay_field_new (const InlayJob *job)
{
  InlayField *field = g_new0 (InlayField, 1);
  InlayRect bounds = inlay_region_bounds (job->region);

  field->n_points = job->count;
  field->goal = job->points_goal;
  field->origin = (InlayPoint){ (double) bounds.x, (double) bounds.y };
  field->scale = sqrt (inlay_region_area (job->region));
  field->unit_scale = field->scale / (double) inlay_unit_size (job->unit);
  field->extent =
      (InlayPoint){ (double) bounds.length / field->scale, (double) bounds.width / field->scale };
  build_edges (field, job->region);
  build_chains (field);
  build_levels (field);
  return field;
}

void
inlay_field_free (InlayField *field)
{
  g_free (field->edges);
  g_free (field->chains);
  g_free (field->levels);
  g_free (field->area_below);
  g_free (field);
}

gboolean
inlay_field_contains (const InlayField *field, InlayPoint point)
{
  gboolean inside = FALSE;

  for (guint c = 0; c < field->n_chains; c++)
    {
      const InlayFieldChain *chain = &field->chains[c];

      if (point.y < chain->low.y || point.y > chain->high.y || point.x > chain->high.x)
        continue;
      for (guint i = chain->first; i < chain->end; i++)
        if (edge_spans (&field->edges[i], point.y))
          inside ^= point.x < edge_x_at (&field->edges[i], point.y);
    }
  return inside;
}

static double
square_distance_to_box (const InlayFieldChain *chain, InlayPoint point)
{
  InlayPoint nearest = { CLAMP (point.x, chain->low.x, chain->high.x),
                         CLAMP (point.y, chain->low.y, chain->high.y) };

  return inlay_point_square_distance (point, nearest);
}

static double
square_distance_to_edge (const InlayField *field, guint edge, InlayPoint point)
{
  return inlay_point_square_length (inlay_field_edge_offset (&field->edges[edge], point));
}

double
inlay_field_clearance (const InlayField *field, InlayPoint point, double most)
{
  double least = most * most;

  for (guint c = 0; c < field->n_chains; c++)
    if (square_distance_to_box (&field->chains[c], point) < least)
      for (guint i = field->chains[c].first; i < field->chains[c].end; i++)
        {
          double square = square_distance_to_edge (field, i, point);

          least = MIN (least, square);
        }
  return least < most * most ? sqrt (least) : most;
}

guint
inlay_field_edges_near (const InlayField *field, InlayPoint point, double reach, guint *near)
{
  guint n_near = 0;

  for (guint c = 0; c < field->n_chains; c++)
    if (square_distance_to_box (&field->chains[c], point) < reach * reach)
      for (guint i = field->chains[c].first; i < field->chains[c].end; i++)
        if (square_distance_to_edge (field, i, point) < reach * reach)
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
sample_height (const InlayField *field, InlayRandom *random)
{
  double area = inlay_random_unit (random) * field->area_below[field->n_edges - 1];
  guint low = 0, high = field->n_edges - 1;

  while (high - low > 1)
    {
      guint middle = (low + high) / 2;

      if (field->area_below[middle] <= area)
        low = middle;
      else
        high = middle;
    }
  return sample_between (random, field->levels[low], field->levels[high]);
}

InlayPoint
inlay_field_sample (const InlayField *field, InlayRandom *random)
{
  double y = sample_height (field, random);
  double crossings[INLAY_MAX_CORNERS];
  guint n_crossings = 0, chord = 0;
  double width = 0;

  for (guint c = 0; c < field->n_chains; c++)
    if (y >= field->chains[c].low.y && y <= field->chains[c].high.y)
      for (guint i = field->chains[c].first; i < field->chains[c].end; i++)
        if (edge_spans (&field->edges[i], y))
          crossings[n_crossings++] = edge_x_at (&field->edges[i], y);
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
inlay_field_copy_points (const InlayField *field, const InlayPoint *points)
{
  return g_memdup2 (points, field->n_points * sizeof (InlayPoint));
}

InlayPlan *
inlay_field_to_plan (const InlayField *field, const InlayPoint *points)
{
  InlayPlan *plan = inlay_plan_new ();

  for (guint i = 0; i < field->n_points; i++)
    {
      InlayPoint point = { field->origin.x + points[i].x * field->scale,
                           field->origin.y + points[i].y * field->scale };

      g_array_append_val (plan->points, point);
    }
  return plan;
}

InlayPoint *
inlay_field_from_plan (const InlayField *field, const InlayPlan *plan)
{
  g_return_val_if_fail (plan->points->len == field->n_points, NULL);

  InlayPoint *points = g_new (InlayPoint, field->n_points);

  for (guint i = 0; i < field->n_points; i++)
    points[i] = to_field (field, g_array_index (plan->points, InlayPoint, i));
  return points;
}

double
inlay_field_distance (const InlayField *field, const InlayPoint *a, const InlayPoint *b)
{
  guint n_sampled = MIN (field->n_points, DISTANCE_SAMPLE);
  /* The mean distance to the nearest of n random points in an area of 1. */
  double unrelated = 0.5 / sqrt (field->n_points);
  double sum = 0;

  for (guint i = 0; i < n_sampled; i++)
    {
      double least = INFINITY;

      for (guint j = 0; j < field->n_points; j++)
        least = MIN (least, inlay_point_square_distance (a[i], b[j]));
      sum += sqrt (least);
    }
  return MIN (1, sum / n_sampled / unrelated);
}
