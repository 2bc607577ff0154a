#include "pack/nest/polygons/loops.h"

/* Ends that are nearer than this many nanometres are joined, and others get an edge between. */
#define MAX_JOIN_GAP 20.0
/* Edges that are within this many nanometres of each other coincide. */
#define MAX_DOUBLE_GAP 1.5

/* Gives every end a start of its own, so that a ray cannot slip between two edges. Near pairs are
 * joined first, lest an end without a partner takes another's. */
static void
close_loops (GArray *boundary)
{
  guint n = boundary->len, n_open = n, n_starts = n;
  g_autofree InlayPoint *starts = g_new (InlayPoint, n);
  g_autofree guint *open = g_new (guint, n);

  for (guint i = 0; i < n; i++)
    {
      starts[i] = g_array_index (boundary, InlayNestEdge, i).from;
      open[i] = i;
    }
  for (guint round = 0; n_open > 0; round++)
    for (guint i = n_open; i-- > 0;)
      {
        InlayNestEdge *edge = &g_array_index (boundary, InlayNestEdge, open[i]);
        double least = INFINITY;
        guint nearest = 0;

        for (guint k = 0; k < n_starts; k++)
          {
            double x = starts[k].x - edge->to.x, y = starts[k].y - edge->to.y;

            if (x * x + y * y < least)
              {
                least = x * x + y * y;
                nearest = k;
              }
          }
        if (sqrt (least) > ldexp (MAX_JOIN_GAP, 2 * (int) round))
          continue;
        if (round == 0)
          edge->to = starts[nearest];
        else
          {
            InlayNestEdge bridge = { edge->to, starts[nearest] };

            g_array_append_val (boundary, bridge);
          }
        starts[nearest] = starts[--n_starts];
        open[i] = open[--n_open];
      }
}

/* Coinciding edges of the convolution would each give the same part of the boundary, and cancel
 * out when crossings are counted. Cuts from the edge at `index` what an earlier one has. */
static void
cut_doubled (GArray *boundary, guint index)
{
  InlayNestEdge *edge = &g_array_index (boundary, InlayNestEdge, index);
  InlayPoint origin = edge->from;
  double end = inlay_point_distance (origin, edge->to), start = 0;
  double ux = (edge->to.x - origin.x) / end, uy = (edge->to.y - origin.y) / end;

  for (guint i = 0; i < index && start < end; i++)
    {
      InlayNestEdge other = g_array_index (boundary, InlayNestEdge, i);
      double ax = other.from.x - origin.x, ay = other.from.y - origin.y;
      double bx = other.to.x - origin.x, by = other.to.y - origin.y;
      double a = ux * ax + uy * ay, b = ux * bx + uy * by;
      double side_a = ux * ay - uy * ax, slope, low = MAX (a, start), high = MIN (b, end);

      if (high - low < INLAY_NEST_MIN_EDGE)
        continue;
      slope = (ux * by - uy * bx - side_a) / (b - a);
      if (fabs (side_a + slope * (low - a)) > MAX_DOUBLE_GAP
          || fabs (side_a + slope * (high - a)) > MAX_DOUBLE_GAP)
        continue;
      if (low - start < INLAY_NEST_MIN_EDGE)
        {
          start = high;
          continue;
        }
      if (end - high > INLAY_NEST_MIN_EDGE)
        {
          InlayNestEdge rest = { other.to, { origin.x + ux * end, origin.y + uy * end } };

          g_array_append_val (boundary, rest);
        }
      end = low;
    }
  g_array_index (boundary, InlayNestEdge, index) =
      (InlayNestEdge){ { origin.x + ux * start, origin.y + uy * start },
                       { origin.x + ux * end, origin.y + uy * end } };
}

static void
remove_doubled (GArray *boundary)
{
  for (guint i = 0; i < boundary->len;)
    {
      const InlayNestEdge *edge;

      cut_doubled (boundary, i);
      edge = &g_array_index (boundary, InlayNestEdge, i);
      if (inlay_point_distance (edge->from, edge->to) < INLAY_NEST_MIN_EDGE)
        g_array_remove_index_fast (boundary, i);
      else
        i++;
    }
}

void
inlay_nest_join_loops (GArray *boundary)
{
  remove_doubled (boundary);
  close_loops (boundary);
}
