#include "puzzles/points/discs.h"

#include <math.h>
#include <string.h>

/* A disc may move by this share of its radius before the neighbour lists are rebuilt. More makes
 * the lists long, and less makes them short-lived. */
#define SLACK 0.3
/* The radius may grow by this share before the neighbour lists are rebuilt. */
#define GROWTH_SLACK 0.05

typedef struct
{
  guint16 disc, other; /* `other` is a second disc or an edge. */
} Contact;

struct InlayDiscs
{
  const InlayPolygon *polygon;
  double base_radius, pressure;
  double growth_scale; /* It evens out the stiffness of the radius and a centre. */
  InlayDiscsState state;
  guint64 work;

  /* These neighbour lists hold every contact that can occur while each disc stays within its
   * greatest shift of where it was listed, and the radius stays within its range. No disc can reach
   * an edge by such a shift, so each is still inside. */
  GArray *pairs, *walls;
  InlayPoint *listed_at;
  double *square_max_shifts;
  double min_radius, max_radius;

  guint *by_x; /* This lists the discs from left to right. */
  guint *near_edges;
};

InlayDiscs *
inlay_discs_new (const InlayPolygon *polygon)
{
  InlayDiscs *discs = g_new0 (InlayDiscs, 1);

  discs->polygon = polygon;
  discs->growth_scale = 0.5 / sqrt (polygon->n_points);
  discs->pairs = g_array_new (FALSE, FALSE, sizeof (Contact));
  discs->walls = g_array_new (FALSE, FALSE, sizeof (Contact));
  discs->listed_at = g_new0 (InlayPoint, polygon->n_points);
  discs->square_max_shifts = g_new0 (double, polygon->n_points);
  discs->by_x = g_new (guint, polygon->n_points);
  discs->near_edges = g_new (guint, polygon->n_edges);
  for (guint i = 0; i < polygon->n_points; i++)
    discs->by_x[i] = i;
  return discs;
}

void
inlay_discs_free (InlayDiscs *discs)
{
  g_array_unref (discs->pairs);
  g_array_unref (discs->walls);
  g_free (discs->listed_at);
  g_free (discs->square_max_shifts);
  g_free (discs->by_x);
  g_free (discs->near_edges);
  g_free (discs);
}

void
inlay_discs_set_pressure (InlayDiscs *discs, double radius, double pressure)
{
  discs->base_radius = radius;
  discs->pressure = pressure;
}

static gboolean
lists_are_valid (const InlayDiscs *discs, const InlayPoint *at, double radius)
{
  if (radius < discs->min_radius || radius > discs->max_radius)
    return FALSE;
  for (guint i = 0; i < discs->polygon->n_points; i++)
    if (inlay_point_square_distance (at[i], discs->listed_at[i]) >= discs->square_max_shifts[i])
      return FALSE;
  return TRUE;
}

static void
list_pairs (InlayDiscs *discs, const InlayPoint *at, double reach)
{
  guint n = discs->polygon->n_points;
  guint *by_x = discs->by_x;

  /* An insertion sort is quickest, as the order barely changes from one listing to the next. */
  for (guint i = 1; i < n; i++)
    {
      guint disc = by_x[i], j = i;

      for (; j > 0 && at[by_x[j - 1]].x > at[disc].x; j--)
        by_x[j] = by_x[j - 1];
      by_x[j] = disc;
    }

  g_array_set_size (discs->pairs, 0);
  for (guint i = 0; i < n; i++)
    for (guint j = i + 1; j < n && at[by_x[j]].x - at[by_x[i]].x < reach; j++, discs->work++)
      if (inlay_point_square_distance (at[by_x[i]], at[by_x[j]]) < reach * reach)
        {
          Contact pair = { by_x[i], by_x[j] };

          g_array_append_val (discs->pairs, pair);
        }
}

/* Rebuilds the neighbour lists. Returns FALSE if a centre is outside the polygon. */
static gboolean
list_contacts (InlayDiscs *discs, const InlayPoint *at, double radius)
{
  const InlayPolygon *polygon = discs->polygon;
  double slack = SLACK * radius;

  discs->work += polygon->n_points * (2 * polygon->n_chains + 8);
  for (guint i = 0; i < polygon->n_points; i++)
    if (!inlay_polygon_contains (polygon, at[i]))
      return FALSE;

  discs->min_radius = radius / 2;
  discs->max_radius = radius * (1 + GROWTH_SLACK);
  memcpy (discs->listed_at, at, polygon->n_points * sizeof (InlayPoint));
  g_array_set_size (discs->walls, 0);
  for (guint i = 0; i < polygon->n_points; i++)
    {
      guint n_near =
          inlay_polygon_edges_near (polygon, at[i], discs->max_radius + slack, discs->near_edges);
      double max_shift = n_near > 0 ? inlay_polygon_clearance (polygon, at[i], slack) : slack;

      discs->square_max_shifts[i] = max_shift * max_shift;
      for (guint e = 0; e < n_near; e++)
        {
          Contact wall = { i, discs->near_edges[e] };

          g_array_append_val (discs->walls, wall);
        }
    }
  list_pairs (discs, at, 2 * (discs->max_radius + slack));
  return TRUE;
}

/* Returns the overlap with something at `offset` that should be `reach` away, and writes the
 * gradient of its square. It has no branch, as whether two discs touch is hard to predict. */
static inline double
overlap_of (InlayPoint offset, double reach, InlayPoint *gradient)
{
  double distance = sqrt (inlay_point_square_length (offset)) + G_MINDOUBLE;
  double overlap = (reach - distance + fabs (reach - distance)) / 2;
  double factor = -2 * overlap / distance;

  *gradient = (InlayPoint){ factor * offset.x, factor * offset.y };
  return overlap;
}

double
inlay_discs_energy (gpointer data, const InlayPoint *at, InlayPoint *gradient)
{
  InlayDiscs *discs = data;
  guint n = discs->polygon->n_points;
  double growth = at[n].x * discs->growth_scale;
  double radius = discs->base_radius + growth;
  double squares = 0, resistance = 0;

  /* Twice the radius at which the discs' area is the region's is far from any minimum. */
  if (!(radius > 0 && radius * radius * n * G_PI < 4))
    return INFINITY;
  if (!lists_are_valid (discs, at, radius) && !list_contacts (discs, at, radius))
    return INFINITY;

  memset (gradient, 0, n * sizeof (InlayPoint));
  for (guint i = 0; i < discs->pairs->len; i++)
    {
      Contact pair = g_array_index (discs->pairs, Contact, i);
      InlayPoint offset = { at[pair.disc].x - at[pair.other].x,
                            at[pair.disc].y - at[pair.other].y };
      InlayPoint slope;
      double overlap = overlap_of (offset, 2 * radius, &slope);

      squares += overlap * overlap;
      resistance += 4 * overlap;
      gradient[pair.disc].x += slope.x;
      gradient[pair.disc].y += slope.y;
      gradient[pair.other].x -= slope.x;
      gradient[pair.other].y -= slope.y;
    }
  for (guint i = 0; i < discs->walls->len; i++)
    {
      Contact wall = g_array_index (discs->walls, Contact, i);
      InlayPoint offset =
          inlay_polygon_edge_offset (&discs->polygon->edges[wall.other], at[wall.disc]);
      InlayPoint slope;
      double overlap = overlap_of (offset, radius, &slope);

      squares += overlap * overlap;
      resistance += 2 * overlap;
      gradient[wall.disc].x += slope.x;
      gradient[wall.disc].y += slope.y;
    }
  gradient[n] = (InlayPoint){ (resistance - discs->pressure) * discs->growth_scale, 0 };

  discs->work += discs->pairs->len + discs->walls->len;
  discs->state = (InlayDiscsState){ radius, squares };
  return squares - discs->pressure * growth;
}

InlayDiscsState
inlay_discs_get_state (const InlayDiscs *discs)
{
  return discs->state;
}

guint64
inlay_discs_take_work (InlayDiscs *discs)
{
  guint64 work = discs->work;

  discs->work = 0;
  return work;
}
