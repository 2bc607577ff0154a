/* A points job compiled for searching: its polygon, moved to the origin and scaled to an area of 1,
 * with what makes distances and random places in it quick to find. */

#pragma once

#include "engine/island.h"
#include "model/plan.h"

typedef struct
{
  InlayPoint from, to;
  InlayPoint along; /* This is `to` - `from`. */
  double inverse_square_length;
  double
      weight; /* This is its length divided by the shortest edge's, times the job's edge weight. */
} InlayPolygonEdge;

/* A chain is a sequence of neighbouring edges, which a query skips if their bounding box is too far
 * away. */
typedef struct
{
  guint first, end;
  InlayPoint low, high;
} InlayPolygonChain;

typedef struct
{
  guint n_points;
  InlayPointsMeasure measure;
  double exponent;
  guint n_edges, n_chains;
  InlayPolygonEdge *edges;
  InlayPolygonChain *chains;
  InlayPoint extent;

  InlayPoint origin;
  double scale;      /* A length of 1 is this many nanometres. */
  double unit_scale; /* A length of 1 is this many of the job's units. */

  double *levels;     /* These are the corners' y, in rising order. */
  double *area_below; /* This holds the area below each level. */
} InlayPolygon;

InlayPolygon *inlay_polygon_new (const InlayJob *job);
void inlay_polygon_free (InlayPolygon *polygon);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPolygon, inlay_polygon_free)

gboolean inlay_polygon_contains (const InlayPolygon *polygon, InlayPoint point);
/* Returns the distance to the nearest edge, or `max` if that is less. */
double inlay_polygon_clearance (const InlayPolygon *polygon, InlayPoint point, double max);
/* Writes the numbers of the edges within `reach` to `near`, and returns how many they are. */
guint inlay_polygon_edges_near (const InlayPolygon *polygon, InlayPoint point, double reach,
                                guint *near);
/* Returns a random point inside. It is quick however little of its bounding box the polygon fills.
 */
InlayPoint inlay_polygon_sample (const InlayPolygon *polygon, InlayRandom *random);

/* Copies a layout, which is an array of `n_points` points. */
InlayPoint *inlay_polygon_copy_points (const InlayPolygon *polygon, const InlayPoint *points);
/* Returns a layout as a plan, in the job's coordinates. */
InlayPlan *inlay_polygon_to_plan (const InlayPolygon *polygon, const InlayPoint *points);
/* Returns a plan's points as a new layout, in the polygon's coordinates. */
InlayPoint *inlay_polygon_from_plan (const InlayPolygon *polygon, const InlayPlan *plan);
/* Returns 0 for layouts with the same places in any order, and about 1 for unrelated ones. */
double inlay_polygon_distance (const InlayPolygon *polygon, const InlayPoint *a,
                               const InlayPoint *b);

static inline double
inlay_point_square_distance (InlayPoint a, InlayPoint b)
{
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

static inline double
inlay_point_square_length (InlayPoint vector)
{
  return vector.x * vector.x + vector.y * vector.y;
}

/* Returns the vector to `point` from the nearest place on the edge. */
static inline InlayPoint
inlay_polygon_edge_offset (const InlayPolygonEdge *edge, InlayPoint point)
{
  double x = point.x - edge->from.x;
  double y = point.y - edge->from.y;
  double share = (x * edge->along.x + y * edge->along.y) * edge->inverse_square_length;

  share = share > 0 ? share : 0;
  share = share < 1 ? share : 1;
  return (InlayPoint){ x - share * edge->along.x, y - share * edge->along.y };
}
