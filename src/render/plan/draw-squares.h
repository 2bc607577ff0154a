/* A board and its squares. Views and extents count in cells here, not in nanometres. */

#pragma once

#include "model/plan.h"
#include "render/painter/painter.h"

/* The bare board, which shows as waste wherever no square covers it. */
void inlay_draw_board (InlayPainter *painter, const InlayJob *job, const InlayView *view);
/* One square with its side written in it, in any box. Its colour follows from its side. */
void inlay_draw_square (InlayPainter *painter, guint side, InlayBox box);

/* Both together. `squares` holds InlaySquare. */
void inlay_draw_squares (InlayPainter *painter, const InlayJob *job, const GArray *squares,
                         const InlayView *view);
