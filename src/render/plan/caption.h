/* Fits a name and a size into a piece or an offcut. */

#pragma once

#include "render/painter/painter.h"

typedef struct
{
  const char *name;   /* bold, and wrapped if need be; may be NULL */
  const char *detail; /* below or beside it; may be NULL */
  InlayColour colour;
} InlayCaption;

/* Paints the caption in the middle of the box, as large as fits and turned if need be. If it does
 * not fit at the style's least size, this paints nothing and returns FALSE. */
gboolean inlay_paint_caption (InlayPainter *painter, InlayCaption caption, InlayBox box);

/* Tells whether any text could fit, so that a caller need not format it in vain. */
gboolean inlay_caption_may_fit (const InlayPainter *painter, InlayBox box);
