/* Draws a board and its squares. Views and extents count in cells here, not in nanometres. */

#pragma once

#include "model/plan.h"
#include "render/painter/painter.h"

/* Draws the bare board, which shows as waste wherever no square covers it. */
void inlay_draw_board (InlayPainter *painter, const InlayJob *job, const InlayView *view);
/* Draws a square in any box, with its side written in it. The side decides the colour. */
void inlay_draw_square (InlayPainter *painter, guint side, InlayBox box);

/* Draws the board and then `squares`, an array of InlaySquare. */
void inlay_draw_squares (InlayPainter *painter, const InlayJob *job, const GArray *squares,
                         const InlayView *view);
