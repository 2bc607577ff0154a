/* QR codes on paper. */

#pragma once

#include <cairo.h>

#include "render/view.h"

/* Fills the square box with the code and its quiet zone. The text is UTF-8, and at most a few
 * hundred bytes long. */
void inlay_draw_qr_code (cairo_t *cr, const char *text, InlayBox box);
