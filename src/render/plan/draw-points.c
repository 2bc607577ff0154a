#include "render/plan/draw-points.h"

#include <glib/gi18n.h>
#include <math.h>

#include "geometry/region.h"
#include "model/point-measures.h"
#include "render/painter/painter-private.h"
#include "render/plan/heat-map.h"

/* A drawing of fewer surface units than this is a thumbnail, and gets no heat map. */
#define MIN_HEAT_MAP_SIDE 160
/* Points are numbered if they lie at least this many line widths apart. */
#define MIN_NUMBERED_PITCH 48

/* The cache keeps the heat map or the radius, with the region and points that they were made
 * for. */
struct InlayPointsCache
{
  GArray *region, *points;
  InlayTheme theme;
  InlayPointsMeasure measure;
  double edge_weight, exponent;
  cairo_surface_t *heat_map;
  double radius;
};

static void
free_cache (gpointer data)
{
  InlayPointsCache *cache = data;

  g_array_unref (cache->region);
  g_array_unref (cache->points);
  g_clear_pointer (&cache->heat_map, cairo_surface_destroy);
  g_free (cache);
}

static gboolean
same_elements (const GArray *a, const GArray *b, gsize size)
{
  return a->len == b->len && memcmp (a->data, b->data, a->len * size) == 0;
}

static const InlayPointsCache *
measure (InlayPainter *painter, const InlayJob *job, const GArray *points)
{
  InlayPointsCache *cache = painter->points_cache;

  if (cache != NULL && cache->theme == painter->style.theme && cache->measure == job->points_measure
      && cache->edge_weight == job->edge_weight && cache->exponent == job->exponent
      && same_elements (cache->region, job->region, sizeof (InlayCorner))
      && same_elements (cache->points, points, sizeof (InlayPoint)))
    return cache;

  g_clear_pointer (&painter->points_cache, free_cache);
  cache = painter->points_cache = g_new0 (InlayPointsCache, 1);
  painter->free_points_cache = free_cache;
  cache->region = g_array_copy (job->region);
  cache->points = g_array_copy ((GArray *) points);
  cache->theme = painter->style.theme;
  cache->measure = job->points_measure;
  cache->edge_weight = job->edge_weight;
  cache->exponent = job->exponent;
  if (job->points_measure == INLAY_POINTS_SPACING)
    cache->radius = inlay_points_radius (job, points);
  else
    cache->heat_map = inlay_heat_map_new (job, points, cache->theme);
  return cache;
}

InlayRect
inlay_region_extent (const InlayJob *job)
{
  return job->region->len > 0 ? inlay_region_bounds (job->region) : (InlayRect){ 0 };
}

static void
draw_region (InlayPainter *painter, const InlayJob *job, cairo_surface_t *heat_map,
             const InlayView *view)
{
  const InlayStyle *style = inlay_painter_style (painter);
  guint n = job->region->len;
  g_autofree InlaySurfacePoint *corners = g_new (InlaySurfacePoint, n);

  for (guint i = 0; i < n; i++)
    {
      InlayCorner corner = g_array_index (job->region, InlayCorner, i);

      corners[i] =
          (InlaySurfacePoint){ inlay_view_x (view, corner.x), inlay_view_y (view, corner.y) };
    }
  if (heat_map != NULL)
    inlay_paint_image (painter, heat_map, inlay_view_box (view, inlay_region_extent (job)), corners,
                       n);
  inlay_paint_polygon (painter, corners, n, heat_map != NULL ? INLAY_NO_FILL : style->stock,
                       (InlayPen){ style->stock_edge, 2 * style->line_width });
}

/* Draws the number right of the point, unless it might meet the number of another point. */
static void
draw_number (InlayPainter *painter, const GArray *points, guint index, const InlayView *view,
             double dot)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayFont font = { style->min_text_size, style->ink, .anchor_y = 0.5 };
  const InlayPoint *all = &g_array_index (points, InlayPoint, 0), *point = &all[index];
  g_autofree char *number = g_strdup_printf ("%u", index + 1);
  double reach = inlay_text_width (painter, number, font) + 2.5 * dot;

  for (guint i = 0; i < points->len; i++)
    if (i != index && fabs (all[i].x - point->x) * view->scale < reach
        && fabs (all[i].y - point->y) * view->scale < inlay_font_height (font))
      return;
  inlay_paint_text (painter, number, inlay_view_x (view, point->x) + 1.5 * dot,
                    inlay_view_y (view, point->y), font);
}

void
inlay_draw_points (InlayPainter *painter, const InlayJob *job, const GArray *points,
                   const InlayView *view)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_view_box (view, inlay_region_extent (job));

  if (points->len == 0 || job->region->len < 3)
    {
      draw_region (painter, job, NULL, view);
      return;
    }

  gboolean bare = job->points_measure == INLAY_POINTS_POTENTIAL
                  && MAX (box.width, box.height) < MIN_HEAT_MAP_SIDE;
  const InlayPointsCache *measures =
      bare ? &(InlayPointsCache){ 0 } : measure (painter, job, points);
  double radius = measures->radius * view->scale;
  double pitch = sqrt (inlay_region_area (job->region) / points->len) * view->scale;
  double dot = CLAMP (pitch / (radius > 0 ? 20 : 12), style->line_width, 0.42 * style->text_size);
  InlayColour tint = inlay_style_piece_colour (style, 0);
  InlayPen rim = { inlay_colour_mix (tint, style->piece_ink, 0.45), style->line_width };
  InlayPen halo = { style->paper, measures->heat_map != NULL ? dot / 4 : 0 };

  draw_region (painter, job, measures->heat_map, view);
  for (guint i = 0; i < points->len; i++)
    {
      InlayPoint point = g_array_index (points, InlayPoint, i);
      InlaySurfacePoint centre = { inlay_view_x (view, point.x), inlay_view_y (view, point.y) };

      if (inlay_painter_keeps_groups (painter))
        {
          g_autofree char *id = g_strdup_printf ("point-%u", i + 1);
          g_autofree char *title = g_strdup_printf (_ ("Point %u"), i + 1);

          inlay_painter_begin_group (painter, id, title);
        }
      if (radius > dot)
        inlay_paint_circle (painter, centre, radius, tint, rim);
      inlay_paint_circle (painter, centre, dot, style->ink, halo);
      if (pitch > MIN_NUMBERED_PITCH * style->line_width)
        draw_number (painter, points, i, view, dot);
      inlay_painter_end_group (painter);
    }
}
