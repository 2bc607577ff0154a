/* The saw picture shows a sheet at one cut: the panel on the saw, the fence, the blade's line and
 * the pieces that come free. */

#pragma once

#include "app/saw/saw-position.h"
#include "render/painter/painter.h"

/* Draws into `box`, in the theme's colours but with larger text. */
void inlay_draw_saw_picture (InlayPainter *painter, cairo_t *cr, const InlayStyle *theme,
                             const InlaySawPosition *position, InlayBox box);
