#include "render/view.h"

InlayView
inlay_view_fit (InlayRect extent, InlayBox box)
{
  double scale = MIN (MAX (box.width, 1) / MAX (extent.length, 1),
                      MAX (box.height, 1) / MAX (extent.width, 1));

  return (InlayView){ box.x + box.width / 2 - (extent.x + extent.length / 2.0) * scale,
                      box.y + box.height / 2 + (extent.y + extent.width / 2.0) * scale, scale };
}

InlayBox
inlay_box_inset (InlayBox box, double margin)
{
  return (InlayBox){ box.x + margin, box.y + margin, box.width - 2 * margin,
                     box.height - 2 * margin };
}

InlayBox
inlay_box_intersect (InlayBox a, InlayBox b)
{
  double left = MAX (a.x, b.x), right = MIN (a.x + a.width, b.x + b.width);
  double top = MAX (a.y, b.y), bottom = MIN (a.y + a.height, b.y + b.height);

  return (InlayBox){ left, top, MAX (right - left, 0), MAX (bottom - top, 0) };
}

gboolean
inlay_box_overlaps (InlayBox a, InlayBox b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
