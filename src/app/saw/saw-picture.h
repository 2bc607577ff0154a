/* The sheet at one cut: the panel on the saw, its fence, the blade's line and what comes free. */

#pragma once

#include "app/saw/saw-position.h"
#include "render/painter/painter.h"

void inlay_draw_saw_picture (InlayPainter *painter, cairo_t *cr, const InlayStyle *theme,
                             const InlaySawPlace *place, InlayBox box);
