/* QR codes on paper. */

#pragma once

#include <cairo.h>

#include "render/view.h"

/* Fills the square box, its quiet margin included. The text is UTF-8 of a few hundred bytes. */
void inlay_draw_qr_code (cairo_t *cr, const char *text, InlayBox box);
