/* One piece, at the level of detail that its size on the surface can show. */

#pragma once

#include "model/job.h"
#include "render/painter/painter.h"

typedef enum
{
  INLAY_PIECE_SELECTED = 1 << 0,
  INLAY_PIECE_HOVERED = 1 << 1,
  INLAY_PIECE_REFUSED = 1 << 2, /* red: it breaks a rule where it is */
  INLAY_PIECE_DIMMED = 1 << 3,  /* outdated, disabled or out of focus */
  INLAY_PIECE_NO_TEXT = 1 << 4,
  INLAY_PIECE_NUMBERED = 1 << 5,    /* led by its row's number, which stands alone if need be */
  INLAY_PIECE_DIMENSIONED = 1 << 6, /* its sizes stand along its edges, where there is room */
  INLAY_PIECE_TERSE = 1 << 7,       /* a numbered piece shows its number and no more */
} InlayPieceFlags;

/* The box is any: the piece may be in mid-flight. A turned piece has been turned anticlockwise. */
void inlay_draw_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                       gboolean rotated, InlayPieceFlags flags);

/* The least scale of a view in which a numbered piece has room for its number, if only the
 * `shown` part of it is in view. */
double inlay_piece_number_scale (InlayPainter *painter, const InlayJob *job, guint row,
                                 InlayRect shown);
