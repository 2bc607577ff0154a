#include "published/decoders/skyline.h"

#include <string.h>

void
inlay_decoder_skyline_init (InlayDecoderSkyline *skyline, gint64 width)
{
  skyline->count = 1;
  skyline->at[0] = (InlayDecoderSegment){ .width = width };
}

static void
join_if_level (InlayDecoderSkyline *skyline, guint low)
{
  InlayDecoderSegment *segment = &skyline->at[low];

  if (low + 1 >= skyline->count || segment[0].x != segment[1].x)
    return;
  segment[0].width += segment[1].width;
  skyline->count--;
  memmove (segment + 1, segment + 2, (skyline->count - low - 1) * sizeof *segment);
}

gint64
inlay_decoder_skyline_advance (InlayDecoderSkyline *skyline, guint index, gint64 length,
                               gint64 width, gboolean at_high_end)
{
  InlayDecoderSegment *segment = &skyline->at[index];
  gint64 y;

  if (width < segment->width)
    {
      memmove (segment + 1, segment, (skyline->count++ - index) * sizeof *segment);
      segment[0].width = at_high_end ? segment[0].width - width : width;
      segment[1].y += segment[0].width;
      segment[1].width -= segment[0].width;
      index += at_high_end;
    }
  y = skyline->at[index].y;
  skyline->at[index].x += length;
  join_if_level (skyline, index);
  if (index > 0)
    join_if_level (skyline, index - 1);
  return y;
}
