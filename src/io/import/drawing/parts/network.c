#include "io/import/drawing/parts/network.h"

/* Closing a gap can show a doubled edge, and dropping that can show another gap. */
#define N_ROUNDS 3
/* Comparing two edges takes about this many small steps for each of their segments. */
#define WORK_PER_SEGMENT 30

/* Sorting these brings edges between the same nodes together. */
typedef struct
{
  guint low, high, edge;
} Link;

const InlayFigure *
inlay_network_figure (const InlayNetwork *network, guint end)
{
  return &g_array_index (network->figures, InlayFigure, end / 2);
}

InlaySegment
inlay_network_segment (const InlayNetwork *network, guint end)
{
  const GArray *vertices = inlay_network_figure (network, end)->path.mark.vertices;
  InlaySegment segment = inlay_contour_segment (vertices, end % 2 == 0 ? 0 : vertices->len - 2);

  return end % 2 == 0 ? segment : (InlaySegment){ segment.to, segment.from, -segment.bulge };
}

guint
inlay_set_root (guint *parents, guint item)
{
  while (parents[item] != item)
    item = parents[item] = parents[parents[item]];
  return item;
}

static const GArray *
edge_vertices (const InlayNetwork *network, guint edge)
{
  return inlay_network_figure (network, 2 * edge)->path.mark.vertices;
}

static InlayPoint
point_along (const GArray *vertices, double distance)
{
  for (guint i = 0;; i++)
    {
      InlaySegment segment = inlay_contour_segment (vertices, i);
      double length = inlay_segment_length (&segment);

      if (distance <= length || i + 2 == vertices->len)
        return inlay_segment_point (&segment, length > 0 ? fmin (1, distance / length) : 0);
      distance -= length;
    }
}

/* Tells whether two edges between the same nodes take the same way, in either direction. */
static gboolean
run_together (const GArray *a, const GArray *b)
{
  double length_a = inlay_contour_length (a, FALSE), length_b = inlay_contour_length (b, FALSE);
  gboolean forward = fabs (length_a - length_b) <= 2 * INLAY_DRAWING_GAP, backward = forward;

  for (guint i = 1; i < 6 && (forward || backward); i++)
    {
      InlayPoint point = point_along (a, length_a * i / 6);

      forward &=
          inlay_point_distance (point, point_along (b, length_b * i / 6)) <= INLAY_DRAWING_GAP;
      backward &= inlay_point_distance (point, point_along (b, length_b * (6 - i) / 6))
                  <= INLAY_DRAWING_GAP;
    }
  return forward || backward;
}

static int
compare_links (const void *a, const void *b)
{
  const Link *p = a, *q = b;

  if (p->low != q->low)
    return p->low < q->low ? -1 : 1;
  return (p->high > q->high) - (p->high < q->high);
}

static void
drop_doubles (InlayNetwork *network, InlayPartsTally *tally)
{
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (Link));

  for (guint end = 0; end < network->n_ends; end += 2)
    {
      guint a = network->nodes[end], b = network->nodes[end + 1];
      Link link = { MIN (a, b), MAX (a, b), end / 2 };

      if (a == b
          && inlay_contour_length (edge_vertices (network, link.edge), FALSE)
                 <= 2 * INLAY_DRAWING_GAP)
        network->copies[link.edge] = 0;
      if (network->copies[link.edge] > 0)
        g_array_append_val (sorted, link);
    }
  g_array_sort (sorted, compare_links);
  for (guint i = 0; i < sorted->len; i++)
    {
      const Link *links = &g_array_index (sorted, Link, 0);
      guint kept = links[i].edge;

      for (guint k = i + 1; k < sorted->len && network->copies[kept] > 0
                            && compare_links (&links[i], &links[k]) == 0;
           k++)
        {
          guint other = links[k].edge;
          const GArray *a = edge_vertices (network, kept), *b = edge_vertices (network, other);

          if (!inlay_tally_spend (tally, WORK_PER_SEGMENT * ((gint64) a->len + b->len)))
            return;
          if (network->copies[other] == 0 || !run_together (a, b)
              || inlay_network_figure (network, 2 * kept)->path.style
                     != inlay_network_figure (network, 2 * other)->path.style)
            continue;
          network->copies[kept] += network->copies[other];
          network->copies[other] = 0;
          tally->n_doubled++;
        }
    }
}

/* Returns the end that a loose one should be joined to, or that one itself. Another loose end is
 * preferred, since a gap has two. */
static guint
find_partner (const InlayNetwork *network, InlayBoxTree *tree, const guint *degrees, guint end,
              InlayPartsTally *tally)
{
  InlayPoint point = inlay_network_segment (network, end).from;
  const GArray *near =
      inlay_tally_find (tally, tree, (InlayBounds){ point, point }, INLAY_DRAWING_GAP, 4);
  gboolean tiny =
      inlay_contour_length (edge_vertices (network, end / 2), FALSE) <= 2 * INLAY_DRAWING_GAP;
  double least = INFINITY;
  guint best = end;

  for (guint i = 0; i < near->len; i++)
    {
      guint other = g_array_index (near, guint, i), node = network->nodes[other];
      double distance = inlay_point_distance (point, inlay_network_segment (network, other).from);
      double rank = distance + (degrees[node] == 1 ? 0 : INLAY_DRAWING_GAP);

      if (other != end && network->copies[other / 2] > 0
          && !(tiny && node == network->nodes[end ^ 1]) && distance <= INLAY_DRAWING_GAP + 1
          && rank < least)
        {
          least = rank;
          best = other;
        }
    }
  return best;
}

/* Tells whether any gap was closed. */
static gboolean
close_gaps (InlayNetwork *network, InlayBoxTree *tree, InlayPartsTally *tally)
{
  g_autofree guint *degrees = g_new0 (guint, network->n_ends);
  g_autofree guint *parents = g_memdup2 (network->nodes, network->n_ends * sizeof (guint));
  guint n_before = tally->n_gaps;

  for (guint end = 0; end < network->n_ends; end++)
    degrees[network->nodes[end]] += network->copies[end / 2] > 0;
  for (guint end = 0; end < network->n_ends; end++)
    if (network->copies[end / 2] > 0 && degrees[network->nodes[end]] == 1)
      {
        guint own = inlay_set_root (parents, end);
        guint other = inlay_set_root (parents, find_partner (network, tree, degrees, end, tally));

        parents[own] = other;
        tally->n_gaps += own != other;
      }
  for (guint end = 0; end < network->n_ends; end++)
    network->nodes[end] = inlay_set_root (parents, end);
  return tally->n_gaps > n_before;
}

static void
gather_ends (InlayNetwork *network, InlayBoxTree *tree, const GArray *boxes, InlayPartsTally *tally)
{
  for (guint end = 0; end < network->n_ends; end++)
    network->nodes[end] = G_MAXUINT;
  for (guint end = 0; end < network->n_ends; end++)
    if (network->nodes[end] == G_MAXUINT)
      {
        const GArray *near = inlay_tally_find (tally, tree, g_array_index (boxes, InlayBounds, end),
                                               INLAY_DRAWING_TOUCH, 1);

        network->nodes[end] = end;
        for (guint i = 0; i < near->len; i++)
          if (network->nodes[g_array_index (near, guint, i)] == G_MAXUINT)
            network->nodes[g_array_index (near, guint, i)] = end;
      }
}

InlayNetwork *
inlay_network_new (GArray *figures, InlayPartsTally *tally)
{
  InlayNetwork *network = g_new (InlayNetwork, 1);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));
  g_autoptr (InlayBoxTree) tree = NULL;

  *network = (InlayNetwork){ figures, 2 * figures->len, g_new (guint, 2 * (gsize) figures->len),
                             g_new (guint, figures->len) };
  for (guint end = 0; end < network->n_ends; end++)
    {
      InlayPoint point = inlay_network_segment (network, end).from;
      InlayBounds box = { point, point };

      g_array_append_val (boxes, box);
      network->copies[end / 2] = 1;
    }
  tree = inlay_box_tree_new (boxes);
  gather_ends (network, tree, boxes, tally);
  drop_doubles (network, tally);
  for (guint round = 0; round < N_ROUNDS && close_gaps (network, tree, tally); round++)
    drop_doubles (network, tally);
  return network;
}

void
inlay_network_free (InlayNetwork *network)
{
  g_free (network->nodes);
  g_free (network->copies);
  g_free (network);
}
