#include "pack/nest/polygons/figure.h"

#include "pack/nest/polygons/ring.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* A right angle stays one corner when it is grown, and anything sharper is bevelled. */
#define MITRE_LIMIT 1.5
/* A piece offers only its largest holes, since each one lengthens its no-fit polygons. */
#define MAX_HOLES 16
/* The simplification takes quadratic time, so a longer ring is thinned first. */
#define MAX_RING_CORNERS 4000
/* A ring that fails is tried this often, each time with finer arcs and a little more growth. */
#define MAX_TRIES 3
/* GEOS may miss the distance by this many nanometres, through rounding. */
#define MAX_GROWTH_ERROR 50.0

static GEOSGeometry *
to_polygon (GEOSContextHandle_t geos, const GArray *ring)
{
  GEOSCoordSequence *points = GEOSCoordSeq_create_r (geos, ring->len + 1, 2);
  GEOSGeometry *shell;

  for (guint i = 0; i <= ring->len; i++)
    {
      InlayPoint point = inlay_ring_point (ring, i % ring->len);

      GEOSCoordSeq_setXY_r (geos, points, i, point.x, point.y);
    }
  shell = GEOSGeom_createLinearRing_r (geos, points);
  return shell != NULL ? GEOSGeom_createPolygon_r (geos, shell, NULL, 0) : NULL;
}

static GArray *
to_ring (GEOSContextHandle_t geos, const GEOSGeometry *polygon, gboolean hole)
{
  const GEOSCoordSequence *points =
      GEOSGeom_getCoordSeq_r (geos, GEOSGetExteriorRing_r (geos, polygon));
  GArray *ring = g_array_new (FALSE, FALSE, sizeof (InlayPoint));
  guint n_points = 0;

  GEOSCoordSeq_getSize_r (geos, points, &n_points);
  for (guint i = 1; i < n_points; i++)
    {
      InlayPoint point;

      GEOSCoordSeq_getXY_r (geos, points, i, &point.x, &point.y);
      g_array_append_val (ring, point);
    }
  if ((inlay_ring_signed_area (ring) < 0) != hole)
    inlay_ring_reverse (ring);
  return ring;
}

/* GEOS 3.11 sometimes drops a part of a buffer, so its result is measured. */
static gboolean
has_grown (GEOSContextHandle_t geos, const GEOSGeometry *before, const GEOSGeometry *after,
           gboolean hole, double distance)
{
  const GEOSGeometry *edge = GEOSGetExteriorRing_r (geos, before);
  double gap = 0;

  return GEOSCovers_r (geos, hole ? before : after, hole ? after : before) == 1
         && GEOSDistance_r (geos, edge, GEOSGetExteriorRing_r (geos, after), &gap) == 1
         && gap >= distance - MAX_GROWTH_ERROR;
}

/* Adds the ring with its material grown by at least `distance`. A hole may split or vanish. */
static gboolean
add_buffer (GEOSContextHandle_t geos, GPtrArray *rings, const GArray *ring, gboolean hole,
            double distance, double excess)
{
  GEOSGeometry *before = ring->len >= 3 ? to_polygon (geos, ring) : NULL;
  GEOSGeometry *after = NULL;
  guint n_before = rings->len;
  gboolean sound = FALSE;

  if (before != NULL && GEOSisValid_r (geos, before) == 1)
    after = GEOSBufferWithStyle_r (geos, before, (hole ? -1 : 1) * (distance + excess), 1,
                                   GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE, MITRE_LIMIT);
  if (after != NULL)
    {
      int n_parts = GEOSisEmpty_r (geos, after) == 0 ? GEOSGetNumGeometries_r (geos, after) : 0;

      sound = hole || n_parts == 1;
      for (int i = 0; i < n_parts && sound; i++)
        {
          const GEOSGeometry *part = GEOSGetGeometryN_r (geos, after, i);

          sound = has_grown (geos, before, part, hole, distance);
          g_ptr_array_add (rings, to_ring (geos, part, hole));
        }
      GEOSGeom_destroy_r (geos, after);
    }
  if (before != NULL)
    GEOSGeom_destroy_r (geos, before);
  if (!sound)
    g_ptr_array_set_size (rings, (int) n_before);
  return sound;
}

/* Adds the ring with up to `distance` taken off its material. A buffer would not do, because it
 * pulls a sharp tip back by many times the distance. */
static gboolean
add_shrunk (GEOSContextHandle_t geos, GPtrArray *rings, const GArray *ring, double distance)
{
  g_autoptr (GArray) shrunk = inlay_ring_new_shrunk (ring, distance);
  GEOSGeometry *polygon = ring->len >= 3 ? to_polygon (geos, shrunk) : NULL;
  gboolean sound = polygon != NULL && GEOSisValid_r (geos, polygon) == 1;

  if (polygon != NULL)
    GEOSGeom_destroy_r (geos, polygon);
  if (sound)
    g_ptr_array_add (rings, g_steal_pointer (&shrunk));
  return sound;
}

/* Drops each corner that is within `spacing` of the last one kept. */
static void
thin (GArray *ring, double spacing)
{
  guint n_kept = 1;

  for (guint i = 1; i < ring->len; i++)
    if (inlay_point_distance (inlay_ring_point (ring, i), inlay_ring_point (ring, n_kept - 1))
        > spacing)
      g_array_index (ring, InlayPoint, n_kept++) = inlay_ring_point (ring, i);
  g_array_set_size (ring, n_kept);
}

static void
add_box (GPtrArray *rings, InlayBounds box, double distance)
{
  g_autoptr (GArray) contour = NULL;

  distance = fmax (distance, -fmin (box.high.x - box.low.x, box.high.y - box.low.y) / 4);
  contour = inlay_contour_new_rectangle (
      (InlayBounds){ { box.low.x - distance, box.low.y - distance },
                     { box.high.x + distance, box.high.y + distance } });
  g_ptr_array_add (rings, inlay_ring_new_covering (contour, FALSE, 1));
}

/* If the contour cannot be grown, an outline becomes its box and a hole is filled. */
static void
add_grown (GPtrArray *rings, const GArray *contour, gboolean hole, double distance,
           const InlayNestDetail *detail)
{
  GEOSContextHandle_t geos = GEOS_init_r ();
  double length = inlay_contour_length (contour, TRUE);
  double max_area = detail->added_share * fabs (inlay_contour_signed_area (contour));
  double tolerance = fmax (INLAY_NEST_SLACK, max_area / length / 8);
  guint first = rings->len;
  gboolean done = FALSE;

  for (guint attempt = 0; attempt < MAX_TRIES && !done; attempt++)
    {
      g_autoptr (GArray) ring = inlay_ring_new_covering (contour, hole, tolerance);
      double spacing = ring->len > MAX_RING_CORNERS ? length / MAX_RING_CORNERS : 0;

      if (spacing > 0)
        thin (ring, spacing);
      inlay_ring_simplify (ring, max_area / 4, 3 * detail->max_corners);
      if (attempt == 0 && distance + spacing <= 0)
        done = add_shrunk (geos, rings, ring, -(distance + spacing));
      else
        done = add_buffer (geos, rings, ring, hole, fmax (0, distance + spacing),
                           attempt * fmax (INLAY_NEST_SLACK, 0.02 * (distance + spacing)));
      tolerance /= 4;
    }
  GEOS_finish_r (geos);
  if (!done && !hole)
    add_box (rings, inlay_contour_bounds (contour, TRUE), distance);
  for (guint i = first; i < rings->len; i++)
    inlay_ring_simplify (rings->pdata[i], max_area * 3 / 4, detail->max_corners);
}

static InlayNestFigure *
figure_new (void)
{
  InlayNestFigure *figure = g_new0 (InlayNestFigure, 1);

  figure->solids = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  figure->holes = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  return figure;
}

static int
compare_larger_first (gconstpointer a, gconstpointer b)
{
  double first = fabs (inlay_contour_signed_area (*(GArray *const *) a));
  double second = fabs (inlay_contour_signed_area (*(GArray *const *) b));

  return (first < second) - (first > second);
}

InlayNestFigure *
inlay_nest_figure_new_piece (const InlayShape *shape, double distance,
                             const InlayNestDetail *detail)
{
  InlayNestFigure *figure = figure_new ();
  g_autoptr (GPtrArray) holes = g_ptr_array_new ();

  add_grown (figure->solids, shape->outline, FALSE, distance, detail);
  for (guint i = 0; i < shape->holes->len; i++)
    if (fabs (inlay_contour_signed_area (shape->holes->pdata[i])) >= detail->min_hole_area)
      g_ptr_array_add (holes, shape->holes->pdata[i]);
  g_ptr_array_sort (holes, compare_larger_first);
  for (guint i = 0; i < MIN (holes->len, MAX_HOLES); i++)
    add_grown (figure->holes, holes->pdata[i], TRUE, distance, detail);
  return figure;
}

InlayNestFigure *
inlay_nest_figure_new_border (const InlayShape *shape, double trim, const InlayBounds *defects,
                              guint n_defects, const InlayNestDetail *detail)
{
  InlayNestFigure *figure = figure_new ();

  for (guint i = 0; i < n_defects; i++)
    add_box (figure->solids, defects[i], -INLAY_NEST_SLACK);
  if (shape != NULL)
    {
      InlayNestDetail of_holes = *detail;

      /* A used sheet may have hundreds of holes, which share the corners that are allowed. */
      of_holes.max_corners =
          MAX (12, MIN (detail->max_corners, 4 * detail->max_corners / MAX (1, shape->holes->len)));
      figure->enclosed = TRUE;
      add_grown (figure->holes, shape->outline, TRUE, trim - INLAY_NEST_SLACK, detail);
      for (guint i = 0; i < shape->holes->len; i++)
        add_grown (figure->solids, shape->holes->pdata[i], FALSE, trim - INLAY_NEST_SLACK,
                   &of_holes);
    }
  return figure;
}

gboolean
inlay_nest_border_misses_box (const InlayNestFigure *border, InlayBounds box)
{
  gboolean misses = !border->enclosed;

  for (guint i = 0; i < border->holes->len && !misses; i++)
    misses = inlay_ring_misses_box (border->holes->pdata[i], TRUE, box);
  for (guint i = 0; i < border->solids->len && misses; i++)
    misses = inlay_ring_misses_box (border->solids->pdata[i], FALSE, box);
  return misses;
}

static void
add_transformed (GPtrArray *images, const GPtrArray *rings, const InlayTransform *transform)
{
  for (guint i = 0; i < rings->len; i++)
    {
      GArray *image = g_array_copy (rings->pdata[i]);

      for (guint k = 0; k < image->len; k++)
        g_array_index (image, InlayPoint, k) =
            inlay_transform_point (transform, inlay_ring_point (image, k));
      if (inlay_transform_mirrors (transform))
        inlay_ring_reverse (image);
      g_ptr_array_add (images, image);
    }
}

InlayNestFigure *
inlay_nest_figure_transform (const InlayNestFigure *figure, const InlayTransform *transform)
{
  InlayNestFigure *image = figure_new ();

  add_transformed (image->solids, figure->solids, transform);
  add_transformed (image->holes, figure->holes, transform);
  image->enclosed = figure->enclosed;
  return image;
}

void
inlay_nest_figure_free (InlayNestFigure *figure)
{
  g_ptr_array_unref (figure->solids);
  g_ptr_array_unref (figure->holes);
  g_free (figure);
}
