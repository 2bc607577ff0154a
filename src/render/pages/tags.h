/* The numbers of cuts, and of pieces too small to hold theirs, set where they hide no text. */

#pragma once

#include "model/cuts.h"
#include "render/draw-piece.h"

#define INLAY_PRINTED_PIECES (INLAY_PIECE_NUMBERED | INLAY_PIECE_DIMENSIONED)
/* How far a tag may stand out of the part of the sheet that is shown. */
#define INLAY_TAG_OVERHANG 7

typedef struct
{
  GArray *tags;
  GArray *crowded; /* InlayCorner: where on the sheet a cut or a piece is left without a number */
} InlayTags;

/* For the `window` of the sheet at this scale, with the window's top left corner at 0, 0. */
InlayTags inlay_tags_place (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                            const GArray *steps, InlayRect window, double scale);
void inlay_tags_clear (InlayTags *tags);
void inlay_tags_draw (InlayPainter *painter, const InlayTags *tags, InlaySpot corner);

/* One tag, as the key shows it. */
void inlay_draw_cut_tag (InlayPainter *painter, guint number, InlaySpot middle);
