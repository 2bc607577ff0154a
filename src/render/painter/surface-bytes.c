#include "render/painter/surface-bytes.h"

#include <cairo-pdf.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

#include "base/text.h"

static const cairo_user_data_key_t content_key;

static cairo_status_t
append (void *content, const unsigned char *data, unsigned int length)
{
  g_string_append_len (content, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

GBytes *
inlay_png_from_image (cairo_surface_t *image)
{
  GString *content = g_string_new (NULL);

  cairo_surface_write_to_png_stream (image, append, content);
  return g_string_free_to_bytes (content);
}

/* Cairo stamps a PDF with the time unless given a date, and leaves out one that it cannot read. */
static void
omit_date (cairo_surface_t *surface)
{
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
}

cairo_t *
inlay_pdf_begin (const char *title, double width, double height)
{
  GString *content = g_string_new (NULL);
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (append, content, width, height);
  cairo_t *cr = cairo_create (surface);
  g_autofree char *line = inlay_text_on_one_line (title);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, line);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Inlay");
  omit_date (surface);
  cairo_surface_set_user_data (surface, &content_key, content, NULL);
  cairo_surface_destroy (surface);
  return cr;
}

/* Cairo 1.16 loses a few hundred bytes as it embeds some fonts. Its stacks are too short for a
 * suppression to name this call, and one that named the library would hide our own lost surfaces.
 */
static void
finish_surface (cairo_surface_t *surface)
{
#ifdef __SANITIZE_ADDRESS__
  __lsan_disable ();
#endif
  cairo_surface_finish (surface);
#ifdef __SANITIZE_ADDRESS__
  __lsan_enable ();
#endif
}

GBytes *
inlay_pdf_finish (cairo_t *cr, GError **error)
{
  cairo_surface_t *surface = cairo_get_target (cr);
  g_autoptr (GString) content = cairo_surface_get_user_data (surface, &content_key);
  cairo_status_t status = cairo_status (cr);

  finish_surface (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_destroy (cr);

  if (status != CAIRO_STATUS_SUCCESS)
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The PDF could not be made: %s"),
                   cairo_status_to_string (status));
      return NULL;
    }
  return g_string_free_to_bytes (g_steal_pointer (&content));
}
