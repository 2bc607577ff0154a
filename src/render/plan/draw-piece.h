/* Draws one piece, with as much detail as its size on the surface allows. */

#pragma once

#include "model/job.h"
#include "render/painter/painter.h"

typedef enum
{
  INLAY_PIECE_SELECTED = 1 << 0,
  INLAY_PIECE_HOVERED = 1 << 1,
  INLAY_PIECE_REFUSED = 1 << 2, /* it is drawn red, as it breaks a rule */
  INLAY_PIECE_DIMMED = 1 << 3,  /* it is outdated, disabled or out of focus */
  INLAY_PIECE_NO_TEXT = 1 << 4,
  INLAY_PIECE_NUMBERED = 1 << 5,    /* its row's number comes before its name */
  INLAY_PIECE_DIMENSIONED = 1 << 6, /* its sizes stand along its edges, where there is room */
  INLAY_PIECE_NUMBER_ONLY = 1 << 7, /* a numbered piece shows its number and no more */
  INLAY_PIECE_NO_GRAIN = 1 << 8,    /* it gets no arrow for its grain */
} InlayPieceFlags;

typedef struct
{
  InlayColour fill, ink;
  InlayPen outline;
} InlayPieceLook;

/* Returns the colours of a row's piece that takes up this box. */
InlayPieceLook inlay_piece_look (const InlayStyle *style, guint row, InlayBox box,
                                 InlayPieceFlags flags);

/* Draws the piece as a rectangle in any box, so that an animation can move it. A rotated piece is
 * turned anticlockwise. */
void inlay_draw_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                       gboolean rotated, InlayPieceFlags flags);

/* Draws as much of the piece's name, size and grain arrow as fits in `face`. */
void inlay_draw_piece_text (InlayPainter *painter, const InlayJob *job, guint row, InlayBox face,
                            gboolean rotated, InlayPieceFlags flags, InlayColour ink);

/* Returns the least scale at which the piece's number fits in its `shown` part. */
double inlay_piece_number_scale (InlayPainter *painter, const InlayJob *job, guint row,
                                 InlayRect shown);
