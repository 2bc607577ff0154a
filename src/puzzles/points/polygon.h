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
} InlayFieldEdge;

/* A run of neighbouring edges, which a query skips when their box is out of its reach. */
typedef struct
{
  guint first, end;
  InlayPoint low, high;
} InlayFieldChain;

typedef struct
{
  guint n_points;
  InlayPointsGoal goal;
  guint n_edges, n_chains;
  InlayFieldEdge *edges;
  InlayFieldChain *chains;
  InlayPoint extent;

  InlayPoint origin;
  double scale;      /* the nanometres in 1 */
  double unit_scale; /* the job's units in 1 */

  double *levels;     /* the corners' heights, in rising order */
  double *area_below; /* each level */
} InlayField;

InlayField *inlay_field_new (const InlayJob *job);
void inlay_field_free (InlayField *field);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayField, inlay_field_free)

gboolean inlay_field_contains (const InlayField *field, InlayPoint point);
/* The distance to the nearest edge, or `most` if that is less. */
double inlay_field_clearance (const InlayField *field, InlayPoint point, double most);
/* Writes the numbers of the edges within `reach` to `near`, and returns how many they are. */
guint inlay_field_edges_near (const InlayField *field, InlayPoint point, double reach, guint *near);
/* Inside, and evenly spread, however little of its box the polygon fills. */
InlayPoint inlay_field_sample (const InlayField *field, InlayRandom *random);

/* Arrays of points hold `n_points` each. */
InlayPoint *inlay_field_copy_points (const InlayField *field, const InlayPoint *points);
InlayPlan *inlay_field_to_plan (const InlayField *field, const InlayPoint *points);
InlayPoint *inlay_field_from_plan (const InlayField *field, const InlayPlan *plan);
/* 0 for the same places in any order, and about 1 for unrelated ones. */
double inlay_field_distance (const InlayField *field, const InlayPoint *a, const InlayPoint *b);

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
inlay_field_edge_offset (const InlayFieldEdge *edge, InlayPoint point)
{
  double x = point.x - edge->from.x;
  double y = point.y - edge->from.y;
  double share = (x * edge->along.x + y * edge->along.y) * edge->inverse_square_length;

  share = share > 0 ? share : 0;
  share = share < 1 ? share : 1;
  return (InlayPoint){ x - share * edge->along.x, y - share * edge->along.y };
}
