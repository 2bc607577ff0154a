/* The edges around each node are sorted by direction. Always taking the sharpest left turn then
 * leads anticlockwise around each face of the graph, and clockwise around its outside. */

#include "io/import/drawing/parts/join.h"

#include "io/import/drawing/parts/network.h"
#include "io/import/drawing/parts/overlap.h"

#define NONE G_MAXUINT
/* An edge's direction is taken this far from its node, which tells tangent edges apart. */
#define DIRECTION_DISTANCE (0.5 * INLAY_MILLIMETRE)
/* A hole that lines tie to its outline is found in the second pass, and an island in the third. */
#define N_PASSES 3

typedef struct
{
  guint node, end;
  double angle;
} Spoke;

/* A face is given by one of the ends that its walk leaves from. */
typedef struct
{
  guint start, component;
  double area;
} Face;

typedef struct
{
  InlayNetwork *network;
  guint *clockwise; /* This leads from an end to the next one around its node, or is NONE. */
  guint *faces;     /* This gives the index of the face on the left of each end. */
  guint *visits;    /* This is a node's place in the loop that is being followed, or NONE. */
  gboolean *used;   /* This tells of each edge whether it went into a figure. */
  InlayPartsTally *tally;
} Joiner;

static guint *
new_unset (guint n)
{
  guint *array = g_new (guint, n);

  for (guint i = 0; i < n; i++)
    array[i] = NONE;
  return array;
}

static int
compare_spokes (const void *a, const void *b)
{
  const Spoke *p = a, *q = b;

  if (p->node != q->node)
    return p->node < q->node ? -1 : 1;
  return (p->angle < q->angle) - (p->angle > q->angle);
}

/* Links the ends of the edges that are still there around their nodes. */
static void
link_ends (Joiner *joiner)
{
  const InlayNetwork *network = joiner->network;
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (Spoke));

  for (guint end = 0; end < network->n_ends; end++)
    {
      InlaySegment segment = inlay_network_segment (network, end);
      InlayPoint to = inlay_segment_point (
          &segment, fmin (1, DIRECTION_DISTANCE / inlay_segment_length (&segment)));
      Spoke spoke = { network->nodes[end], end,
                      atan2 (to.y - segment.from.y, to.x - segment.from.x) };

      joiner->clockwise[end] = joiner->faces[end] = NONE;
      if (network->copies[end / 2] > 0 && !joiner->used[end / 2])
        g_array_append_val (sorted, spoke);
    }
  g_array_sort (sorted, compare_spokes);
  for (guint i = 0, first = 0; i < sorted->len; i++)
    {
      const Spoke *spokes = &g_array_index (sorted, Spoke, 0);
      gboolean last = i + 1 == sorted->len || spokes[i + 1].node != spokes[i].node;

      joiner->clockwise[spokes[i].end] = spokes[last ? first : i + 1].end;
      first = last ? i + 1 : first;
    }
}

/* Appends the edge that leaves from `end`, without its last vertex unless `whole` is set. */
static void
append_edge (GArray *contour, const InlayNetwork *network, guint end, gboolean whole)
{
  GArray *own = inlay_network_figure (network, end)->path.mark.vertices;
  g_autoptr (GArray) vertices =
      end % 2 == 0 ? g_array_ref (own) : inlay_contour_reverse (own, FALSE);

  g_array_append_vals (contour, vertices->data, vertices->len - !whole);
}

/* Adds the figure that leaves from each of the ends in turn. Its longest edge gives its style. */
static void
add_figure (Joiner *joiner, const guint *ends, guint n, gboolean closed, GArray *figures)
{
  GArray *vertices = inlay_contour_new ();
  InlayFigure model = *inlay_network_figure (joiner->network, ends[0]);
  guint order = model.order;
  gboolean mixed = FALSE;
  double longest = 0;

  for (guint i = 0; i < n; i++)
    {
      const InlayFigure *figure = inlay_network_figure (joiner->network, ends[i]);
      double length = inlay_contour_length (figure->path.mark.vertices, FALSE);

      append_edge (vertices, joiner->network, ends[i], !closed && i + 1 == n);
      joiner->used[ends[i] / 2] = TRUE;
      mixed |= figure->path.style != model.path.style;
      order = MIN (order, figure->order);
      model = length > longest ? *figure : model;
      longest = fmax (longest, length);
    }
  model.order = order;
  joiner->tally->n_mixed += mixed;
  inlay_figures_add (figures, &model, vertices, closed);
}

/* Adds the simple loops of a face's walk, and counts them. A dead end is walked there and back, and
 * gives none. */
static guint
add_loops (Joiner *joiner, guint start, GArray *closed)
{
  const guint *nodes = joiner->network->nodes;
  g_autoptr (GArray) walk = g_array_new (FALSE, FALSE, sizeof (guint));
  guint end = start, n_before = closed->len;

  do
    {
      guint first;

      joiner->visits[nodes[end]] = walk->len;
      g_array_append_val (walk, end);
      first = joiner->visits[nodes[end ^ 1]];
      if (first != NONE)
        {
          const guint *loop = &g_array_index (walk, guint, first);
          guint n = walk->len - first;

          if (n != 2 || loop[0] != (loop[1] ^ 1))
            add_figure (joiner, loop, n, TRUE, closed);
          for (guint i = 0; i < n; i++)
            joiner->visits[nodes[loop[i]]] = NONE;
          g_array_set_size (walk, first);
        }
      end = joiner->clockwise[end ^ 1];
    }
  while (end != start);
  return closed->len - n_before;
}

static GArray *
trace_faces (Joiner *joiner)
{
  const InlayNetwork *network = joiner->network;
  g_autofree guint *components = g_memdup2 (network->nodes, network->n_ends * sizeof (guint));
  GArray *faces = g_array_new (FALSE, FALSE, sizeof (Face));

  for (guint end = 0; end < network->n_ends; end += 2)
    if (joiner->clockwise[end] != NONE)
      {
        guint root = inlay_set_root (components, end);

        components[root] = inlay_set_root (components, end + 1);
      }
  for (guint start = 0; start < network->n_ends; start++)
    if (joiner->clockwise[start] != NONE && joiner->faces[start] == NONE)
      {
        g_autoptr (GArray) contour = inlay_contour_new ();
        Face face = { start, inlay_set_root (components, start) };

        for (guint end = start; joiner->faces[end] == NONE; end = joiner->clockwise[end ^ 1])
          {
            joiner->faces[end] = faces->len;
            append_edge (contour, network, end, FALSE);
          }
        face.area = inlay_contour_signed_area (contour);
        g_array_append_val (faces, face);
      }
  return faces;
}

/* These describe a connected set of edges. */
typedef struct
{
  const Face *outside;
  guint n_inner;      /* This counts the edges between two inner faces. */
  guint n_inner_once; /* These of them were drawn only once. */
  guint n_outer_once;
} Component;

/* Tells whether any contour was found. */
static gboolean
add_contours (Joiner *joiner, GArray *closed)
{
  const InlayNetwork *network = joiner->network;
  g_autoptr (GArray) traced = trace_faces (joiner);
  g_autofree Component *components = g_new0 (Component, network->n_ends);
  const Face *faces = (const Face *) (gconstpointer) traced->data;
  guint n_found = 0;

  for (guint i = 0; i < traced->len; i++)
    {
      Component *component = &components[faces[i].component];

      if (component->outside == NULL || faces[i].area < component->outside->area)
        component->outside = &faces[i];
    }
  for (guint end = 0; end < network->n_ends; end += 2)
    if (joiner->faces[end] != joiner->faces[end + 1])
      {
        const Face *left = &faces[joiner->faces[end]], *right = &faces[joiner->faces[end + 1]];
        Component *component = &components[left->component];
        gboolean inner = left != component->outside && right != component->outside;

        g_array_index (network->figures, InlayFigure, end / 2).divides |= inner;
        component->n_inner += inner;
        *(inner ? &component->n_inner_once : &component->n_outer_once) +=
            network->copies[end / 2] == 1;
      }
  for (guint i = 0; i < traced->len; i++)
    {
      const Component *component = &components[faces[i].component];
      gboolean outside = &faces[i] == component->outside;
      /* Parts that were drawn side by side have each common edge twice, and the others once. */
      gboolean side_by_side =
          component->n_inner > 0 && component->n_inner_once == 0 && component->n_outer_once > 0;

      if (outside != side_by_side)
        n_found += add_loops (joiner, faces[i].start, closed);
    }
  return n_found > 0;
}

/* Returns the one other end at this end's node, if it is of the same style, or NONE. */
static guint
continuation (const Joiner *joiner, guint end)
{
  guint other = joiner->clockwise[end];

  return other != end && joiner->clockwise[other] == end
                 && inlay_network_figure (joiner->network, end)->path.style
                        == inlay_network_figure (joiner->network, other)->path.style
             ? other
             : NONE;
}

static void
add_chain (Joiner *joiner, guint start, GArray *open)
{
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint end = start; end != NONE && !joiner->used[end / 2];
       end = continuation (joiner, end ^ 1))
    {
      g_array_append_val (ends, end);
      joiner->used[end / 2] = TRUE;
    }
  if (ends->len > 0)
    add_figure (joiner, &g_array_index (ends, guint, 0), ends->len, FALSE, open);
}

GArray *
inlay_figures_join (const GArray *open, GArray *closed, InlayPartsTally *tally)
{
  g_autoptr (GArray) edges = inlay_figures_split_overlaps (open, tally);
  g_autoptr (InlayNetwork) network = inlay_network_new (edges, tally);
  g_autofree guint *clockwise = new_unset (network->n_ends);
  g_autofree guint *faces = new_unset (network->n_ends);
  g_autofree guint *visits = new_unset (network->n_ends);
  g_autofree gboolean *used = g_new0 (gboolean, edges->len);
  Joiner joiner = { network, clockwise, faces, visits, used, tally };
  GArray *rest = inlay_figures_new ();

  link_ends (&joiner);
  for (guint pass = 0; pass < N_PASSES && add_contours (&joiner, closed); pass++)
    link_ends (&joiner);
  for (guint end = 0; end < network->n_ends; end++)
    if (clockwise[end] != NONE && continuation (&joiner, end) == NONE)
      add_chain (&joiner, end, rest);
  /* Whatever is left has no free end. */
  for (guint end = 0; end < network->n_ends; end++)
    if (clockwise[end] != NONE)
      add_chain (&joiner, end, rest);
  return rest;
}
