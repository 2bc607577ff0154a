/* Cairo surfaces that end as the content of a file. */

#pragma once

#include <cairo.h>
#include <glib.h>

GBytes *inlay_png_from_image (cairo_surface_t *image);

/* A PDF with pages of this size in points. It holds no date, so the same drawing gives the same
 * bytes. */
cairo_t *inlay_pdf_begin (const char *title, double width, double height);
/* Frees `cr`. */
GBytes *inlay_pdf_finish (cairo_t *cr, GError **error);
