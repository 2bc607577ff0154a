/* The numbers of cuts, and of pieces too small to hold theirs, set where they hide no text. */

#pragma once

#include "model/saw/cuts.h"
#include "render/plan/draw-piece.h"

/* How far a tag may stand out of the part of the sheet that is shown. */
#define INLAY_TAG_OVERHANG 7

typedef struct
{
  GArray *tags;
  GHashTable *terse; /* the InlayPlacement that gave up their names to make room */
  GArray *crowded;   /* InlayCorner: where on the sheet a cut or a piece is left without a number */
} InlayTags;

/* For the `window` of the sheet at this scale, with the window's top left corner at 0, 0. */
InlayTags inlay_tags_place (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                            const GArray *steps, InlayRect window, double scale);
void inlay_tags_clear (InlayTags *tags);
/* The sheet as the tags expect to find it. */
void inlay_tags_draw_ground (InlayPainter *painter, const InlayTags *tags, const InlayJob *job,
                             const InlaySheet *sheet, const InlayView *view);
void inlay_tags_draw (InlayPainter *painter, const InlayTags *tags, InlaySurfacePoint corner);

/* One tag, as the key shows it. */
void inlay_draw_cut_tag (InlayPainter *painter, guint number, InlaySurfacePoint middle);
