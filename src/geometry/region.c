#include "geometry/region.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/maxima.h"

/* Corners count on past the last to the first. */
static InlayCorner
corner (const GArray *region, guint index)
{
  return g_array_index (region, InlayCorner, index % region->len);
}

/* 1 if the way from a over b to c turns left, -1 if right, and 0 if it is straight. Exact. */
static int
turn (InlayCorner a, InlayCorner b, InlayCorner c)
{
  __int128 cross = (__int128) (b.x - a.x) * (c.y - a.y) - (__int128) (b.y - a.y) * (c.x - a.x);

  return (cross > 0) - (cross < 0);
}

static gboolean
lies_on (InlayCorner point, InlayCorner a, InlayCorner b)
{
  return turn (a, b, point) == 0 && point.x >= MIN (a.x, b.x) && point.x <= MAX (a.x, b.x)
         && point.y >= MIN (a.y, b.y) && point.y <= MAX (a.y, b.y);
}

/* Edges that follow each other may share their corner, and no more. */
static gboolean
edges_clash (const GArray *region, guint first, guint second)
{
  InlayCorner a = corner (region, first);
  InlayCorner b = corner (region, first + 1);
  InlayCorner c = corner (region, second);
  InlayCorner d = corner (region, second + 1);

  if (second == first + 1)
    return lies_on (d, a, b) || lies_on (a, c, d);
  if (second + 1 == first + region->len)
    return lies_on (c, a, b) || lies_on (b, c, d);
  return (turn (a, b, c) * turn (a, b, d) < 0 && turn (c, d, a) * turn (c, d, b) < 0)
         || lies_on (a, c, d) || lies_on (b, c, d) || lies_on (c, a, b) || lies_on (d, a, b);
}

gboolean
inlay_region_validate (const GArray *region, GError **error)
{
  guint n = region->len;
  gboolean flat = TRUE;

  if (n < 3)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The region needs at least three corners"));
  if (n > INLAY_MAX_CORNERS)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The region is over the limit of %d corners"),
                       INLAY_MAX_CORNERS);

  for (guint i = 0; i < n; i++)
    {
      InlayCorner here = corner (region, i);
      InlayCorner next = corner (region, i + 1);

      if (here.x == next.x && here.y == next.y)
        return inlay_fail (error, INLAY_ERROR_INPUT,
                           _ ("Corners %u and %u of the region are in the same place"), i + 1,
                           (i + 1) % n + 1);
      flat = flat && turn (here, next, corner (region, i + 2)) == 0;
    }
  if (flat)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The region has no area"));

  for (guint i = 0; i < n; i++)
    for (guint j = i + 1; j < n; j++)
      if (edges_clash (region, i, j))
        return inlay_fail (error, INLAY_ERROR_INPUT,
                           _ ("The region crosses itself: edges %u and %u meet"), i + 1, j + 1);
  return TRUE;
}

gboolean
inlay_region_contains (const GArray *region, InlayPoint point)
{
  gboolean inside = FALSE;

  for (guint i = 0; i < region->len; i++)
    {
      InlayCorner a = corner (region, i);
      InlayCorner b = corner (region, i + 1);

      if ((a.y > point.y) != (b.y > point.y)
          && point.x < a.x + (point.y - a.y) * (b.x - a.x) / (b.y - a.y))
        inside = !inside;
    }
  return inside;
}

InlayRect
inlay_region_bounds (const GArray *region)
{
  if (region->len == 0)
    return (InlayRect){ 0 };

  InlayCorner low = corner (region, 0);
  InlayCorner high = low;

  for (guint i = 1; i < region->len; i++)
    {
      InlayCorner next = corner (region, i);

      low = (InlayCorner){ MIN (low.x, next.x), MIN (low.y, next.y) };
      high = (InlayCorner){ MAX (high.x, next.x), MAX (high.y, next.y) };
    }
  return (InlayRect){ low.x, low.y, high.x - low.x, high.y - low.y };
}

double
inlay_region_area (const GArray *region)
{
  __int128 twice = 0;

  for (guint i = 0; i < region->len; i++)
    {
      InlayCorner a = corner (region, i);
      InlayCorner b = corner (region, i + 1);

      twice += (__int128) a.x * b.y - (__int128) b.x * a.y;
    }
  return fabs ((double) twice) / 2;
}

double
inlay_region_edge_length (const GArray *region, guint edge)
{
  InlayCorner a = corner (region, edge);
  InlayCorner b = corner (region, edge + 1);

  return inlay_vector_length (b.x - a.x, b.y - a.y);
}

double
inlay_region_edge_distance (const GArray *region, guint edge, InlayPoint point)
{
  InlayCorner a = corner (region, edge);
  InlayCorner b = corner (region, edge + 1);
  InlayPoint run = { b.x - a.x, b.y - a.y };
  InlayPoint offset = { point.x - a.x, point.y - a.y };
  double square = run.x * run.x + run.y * run.y;
  double along = square > 0 ? (offset.x * run.x + offset.y * run.y) / square : 0;

  along = CLAMP (along, 0, 1);
  return inlay_vector_length (offset.x - along * run.x, offset.y - along * run.y);
}
