#include "model/room.h"

#include "geometry/aabb.h"

/* Tells whether the rectangle finds a place at its x. The defects must be sorted by y. */
static gboolean
fits_at (const GArray *defects, const InlayRect *usable, InlayRect rect)
{
  for (guint i = 0; i < defects->len; i++)
    {
      InlayRect defect = inlay_aabb_to_rect (&g_array_index (defects, InlayAabb, i));

      if (inlay_rect_overlaps (&rect, &defect))
        rect.y = defect.y + defect.width;
    }
  return inlay_rect_contains (usable, &rect);
}

/* A piece that fits on a bar can be pushed left until it meets the trim or a defect. */
static gboolean
fits_bar (const InlayStock *bar, InlayLength length)
{
  InlayRect usable = inlay_stock_usable (bar);
  InlayLength x = usable.x;

  for (gboolean moved = TRUE; moved;)
    {
      moved = FALSE;
      for (guint i = 0; i < bar->defects->len; i++)
        {
          InlayRect defect = inlay_stock_defect (bar, i);

          if (x < defect.x + defect.length && defect.x < x + length)
            {
              x = defect.x + defect.length;
              moved = TRUE;
            }
        }
    }
  return x + length <= usable.x + usable.length;
}

/* A piece that fits can be pushed left until it meets the trim or a defect. */
gboolean
inlay_stock_has_room (const InlayStock *stock, InlayLength length, InlayLength width)
{
  InlayRect usable = inlay_stock_usable (stock);
  InlayRect rect = { usable.x, usable.y, length, width };

  if (stock->is_bar)
    return fits_bar (stock, length);
  if (!inlay_rect_contains (&usable, &rect))
    return FALSE;
  if (stock->defects->len == 0)
    return TRUE;

  g_autoptr (GArray) defects = g_array_new (FALSE, FALSE, sizeof (InlayAabb));

  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayAabb box = inlay_aabb_from_rect (g_array_index (stock->defects, InlayDefect, i).rect, 0);

      g_array_append_val (defects, box);
    }
  inlay_aabbs_sort ((InlayAabb *) defects->data, defects->len, INLAY_AXIS_Y);
  for (guint i = 0; !fits_at (defects, &usable, rect); i++)
    {
      if (i == defects->len)
        return FALSE;
      rect.x = g_array_index (defects, InlayAabb, i).high[INLAY_AXIS_X];
    }
  return TRUE;
}
