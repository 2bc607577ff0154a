#include "pack/nest/polygons/convolution.h"

#include "pack/common/avx2.h"
#include "pack/nest/polygons/ring.h"

/* The winding number is read this many nanometres beside an edge. That is far above the rounding
 * error and far below the slack, so collinear edges need no special care. */
#define SIDE_STEP 0.731

typedef struct
{
  double along;
  int change;
} Crossing;

#define PACK_SIZE 4
typedef double Doubles __attribute__ ((vector_size (PACK_SIZE * sizeof (double))));
typedef gint64 Masks __attribute__ ((vector_size (PACK_SIZE * sizeof (double))));

/* Four edges, laid out for vector instructions. */
typedef struct
{
  Doubles from_x, from_y, to_x, to_y;
} Pack;

/* A stretch of a line. `level` is measured across its direction, and `start` along it. */
typedef struct
{
  InlayPoint direction;
  double level, start, length;
} Line;

/* The edges that come from convex corners are kept apart, since only they can be on the
 * boundary. */
typedef struct
{
  GArray *convex, *concave;
} Convolution;

/* Returns each edge's direction as a number from 0 to 4 that grows with its angle. */
static double *
find_directions (const GArray *ring)
{
  double *directions = g_new (double, ring->len);

  for (guint i = 0; i < ring->len; i++)
    {
      InlayPoint from = inlay_ring_point (ring, i);
      InlayPoint to = inlay_ring_point (ring, (i + 1) % ring->len);
      double x = to.x - from.x, y = to.y - from.y;
      double share = x / fmax (fabs (x) + fabs (y), G_MINDOUBLE);

      directions[i] = y >= 0 ? 1 - share : 3 + share;
    }
  return directions;
}

/* Adds each edge of `edges` at each corner of `corners` that turns through its direction. Equal
 * directions are ordered by `ties_first`, which must differ between a pair's two calls. */
static void
add_edges (Convolution *convolution, const GArray *edges, const double *edge_directions,
           const GArray *corners, const double *corner_directions, gboolean ties_first)
{
  for (guint k = 0; k < corners->len; k++)
    {
      InlayPoint corner = inlay_ring_point (corners, k);
      double in = corner_directions[(k + corners->len - 1) % corners->len];
      double out = corner_directions[k];
      double low = MIN (in, out), high = MAX (in, out);
      gboolean wraps = high - low > 2;
      gboolean convex = (out > in) != wraps;

      for (guint i = 0; i < edges->len; i++)
        {
          double direction = edge_directions[i];
          gboolean between = ties_first ? direction > low && direction <= high
                                        : direction >= low && direction < high;
          InlayPoint a, b;
          InlayNestEdge edge;

          if (between == wraps)
            continue;
          a = inlay_ring_point (edges, convex ? i : (i + 1) % edges->len);
          b = inlay_ring_point (edges, convex ? (i + 1) % edges->len : i);
          edge = (InlayNestEdge){ { a.x + corner.x, a.y + corner.y },
                                  { b.x + corner.x, b.y + corner.y } };
          g_array_append_val (convex ? convolution->convex : convolution->concave, edge);
        }
    }
}

static void
convolve (Convolution *convolution, const GArray *a, const GArray *b)
{
  g_autofree double *of_a = find_directions (a);
  g_autofree double *of_b = find_directions (b);

  add_edges (convolution, a, of_a, b, of_b, TRUE);
  add_edges (convolution, b, of_b, a, of_a, FALSE);
}

/* A hole's convolution winds -1 times around the places where the solid is inside it. It would do
 * the same where the solid covers the hole, which the test of their areas rules out. */
static void
convolve_holes (Convolution *convolution, const GPtrArray *holes, const GArray *solid)
{
  InlayBounds inner = inlay_ring_bounds (solid);
  double area = inlay_ring_signed_area (solid);

  for (guint i = 0; i < holes->len; i++)
    {
      InlayBounds outer = inlay_ring_bounds (holes->pdata[i]);

      if (-inlay_ring_signed_area (holes->pdata[i]) > area
          && outer.high.x - outer.low.x > inner.high.x - inner.low.x
          && outer.high.y - outer.low.y > inner.high.y - inner.low.y)
        convolve (convolution, holes->pdata[i], solid);
    }
}

static Pack *
pack_edges (const GArray *edges, guint n_packs)
{
  Pack *packs = g_aligned_alloc0 (MAX (1, n_packs), sizeof (Pack), sizeof (Doubles));

  for (guint i = 0; i < edges->len; i++)
    {
      const InlayNestEdge *edge = &g_array_index (edges, InlayNestEdge, i);

      packs[i / PACK_SIZE].from_x[i % PACK_SIZE] = edge->from.x;
      packs[i / PACK_SIZE].from_y[i % PACK_SIZE] = edge->from.y;
      packs[i / PACK_SIZE].to_x[i % PACK_SIZE] = edge->to.x;
      packs[i / PACK_SIZE].to_y[i % PACK_SIZE] = edge->to.y;
    }
  return packs;
}

/* Follows the line beside an edge. Returns the winding number at the edge's start, and lists the
 * crossings along it in no order. It is compiled once for AVX2 and once for any processor. */
G_ALWAYS_INLINE static inline int
find_crossings (const Pack *packs, guint n_packs, const Line *line, Crossing *crossings,
                guint *n_crossings)
{
  double ux = line->direction.x, uy = line->direction.y, start = line->start;
  double level = line->level, end = line->start + line->length;
  Masks winding = { 0 };
  int rest = 0;

  for (const Pack *pack = packs; pack < packs + n_packs; pack++)
    {
      Doubles side_a = ux * pack->from_y - uy * pack->from_x - level;
      Doubles side_b = ux * pack->to_y - uy * pack->to_x - level;
      Doubles a = ux * pack->from_x + uy * pack->from_y, b = ux * pack->to_x + uy * pack->to_y;
      Masks changes = (side_b > 0) - (side_a > 0), before = (a <= start) & (b <= start);
      Masks near = changes & ~before & ((a < end) | (b < end));

      winding += changes & before;
      if ((near[0] | near[1] | near[2] | near[3]) == 0)
        continue;
      for (guint k = 0; k < PACK_SIZE; k++)
        if (near[k] != 0)
          {
            double along = a[k] + side_a[k] / (side_a[k] - side_b[k]) * (b[k] - a[k]) - start;

            crossings[*n_crossings] = (Crossing){ along, (int) near[k] };
            *n_crossings += (along > 0) & (along < line->length);
            rest += along <= 0 ? (int) near[k] : 0;
          }
    }
  return rest + (int) (winding[0] + winding[1] + winding[2] + winding[3]);
}

INLAY_AVX2 static int
find_crossings_avx2 (const Pack *packs, guint n_packs, const Line *line, Crossing *crossings,
                     guint *n_crossings)
{
  return find_crossings (packs, n_packs, line, crossings, n_crossings);
}

static void
sort_crossings (Crossing *crossings, guint n_crossings)
{
  for (guint i = 1; i < n_crossings; i++)
    {
      Crossing crossing = crossings[i];
      guint at = i;

      for (; at > 0 && crossings[at - 1].along > crossing.along; at--)
        crossings[at] = crossings[at - 1];
      crossings[at] = crossing;
    }
}

/* Adds the parts of the edge that have winding number 0 on their right. `crossings` has room for
 * one more than there are edges. */
static void
add_boundary_parts (GArray *boundary, InlayNestEdge edge, const Pack *packs, guint n_packs,
                    int winding, Crossing *crossings, gboolean avx2)
{
  double dx = edge.to.x - edge.from.x, dy = edge.to.y - edge.from.y;
  double length = sqrt (dx * dx + dy * dy), ux = dx / length, uy = dy / length;
  Line line = { { ux, uy },
                ux * edge.from.y - uy * edge.from.x - SIDE_STEP,
                ux * edge.from.x + uy * edge.from.y,
                length };
  double start = 0;
  guint n_crossings = 0;
  int lowest;

  if (length == 0)
    return;
  lowest = winding += avx2 ? find_crossings_avx2 (packs, n_packs, &line, crossings, &n_crossings)
                           : find_crossings (packs, n_packs, &line, crossings, &n_crossings);
  for (guint i = 0; i < n_crossings; i++)
    lowest += MIN (0, crossings[i].change);
  if (lowest > 0)
    return;
  sort_crossings (crossings, n_crossings);
  crossings[n_crossings++] = (Crossing){ length, 0 };
  for (guint i = 0; i < n_crossings; i++)
    {
      double end = crossings[i].along;

      if (winding == 0 && end - start > INLAY_NEST_MIN_EDGE)
        {
          InlayNestEdge part = { { edge.from.x + ux * start, edge.from.y + uy * start },
                                 { edge.from.x + ux * end, edge.from.y + uy * end } };

          g_array_append_val (boundary, part);
        }
      winding += crossings[i].change;
      start = end;
    }
}

GArray *
inlay_nest_minkowski_sum (const InlayNestFigure *figure, const InlayNestFigure *piece,
                          gboolean avx2, guint64 *work)
{
  g_autoptr (GArray) all = g_array_sized_new (FALSE, FALSE, sizeof (InlayNestEdge), 256);
  g_autoptr (GArray) concave = g_array_sized_new (FALSE, FALSE, sizeof (InlayNestEdge), 128);
  GArray *boundary = g_array_sized_new (FALSE, FALSE, sizeof (InlayNestEdge), 64);
  Convolution convolution = { all, concave };
  g_autofree Crossing *crossings = NULL;
  guint n_convex, n_packs;
  Pack *packs;

  for (guint i = 0; i < figure->solids->len; i++)
    {
      convolve (&convolution, figure->solids->pdata[i], piece->solids->pdata[0]);
      convolve_holes (&convolution, piece->holes, figure->solids->pdata[i]);
    }
  convolve_holes (&convolution, figure->holes, piece->solids->pdata[0]);
  n_convex = all->len;
  g_array_append_vals (all, concave->data, concave->len);
  crossings = g_new (Crossing, all->len + 1);
  n_packs = (all->len + PACK_SIZE - 1) / PACK_SIZE;
  packs = pack_edges (all, n_packs);
  for (guint i = 0; i < n_convex; i++)
    add_boundary_parts (boundary, g_array_index (all, InlayNestEdge, i), packs, n_packs,
                        figure->enclosed ? 1 : 0, crossings, avx2);
  g_aligned_free (packs);
  inlay_nest_join_loops (boundary);
  *work += 5000 + (guint64) all->len * (100 + n_convex / 2)
           + 3 * (guint64) boundary->len * boundary->len;
  return boundary;
}
