/* The skyline of a sheet that is filled from x = 0. It consists of segments along y, each at one x.
 */

#pragma once

#include "published/rectangles.h"

typedef struct
{
  gint64 x, y, width;
} InlayDecoderSegment;

/* The segments are sorted by y, and neighbours never have the same x. */
typedef struct
{
  guint count;
  InlayDecoderSegment at[INLAY_PUBLISHED_MAX_PIECES + 1];
} InlayDecoderSkyline;

/* Makes the skyline of an empty sheet. */
void inlay_decoder_skyline_init (InlayDecoderSkyline *skyline, gint64 width);
/* Moves `width` of a segment forward by `length`, at its low end or its high end. Returns the y at
 * which that part starts. */
gint64 inlay_decoder_skyline_advance (InlayDecoderSkyline *skyline, guint index, gint64 length,
                                      gint64 width, gboolean at_high_end);
