/* Draws wood grain as faint streaks along x. */

#pragma once

#include "render/painter/painter.h"

/* The streaks keep their places in the box as it moves. */
void inlay_draw_grain (InlayPainter *painter, InlayBox box);
