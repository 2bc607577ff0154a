#include "puzzles/points/moves.h"

#include <math.h>
#include <stdlib.h>

#include "puzzles/points/measure.h"

/* The best of this many places keeps a scattered point away from the edges and its neighbours. */
#define SCATTER_TRIES 4
/* The search for a hole tries up to this many places for each point. */
#define HOLE_TRIES_PER_POINT 3
/* More tries would take longer than the descent that follows. */
#define MAX_HOLE_TRIES 1500
/* Only this many points are compared to find a crowded one, as moving the most crowded is not
 * always best. */
#define CROWDING_TRIES 3
/* A shake moves the points by at least this share of the gap between neighbours, or they fall back.
 */
#define MIN_SHAKE 0.05
/* A shake by a greater share of the gap would keep little of the layout. */
#define MAX_SHAKE 0.35
/* A lattice's rows may be this far from equilateral, as the best packings are often squeezed. */
#define LATTICE_STRETCH 0.15
/* This many bisections find a lattice's gap closely enough for the descent. */
#define LATTICE_BISECTIONS 12
/* A lattice with more places than this for each point is too slow to test. That happens where the
 * region fills little of its bounding box. */
#define LATTICE_PLACES_PER_POINT 24

/* Returns how crowded the place `probe` is. A lower value means a better place. */
static double
crowding (const InlayPolygon *polygon, const InlayPoint *points, guint n_points, guint excluded,
          InlayPoint probe)
{
  if (polygon->measure == INLAY_POINTS_POTENTIAL)
    return inlay_polygon_potential_at (polygon, points, n_points, excluded, probe);
  return -inlay_polygon_free_radius_at (polygon, points, n_points, excluded, probe);
}

void
inlay_points_scatter (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points)
{
  for (guint i = 0; i < polygon->n_points; i++)
    {
      double max = -1;

      for (guint try = 0; try < SCATTER_TRIES; try++)
        {
          InlayPoint place = inlay_polygon_sample (polygon, random);
          double room = inlay_polygon_free_radius_at (polygon, points, i, i, place);

          if (room > max)
            {
              max = room;
              points[i] = place;
            }
        }
    }
}

typedef struct
{
  InlayPoint origin;    /* This is a corner of the region. */
  InlayPoint along;     /* This unit vector follows the edge from that corner. */
  InlayPoint low, high; /* These bound the region in the lattice's frame. */
  double row_ratio, phase;
} Lattice;

static Lattice
choose_lattice (const InlayPolygon *polygon, InlayRandom *random)
{
  const InlayPolygonEdge *edge = &polygon->edges[inlay_random_below (random, polygon->n_edges)];
  double inverse_length = sqrt (edge->inverse_square_length);
  Lattice lattice = {
    .origin = edge->from,
    .along = { edge->along.x * inverse_length, edge->along.y * inverse_length },
  };

  lattice.row_ratio = sqrt (0.75) * (1 + LATTICE_STRETCH * (2 * inlay_random_unit (random) - 1));
  lattice.phase = inlay_random_below (random, 2) / 2.0;
  for (guint i = 0; i < polygon->n_edges; i++)
    {
      double x = polygon->edges[i].from.x - lattice.origin.x;
      double y = polygon->edges[i].from.y - lattice.origin.y;
      double u = x * lattice.along.x + y * lattice.along.y;
      double v = y * lattice.along.x - x * lattice.along.y;

      lattice.low = (InlayPoint){ MIN (lattice.low.x, u), MIN (lattice.low.y, v) };
      lattice.high = (InlayPoint){ MAX (lattice.high.x, u), MAX (lattice.high.y, v) };
    }
  return lattice;
}

/* Lists the places with room for nearly a whole disc. Returns FALSE if there are too many to test.
 */
static gboolean
list_places (const InlayPolygon *polygon, const Lattice *lattice, double gap, GArray *places)
{
  double row_gap = gap * lattice->row_ratio, margin = 0.4 * gap;
  double n_rows = ceil ((lattice->high.y - lattice->low.y) / row_gap);
  double n_columns = ceil ((lattice->high.x - lattice->low.x) / gap);

  g_array_set_size (places, 0);
  if (n_rows * n_columns > LATTICE_PLACES_PER_POINT * polygon->n_points)
    return FALSE;
  for (guint row = 0; row < n_rows; row++)
    for (guint column = 0; column < n_columns; column++)
      {
        double u = lattice->low.x + gap * (column + 0.5 + fmod (row / 2.0 + lattice->phase, 1));
        double v = lattice->low.y + gap / 2 + row * row_gap;
        InlayPoint place = { lattice->origin.x + u * lattice->along.x - v * lattice->along.y,
                             lattice->origin.y + u * lattice->along.y + v * lattice->along.x };

        if (inlay_polygon_contains (polygon, place)
            && inlay_polygon_clearance (polygon, place, margin) >= margin)
          g_array_append_val (places, place);
      }
  return TRUE;
}

gboolean
inlay_points_lay_lattice (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points)
{
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (InlayPoint));
  Lattice lattice = choose_lattice (polygon, random);
  double wide = 1.1 / sqrt (polygon->n_points * lattice.row_ratio), narrow = wide / 2;

  for (guint i = 0; i < LATTICE_BISECTIONS; i++)
    {
      double gap = (narrow + wide) / 2;

      if (!list_places (polygon, &lattice, gap, places))
        return FALSE;
      *(places->len >= polygon->n_points ? &narrow : &wide) = gap;
    }
  if (!list_places (polygon, &lattice, narrow, places) || places->len < polygon->n_points)
    return FALSE;

  while (places->len > polygon->n_points)
    g_array_remove_index_fast (places, inlay_random_below (random, places->len));
  for (guint i = 0; i < polygon->n_points; i++)
    points[i] = g_array_index (places, InlayPoint, i);
  return TRUE;
}

static guint
choose_crowded (const InlayPolygon *polygon, InlayRandom *random, const InlayPoint *points)
{
  double max = -INFINITY;
  guint crowded = 0;

  for (guint try = 0; try < CROWDING_TRIES; try++)
    {
      guint i = inlay_random_below (random, polygon->n_points);
      double value = crowding (polygon, points, polygon->n_points, i, points[i]);

      if (value > max)
        {
          max = value;
          crowded = i;
        }
    }
  return crowded;
}

void
inlay_points_relocate (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points)
{
  guint n = polygon->n_points;
  guint max_tries = MIN (HOLE_TRIES_PER_POINT * n, MAX_HOLE_TRIES);
  guint n_tries = 2 + inlay_random_below (random, max_tries);
  guint moved = choose_crowded (polygon, random, points);
  InlayPoint hole = points[moved];
  double min = INFINITY;

  /* The point still counts, or its own place would be the largest hole. */
  for (guint try = 0; try < n_tries; try++)
    {
      InlayPoint place = inlay_polygon_sample (polygon, random);
      double value = crowding (polygon, points, n, n, place);

      if (value < min)
        {
          min = value;
          hole = place;
        }
    }
  points[moved] = hole;
}

void
inlay_points_shake (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points)
{
  double share = MIN_SHAKE + (MAX_SHAKE - MIN_SHAKE) * inlay_random_unit (random);
  double deviation = share / sqrt (polygon->n_points);

  for (guint i = 0; i < polygon->n_points; i++)
    {
      InlayPoint place = points[i];

      place.x += deviation * inlay_random_normal (random);
      place.y += deviation * inlay_random_normal (random);
      if (inlay_polygon_contains (polygon, place))
        points[i] = place;
    }
}

static int
compare_along (gconstpointer a, gconstpointer b, gpointer data)
{
  const InlayPoint *first = a, *second = b, *direction = data;
  double from = first->x * direction->x + first->y * direction->y;
  double to = second->x * direction->x + second->y * direction->y;

  return (from > to) - (from < to);
}

void
inlay_points_splice (const InlayPolygon *polygon, InlayRandom *random, const InlayPoint *father,
                     InlayPoint *points)
{
  guint n = polygon->n_points;
  g_autofree InlayPoint *donor = inlay_polygon_copy_points (polygon, father);
  guint n_taken = n / 4 + inlay_random_below (random, n / 2 + 1);
  InlayPoint direction;

  direction.x = inlay_random_normal (random);
  direction.y = inlay_random_normal (random);
  g_qsort_with_data (points, (int) n, sizeof (InlayPoint), compare_along, &direction);
  g_qsort_with_data (donor, (int) n, sizeof (InlayPoint), compare_along, &direction);
  for (guint i = 0; i < n_taken; i++)
    points[i] = donor[i];
}
