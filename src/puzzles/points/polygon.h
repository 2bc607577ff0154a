/* A points job compiled for searching: its polygon, moved to the origin and scaled to an area of 1,
 * with what makes distances and random places in it quick to find. */

#pragma once

#include "engine/island.h"
#include "model/plan.h"

typedef struct
{
  InlayPoint from, to;
  InlayPoint along; /* to - from */
  double inverse_square_length;
  double weight; /* its length over the shortest edge's */
} InlayPolygonEdge;

/* A run of neighbouring edges, which a query skips when their box is out of its reach. */
typedef struct
{
  guint first, end;
  InlayPoint low, high;
} InlayPolygonChain;

typedef struct
{
  guint n_points;
  InlayPointsMeasure measure;
  guint n_edges, n_chains;
  InlayPolygonEdge *edges;
  InlayPolygonChain *chains;
  InlayPoint extent;

  InlayPoint origin;
  double scale;      /* the nanometres in 1 */
  double unit_scale; /* the job's units in 1 */

  double *levels;     /* the corners' heights, in rising order */
  double *area_below; /* each level */
} InlayPolygon;

InlayPolygon *inlay_polygon_new (const InlayJob *job);
void inlay_polygon_free (InlayPolygon *polygon);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPolygon, inlay_polygon_free)

gboolean inlay_polygon_contains (const InlayPolygon *polygon, InlayPoint point);
/* The distance to the nearest edge, or `most` if that is less. */
double inlay_polygon_clearance (const InlayPolygon *polygon, InlayPoint point, double most);
/* Writes the numbers of the edges within `reach` to `near`, and returns how many they are. */
guint inlay_polygon_edges_near (const InlayPolygon *polygon, InlayPoint point, double reach,
                                guint *near);
/* Inside, and evenly spread, however little of its box the polygon fills. */
InlayPoint inlay_polygon_sample (const InlayPolygon *polygon, InlayRandom *random);

/* Arrays of points hold `n_points` each. */
InlayPoint *inlay_polygon_copy_points (const InlayPolygon *polygon, const InlayPoint *points);
InlayPlan *inlay_polygon_to_plan (const InlayPolygon *polygon, const InlayPoint *points);
InlayPoint *inlay_polygon_from_plan (const InlayPolygon *polygon, const InlayPlan *plan);
/* 0 for the same places in any order, and about 1 for unrelated ones. */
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

/* The vector to `point` from the nearest place on the edge. */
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
