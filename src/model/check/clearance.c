#include "model/check/clearance.h"

#include "geometry/distance.h"

/* A sample lies twice this far inside one solid and counts if it is this deep in the other. So
 * shapes overlap once they go three times as far into each other. */
#define DEPTH (INLAY_SHAPE_TOLERANCE / 2.5)

typedef struct
{
  InlaySegment segment;
  double side; /* This is 1 if the solid lies to the left of the segment, and otherwise -1. */
  gboolean starts_contour;
} Edge;

struct InlaySolid
{
  InlayShape *shape;
  gboolean is_outside;
  GArray *edges; /* Each is an Edge. */
  InlayBoxTree *tree;
};

static void
add_edges (InlaySolid *solid, GArray *boxes, const GArray *contour, gboolean is_filled)
{
  gboolean is_anticlockwise = inlay_contour_signed_area (contour) > 0;
  gboolean is_first = TRUE;

  for (guint i = 0; i < contour->len; i++)
    {
      Edge edge = { inlay_contour_segment (contour, i), is_anticlockwise == is_filled ? 1 : -1,
                    is_first };
      InlayBounds box = inlay_segment_bounds (&edge.segment);

      if (inlay_segment_length (&edge.segment) == 0)
        continue;
      g_array_append_val (solid->edges, edge);
      g_array_append_val (boxes, box);
      is_first = FALSE;
    }
}

static InlaySolid *
solid_new (InlayShape *shape, gboolean is_outside)
{
  InlaySolid *solid = g_new (InlaySolid, 1);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));

  *solid = (InlaySolid){ inlay_shape_ref (shape), is_outside,
                         g_array_new (FALSE, FALSE, sizeof (Edge)) };
  add_edges (solid, boxes, shape->outline, !is_outside);
  for (guint i = 0; i < shape->holes->len; i++)
    add_edges (solid, boxes, shape->holes->pdata[i], is_outside);
  solid->tree = inlay_box_tree_new (boxes);
  return solid;
}

InlaySolid *
inlay_solid_new (InlayShape *shape)
{
  return solid_new (shape, FALSE);
}

InlaySolid *
inlay_solid_new_outside (InlayShape *shape)
{
  return solid_new (shape, TRUE);
}

void
inlay_solid_free (InlaySolid *solid)
{
  inlay_shape_unref (solid->shape);
  g_array_unref (solid->edges);
  inlay_box_tree_free (solid->tree);
  g_free (solid);
}

static const Edge *
edge_at (const InlaySolid *solid, guint index)
{
  return &g_array_index (solid->edges, Edge, index);
}

/* Tells whether the point is in the solid, and more than `depth` from its edge. */
static gboolean
holds (const InlaySolid *solid, InlayPoint point, double depth)
{
  const GArray *near = inlay_box_tree_find (solid->tree, (InlayBounds){ point, point }, depth);

  for (guint i = 0; i < near->len; i++)
    if (inlay_segment_point_distance (&edge_at (solid, g_array_index (near, guint, i))->segment,
                                      point)
        <= depth)
      return FALSE;
  return inlay_shape_contains (solid->shape, point) != solid->is_outside;
}

/* Tests the ends of a stretch of an edge, and a point just inside its middle. That last point
 * shows an overlap even where the two solids have the same edge. */
static gboolean
stretch_enters (const InlaySolid *own, const InlaySegment *stretch, double side,
                const InlaySolid *other)
{
  InlayPoint middle = inlay_segment_point (stretch, 0.5);
  double chord = inlay_point_distance (stretch->from, stretch->to);

  if (holds (other, stretch->from, 3 * DEPTH) || holds (other, stretch->to, 3 * DEPTH))
    return TRUE;
  if (chord == 0)
    return FALSE;

  /* In its middle an arc runs parallel to its chord. */
  double step = 2 * DEPTH * side / chord;
  InlayPoint inside = { middle.x - (stretch->to.y - stretch->from.y) * step,
                        middle.y + (stretch->to.x - stretch->from.x) * step };

  return holds (other, inside, DEPTH) && holds (own, inside, 0);
}

static int
compare_along (gconstpointer a, gconstpointer b, gpointer segment)
{
  InlayPoint start = ((const InlaySegment *) segment)->from;
  InlaySegment to_a = inlay_segment_between (segment, start, *(const InlayPoint *) a);
  InlaySegment to_b = inlay_segment_between (segment, start, *(const InlayPoint *) b);
  double difference = inlay_segment_length (&to_a) - inlay_segment_length (&to_b);

  return (difference > 0) - (difference < 0);
}

/* Splits the edge where it meets the other solid's edges, and tests each stretch. */
static gboolean
edge_enters (const InlaySolid *own, const Edge *edge, const InlaySolid *other)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (InlayPoint));
  InlayBounds box = inlay_segment_bounds (&edge->segment);
  InlayPoint from = edge->segment.from;

  const GArray *near = inlay_box_tree_find (other->tree, box, 3 * DEPTH);

  for (guint i = 0; i < near->len; i++)
    {
      const InlaySegment *theirs = &edge_at (other, g_array_index (near, guint, i))->segment;
      InlayPoint crossings[INLAY_MAX_CROSSINGS];

      g_array_append_vals (points, crossings,
                           inlay_segment_crossings (&edge->segment, theirs, crossings));
    }
  /* An edge that is far from the other solid's lies on the same side as the edge before it. */
  if (near->len == 0 && !edge->starts_contour)
    return FALSE;

  g_array_sort_with_data (points, compare_along, (gpointer) &edge->segment);
  g_array_append_val (points, edge->segment.to);
  for (guint i = 0; i < points->len; i++)
    {
      InlayPoint to = g_array_index (points, InlayPoint, i);
      InlaySegment stretch = inlay_segment_between (&edge->segment, from, to);

      if (stretch_enters (own, &stretch, edge->side, other))
        return TRUE;
      from = to;
    }
  return FALSE;
}

static gboolean
enters (const InlaySolid *own, const InlaySolid *other)
{
  for (guint i = 0; i < own->edges->len; i++)
    if (edge_enters (own, edge_at (own, i), other))
      return TRUE;
  return FALSE;
}

static gboolean
edges_are_near (const InlaySolid *a, const InlaySolid *b, double distance)
{
  for (guint i = 0; i < a->edges->len; i++)
    {
      const InlaySegment *segment = &edge_at (a, i)->segment;
      InlayBounds box = inlay_segment_bounds (segment);

      const GArray *near = inlay_box_tree_find (b->tree, box, distance);

      for (guint k = 0; k < near->len; k++)
        if (inlay_segment_distance (segment, &edge_at (b, g_array_index (near, guint, k))->segment,
                                    NULL)
            < distance)
          return TRUE;
    }
  return FALSE;
}

/* Where no edges meet, one point of each contour shows whether it lies in the other solid. */
static gboolean
contour_lies_in (const InlaySolid *own, const InlaySolid *other)
{
  for (guint i = 0; i < own->edges->len; i++)
    if (edge_at (own, i)->starts_contour && holds (other, edge_at (own, i)->segment.from, 0))
      return TRUE;
  return FALSE;
}

InlayClearance
inlay_solids_measure (const InlaySolid *a, const InlaySolid *b, double gap)
{
  gboolean may_touch = gap <= INLAY_SHAPE_TOLERANCE;

  if (!may_touch && !edges_are_near (a, b, gap - INLAY_SHAPE_TOLERANCE))
    return contour_lies_in (a, b) || contour_lies_in (b, a) ? INLAY_CLEARANCE_OVERLAP
                                                            : INLAY_CLEARANCE_KEPT;
  if (enters (a, b) || enters (b, a))
    return INLAY_CLEARANCE_OVERLAP;
  return may_touch ? INLAY_CLEARANCE_KEPT : INLAY_CLEARANCE_TOO_SMALL;
}
