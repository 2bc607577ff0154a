#include "geometry/rect.h"

double
inlay_rect_area (const InlayRect *rect)
{
  return (double) rect->length * (double) rect->width;
}

gboolean
inlay_rect_overlaps (const InlayRect *a, const InlayRect *b)
{
  return a->x < b->x + b->length && b->x < a->x + a->length && a->y < b->y + b->width
         && b->y < a->y + a->width;
}

gboolean
inlay_rect_contains (const InlayRect *outer, const InlayRect *inner)
{
  return inner->x >= outer->x && inner->x + inner->length <= outer->x + outer->length
         && inner->y >= outer->y && inner->y + inner->width <= outer->y + outer->width;
}
