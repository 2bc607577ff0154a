/* The fills that tell the parts of the stock apart: grain, waste, defects and offcuts. */

#pragma once

#include "render/painter/painter.h"

/* Draws wood grain as faint streaks along x. They keep their places in the box as it moves. */
void inlay_draw_grain (InlayPainter *painter, InlayBox box);
/* Fills the box like bare stock, which is hatched on paper. */
void inlay_draw_waste (InlayPainter *painter, InlayBox box);
/* Fills the box with red hatching. */
void inlay_draw_defect (InlayPainter *painter, InlayBox box);
/* Draws an offcut, with the text `size` in it if that fits. `size` may be NULL. */
void inlay_draw_offcut (InlayPainter *painter, InlayBox box, const char *size);
/* Draws the edge of a rectangular sheet, a roll or a bar. */
void inlay_draw_stock_edge (InlayPainter *painter, InlayBox box);
