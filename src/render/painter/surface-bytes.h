/* Turns Cairo surfaces into the content of files. */

#pragma once

#include <cairo.h>
#include <glib.h>

GBytes *inlay_png_from_image (cairo_surface_t *image);

/* Starts a PDF with pages of this size in points. It holds no date, so the same drawing gives the
 * same bytes. */
cairo_t *inlay_pdf_begin (const char *title, double width, double height);
/* Returns the finished PDF, and frees `cr`. */
GBytes *inlay_pdf_finish (cairo_t *cr, GError **error);
