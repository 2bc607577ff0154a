/* A tag is a few words on a coloured background with round ends. */

#pragma once

#include "render/painter/painter.h"

typedef enum
{
  INLAY_TAG_COUNT,   /* The tag gives a number of copies. */
  INLAY_TAG_REASON,  /* The tag says why a piece is not placed. */
  INLAY_TAG_MEASURE, /* The tag gives a drag's status, and is kept in view. */
  INLAY_TAG_REFUSAL, /* The tag says why a drop is invalid, and is kept in view. */
} InlayCanvasTagKind;

InlayFont inlay_tag_font (const InlayPainter *painter, InlayCanvasTagKind kind);
/* Draws a tag and returns its box. The anchors say which part of it lies at the point, as those of
 * a font do. */
InlayBox inlay_draw_tag (InlayPainter *painter, const char *text, InlayCanvasTagKind kind,
                         InlaySurfacePoint point, double anchor_x, double anchor_y);
