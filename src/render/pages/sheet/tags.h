/* A tag is the number of a cut, the letter of a panel that is set aside, or the number of a piece
 * that is too small to hold it. Tags are placed where they hide no text. */

#pragma once

#include "model/saw/cuts.h"
#include "render/plan/draw-piece.h"

/* A tag may stand out of the shown part of the sheet by this many points. */
#define INLAY_TAG_OVERHANG 7

typedef enum
{
  INLAY_TAG_CUT,
  INLAY_TAG_PANEL,
  INLAY_TAG_PIECE,
} InlayTagKind;

typedef struct
{
  GArray *tags;
  GHashTable *number_only; /* the InlayPlacement that drop their names to make room */
  GArray *crowded;         /* InlayCorner: the middle of each cut or piece that got no number */
} InlayTags;

/* Places the tags for the `viewport` of the sheet, whose top left corner is at 0, 0. */
InlayTags inlay_tags_place (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                            const GArray *steps, InlayRect viewport, double scale);
void inlay_tags_clear (InlayTags *tags);
/* Draws the sheet with the texts that the tags were placed around. */
void inlay_tags_draw_sheet (InlayPainter *painter, const InlayTags *tags, const InlayJob *job,
                            const InlaySheet *sheet, const InlayView *view);
/* Draws the tags, with the viewport's top left corner at `corner`. */
void inlay_tags_draw (InlayPainter *painter, const InlayTags *tags, InlaySurfacePoint corner);

/* Draws a single tag, for the legend. */
void inlay_draw_legend_tag (InlayPainter *painter, InlayTagKind kind, guint number,
                            InlaySurfacePoint middle);
