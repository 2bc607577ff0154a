/* The columns that say how a piece may be turned. */

#pragma once

#include "app/grid/model/field.h"

/* Reads the angles as a word such as "any", or as a list such as "0° 45°". */
InlayFieldReader inlay_piece_read_angles;
/* Writes such a word or list. Without any text, the piece follows its material's grain. */
InlayFieldWriter inlay_piece_write_angles;
/* Suggests the words. */
void inlay_suggest_angles (const InlayJob *job, GArray *values);

/* Reads a tick, which means that the piece's length always lies along the stock's. */
InlayFieldReader inlay_piece_read_grain;
/* Writes that tick, in place of any angles that the piece had. */
InlayFieldWriter inlay_piece_write_grain;
/* Lets the piece turn as the grain of its material allows, in place of any angles that it had. */
void inlay_piece_follow_material (const InlayJob *job, InlayPiece *piece);
