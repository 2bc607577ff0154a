/* Fitting a name and a size into the room that a piece or an offcut has. */

#pragma once

#include "render/painter/painter.h"

typedef struct
{
  const char *name;   /* bold, and wrapped if need be; may be NULL */
  const char *detail; /* below or beside it; may be NULL */
  InlayColour colour;
  gboolean shortens; /* whether the name may lose its end */
} InlayCaption;

/* Paints it in the middle of the box, as large as fits and reading upward if it must. If it does
 * not fit at the style's least size, paints nothing and returns FALSE. */
gboolean inlay_paint_caption (InlayPainter *painter, InlayCaption caption, InlayBox box);

/* Whether any text at all could fit: ask before formatting some. */
gboolean inlay_caption_may_fit (const InlayPainter *painter, InlayBox box);
