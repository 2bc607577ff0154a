#include "io/import/drawing/parts/overlap.h"

/* Two lines run along each other if they still touch this far from where one of them ends. */
#define PROBE_DISTANCE (1.0 * INLAY_MILLIMETRE)
/* Measuring a segment against two points takes about this many small steps. */
#define WORK_PER_SEGMENT 10
/* A split takes memory, and is counted as this much work so that the limit bounds that too. */
#define WORK_PER_SPLIT 400

typedef struct
{
  guint figure, segment;
} Place;

typedef struct
{
  Place place;
  double reach; /* This is the distance from the segment's start. */
  InlayPoint point;
} Split;

typedef struct
{
  const GArray *figures;
  GArray *places, *splits;
  InlayBoxTree *tree;
  InlayPartsTally *tally;
} Search;

static GArray *
vertices_of (const GArray *figures, guint index)
{
  return g_array_index (figures, InlayFigure, index).path.mark.vertices;
}

static gboolean
is_at (const GArray *vertices, guint index, InlayPoint point)
{
  const InlayVertex *vertex = inlay_contour_vertex (vertices, index);

  return inlay_point_distance ((InlayPoint){ vertex->x, vertex->y }, point) <= INLAY_DRAWING_GAP;
}

static void
find_splits (Search *search, guint figure, gboolean at_start)
{
  const GArray *own = vertices_of (search->figures, figure);
  guint index = at_start ? 0 : own->len - 2;
  InlaySegment last = inlay_contour_segment (own, index);
  double share = fmin (0.5, PROBE_DISTANCE / inlay_segment_length (&last));
  InlayPoint end = at_start ? last.from : last.to;
  InlayPoint probe = inlay_segment_point (&last, at_start ? share : 1 - share);
  const GArray *near = inlay_tally_find (search->tally, search->tree, (InlayBounds){ end, end },
                                         INLAY_DRAWING_TOUCH, WORK_PER_SEGMENT);

  for (guint i = 0; i < near->len; i++)
    {
      Split split = { g_array_index (search->places, Place, g_array_index (near, guint, i)) };
      const GArray *other = vertices_of (search->figures, split.place.figure);
      InlaySegment segment = inlay_contour_segment (other, split.place.segment);
      gboolean itself = split.place.figure == figure;

      if ((itself && split.place.segment == index)
          || (split.place.segment == 0 && is_at (other, 0, end))
          || (split.place.segment == other->len - 2 && is_at (other, other->len - 1, end))
          || inlay_point_distance (end, probe) <= INLAY_DRAWING_GAP
          || inlay_segment_point_distance (&segment, end) > INLAY_DRAWING_TOUCH
          || inlay_segment_point_distance (&segment, probe) > INLAY_DRAWING_TOUCH
          || !inlay_tally_spend (search->tally, WORK_PER_SPLIT))
        continue;
      split.point = inlay_segment_nearest (&segment, end);
      split.reach = inlay_point_distance (segment.from, split.point);
      g_array_append_val (search->splits, split);
    }
}

static int
compare_splits (const void *a, const void *b)
{
  const Split *p = a, *q = b;

  if (p->place.figure != q->place.figure)
    return p->place.figure < q->place.figure ? -1 : 1;
  if (p->place.segment != q->place.segment)
    return p->place.segment < q->place.segment ? -1 : 1;
  return (p->reach > q->reach) - (p->reach < q->reach);
}

/* Leads the chain, whose last vertex is on the segment, on to a later point of it. */
static void
extend (GArray *chain, const InlaySegment *segment, InlayPoint to)
{
  InlayVertex *last = inlay_contour_vertex (chain, chain->len - 1);

  if (last->x == to.x && last->y == to.y)
    return;
  last->bulge = inlay_segment_between (segment, (InlayPoint){ last->x, last->y }, to).bulge;
  inlay_contour_add (chain, to.x, to.y, 0);
}

static GArray *
start_chain (InlayPoint point)
{
  GArray *chain = inlay_contour_new ();

  inlay_contour_add (chain, point.x, point.y, 0);
  return chain;
}

/* Adds the stretches of one figure. `next` is the index of its first split, and is moved on. */
static void
add_stretches (const Search *search, guint index, guint *next, GArray *result)
{
  const InlayFigure *figure = &g_array_index (search->figures, InlayFigure, index);
  const GArray *vertices = figure->path.mark.vertices;
  g_autoptr (GArray) chain = start_chain (inlay_contour_segment (vertices, 0).from);

  for (guint i = 0; i + 1 < vertices->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (vertices, i);

      for (; *next < search->splits->len; ++*next)
        {
          const Split *split = &g_array_index (search->splits, Split, *next);

          if (split->place.figure != index || split->place.segment != i)
            break;
          if (chain->len == 1 && is_at (chain, 0, split->point))
            continue;
          extend (chain, &segment, split->point);
          inlay_figures_add (result, figure, chain, FALSE);
          chain = start_chain (split->point);
        }
      extend (chain, &segment, segment.to);
    }
  if (chain->len > 1)
    inlay_figures_add (result, figure, g_steal_pointer (&chain), FALSE);
}

GArray *
inlay_figures_split_overlaps (const GArray *figures, InlayPartsTally *tally)
{
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (Place));
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));
  g_autoptr (GArray) splits = g_array_new (FALSE, FALSE, sizeof (Split));
  g_autoptr (InlayBoxTree) tree = NULL;
  Search search = { figures, places, splits, .tally = tally };
  GArray *result = inlay_figures_new ();

  for (guint i = 0; i < figures->len; i++)
    for (guint k = 0; k + 1 < vertices_of (figures, i)->len; k++)
      {
        InlaySegment segment = inlay_contour_segment (vertices_of (figures, i), k);
        InlayBounds box = inlay_segment_bounds (&segment);
        Place place = { i, k };

        g_array_append_val (boxes, box);
        g_array_append_val (places, place);
      }
  search.tree = tree = inlay_box_tree_new (boxes);
  for (guint i = 0; i < 2 * figures->len; i++)
    find_splits (&search, i / 2, i % 2 == 0);
  g_array_sort (splits, compare_splits);
  for (guint i = 0, next = 0; i < figures->len; i++)
    add_stretches (&search, i, &next, result);
  return result;
}
