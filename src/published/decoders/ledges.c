#include "published/decoders/ledges.h"

#include <string.h>

void
inlay_ledges_init (InlayLedges *ledges, gint64 width)
{
  ledges->count = 1;
  ledges->at[0] = (InlayLedge){ .width = width };
}

static void
join_if_level (InlayLedges *ledges, guint low)
{
  InlayLedge *ledge = &ledges->at[low];

  if (low + 1 >= ledges->count || ledge[0].x != ledge[1].x)
    return;
  ledge[0].width += ledge[1].width;
  ledges->count--;
  memmove (ledge + 1, ledge + 2, (ledges->count - low - 1) * sizeof *ledge);
}

gint64
inlay_ledges_advance (InlayLedges *ledges, guint index, gint64 length, gint64 width,
                      gboolean at_high_end)
{
  InlayLedge *ledge = &ledges->at[index];
  gint64 y;

  if (width < ledge->width)
    {
      memmove (ledge + 1, ledge, (ledges->count++ - index) * sizeof *ledge);
      ledge[0].width = at_high_end ? ledge[0].width - width : width;
      ledge[1].y += ledge[0].width;
      ledge[1].width -= ledge[0].width;
      index += at_high_end;
    }
  y = ledges->at[index].y;
  ledges->at[index].x += length;
  join_if_level (ledges, index);
  if (index > 0)
    join_if_level (ledges, index - 1);
  return y;
}
