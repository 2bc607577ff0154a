/* A few words on a coloured lozenge. */

#pragma once

#include "render/painter/painter.h"

typedef enum
{
  INLAY_TAG_COUNT,
  INLAY_TAG_REASON,  /* why a piece is left out */
  INLAY_TAG_MEASURE, /* this one and the next are kept in view */
  INLAY_TAG_REFUSAL,
} InlayTagKind;

InlayFont inlay_tag_font (const InlayPainter *painter, InlayTagKind kind);
/* The anchors say which of its points lies at the spot, as those of a font do. Returns its box. */
InlayBox inlay_draw_tag (InlayPainter *painter, const char *text, InlayTagKind kind,
                         InlaySurfacePoint spot, double anchor_x, double anchor_y);
